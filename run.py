"""Set up and run Payday Desktop from a checkout. It needs only Python 3.11 or later.

python3 run.py                  open the window, or with no display run the demo
python3 run.py payday ARGS      the command line
python3 run.py test [ARGS]      the tests, in parallel; ARGS go to pytest
python3 run.py lint             ruff, mypy and import-linter
python3 run.py bench [ARGS]     the benchmarks
python3 run.py strings          bring i18n/ up to date with the source
python3 run.py screenshots      remake the pictures in docs/
python3 run.py package          build the bundle and this system's installer in dist/
python3 run.py windows [--all]  on Debian, try it on Windows Python under Wine
python3 run.py release          freeze this version's interface and sample data in tests/releases/
"""

# An older Python must get far enough to be told that it is too old.
from __future__ import annotations

import ctypes
import hashlib
import os
import shlex
import shutil
import signal
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent
OLDEST_PYTHON = (3, 11)
FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts")
FONT_PACKAGE = "fonts-dejavu-core"
# What Qt's wheel expects a Linux system to have, and the Debian package of each.
QT_LIBRARIES = {
    "libbrotlidec.so.1": "libbrotli1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libEGL.so.1": "libegl1",
    "libfontconfig.so.1": "libfontconfig1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libzstd.so.1": "libzstd1",
}


class Task(NamedTuple):
    steps: Sequence[Sequence[str]]
    """Arguments for Python. The last step also gets the caller's."""
    extras: Sequence[str] = ()
    needs_qt: bool = False
    in_checkout: bool = True


WINDOW = Task([["-P", "-m", "payday_desktop.ui"]], needs_qt=True, in_checkout=False)
TASKS = {
    "payday": Task([["-P", "-m", "payday_desktop.cli"]], in_checkout=False),
    "test": Task([["-m", "pytest", "-n", "auto", "--dist", "worksteal"]], ["test"], needs_qt=True),
    "lint": Task(
        [
            ["-m", "ruff", "check"],
            ["-m", "ruff", "format", "--check"],
            ["-m", "mypy"],
            ["-c", "from importlinter.cli import lint_imports_command as main; main()"],
        ],
        ["lint", "package"],
    ),
    "bench": Task([["-m", "benchmarks"]], ["test"], needs_qt=True),
    "strings": Task([["tools/strings.py"]]),
    "screenshots": Task([["tools/screenshots.py"]], ["test"], needs_qt=True),
    "package": Task([["-m", "installer.build"]], ["package"], needs_qt=True),
    "windows": Task([["-m", "installer.wine"]], ["test"]),
    "release": Task([["-m", "tools.releases"]], needs_qt=True),
}


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def succeeds(*command: str | Path) -> bool:
    """Setting up leaves standard input and output alone, which `payday` may be using for JSON."""
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=2) == 0


class Venv:
    """The checkout's .venv. Its record is written last, so one without a record is half made."""

    def __init__(self, root: Path) -> None:
        self.root, self.folder = root, root / ".venv"
        self.python = self.folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
        self._pins, self._record = root / "constraints.txt", self.folder / "installed.txt"

    def _fingerprint(self) -> str:
        made_from = (sys.version_info[:2], sys.base_prefix, self._pins.read_text(encoding="utf-8"))
        return hashlib.sha256(repr(made_from).encode()).hexdigest()

    def _installed(self) -> set[str]:
        if not (self.python.exists() and self._record.exists()):
            return set()
        fingerprint, *requirements = self._record.read_text(encoding="utf-8").split("\n")
        return set(requirements) if fingerprint == self._fingerprint() else set()

    def _wanted(self, extras: Sequence[str]) -> set[str]:
        import tomllib

        project = tomllib.loads((self.root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
        return set(project["dependencies"]).union(*(project["optional-dependencies"][e] for e in extras))

    def prepare(self, extras: Sequence[str]) -> None:
        installed, wanted = self._installed(), self._wanted(extras)
        if wanted <= installed:
            return
        if not installed:
            say(f"Making {self.folder}")
            if not succeeds(sys.executable, "-m", "venv", "--clear", self.folder):
                sys.exit(f"{self.folder} could not be made. On Debian: sudo apt-get install python3-venv")
        say("Installing the versions pinned in constraints.txt. This is needed only once.")
        pip = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--constraint")
        if not succeeds(self.python, *pip, self._pins, *sorted(wanted)):
            sys.exit("The libraries could not be installed. Check the network, then run this again.")
        self._record.write_text("\n".join([self._fingerprint(), *sorted(installed | wanted)]), "utf-8")


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def missing_packages() -> list[str]:
    missing = [package for library, package in QT_LIBRARIES.items() if not loads(library)]
    if not any(any(Path(folder).expanduser().rglob("*.[ot]t[fc]")) for folder in FONT_FOLDERS):
        missing.append(FONT_PACKAGE)
    return missing


def way_to_root() -> list[str] | None:
    """What to put before a command to run it as root, if that needs no password."""
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None


def provide(packages: Sequence[str], needed_by: str = "Qt") -> None:
    """Install Debian packages if we may, or else stop with the command that does."""
    if not packages:
        return
    names = shlex.join(packages)
    if not shutil.which("apt-get"):
        # Another distribution may well manage without some, under Wayland for one.
        say(f"If {needed_by} does not start, install what Debian calls: {names}")
        return
    script = f"apt-get update; apt-get install -y --no-install-recommends {names}"
    if (prefix := way_to_root()) is not None:
        say(f"Installing what {needed_by} needs: {names}")
        if succeeds(*prefix, "env", "DEBIAN_FRONTEND=noninteractive", "sh", "-c", script):
            return
    sys.exit(
        f"{needed_by} needs some system packages. Install them, then run this again:\n\n"
        f"  sudo sh -c '{script}'"
    )


def has_display(platform: str, environment: Mapping[str, str]) -> bool:
    named = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return platform in ("win32", "darwin") or any(map(environment.get, named))


def choose(arguments: Sequence[str], display: bool) -> tuple[Task, Sequence[str]]:
    if not arguments:
        if display:
            return WINDOW, []
        say("There is no display to open the window on, so this runs `payday demo` instead.")
        return TASKS["payday"], ["demo"]
    if arguments[0] in TASKS:
        return TASKS[arguments[0]], arguments[1:]
    if arguments[0] in ("-h", "--help", "help"):
        print(__doc__)
        sys.exit(0)
    say(f"There is no command {arguments[0]!r}.\n\n{__doc__}")
    sys.exit(2)


def perform(task: Task, arguments: Sequence[str], python: Path) -> int:
    """Every step runs, so that one round shows all that is wrong."""
    commands = [[str(python), *step] for step in task.steps]
    commands[-1] += arguments
    # UTF-8 mode, as in the bundle. Windows would otherwise read and write a code page without macrons.
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    # Many container images set this, and every process would then compile the whole app again.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    if task.in_checkout:
        os.chdir(ROOT)
    if len(commands) == 1 and sys.platform != "win32":
        os.execve(python, commands[0], environment)
    # Ctrl+C reaches the child too. It may be filing, so it decides when to stop.
    signal.signal(signal.SIGINT, lambda *_: None)
    codes = [subprocess.call(command, env=environment) for command in commands]
    return next(filter(None, codes), 0)


def main(arguments: Sequence[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Payday Desktop needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    task, rest = choose(arguments, has_display(sys.platform, os.environ))
    if task.needs_qt and sys.platform == "linux":
        provide(missing_packages())
    venv = Venv(ROOT)
    venv.prepare(task.extras)
    return perform(task, rest, venv.python)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
