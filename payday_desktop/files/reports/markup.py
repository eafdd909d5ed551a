"""A document as the small part of HTML that a text view can show."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from math import ceil

from payday_desktop.files.reports.document import Document, Facts, Note, ReportTable, Section
from payday_desktop.files.reports.surface import Ink
from payday_desktop.i18n import tr

# A text view lays everything out before it shows anything, so a long report is cut short there.
MOST_ROWS, MOST_SECTIONS = 200, 30
_MOST_COLUMNS = 13


def as_html(document: Document, colours: Mapping[Ink, str]) -> str:
    style = f"""
        h2 {{ color: {colours[Ink.ACCENT]}; margin: 0 }}
        h3 {{ margin: 16px 0 4px 0 }}
        p {{ color: {colours[Ink.QUIET]}; margin: 6px 0 }}
        p.warning {{ color: {colours[Ink.WARNING]}; font-weight: bold }}
        table {{ border-collapse: collapse; margin-top: 4px }}
        td, th {{ padding: 4px 6px; border-bottom: 1px solid {colours[Ink.RULE]} }}
        th {{ background: {colours[Ink.BAND]} }}"""
    parts = [f'<p class="warning">{escape(document.warning)}</p>'] if document.warning else []
    parts.append("<br><hr><br>".join("".join(_section(each)) for each in document.sections[:MOST_SECTIONS]))
    parts.append(_cut_short(MOST_SECTIONS, len(document.sections)))
    return f"<html><head><style>{style}</style></head><body>{''.join(parts)}</body></html>"


def _cut_short(most: int, count: int) -> str:
    text = tr(
        "These are the first {most} of {count}. Save or print it for all.", most=most, count=f"{count:,}"
    )
    return f'<p class="warning">{escape(text)}</p>' if count > most else ""


def _row(
    texts: Sequence[str], right: Sequence[bool], strong: bool = False, first: str = "", heading: bool = False
) -> str:
    tag = "th" if strong else "td"
    cells: list[str] = []
    for text, to_right in zip(texts, right, strict=True):
        # A date, a number or a short name reads badly over two lines.
        unbroken = ' style="white-space: nowrap"' if len(text) < 28 and not heading else ""
        options = f'align="{"right" if to_right else "left"}"{unbroken}{"" if cells else first}'
        cells.append(f"<{tag} {options}>{escape(text)}</{tag}>")
    return f"<tr>{''.join(cells)}</tr>"


def _section(section: Section) -> Iterator[str]:
    yield f"<h2>{escape(section.title)}</h2><p>{escape(section.subtitle)}</p>"
    for block in section.blocks:
        if isinstance(block, Facts | ReportTable):
            yield f"<h3>{escape(block.title)}</h3>" if block.title else ""
            # At the full width its rules stick out by a pixel, and the whole report scrolls sideways.
            opening = '<table width="99.5%" cellspacing="0">'
            yield "<br>".join(f"{opening}{''.join(rows)}</table>" for rows in _parts(block))
            yield _cut_short(MOST_ROWS, len(block.rows)) if isinstance(block, ReportTable) else ""
        elif isinstance(block, Note):
            yield f"<p>{escape(block.text)}</p>"


def _parts(block: Facts | ReportTable) -> Iterator[Iterator[str]]:
    """A table too wide for the screen is shown in parts, each of which names its rows."""
    if isinstance(block, Facts):
        amounts = any(fact.kind.numeric for fact in block.facts)
        width = f' width="{60 if amounts else 34}%"'
        yield (_row([fact.label, fact.text], [False, amounts], fact.strong, width) for fact in block.facts)
        return
    others = range(1, len(block.columns))
    parts = ceil(len(others) / (_MOST_COLUMNS - 1)) or 1
    each = ceil(len(others) / parts)
    for part in range(parts):
        yield _rows(block, [0, *others[part * each : (part + 1) * each]])


def _rows(table: ReportTable, numbers: Sequence[int]) -> Iterator[str]:
    def chosen(texts: Sequence[str]) -> list[str]:
        return [texts[number] for number in numbers]

    right = [table.columns[number].kind.numeric for number in numbers]
    yield _row(chosen([column.heading for column in table.columns]), right, strong=True, heading=True)
    yield from (_row(chosen(table.texts(row)), right) for row in table.rows[:MOST_ROWS])
    if total := table.total():
        yield _row(chosen(table.texts(total)), right, strong=True)
