"""What an import would add, shown before anything is stored."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from itertools import accumulate
from operator import attrgetter

from payday_desktop.domain.findings import Finding, tally
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_day
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.findings import FindingsList, checks_badge
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.imports.corrected_files import Earlier
from payday_desktop.workflows.imports.import_preview import Preview

_MOST_REMARKS = 4
_ROWS_IN_VIEW = 3
_PEOPLE_IN_VIEW = 4
_MOST_ITEMS = 8
_LONGEST_REMARKS = 420
_FIGURES = ("hours", "gross", "paye", "student_loan", "kiwisaver_employee", "child_support", "net_pay")
_MOST_FINDINGS = 60


def _badge(preview: Preview) -> Badge:
    if preview.already_stored:
        return Badge(tr("Already imported"), Tone.NEUTRAL)
    return checks_badge(*tally(preview.findings))


def _amount(name: str) -> Column[Preview]:
    def total(preview: Preview) -> int:
        return preview.totals[name]

    return Column(fields_of(PayLine)[name].title, lambda each: dollars(total(each)), total, right=True)


def _columns() -> list[Column[Preview]]:
    return [
        Column(tr("Employer"), lambda each: each.employer.name, stretch=True),
        Column(tr("Payday"), lambda each: show_day(each.pay_date), lambda each: each.pay_date or date.min),
        Column(tr("Lines"), lambda each: f"{each.line_count:,}", lambda each: each.line_count, right=True),
        _amount("gross"),
        _amount("paye"),
        Column(tr("Checks"), _badge),
    ]


def _made_of(line: PayLine) -> str:
    parts = [f"{item.title[:40]} {item.shown('amount')}" for item in line.items[:_MOST_ITEMS]]
    if more := len(line.items) - len(parts):
        parts.append(tr("{n} more", n=more))
    return " · ".join(parts)


def _figure(name: str) -> Column[PayLine]:
    def show(line: PayLine) -> str:
        return line.shown(name) if getattr(line, name) or name in ("gross", *line.unread) else ""

    return Column(fields_of(PayLine)[name].title, show, attrgetter(name), right=True)


def _people_columns() -> list[Column[PayLine]]:
    return [
        Column(tr("Name"), lambda line: line.name or tr("Row {row}", row=line.source_row), stretch=True),
        Column(tr("Code"), lambda line: line.shown("tax_code")),
        *map(_figure, _FIGURES),
    ]


def _introduction(previews: Sequence[Preview]) -> str:
    new = [each for each in previews if not each.already_stored]
    if not new:
        return trn(
            "This payday has already been imported, so there is nothing to add.",
            "These {n} paydays have already been imported, so there is nothing to add.",
            len(previews),
        )
    sentences = [
        tr("Choose whether this corrects pay that is already here. Nothing is sent to IR.")
        if any(each.earlier for each in new)
        else trn(
            "{n} payday will be stored as a draft. Nothing is sent to IR.",
            "{n} paydays will be stored as drafts. Nothing is sent to IR.",
            len(new),
        )
    ]
    if faulty := sum(bool(each.errors) for each in new):
        sentences.append(
            trn(
                "{n} has errors, which you can mend after importing.",
                "{n} have errors, which you can mend after importing.",
                faulty,
            )
        )
    return " ".join(sentences)


def _comparison(earlier: Earlier) -> str:
    stored = earlier.stored
    sentences = [
        tr("{title} is already filed for these people.", title=stored.title)
        if stored.filed
        else tr("{title} is already a draft for these people.", title=stored.title),
        trn(
            "This file changes {n} line, adds {added} and removes {removed}.",
            "This file changes {n} lines, adds {added} and removes {removed}.",
            earlier.changed,
            added=f"{earlier.added:,}",
            removed=f"{earlier.removed:,}",
        ),
    ]
    if stored.latest.state.editable and stored.latest.edits:
        sentences.append(tr("It would take the place of the changes you have made here."))
    return " ".join(sentences)


def _correcting(earlier: Sequence[Earlier]) -> str:
    if len(earlier) > 1:
        return trn("Correct {n} payday", "Correct {n} paydays", len(earlier))
    return tr("Amend the filed payday") if earlier[0].stored.filed else tr("Replace the draft")


class PreviewDialog(Dialog):
    def __init__(
        self,
        shell: Shell,
        previews: Sequence[Preview],
        remarks: Sequence[str],
        store: Callable[[Sequence[StoredReturn | None]], object],
        back: Callable[[], object] | None,
    ) -> None:
        super().__init__(shell.front, tr("Import paydays"), _introduction(previews), width=1000)
        self.table = RowsView(tr("Paydays in the file"), _columns())
        self.findings = FindingsList()
        self.shape = label(role="strong", wrap=True)
        self.people = RowsView(tr("Each person's pay"), _people_columns())
        self.items = label(role="muted", wrap=True)
        self.people.chosen_changed.connect(self._show_items)
        self.table.chosen_changed.connect(self._show_payday)
        shapes = {each.shape for each in previews}
        remarks = [remark for remark in remarks if remark not in shapes]
        if earlier := [each.earlier for each in previews if each.earlier]:
            self.add(Banner("\n".join(map(_comparison, earlier[:_MOST_REMARKS])), Tone.WARNING))
        if remarks:
            lengths = accumulate(min(len(remark), 300) for remark in remarks)
            shown = [
                remark[:300]
                for remark, length in zip(remarks, lengths, strict=True)
                if length <= _LONGEST_REMARKS
            ]
            more = len(remarks) - len(shown)
            shown += [trn("There is {n} more remark.", "There are {n} more remarks.", more)] if more else []
            self.add(Banner(" ".join(shown)))
        self.add(self.table, self.shape, self.people, self.items, self.findings)
        self.table.set_items(previews)
        self.table.fit_rows(_ROWS_IN_VIEW)
        self.findings.setVisible(any(each.findings for each in previews))
        if worst := [n for n, each in enumerate(previews) if each.errors]:
            self.table.selectRow(worst[0])
        adds = not all(each.already_stored for each in previews)
        add = partial(store, ())
        if earlier:
            correct = partial(store, [each.earlier.stored if each.earlier else None for each in previews])
            # Enter must not put a bonus run in the place of the same day's wages.
            corrects = all(each.same_pay for each in earlier)
            self.add_next_step(_correcting(earlier), correct, primary=corrects)
            self.add_next_step(tr("Add as a second payday"), add, primary=not corrects)
        elif adds:
            self.add_next_step(tr("Import"), add, primary=True).setFocus()
        if back:
            self.add_next_step(tr("Back"), back)
        self.add_close(tr("Cancel") if adds else tr("Close"), primary=not adds)

    def _show_items(self) -> None:
        line = self.people.current()
        self.items.setText(_made_of(line) if line else "")

    def _show_payday(self) -> None:
        if preview := self.table.current():
            self.shape.setText(preview.shape)
            self.people.set_items(preview.lines)
            self.people.fit_rows(_PEOPLE_IN_VIEW - bool(preview.earlier))
            self.items.setVisible(any(line.items for line in preview.lines))
            first = preview.findings[:_MOST_FINDINGS]
            self.findings.show_findings(
                map(_at_row, first), len(preview.findings), PAYDAY, preview.named_lines
            )


def _at_row(finding: Finding) -> Finding:
    """Lines have no position until they are stored, so their row in the file stands in."""
    return replace(finding, position=None if finding.position is None else finding.row)
