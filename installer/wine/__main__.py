"""Try the project on Windows Python, under Wine. What follows `--` goes to pytest."""

import argparse
import os
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout
from platformdirs import user_cache_path

import run
from installer.product import ROOT
from installer.wine import interpreter, stages
from installer.wine.isolation import leave_the_network
from installer.wine.prefix import Prefix

PACKAGES = (
    *("wine", "wine64", "xvfb", "nsis", "binutils-mingw-w64-x86-64"),
    *("fonts-dejavu-core", "fonts-liberation2"),
)
OUTPUT = ROOT / "build" / "wine"


def choose(arguments: Sequence[str]) -> dict[str, stages.Stage]:
    if arguments and arguments[0] == "--python":
        return {"python": lambda prefix: prefix.python(*arguments[1:])}
    split = arguments.index("--") if "--" in arguments else len(arguments)
    known = stages.every_stage(arguments[split + 1 :])
    parser = argparse.ArgumentParser(prog="run.py windows", description=__doc__)
    parser.add_argument("stages", nargs="*", metavar="STAGE", help=f"only these, of: {', '.join(known)}")
    parser.add_argument("--all", action="store_true", help="every test and every other stage")
    parser.add_argument("--python", metavar="ARG", nargs="+", help="run Windows Python; it must come first")
    options = parser.parse_args(arguments[:split])
    if unknown := set(options.stages) - set(known):
        parser.error(f"no stage is called {unknown.pop()}")
    if options.python or (options.all and options.stages):
        parser.error("give stages, --all or --python, but only one of them")
    wanted = set(known) - {"quick"} if options.all else options.stages or ("smoke", "quick")
    return {name: stage for name, stage in known.items() if name in wanted}


def _is_installed(package: str) -> bool:
    query = ["dpkg-query", "--show", "--showformat", "${db:Status-Status}", package]
    return subprocess.run(query, capture_output=True).stdout == b"installed"


@contextmanager
def _turn_at(cache: Path) -> Iterator[None]:
    """Every checkout shares the cache, so one run at a time has it."""
    cache.mkdir(parents=True, exist_ok=True)
    lock = FileLock(cache / "lock")
    try:
        lock.acquire(timeout=0)
    except Timeout:
        print(f"Waiting for another run that is using {cache}", flush=True)
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


def _set_up(stack: ExitStack) -> Prefix:
    cache = Path(os.environ.get("WINE_CACHE") or user_cache_path("payday-desktop-wine")).resolve()
    stack.enter_context(_turn_at(cache))
    run.provide([each for each in PACKAGES if not _is_installed(each)], needed_by="Wine")
    home = cache / f"python-{interpreter.VERSION}"
    interpreter.unpack(home)
    interpreter.install_libraries(ROOT, interpreter.site_packages(home))
    leave_the_network()
    OUTPUT.mkdir(parents=True, exist_ok=True)
    prefix = Prefix(cache, home, OUTPUT)
    stack.enter_context(prefix.running())
    return prefix


def perform(chosen: Mapping[str, stages.Stage], prefix: Prefix) -> Iterator[tuple[str, str, float]]:
    """Each stage's name, result and seconds. A failure stops only the stages that need what it makes."""
    undelivered = False
    for name, stage in chosen.items():
        if undelivered and name in stages.DELIVERY:
            yield name, "not run", 0
            continue
        print(f"\n== {name}", flush=True)
        began, result = time.monotonic(), "passed"
        try:
            stage(prefix)
        except (subprocess.CalledProcessError, SystemExit) as failure:
            print(failure, flush=True)
            result, undelivered = "FAILED", name in stages.DELIVERY
        yield name, result, time.monotonic() - began


def main(arguments: Sequence[str]) -> int:
    chosen = choose(arguments)
    if not Path("/etc/debian_version").exists():
        sys.exit("This needs Debian. On Windows itself, use `py run.py test` and `py run.py package`.")
    began = time.monotonic()
    with ExitStack() as stack:
        prefix = _set_up(stack)
        results = [("set-up", "passed", time.monotonic() - began), *perform(chosen, prefix)]
    print("\n== Under Wine")
    for name, result, seconds in results:
        print(f"{name:<10} {result:<8} {seconds:5.0f} s")
    print(f"{'in all':<19} {time.monotonic() - began:5.0f} s")
    return int(any(result != "passed" for _, result, _ in results))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
