"""`python3 run.py release`: add this version's lists and data files to tests/releases/."""

import argparse
import os
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from payday_desktop import __version__
from tools.releases import commands, interface, reading, sample

RELEASES = Path(__file__).parents[2] / "tests" / "releases"


def freeze(folder: Path, scratch: Path) -> None:
    folder.mkdir()
    (folder / interface.NAMES).write_text(interface.describe_names(), "utf-8")
    (folder / interface.OPTIONS).write_text(interface.describe_options(), "utf-8")
    (folder / commands.KEYS).write_text(commands.describe(scratch / "commands"), "utf-8")
    sample.make(folder, scratch / "sample")
    reading.record(folder, scratch / "reading")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 run.py release", description=__doc__)
    parser.add_argument("--into", type=Path, default=RELEASES, help="another folder, for a trial")
    target = parser.parse_args().into.resolve() / __version__
    if target.exists():
        sys.exit(f"{target} exists, and a release is never frozen twice. Raise __version__ first.")
    os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.fail.Keyring"
    with TemporaryDirectory(prefix="payday-release-") as scratch:
        freeze(Path(scratch) / "frozen", Path(scratch))
        shutil.copytree(Path(scratch) / "frozen", target)
    print(f"Added {target}")


if __name__ == "__main__":
    main()
