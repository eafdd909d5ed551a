"""A document as the small part of HTML that a text view can show."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape

from payday_desktop.files.reports.document import Document, Facts, Note, ReportTable, Section
from payday_desktop.files.reports.surface import Ink
from payday_desktop.i18n import tr

# A text view lays everything out before it shows anything, so a long report is cut short there.
MOST_ROWS, MOST_SECTIONS = 200, 30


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
            yield f'<table width="100%" cellspacing="0">{"".join(_rows(block))}</table>'
            yield _cut_short(MOST_ROWS, len(block.rows)) if isinstance(block, ReportTable) else ""
        elif isinstance(block, Note):
            yield f"<p>{escape(block.text)}</p>"


def _rows(block: Facts | ReportTable) -> Iterator[str]:
    if isinstance(block, Facts):
        amounts = any(fact.kind.numeric for fact in block.facts)
        width = f' width="{60 if amounts else 34}%"'
        yield from (
            _row([fact.label, fact.text], [False, amounts], fact.strong, width) for fact in block.facts
        )
        return
    right = [column.kind.numeric for column in block.columns]
    yield _row([column.heading for column in block.columns], right, strong=True, heading=True)
    yield from (_row(block.texts(row), right) for row in block.rows[:MOST_ROWS])
    if total := block.total():
        yield _row(block.texts(total), right, strong=True)
