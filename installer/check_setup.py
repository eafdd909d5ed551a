"""`python -m installer.check_setup SETUP [STEP…]`: install, file, open the window, upgrade and uninstall.

It uses the real places for the program, the data and the secrets, so it is for a build machine or Wine only.
"""

import ctypes
import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from installer.check import require
from installer.product import NAME, VERSION
from installer.windows import ENTRY
from payday_desktop.domain.values.clock import Clock
from payday_desktop.gateway.vault import SERVICE, Vault

# On other systems the type checker stops here.
# ruff: noqa: E402
assert sys.platform == "win32"

import winreg

from installer.frozen.setup_steps import credentials

APP = Path(os.environ["LOCALAPPDATA"], "Programs", NAME)
DATA = Path(os.environ["LOCALAPPDATA"], NAME)
SHORTCUT = Path(os.environ["APPDATA"], "Microsoft/Windows/Start Menu/Programs", f"{NAME}.lnk")
IN_USE, NEWER_INSTALLED, WINDOWS_TOO_OLD = 5, 6, 7
_PATIENCE = 300
_AS_A_CLERK_HAS = {
    name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "PAYDAY_", "QT_"))
}


def _soon(happened: Callable[[], object]) -> bool:
    deadline = time.monotonic() + _PATIENCE
    while not happened() and time.monotonic() < deadline:
        time.sleep(0.2)
    return bool(happened())


def _silently(program: Path, *options: str) -> int:
    return subprocess.call([program, "/S", *options], env=_AS_A_CLERK_HAS, timeout=_PATIENCE)


def _payday(*arguments: str | Path) -> Any:
    command = [APP / "payday.exe", *arguments, "--json"]
    done = subprocess.run(command, env=_AS_A_CLERK_HAS, capture_output=True, timeout=_PATIENCE)
    require(done.returncode == 0, f"payday {arguments[0]}", done.stdout + done.stderr)
    return json.loads(done.stdout)


def _is_filed() -> bool:
    return [(each["state"], each["gross"]) for each in _payday("list")["paydays"]] == [("filed", "1234.50")]


def _value(key_name: str, name: str) -> str:
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key_name) as key:
            return str(winreg.QueryValueEx(key, name)[0])
    except FileNotFoundError:
        return ""


def _times_on_path() -> int:
    return _value("Environment", "Path").split(";").count(str(APP))


@contextmanager
def _pretending(root: int, key_name: str, name: str, value: str) -> Iterator[None]:
    with winreg.CreateKey(root, key_name) as key:
        truth = winreg.QueryValueEx(key, name)[0]
        winreg.SetValueEx(key, name, 0, winreg.REG_SZ, value)
        try:
            yield
        finally:
            winreg.SetValueEx(key, name, 0, winreg.REG_SZ, truth)


def _refuses_an_old_windows(setup: Path) -> None:
    """Only Wine takes its build number from the registry."""
    if not hasattr(ctypes.windll.ntdll, "wine_get_version"):
        return
    version = r"Software\Microsoft\Windows NT\CurrentVersion"
    with ExitStack() as stack:
        for name in ("CurrentBuild", "CurrentBuildNumber"):
            stack.enter_context(_pretending(winreg.HKEY_LOCAL_MACHINE, version, name, "17134"))
        code = _silently(setup)
    require(code == WINDOWS_TOO_OLD and not APP.exists(), "Windows 10 version 1803 is refused", code)


def install(setup: Path) -> None:
    require(not (APP.exists() or DATA.exists()), "this computer has no installation or data to spoil")
    _refuses_an_old_windows(setup)
    require(_silently(setup) == 0 and SHORTCUT.exists(), "it installs, with a Start menu entry")
    require(_value(ENTRY, "DisplayVersion") == VERSION, "it is listed among the installed apps")
    require(_times_on_path() == 0, "PATH is left alone unless that is asked for")


def file(setup: Path) -> None:
    require(_payday("selftest")["passed"], "the self-test passes")
    employer = ("--ird", "049091850", "--name", "Sample Ltd", "--gateway", "practice")
    contact = ("--contact-name=Sample Clerk", "--contact-phone=045550100", "--contact-email=a@example.com")
    _payday("employer", "add", *employer, *contact)
    today = Clock().today()
    with TemporaryDirectory() as folder:
        (sheet := Path(folder, "Ōtaki pay.csv")).write_text(
            "Name,IRD number,Tax code,Frequency,Gross,PAYE,Pay date,Period start,Period end\n"
            f"Tāne Sample,049098576,M,Weekly,1234.50,240.10,{today},{today},{today}\n",
            encoding="utf-8",
        )
        _payday("import", sheet)
    _payday("file", "--all")
    require(_is_filed(), "a payday is filed at the practice gateway")
    require((DATA / "payday.sqlite3").exists(), "the data is outside the program's folder")


