"""`payday-desktop --setup STEP`: what the Windows installer and uninstaller leave to Python.

NSIS cuts a string at 1,024 characters, so editing PATH there could lose the end of it.
"""

import ctypes
import ntpath
import sys
from contextlib import suppress
from pathlib import Path

from payday_desktop.gateway.vault import SERVICE

# On other systems the type checker stops here.
# ruff: noqa: E402
assert sys.platform == "win32"

import winreg

from win32ctypes.pywin32 import pywintypes, win32cred

_EVERY_WINDOW, _SETTING_CHANGED, _SKIP_IF_HUNG = 0xFFFF, 0x001A, 0x0002
_NOT_FOUND = 1168


def _same_folder(entry: str, folder: str) -> bool:
    def plain(path: str) -> str:
        return ntpath.normcase(ntpath.normpath(ntpath.expandvars(path.strip('"'))))

    return plain(entry) == plain(folder)


def set_on_path(folder: str, wanted: bool, key_name: str = "Environment") -> None:
    """The user's other entries stay exactly as they were written."""
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, key_name) as key:
        path, kind = "", winreg.REG_EXPAND_SZ
        with suppress(FileNotFoundError):
            path, kind = winreg.QueryValueEx(key, "Path")
        entries = path.split(";") if path else []
        others = [each for each in entries if not _same_folder(each, folder)]
        if (others != entries) == wanted:
            return
        winreg.SetValueEx(key, "Path", 0, kind, ";".join([*others, folder] if wanted else others))
    # So that a Command Prompt opened from now on has it, without signing out.
    ctypes.windll.user32.SendMessageTimeoutW(
        _EVERY_WINDOW, _SETTING_CHANGED, 0, "Environment", _SKIP_IF_HUNG, 1000, None
    )


def credentials(service: str = SERVICE) -> dict[str, int]:
    """The name of each that keyring has stored for `service`, and how far Windows lets it travel."""
    try:
        everything = win32cred.CredEnumerate()
    except pywintypes.error as failure:
        if failure.winerror == _NOT_FOUND:
            return {}
        raise
    return {
        each["TargetName"]: each["Persist"]
        for each in everything
        if each["Type"] == win32cred.CRED_TYPE_GENERIC and each["TargetName"].rpartition("@")[2] == service
    }


def forget_secrets(service: str = SERVICE) -> None:
    for name in credentials(service):
        win32cred.CredDelete(name, win32cred.CRED_TYPE_GENERIC)


def main() -> int:
    folder = str(Path(sys.executable).parent)
    steps = {
        "add-to-path": lambda: set_on_path(folder, True),
        "remove-from-path": lambda: set_on_path(folder, False),
        "forget-secrets": forget_secrets,
    }
    try:
        steps[sys.argv[2]]()
    except Exception:
        # The installer tells the person. A traceback's dialog would hold up a silent one for ever.
        return 1
    return 0
