"""A journal in the layout that Xero imports as a draft manual journal."""

import csv
import io
from collections.abc import Iterable
from datetime import date

from payday_desktop.domain.pay.wage_journal import JournalLine
from payday_desktop.domain.values import money
from payday_desktop.files.reports.sheets import as_text

_HEADINGS = (
    *("*Narration", "*Date", "Description", "*AccountCode", "*TaxRate", "*Amount"),
    *("TrackingName1", "TrackingOption1", "TrackingName2", "TrackingOption2"),
)


def journal_file(narration: str, day: date, tax_rate: str, lines: Iterable[JournalLine]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_HEADINGS)
    for line in lines:
        texts = (narration, f"{day:%d/%m/%Y}", line.description, line.code, tax_rate)
        writer.writerow([*map(as_text, texts), money.plain(line.cents), "", "", "", ""])
    return text.getvalue().encode(errors="replace")
