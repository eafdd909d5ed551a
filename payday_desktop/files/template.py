"""A blank spreadsheet whose headings the app recognises."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

from payday_desktop.domain.values.field_kinds import Choice, Day, Number
from payday_desktop.domain.values.records import Field
from payday_desktop.files.saving import save

_ROWS_WITH_CHOICES = 5000


def write_template(path: Path, fields: Sequence[Field]) -> None:
    """CSV if the name ends in .csv, and otherwise an Excel workbook."""
    save(path, _as_csv(fields) if path.suffix.lower() == ".csv" else _as_workbook(fields))


def _as_csv(fields: Sequence[Field]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerow(field.title for field in fields)
    return text.getvalue().encode("utf-8-sig")


def _as_workbook(fields: Sequence[Field]) -> bytes:
    from xlsxwriter import Workbook

    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as workbook:
        sheet, bold = workbook.add_worksheet(), workbook.add_format({"bold": True, "bottom": 1})
        sheet.freeze_panes(1, 1)
        for index, field in enumerate(fields):
            kind = field.kind
            # Text keeps the zero at the front of an IRD number.
            shown_as = (
                "#,##0.00" if isinstance(kind, Number) else "d mmm yyyy" if isinstance(kind, Day) else "@"
            )
            width = 28 if index == 0 else max(13, len(field.title) + 3)
            sheet.set_column(index, index, width, workbook.add_format({"num_format": shown_as}))
            sheet.write_string(0, index, field.title, bold)
            # Excel takes at most 255 characters of choices.
            if isinstance(kind, Choice) and len(",".join(choices := [*map(kind.show, kind.options)])) <= 255:
                rule = {"validate": "list", "source": choices, "show_error": False}
                sheet.data_validation(1, index, _ROWS_WITH_CHOICES, index, rule)
    return content.getvalue()
