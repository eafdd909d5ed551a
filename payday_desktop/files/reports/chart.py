"""Draws a chart. One series is solid and the other outlined, so that colour is never needed."""

from payday_desktop.domain.values.money import dollars
from payday_desktop.files.reports.document import Chart
from payday_desktop.files.reports.surface import Ink, Surface

_MOST_STEPS = 5


def axis(least: int, most: int) -> range:
    """Round amounts, in cents, that span both figures and zero."""
    least, most = min(least, 0), max(most, 100)
    steps = (first * 10**power for power in range(2, 30) for first in (1, 2, 5))
    step = next(step for step in steps if step * _MOST_STEPS >= most - least)
    return range(least // step * step, most + step, step)


def _bar(surface: Surface, series: int, x: float, y: float, width: float, height: float, line: float) -> None:
    surface.box(x, y, width, height, Ink.WARNING if series else Ink.ACCENT)
    if series and min(width, height) > 2 * line:
        surface.box(x + line, y + line, width - 2 * line, height - 2 * line, Ink.PAPER)


def draw_chart(
    surface: Surface, chart: Chart, left: float, top: float, width: float, height: float, size: float
) -> None:
    """`size` is that of the lettering, from which the spacing follows."""
    amounts = [amount for _, *pair in chart.bars for amount in pair]
    marks = axis(min(amounts), max(amounts))
    labels = [dollars(mark).removesuffix(".00") for mark in marks]
    start = left + max(surface.width(label, size) for label in labels) + size
    floor, tall, line = top + height - 2 * size, height - 4.8 * size, size / 7

    def level(amount: int) -> float:
        return floor - tall * (amount - marks[0]) / (marks[-1] - marks[0])

    x = start
    for series, name in enumerate(chart.series):
        _bar(surface, series, x, top + 0.3 * size, size, size, line)
        surface.text(x + 1.5 * size, top + 1.15 * size, name, size, False, Ink.TEXT)
        x += surface.width(name, size) + 3.5 * size
    for mark, label in zip(marks, labels, strict=True):
        surface.box(start, level(mark), left + width - start, line / 2, Ink.RULE)
        x = start - surface.width(label, size) - size / 2
        surface.text(x, level(mark) + size / 3, label, size, False, Ink.QUIET)
    slot = (left + width - start) / len(chart.bars)
    for n, (label, *pair) in enumerate(chart.bars):
        middle = start + slot * (n + 0.5)
        for series, amount in enumerate(pair):
            x, rise = middle + slot * (0.02 if series else -0.32), abs(level(amount) - level(0))
            if amount:
                _bar(surface, series, x, level(max(amount, 0)), slot * 0.3, max(rise, line), line)
        surface.text(
            middle - surface.width(label, size) / 2, floor + 1.5 * size, label, size, False, Ink.TEXT
        )
