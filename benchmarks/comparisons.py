"""What is compared with what, and the target for each."""

import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.processes import Run, call, gateway, payday, seconds_until

SMALL, MEDIUM, LARGE = 100, 10_000, 100_000
_LAUNCHES = 11
_BUREAU_TURNS = 3
_ENCRYPTION_TURNS = 2
_COMMANDS = {"import": (0.5, 0.28), "list": (0.05, 0.24), "file": (0.3, 0.41), "amend": (0.7, 1.1)}
"""Targets against zeep, for processor time and for peak memory. The memory is what version 1.0.0 took."""
_LONGEST_GAP = 0.75
"""Of an empty window's launch. That is 100 ms where the launch takes 133 ms."""


@dataclass(frozen=True)
class Row:
    work: str
    measured: str
    baseline: str
    result: str
    target: str
    met: bool

    def __str__(self) -> str:
        cells = (self.work, self.measured, self.baseline, self.result, self.target)
        return f"| {' | '.join(cells)} | {'yes' if self.met else 'NO'} |"


def _time(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.{int(seconds < 0.02)}f} ms"


def _faster(work: str, ours: float, baseline: float, times: float) -> Row:
    ratio = baseline / ours
    return Row(work, _time(ours), _time(baseline), f"{ratio:.1f}× faster", f"{times}×", ratio >= times)


def _within(
    work: str, ours: float, baseline: float, times: float, show: Callable[[float], str] = _time
) -> Row:
    ratio = ours / baseline
    return Row(work, show(ours), show(baseline), f"{ratio:.2f}×", f"≤ {times}×", ratio <= times)


def _megabytes(amount: float) -> str:
    return f"{amount:.0f} MB"


def _pay_files(folder: Path, lines: int) -> Path:
    """Like the other samples, they are made once, for whichever parts need them."""
    if not (files := folder / f"files-{lines}").exists():
        call("sample.write_pay_files", files, lines)
    return files


def _data(folder: Path, maker: str, *arguments: object) -> Path:
    if not (data := folder / "-".join(map(str, (maker, *arguments)))).exists():
        call(f"sample.{maker}", *arguments, data=data)
    return data


@contextmanager
def _with_gateway(start_from: Path | None = None) -> Iterator[Path]:
    """A data folder whose employer files at a new practice gateway."""
    with TemporaryDirectory(prefix="payday-bench-") as name, gateway(Path(name, "gateway")) as address:
        data = Path(name, "data")
        if start_from:
            shutil.copytree(start_from, data)
        call("sample.add_employer", address, data=data)
        yield data


def payloads(folder: Path) -> Iterator[Row]:
    ours, zeep = call("payloads.build", MEDIUM).result
    yield _faster("Build and validate 10,000 lines, against zeep's typed serialisation", ours, zeep, 10)
    ours, zeep = call("payloads.read", MEDIUM).result
    yield _faster("Read a 10,000-line RetrieveReturn, against zeep's typed parsing", ours, zeep, 8)


def _run_commands(files: Path, names: Iterable[str]) -> dict[str, Run]:
    arguments = {
        "import": [files / "pay.csv"],
        "list": [],
        "file": [1],
        "amend": [1, files / "corrected.csv", "--reason", "KEY", "--details", "A sample correction"],
    }
    with _with_gateway() as data:
        return {name: payday(data, name, *arguments[name]) for name in names}


def filing(folder: Path) -> Iterator[Row]:
    large = _run_commands(_pay_files(folder, LARGE), _COMMANDS)
    zeep = call("typed_zeep.serialise_alone", LARGE)
    medium = _run_commands(_pay_files(folder, MEDIUM), ("import", "file"))
    for name, (times, memory) in _COMMANDS.items():
        work = f"`payday {name}`, 100,000 lines, against zeep's typed serialisation"
        yield _within(work, large[name].processor_seconds, zeep.result, times)
        yield _within(
            "The same: peak memory", large[name].peak_megabytes, zeep.peak_megabytes, memory, _megabytes
        )
    with _with_gateway(_data(folder, "add_one_draft", LARGE)) as data:
        itemised = payday(data, "file", 1)
    work = "`payday file`, 100,000 lines with pay items, checked afresh, against the same"
    yield _within(work, itemised.processor_seconds, zeep.result, 0.5)
    both = (runs["import"].processor_seconds + runs["file"].processor_seconds for runs in (large, medium))
    yield _within("Import, check and file 100,000 lines, against 10,000", *both, 11)


