# Installs, upgrades and uninstalls for real, in the usual data folder. For a build machine only.
param([Parameter(Mandatory)] [string] $Setup)
$ErrorActionPreference = 'Stop'

$app = "$env:LOCALAPPDATA\Programs\Payday Desktop"
$data = "$env:LOCALAPPDATA\Payday Desktop\payday.sqlite3"
$shortcut = "$([Environment]::GetFolderPath('Programs'))\Payday Desktop.lnk"

function Require($holds, $claim) { if ($holds) { "ok: $claim" } else { throw "FAILED: $claim" } }
function Silently($program) { (Start-Process $program /S -Wait -PassThru).ExitCode }

Require ((Silently $Setup) -eq 0 -and (Test-Path $shortcut)) 'it installs, with a Start menu entry'
& "$app\payday.exe" employer add --ird 049091850 --name 'Sample Ltd' --gateway practice
Require (Test-Path $data) 'the data is outside the program folder'

$window = Start-Process "$app\payday-desktop.exe" -PassThru
Require ((Silently $Setup) -eq 5 -and -not $window.HasExited) 'it leaves a running app alone'
$window.Kill()
$window.WaitForExit()

$stale = New-Item "$app\_internal\stale.dll"
Require ((Silently $Setup) -eq 0 -and -not (Test-Path $stale.FullName)) 'an upgrade removes stale files'

Silently "$app\uninstall.exe" | Out-Null
Require (-not (Test-Path $app) -and -not (Test-Path $shortcut)) 'it uninstalls'
Require (Test-Path $data) 'the data is kept'
