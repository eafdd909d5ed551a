"""What is compared with what, and the target for each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from benchmarks.processes import Run, call, gateway, payday, seconds_until

SMALL, MEDIUM, LARGE = 100, 10_000, 100_000
_LAUNCHES = 11
_FILINGS = 3
_LONGEST_GAP = 0.1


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


def payloads(folder: Path) -> Iterator[Row]:
    ours, zeep = call("payloads.build", MEDIUM).result
    yield _faster("Build and validate 10,000 lines, against zeep's typed serialisation", ours, zeep, 5)
    ours, zeep = call("payloads.read", MEDIUM).result
    yield _faster("Read a 10,000-line RetrieveReturn, against zeep's typed parsing", ours, zeep, 8)


def _import_and_file(folder: Path, pay_file: Path) -> tuple[Run, Run]:
    with gateway(folder / "gateway") as address:
        call("sample.add_employer", address, data=folder)
        imported = payday(folder, "import", pay_file)
        return imported, payday(folder, "file", 1)


def filing(folder: Path) -> Iterator[Row]:
    runs: dict[int, list[tuple[Run, Run]]] = {MEDIUM: [], LARGE: []}
    for lines in runs:
        call("sample.write_pay_file", folder / f"{lines}.csv", lines)
    for turn in range(_FILINGS):
        for lines, done in runs.items():
            done.append(_import_and_file(folder / f"{lines}-{turn}", folder / f"{lines}.csv"))
    zeep = call("typed_zeep.serialise_alone", LARGE)
    filed = min((filed for _, filed in runs[LARGE]), key=lambda each: each.processor_seconds)
    work = "`payday file` of 100,000 lines, against zeep's typed serialisation alone"
    yield _within(f"{work}: processor time", filed.processor_seconds, zeep.result, 0.5)
    yield _within("The same: peak memory", filed.peak_megabytes, zeep.peak_megabytes, 1, "{:.0f} MB".format)
    medium, large = (
        min(sum(step.processor_seconds for step in steps) for steps in done) for done in runs.values()
    )
    yield _within("Import, check and file 100,000 lines, against 10,000", large, medium, 11)


def launch(folder: Path) -> Iterator[Row]:
    call("sample.add_seven_years", data=folder)
    both = [
        (seconds_until("launching.app", folder), seconds_until("launching.empty_window", folder))
        for _ in range(_LAUNCHES)
    ]
    ours, empty = map(median, zip(*both, strict=True))
    work = "Launch with 500 employees and seven years of weekly paydays, against an empty PySide6 window"
    yield _within(work, ours, empty, 2.5)


def today(folder: Path) -> Iterator[Row]:
    sizes = (500, 5)
    for employers in sizes:
        call("sample.add_bureau", employers, data=folder / str(employers))
    turns = [[call("screens.today", data=folder / str(n)).result for n in sizes] for _ in range(_LAUNCHES)]
    for step in turns[0][0]:
        many, few = (median(each[step] for each in runs) for runs in zip(*turns, strict=True))
        yield _within(f"{step} with 500 employers, against 5", many, few, 2)


def grid(folder: Path) -> Iterator[Row]:
    large, small = (call("screens.grid", n, data=folder / str(n)).result for n in (LARGE, SMALL))
    for step in large:
        yield _within(f"{step} in 100,000 lines, against 100", large[step], small[step], 2)


def stalls(folder: Path) -> Iterator[Row]:
    call("sample.write_pay_file", folder / "pay.csv", LARGE)
    with gateway(folder / "gateway") as address:
        call("sample.add_employer", address, data=folder)
        gaps = call("stalls.longest_gaps", folder / "pay.csv", data=folder).result
    for step, (gap, seconds) in gaps.items():
        work = f"{step} 100,000 lines in the window ({_time(seconds)}): longest gap in the event loop"
        yield Row(work, _time(gap), "", "", f"< {_time(_LONGEST_GAP)}", gap < _LONGEST_GAP)


PARTS = {part.__name__: part for part in (payloads, filing, launch, today, grid, stalls)}
