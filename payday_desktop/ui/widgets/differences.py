"""Each changed cell, before and after."""

from collections.abc import Sequence

from payday_desktop.domain.submission.differences import Difference
from payday_desktop.i18n import tr
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.widgets.table import RowsView


def _side(text: str | None, difference: Difference) -> str:
    if difference.field:
        return text or ""
    return tr("Not there") if text is None else tr("On the return")


def differences_table(differences: Sequence[Difference], before: str, after: str) -> RowsView[Difference]:
    lines: list[Column[Difference]] = [Column(tr("Line"), lambda each: each.line)]
    table: RowsView[Difference] = RowsView(
        tr("Differences"),
        [
            *(lines if any(each.line for each in differences) else ()),
            Column(
                tr("Field"), lambda each: each.field.title if each.field else tr("Whole line"), stretch=True
            ),
            Column(before, lambda each: _side(each.before, each), right=True),
            Column(after, lambda each: _side(each.after, each), right=True),
        ],
    )
    table.set_items(differences)
    table.setMinimumHeight(120)
    return table