def window(setup: Path) -> None:
    log, program = DATA / "logs" / "payday.log", APP / "payday-desktop.exe"
    earlier = log.stat().st_size

    def logged() -> str:
        return log.read_bytes()[earlier:].decode()

    first = subprocess.Popen([program], env=_AS_A_CLERK_HAS)
    try:
        _soon(lambda: "window opened" in logged() or first.poll() is not None)
        require(first.poll() is None and "window opened" in logged(), "the window opens", logged())
        second = subprocess.call([program], env=_AS_A_CLERK_HAS, timeout=_PATIENCE)
        require(second == 0 and logged().count("window opened") == 1, "a second launch leaves it at one")
        require(_silently(setup) == IN_USE and first.poll() is None, "the installer leaves it running")
        # Without /f this asks, as the window's close button does.
        subprocess.run(["taskkill", "/pid", str(first.pid)], capture_output=True, check=True)
        require(first.wait(_PATIENCE) == 0 and " ERROR " not in logged(), "it closes cleanly", logged())
    finally:
        first.kill()


def upgrade(setup: Path) -> None:
    (stale := APP / "_internal" / "stale.dll").touch()
    (theirs := APP / "notes.txt").touch()
    with _pretending(winreg.HKEY_CURRENT_USER, ENTRY, "DisplayVersion", "10.0.0"):
        code = _silently(setup)
        require(code == NEWER_INSTALLED and stale.exists(), "a newer version is not replaced unasked", code)
        code = _silently(setup, "/DOWNGRADE", "/PATH")
        require(code == 0 and not stale.exists(), "it is with /DOWNGRADE, and none of its files stay", code)
    require(_times_on_path() == 1, "/PATH puts its folder on the user's PATH")
    found = shutil.which("payday", path=_value("Environment", "Path"))
    require(found and Path(found) == APP / "payday.exe", "payday is then a command", found)

    stale.touch()
    with (APP / "LICENSE.txt").open("rb"):
        code = _silently(setup)
    require(code == IN_USE and stale.exists() and _is_filed(), "a locked file leaves the old copy working")
    require(not (APP / "_setup").exists(), "and nothing of the new one")
    # Windows will not rename the folder around a locked file, and Wine will. Either way, it must start.
    with (APP / "_internal" / "base_library.zip").open("rb"):
        code = _silently(setup)
    whole = stale.exists() == (code == IN_USE)
    require(code in (0, IN_USE) and whole and _is_filed(), "a locked library leaves one whole copy", code)

    stale.touch()
    with _pretending(winreg.HKEY_CURRENT_USER, ENTRY, "DisplayVersion", "0.9.0"):
        require(_silently(setup) == 0 and _value(ENTRY, "DisplayVersion") == VERSION, "it upgrades")
    require(not (stale.exists() or (APP / "_setup").exists()), "the old copy is gone")
    require(theirs.exists() and _is_filed(), "the payday, and a file that is not ours, are still there")
    require(_times_on_path() == 1, "it is still on PATH, once")
    theirs.unlink()


def uninstall(setup: Path) -> None:
    require(Vault(SERVICE).put("client-secret", "sample" * 400) and credentials(), "a secret is stored")
    data = (DATA / "payday.sqlite3").read_bytes()
    # It starts a copy of itself and returns at once. The entry is the last thing to go.
    _silently(APP / "uninstall.exe")
    require(_soon(lambda: not _value(ENTRY, "DisplayVersion")), "it leaves the installed apps")
    require(not (APP.exists() or SHORTCUT.exists()), "the program is gone", list(APP.glob("*")))
    require(_times_on_path() == 0, "it is off PATH")
    require(not credentials(), "the secrets are gone")
    require((DATA / "payday.sqlite3").read_bytes() == data, "the data is kept")


STEPS = {step.__name__: step for step in (install, file, window, upgrade, uninstall)}

if __name__ == "__main__":
    for name in sys.argv[2:] or STEPS:
        STEPS[name](Path(sys.argv[1]).resolve())
