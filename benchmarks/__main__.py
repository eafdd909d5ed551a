"""`python -m benchmarks [PART ...]` prints a Markdown table. It exits with 1 if a target is missed."""

import argparse
import os
import platform
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.comparisons import PARTS, USUAL_PARTS


def main() -> int:
    parser = argparse.ArgumentParser(prog="run.py bench", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    chosen = parser.parse_args().parts or list(USUAL_PARTS)
    if unknown := set(chosen) - set(PARTS):
        parser.error(f"no part is called {unknown.pop()}")
    if not hasattr(os, "wait4"):
        parser.error("the benchmarks read processor time and memory as Linux and macOS report them")
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.fail.Keyring"
    screen = os.environ.get("QT_QPA_PLATFORM", "a display")
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}, {screen}\n")
    print("| Work | Measured | Baseline | Result | Target | Met |\n|---|--:|--:|--:|--:|---|")
    missed = False
    started = time.monotonic()
    with TemporaryDirectory(prefix="payday-bench-") as folder:
        for name in chosen:
            for row in PARTS[name](Path(folder)):
                print(row, flush=True)
                missed |= not row.met
    print(f"\nTook {time.monotonic() - started:.0f} s, with a load average of {os.getloadavg()[1]:.1f}.")
    return int(missed)


sys.exit(main())