def launch(folder: Path) -> Iterator[Row]:
    data = _data(folder, "add_seven_years")
    both = [
        (seconds_until("launching.app", data), seconds_until("launching.empty_window", data))
        for _ in range(_LAUNCHES)
    ]
    ours, empty = map(median, zip(*both, strict=True))
    work = "Launch with 500 employees and seven years of weekly paydays, against an empty PySide6 window"
    yield _within(work, ours, empty, 2)


def today(folder: Path) -> Iterator[Row]:
    sizes = [_data(folder, "add_bureau", employers) for employers in (500, 5)]
    turns = [[call("screens.today", data=data).result for data in sizes] for _ in range(_BUREAU_TURNS)]
    for step in turns[0][0]:
        many, few = (median(each[step] for each in runs) for runs in zip(*turns, strict=True))
        yield _within(f"{step} with 500 employers, against 5", many, few, 2)


def grid(folder: Path) -> Iterator[Row]:
    large, small = (
        call("screens.grid", n, data=_data(folder, "add_one_draft", n)).result for n in (LARGE, SMALL)
    )
    for step in large:
        yield _within(f"{step} in 100,000 lines, against 100", large[step], small[step], 2)


def _gaps(
    folder: Path, lines: int, amend: bool = True, collector: bool = True
) -> dict[str, tuple[float, float]]:
    """For each step in the window, its longest gap and its whole time."""
    with _with_gateway() as data:
        return call("stalls.longest_gaps", _pay_files(folder, lines), amend, collector, data=data).result


def _longest(gaps: dict[str, tuple[float, float]]) -> float:
    return max(gap for gap, _ in gaps.values())


def stalls(folder: Path) -> Iterator[Row]:
    gaps = _gaps(folder, LARGE)
    baseline = median(seconds_until("launching.empty_window", folder) for _ in range(_LAUNCHES))
    for step, (gap, seconds) in gaps.items():
        work = f"{step} 100,000 lines in the window ({_time(seconds)}): longest gap"
        yield _within(work, gap, baseline, _LONGEST_GAP)


def memory(folder: Path) -> Iterator[Row]:
    before, after = call("screens.open_and_close", 20, 100, data=_data(folder, "add_seven_years")).result
    work = "Memory after opening and closing 100 more paydays of 500 lines, against after 20"
    yield _within(work, after, before, 1.05, _megabytes)


def mechanisms(folder: Path) -> Iterator[Row]:
    """Each is kept only while the app is clearly worse without it."""
    ours, plain = call("records.make_and_change", MEDIUM).result
    yield _faster("Make and change 10,000 `sparse` lines, against a frozen dataclass", ours, plain, 2)
    ours, pythons = (_longest(_gaps(folder, LARGE, amend=False, collector=each)) for each in (True, False))
    work = "The longest gap from importing to filing 100,000 lines, against Python's own collector"
    yield _within(work, ours, pythons, 0.7)
    ours, pythons = call("screens.page_beside_a_job", data=_data(folder, "add_one_draft", SMALL)).result
    yield _within("Scroll a page beside a busy worker, against Python's switch interval", ours, pythons, 0.7)


def encryption(folder: Path) -> Iterator[Row]:
    """The password is given once at launch, and is no part of either."""
    filed: dict[bool, list[float]] = {True: [], False: []}
    edited: dict[bool, list[float]] = {True: [], False: []}
    for turn in range(_ENCRYPTION_TURNS):
        for encrypted in filed:
            data = folder / f"encrypted-{turn}-{encrypted}"
            with gateway(folder / f"gateway-{turn}-{encrypted}") as address:
                call("sample.add_employer", address, data=data)
                call("encrypting.prepare", MEDIUM, encrypted, data=data)
                copy = shutil.copytree(data, data.with_suffix(".edited"))
                edited[encrypted].append(call("encrypting.edit", MEDIUM, data=copy).result)
                filed[encrypted].append(call("encrypting.file", data=data).result)
    for work, seconds in (("Edit a cell in 10,000 lines", edited), ("File 10,000 lines", filed)):
        yield _within(
            f"{work} with a password, against none: processor time", *map(min, seconds.values()), 1.2
        )


USUAL_PARTS = {
    part.__name__: part for part in (payloads, filing, launch, today, grid, stalls, memory, encryption)
}
PARTS = USUAL_PARTS | {"mechanisms": mechanisms}
