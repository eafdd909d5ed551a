; A per-user installer, which needs no administrator. installer/windows.py supplies the ${VALUES}.

!ifdef FOR_WINE
  ; Debian's 64-bit Wine cannot run the usual 32-bit installer, and a test need not wait for LZMA.
  Target amd64-unicode
  SetCompressor zlib
!else
  Unicode true
  SetCompressor /SOLID lzma
!endif
ManifestDPIAware true
RequestExecutionLevel user

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh
!include WordFunc.nsh
!include x64.nsh

; Windows 10 version 1809, the oldest that Qt 6 runs on.
!define OLDEST_BUILD 17763

; Exit codes.
!define IN_USE 5
!define NEWER_INSTALLED 6
!define WINDOWS_TOO_OLD 7

Name "${NAME}"
OutFile "${SETUP}"
BrandingText "${NAME} ${VERSION}"
; The data is in $LOCALAPPDATA\${NAME}, which nothing here touches.
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"
AllowSkipFiles off

!ifdef SIGN
  !finalize 'call "${SIGN}" "%1"' = 0
  !uninstfinalize 'call "${SIGN}" "%1"' = 0
!endif

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "This installs ${NAME} ${VERSION} for you alone, and needs no administrator.$\n$\nAn earlier version is replaced. Your employers, paydays and backups stay as they are."
!define MUI_FINISHPAGE_RUN "$INSTDIR\payday-desktop.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes ${NAME}. Your employers, paydays and backups stay in $LOCALAPPDATA\${NAME}. Your IR sign-in and client secret are forgotten."
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_COMPONENTSPAGE_TEXT_TOP "The payday command is for scripts and the Command Prompt. The app does not need it."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "${NAME}"
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey FileDescription "${NAME} setup"
VIAddVersionKey CompanyName "${PUBLISHER}"
VIAddVersionKey LegalCopyright "${PUBLISHER}, MIT licence"

; Windows will not open a running program for writing. It is never closed by force, as it may be filing.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "${NAME} is open. Let it finish any filing, close it, then choose Retry." /SD IDCANCEL IDCANCEL`
      SetErrorLevel ${IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro WaitUntilBothClosed
  !insertmacro WaitUntilClosed payday-desktop.exe
  !insertmacro WaitUntilClosed payday.exe
!macroend

; Only these are ever moved or deleted, because /D= may have named a folder that holds other things.
!macro ForEachPart DO
  !insertmacro ${DO} payday-desktop.exe
  !insertmacro ${DO} payday.exe
  !insertmacro ${DO} _internal
  !insertmacro ${DO} LICENSE.txt
  !insertmacro ${DO} THIRD-PARTY-LICENCES.txt
  !insertmacro ${DO} uninstall.exe
!macroend

!macro Refuse CODE TEXT
  MessageBox MB_ICONSTOP "${TEXT}" /SD IDOK
  SetErrorLevel ${CODE}
  Quit
!macroend

; Runs a step of installer/frozen/setup_steps.py.
!macro RunStep STEP IF_IT_FAILS
  ClearErrors
  ExecWait '"$INSTDIR\payday-desktop.exe" --setup ${STEP}'
  ${If} ${Errors}
    MessageBox MB_ICONEXCLAMATION "${IF_IT_FAILS}" /SD IDOK
  ${EndIf}
!macroend

; Holds the new copy until it is whole, and then the old one.
Var Work
Var From
Var To
Var Moved

!macro MovePart PART
  ${For} $1 1 10
    ${IfNot} ${FileExists} "$From\${PART}"
      ${Break}
    ${EndIf}
    ClearErrors
    Rename "$From\${PART}" "$To\${PART}"
    ; Antivirus holds a new file for a moment.
    ${IfThen} ${Errors} ${|} Sleep 300 ${|}
  ${Next}
  ${IfThen} ${FileExists} "$From\${PART}" ${|} StrCpy $Moved no ${|}
!macroend

Function MoveParts
  StrCpy $Moved yes
  !insertmacro ForEachPart MovePart
FunctionEnd

!macro Move FROM TO
  StrCpy $From "${FROM}"
  StrCpy $To "${TO}"
  Call MoveParts
!macroend

; Puts the new copy in the old one's place, or else leaves both as they were, with $Moved saying no.
Function Swap
  !insertmacro Move "$INSTDIR" "$Work\old"
  ${If} $Moved == yes
    !insertmacro Move "$Work\new" "$INSTDIR"
    ${IfThen} $Moved == yes ${|} Return ${|}
    !insertmacro Move "$INSTDIR" "$Work\new"
  ${EndIf}
  !insertmacro Move "$Work\old" "$INSTDIR"
  StrCpy $Moved no
FunctionEnd

Function DiscardNewCopy
  ${IfThen} $Work == "" ${|} Return ${|}
  SetOutPath "$INSTDIR"
  RMDir /r "$Work\new"
  RMDir "$Work\old"
  RMDir "$Work"
  RMDir "$INSTDIR\_setup"
FunctionEnd

Function .onInstFailed
  Call DiscardNewCopy
FunctionEnd

Section "${NAME}"
  SectionIn RO
  !insertmacro WaitUntilBothClosed
  ; An earlier run may have left a file that is still locked, so each has a folder of its own.
  StrCpy $0 0
  ${Do}
    IntOp $0 $0 + 1
    StrCpy $Work "$INSTDIR\_setup\$0"
  ${LoopWhile} ${FileExists} "$Work"
  CreateDirectory "$Work\old"
  SetOutPath "$Work\new"
  File /r "${BUNDLE}\*"
  WriteUninstaller "$Work\new\uninstall.exe"
  SetOutPath "$INSTDIR"

  ${Do}
    ; It may have been opened during the unpacking.
    !insertmacro WaitUntilBothClosed
    Call Swap
    ${IfThen} $Moved == yes ${|} ${Break} ${|}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Another program is using a file in $INSTDIR. Close it, then choose Retry. Cancel keeps the version that you have." /SD IDCANCEL IDCANCEL`
      Call DiscardNewCopy
      SetErrorLevel ${IN_USE}
      Quit
    ${EndIf}
  ${Loop}
  RMDir /r "$INSTDIR\_setup"
  CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "$INSTDIR\payday-desktop.exe"

  WriteRegStr HKCU "${ENTRY}" "DisplayName" "${NAME}"
  WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" "DisplayIcon" "$INSTDIR\payday-desktop.exe"
  WriteRegStr HKCU "${ENTRY}" "Publisher" "${PUBLISHER}"
  WriteRegStr HKCU "${ENTRY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
  WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
  ${GetSize} "$INSTDIR" "/S=0K" $0 $1 $2
  WriteRegDWORD HKCU "${ENTRY}" "EstimatedSize" $0
