"""Wine's imitation of a Windows computer: starting it on a screen of its own, and running Python in it."""

import os
import shutil
import struct
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath

from installer.product import ROOT
from installer.wine import interpreter, stand_ins

_LOADERS = ("/usr/lib/wine/wine64", "/usr/lib/wine/wine")
# Without these Wine would offer to download Mono and Gecko, add menu entries, and open the real browser.
_DISABLED = ("mscoree", "mshtml", "winemenubuilder.exe", "winebrowser.exe")
# Windows' own is Segoe UI at 9 points, which is 12 pixels. Left alone, Qt would settle on a serif.
_FONT = struct.pack("<i12xi3xB4x64s", -12, 400, 1, "Liberation Sans".encode("utf-16-le"))
_METRICS = r"HKCU\Control Panel\Desktop\WindowMetrics"
_CONFIGURING = (
    # A new prefix says that it is Windows 7.
    ("winecfg", "-v", "win10"),
    *(
        ("reg", "add", _METRICS, "/f", "/v", f"{use}Font", "/t", "REG_BINARY", "/d", _FONT.hex())
        for use in ("Caption", "Icon", "Menu", "Message", "Status")
    ),
)
_HOUR = 3600


def windows_path(path: Path | str) -> str:
    return str(PureWindowsPath("Z:", Path(path).resolve()))


@contextmanager
def _screen() -> Iterator[str]:
    """It listens only on an abstract socket, which is private to our network namespace."""
    options = "-displayfd 1 -screen 0 1600x1000x24 -nolisten tcp -nolisten unix -noreset"
    with subprocess.Popen(["Xvfb", *options.split()], stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            if not (number := server.stdout.readline().strip()):
                sys.exit("Xvfb did not start.")
            yield f":{number}"
        finally:
            server.terminate()


class Prefix:
    def __init__(self, cache: Path, python_home: Path, output: Path) -> None:
        self.folder, self.python_home, self.output = cache / "prefix", python_home, output
        self._loader = next(filter(shutil.which, _LOADERS), "wine")
        # Nothing is inherited, so that the developer's credentials, proxy and data stay out of it.
        self._environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(cache),
            "LANG": "C.UTF-8",
            "WINEPREFIX": str(self.folder),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": f"{','.join(_DISABLED)}=;{','.join(stand_ins.NAMES)}=native",
            "PYTHONUTF8": "1",
            "PYTHONUNBUFFERED": "1",
            "PYTHONPATH": windows_path(ROOT),
            # Linux's Python 3.11 would take compiled files in the checkout for its own.
            "PYTHONPYCACHEPREFIX": windows_path(cache / "compiled"),
            "PAYDAY_DATA": windows_path(output / "data"),
            "BUILD_FOLDER": windows_path(output),
            "LICENCE_TEXTS": windows_path("/usr/share/common-licenses"),
            # Wine drops a variable that starts with QT_, and takes WINE off the front of this one.
            "WINEQT_QPA_FONTDIR": windows_path("/usr/share/fonts/truetype/dejavu"),
        }
        if ir_files := os.environ.get("PAYDAY_IR_FILES"):
            self._environment["PAYDAY_IR_FILES"] = windows_path(ir_files)

    def _quietly(self, *command: str, check: bool = True) -> None:
        nowhere = subprocess.DEVNULL
        subprocess.run(
            command, env=self._environment, stdin=nowhere, stdout=nowhere, stderr=nowhere, check=check
        )

    def _stop(self) -> None:
        """Ends what is running in this prefix, and no other."""
        self._quietly("wineserver", "--kill", check=False)
        self._quietly("wineserver", "--wait", check=False)

    def _configure(self) -> None:
        record = self.folder / "configured.txt"
        if record.exists() and record.read_text(encoding="utf-8") == repr(_CONFIGURING):
            return
        for command in _CONFIGURING:
            self._quietly(self._loader, *command)
        record.write_text(repr(_CONFIGURING), encoding="utf-8")

    @contextmanager
    def running(self) -> Iterator[None]:
        self.folder.mkdir(exist_ok=True)
        # A server left by a run that was killed would be on that run's screen and network.
        self._stop()
        with _screen() as self._environment["DISPLAY"]:
            try:
                # Wine's services start now, or they would hold the first program's output pipe open.
                self._quietly("wineserver", "--persistent")
                self._quietly(self._loader, "wineboot")
                self._configure()
                system_folder = self.folder / "drive_c" / "windows" / "system32"
                stand_ins.install(system_folder, interpreter.site_packages(self.python_home))
                yield
            finally:
                self._stop()

    def forget(self, key: str, *value: str) -> None:
        """Delete a key or value of the registry, if it is there."""
        self._quietly(self._loader, "reg", "delete", key, *value, "/f", check=False)

    def python(self, *arguments: str, seconds: float = _HOUR / 4) -> None:
        """Raises `CalledProcessError` if it fails, or has not ended within `seconds`."""
        command = [self._loader, str(self.python_home / "python.exe"), *arguments]
        # Always a pipe: under Wine, Python cannot start with a plain file for its output.
        process = subprocess.Popen(
            command,
            cwd=ROOT,
            env=self._environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
        # On a thread, because a program that it leaves running keeps the pipe open.
        relay = threading.Thread(target=_relay, args=[process], daemon=True)
        relay.start()
        try:
            process.wait(seconds)
        except subprocess.TimeoutExpired:
            print(f"\nStopped after {seconds:.0f} seconds.", flush=True)
            process.kill()
        relay.join(2)
        if code := process.wait():
            raise subprocess.CalledProcessError(code, ["python.exe", *arguments])


def _relay(process: subprocess.Popen[bytes]) -> None:
    assert process.stdout
    while piece := os.read(process.stdout.fileno(), 2**16):
        sys.stdout.buffer.write(piece.replace(b"\r\n", b"\n"))
        sys.stdout.buffer.flush()
