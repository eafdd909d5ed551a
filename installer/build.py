"""`python3 run.py package`: the bundle, and this system's installer, in dist/."""

import shutil
import subprocess
import sys
from pathlib import Path

from installer import icon, macos, windows
from installer.product import BUNDLE, DIST, HERE, ROOT, WORK

MOST_MEGABYTES_ON_LINUX = 195


def megabytes(folder: Path) -> float:
    return sum(path.lstat().st_size for path in folder.rglob("*") if not path.is_dir()) / 1e6


def check_size(folder: Path, most: float) -> None:
    if (size := megabytes(folder)) > most:
        sys.exit(f"{folder} is {size:.1f} MB, and may be at most {most} MB.")


def freeze() -> None:
    places = ["--distpath", str(DIST), "--workpath", str(WORK)]
    options = ["--noconfirm", "--log-level", "WARN", *places]
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", *options, HERE / "payday.spec"], cwd=ROOT, check=True
    )
    if sys.platform != "darwin":
        for name in ("LICENSE.txt", "THIRD-PARTY-LICENCES.txt"):
            shutil.move(BUNDLE / "_internal" / name, BUNDLE)


def main() -> None:
    icon.draw()
    freeze()
    print(f"{BUNDLE}: {megabytes(BUNDLE):.1f} MB", flush=True)
    if "--bundle-only" in sys.argv:
        return
    if sys.platform == "win32":
        print(windows.package(BUNDLE, DIST))
    elif sys.platform == "darwin":
        print(macos.package(BUNDLE, DIST))
    else:
        check_size(BUNDLE, MOST_MEGABYTES_ON_LINUX)


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as failure:
        sys.exit(str(failure))