SectionEnd

Section /o "Put the payday command on my PATH" ON_PATH
SectionEnd

Section
  ${If} ${SectionIsSelected} ${ON_PATH}
    WriteRegDWORD HKCU "${ENTRY}" "OnPath" 1
    !insertmacro RunStep add-to-path "The payday command could not be put on your PATH. The app itself is installed."
  ${Else}
    ReadRegDWORD $0 HKCU "${ENTRY}" "OnPath"
    ${If} $0 = 1
      DeleteRegValue HKCU "${ENTRY}" "OnPath"
      !insertmacro RunStep remove-from-path "$INSTDIR could not be taken off your PATH."
    ${EndIf}
  ${EndIf}
SectionEnd

!macro OptionGiven OPTION THEN
  ${GetParameters} $1
  ClearErrors
  ${GetOptions} $1 "${OPTION}" $2
  ${IfNotThen} ${Errors} ${|} ${THEN} ${|}
!macroend

Function AskBeforeDowngrading
  ReadRegStr $0 HKCU "${ENTRY}" "DisplayVersion"
  ${VersionCompare} "$0" "${VERSION}" $1
  ${IfThen} $1 != 1 ${|} Return ${|}
  !insertmacro OptionGiven /DOWNGRADE Return
  ${If} ${Cmd} `MessageBox MB_YESNO|MB_ICONEXCLAMATION|MB_DEFBUTTON2 "You have ${NAME} $0, which is newer than this one. Version ${VERSION} may refuse to open your data.$\n$\nGo back to ${VERSION} anyway?" /SD IDNO IDNO`
    SetErrorLevel ${NEWER_INSTALLED}
    Quit
  ${EndIf}
FunctionEnd

Function .onInit
  ${IfNot} ${RunningX64}
  ${OrIfNot} ${AtLeastWin10}
  ${OrIfNot} ${AtLeastBuild} ${OLDEST_BUILD}
    !insertmacro Refuse ${WINDOWS_TOO_OLD} "${NAME} needs 64-bit Windows 10, version 1809 or later, or Windows 11."
  ${EndIf}

  ; A second installer would clear away what the first is unpacking.
  System::Call 'kernel32::CreateMutex(p 0, i 0, t "PaydayDesktopSetup") p .r0 ?e'
  Pop $0
  ${If} $0 = 183 ; ERROR_ALREADY_EXISTS
    !insertmacro Refuse ${IN_USE} "${NAME} is already being installed, in another window."
  ${EndIf}

  Call AskBeforeDowngrading

  ReadRegDWORD $0 HKCU "${ENTRY}" "OnPath"
  !insertmacro OptionGiven /PATH "StrCpy $0 1"
  ${If} $0 = 1
    !insertmacro SelectSection ${ON_PATH}
  ${EndIf}
FunctionEnd

!macro DeletePart PART
  Delete "$INSTDIR\${PART}"
  RMDir /r "$INSTDIR\${PART}"
!macroend

Section Uninstall
  !insertmacro WaitUntilBothClosed
  !insertmacro RunStep remove-from-path "$INSTDIR could not be taken off your PATH."
  !insertmacro RunStep forget-secrets "Your IR sign-in and client secret could not be forgotten. In Credential Manager, remove the entries that end with ${NAME}."
  !insertmacro ForEachPart DeletePart
  RMDir /r "$INSTDIR\_setup"
  Delete "$SMPROGRAMS\${NAME}.lnk"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
