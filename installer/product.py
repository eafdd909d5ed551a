"""What is built, and where."""

import os
import sys
from pathlib import Path

from payday_desktop import __version__

NAME = "Payday Desktop"
VERSION = __version__
PUBLISHER = "The Payday Desktop authors"
IDENTIFIER = "org.paydaydesktop.PaydayDesktop"

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
# What is built under Wine goes elsewhere, so that it is never taken for a release.
_OUTPUT = Path(os.environ.get("BUILD_FOLDER") or ROOT)
WORK = _OUTPUT / "build"
DIST = _OUTPUT / "dist"
BUNDLE = DIST / (f"{NAME}.app" if sys.platform == "darwin" else "payday-desktop")
ICO, ICNS = WORK / "app.ico", WORK / "app.icns"


def program(bundle: Path, name: str) -> Path:
    if bundle.suffix == ".app":
        return bundle / "Contents" / "MacOS" / name
    return bundle / (f"{name}.exe" if sys.platform == "win32" else name)
