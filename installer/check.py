"""`python -m installer.check [BUNDLE]`: use a moved copy of the bundle, with no Python to be found."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from pypdf import PdfReader
from xlsxwriter import Workbook

from installer.product import BUNDLE, NAME, ROOT, VERSION, program

_PATIENCE = 300
_STAYS_UP_SECONDS = 5
_PERSON = "Tāne Sample"
_PAY = {
    "Name": _PERSON,
    "IRD number": "049-098-576",
    "Tax code": "M",
    "Pay date": "2026-07-15",
    "Period start": "2026-07-06",
    "Period end": "2026-07-12",
    "Frequency": "Weekly",
    "Gross": 1234.5,
    "PAYE": 240.1,
}


def require(holds: object, claim: str, evidence: object = "") -> None:
    if not holds:
        sys.exit(f"FAILED: {claim}\n{evidence}")
    print(f"ok: {claim}", flush=True)


def _text(pdf: Path) -> str:
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


class Installed:
    def __init__(self, bundle: Path, folder: Path) -> None:
        self.folder = folder
        self.bundle = shutil.copytree(bundle, folder / "Ngā Taupānga" / bundle.name, symlinks=True)
        ours = ("PYTHON", "PAYDAY_", "QT_", "VIRTUAL_ENV", "LD_LIBRARY_PATH")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        # Windows has no time zone data of its own, so no system may lend any.
        self.environment |= {"PATH": "", "PYTHONTZPATH": "", "PAYDAY_DATA": str(folder / "clerk")}

    def start(self, name: str, *arguments: str, **options: Any) -> subprocess.Popen[Any]:
        command = [str(program(self.bundle, name)), *arguments]
        return subprocess.Popen(command, cwd=self.folder, env=self.environment, **options)

    def run(self, name: str, *arguments: str) -> str:
        process = self.start(name, *arguments, stdout=subprocess.PIPE)
        try:
            output: str = process.communicate(timeout=_PATIENCE)[0].decode()
        finally:
            process.kill()
        require(process.returncode == 0, " ".join([name, *arguments]), output)
        return output

    def payday(self, *arguments: str) -> Any:
        return json.loads(self.run("payday", *arguments, "--json"))


def check_command_line(app: Installed) -> None:
    require(VERSION in app.run("payday", "--version"), f"it is version {VERSION}")
    print(app.run("payday", "selftest"))
    require(app.payday("demo")["paydays"][0]["state"] == "filed", "the demo files its payday")


def check_files(app: Installed) -> None:
    with Workbook(app.folder / "pay.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, list(_PAY))
        sheet.write_row(1, 0, list(_PAY.values()))
    app.payday("employer", "add", "--ird", "049091850", "--name", "Sample Ltd", "--gateway", "practice")
    (payday,) = app.payday("import", "pay.xlsx")["paydays"]
    require(payday["gross"] == "1234.50", "a workbook is read", payday)
    for kind in ("xlsx", "pdf"):
        app.payday("export", str(payday["id"]), "--format", kind, "--output", f"out.{kind}")
    text = _text(app.folder / "out.pdf")
    require(_PERSON in text and "1,234.50" in text, "the PDF has the name and the amount", text)


def check_contents(app: Installed) -> None:
    app.run("payday-desktop", "--check-bundle", ".")
    found = json.loads((app.folder / "found.json").read_text(encoding="utf-8"))
    require(not found["failures"], f"the screens open on {found['platform']}", "".join(found["failures"]))
    sources = [path.relative_to(ROOT).with_suffix("") for path in ROOT.glob("payday_desktop/*/**/[a-z]*.py")]
    missing = {".".join(path.parts) for path in sources} - set(found["modules"])
    require(not missing, "every module imports", missing)
    require(not found["lost"], "moved modules import by their released names", found["lost"])
    steps = sorted(path.name for path in sources if path.parent.name == "migrations")
    require(found["migrations"] == steps, f"all {len(steps)} migrations are discovered", found["migrations"])
    icons = sorted(path.name for path in ROOT.glob("resources/icons/*.svg"))
    require(found["icons"] == icons, f"all {len(icons)} SVG icons are drawn", found["icons"])
    text = _text(app.folder / "printed.pdf")
    require("Gross" in text, "a report prints to a file", text)
    notices = next(app.bundle.rglob("THIRD-PARTY-LICENCES.txt")).read_text(encoding="utf-8")
    require(all(name in notices for name in ("PySide6", "zeep", "Python")), "the licences are there")


def _ask_x(*arguments: str) -> str:
    return subprocess.run(["xwininfo", *arguments], capture_output=True).stdout.decode(errors="replace")


def _is_on_screen() -> bool:
    """Only X can be asked. Elsewhere the log's word has to do."""
    if sys.platform != "linux":
        return True
    # Qt gives the same name to a window that it never shows.
    named = re.findall(rf'(0x\w+) "{NAME}"', _ask_x("-root", "-tree"))
    return any("IsViewable" in _ask_x("-id", each) for each in named)


def check_window(app: Installed) -> None:
    log = app.folder / "clerk" / "logs" / "payday.log"

    def logged() -> str:
        return log.read_text(encoding="utf-8") if log.exists() else ""

    def is_open() -> bool:
        return window.poll() is None and "window opened" in logged() and _is_on_screen()

    window = app.start("payday-desktop")
    try:
        deadline = time.monotonic() + _PATIENCE
        while not is_open() and window.poll() is None and time.monotonic() < deadline:
            time.sleep(0.2)
        require(is_open(), "the window appears", logged())
        time.sleep(_STAYS_UP_SECONDS)
        require(is_open() and " ERROR " not in logged(), "it stays up, and logs no error", logged())
    finally:
        window.kill()
        window.wait()


def main(bundle: Path) -> None:
    with TemporaryDirectory(prefix="payday-bundle-", ignore_cleanup_errors=True) as folder:
        app = Installed(bundle, Path(folder))
        for check in (check_command_line, check_files, check_contents, check_window):
            check(app)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else BUNDLE)
