"""The Windows installer. `python -m installer.windows BUNDLE FOLDER` compiles it on any system."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from installer.product import HERE, ICO, NAME, PUBLISHER, VERSION

# Where Windows lists it among the installed apps.
ENTRY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\PaydayDesktop"
_TIMESTAMPS = "http://timestamp.digicert.com"


def version_resource(program: str) -> object:
    """What Explorer shows under Details. PyInstaller has this module only on Windows."""
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, VERSION.split(".")), 0)
    details = {
        "CompanyName": PUBLISHER,
        "FileDescription": NAME,
        "FileVersion": VERSION,
        "LegalCopyright": f"{PUBLISHER}, MIT licence",
        "OriginalFilename": f"{program}.exe",
        "ProductName": NAME,
        "ProductVersion": VERSION,
    }
    # New Zealand English, in Unicode.
    table = info.StringTable("140904B0", [info.StringStruct(*each) for each in details.items()])
    language = info.VarStruct("Translation", [0x1409, 0x04B0])
    return info.VSVersionInfo(
        info.FixedFileInfo(numbers, numbers), [info.StringFileInfo([table]), info.VarFileInfo([language])]
    )


def _tool(name: str, usual_place: str, comes_with: str) -> str:
    programs = Path(os.environ.get("PROGRAMFILES(X86)", "C:/Program Files (x86)"))
    if not (found := shutil.which(name) or max(programs.glob(f"{usual_place}/{name}.exe"), default=None)):
        sys.exit(f"{name} was not found. Install {comes_with}.")
    return str(found)


def _signing() -> list[str]:
    """The command that signs a file, or nothing without a certificate."""
    if not (thumbprint := os.environ.get("WINDOWS_SIGNING_THUMBPRINT")):
        return []
    signtool = _tool("signtool", "Windows Kits/10/bin/*/x64", "the Windows SDK")
    return [signtool, "sign", "/sha1", thumbprint, "/fd", "SHA256", "/tr", _TIMESTAMPS, "/td", "SHA256"]


def setup_name(*, for_wine: bool = False) -> str:
    return f"payday-desktop-{VERSION}-{'for-testing-only' if for_wine else 'setup'}.exe"


def package(bundle: Path, folder: Path, *, icon: Path = ICO, for_wine: bool = False) -> Path:
    setup = folder.resolve() / setup_name(for_wine=for_wine)
    values = {
        "NAME": NAME,
        "VERSION": VERSION,
        "PUBLISHER": PUBLISHER,
        "ENTRY": ENTRY,
        "BUNDLE": bundle.resolve(),
        "ICON": icon,
        "SETUP": setup,
    }
    if for_wine:
        values["FOR_WINE"] = "1"
    elif sign := _signing():
        subprocess.run([*sign, *bundle.glob("*.exe")], check=True)
        # Only NSIS can sign the uninstaller, which it makes and packs in one go.
        script = ICO.with_name("sign.cmd")
        script.write_text(f"@{subprocess.list2cmdline(sign)} %1\n", encoding="utf-8")
        values["SIGN"] = script
    defines = [f"-D{name}={value}" for name, value in values.items()]
    makensis = _tool("makensis", "NSIS", "NSIS 3.08 or later")
    subprocess.run([makensis, "-WX", "-V2", *defines, HERE / "windows.nsi"], check=True)
    return setup


if __name__ == "__main__":
    print(package(*map(Path, sys.argv[1:3])))
