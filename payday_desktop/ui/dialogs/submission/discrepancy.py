"""A difference between IR's books and ours: what it is, and its remedies."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QHBoxLayout

from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.field_kinds import Text
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import Dialog, FormDialog
from payday_desktop.ui.dialogs.submission.myir_upload import open_myir
from payday_desktop.ui.dialogs.submission.results import file_now
from payday_desktop.ui.dialogs.submission.review import names
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import column, label, row
from payday_desktop.ui.widgets.differences import differences_table
from payday_desktop.ui.widgets.facts import facts
from payday_desktop.workflows.submission import remedies
from payday_desktop.workflows.submission.remedies import Evidence

_DIFFERENCES_IN_VIEW = 4


@dataclass(frozen=True, slots=True, kw_only=True)
class _Absence(Record):
    note: str = cell(
        mark("Note"), Text(1000), required=True, hint=mark("What you saw, or who at IR you spoke to.")
    )


def put_right(shell: Shell, number: int) -> None:
    shows = {Kind.DOUBLE: _double, Kind.CHANGED: _changed, Kind.MISSING: _missing, Kind.UNKNOWN: _unknown}
    shell.run(
        tr("Checking with IR"),
        partial(remedies.examine, shell.desk, number),
        lambda evidence: shows[evidence.discrepancy.kind](shell, evidence).open(),
    )


def _title(evidence: Evidence) -> str:
    form, found = evidence.form, evidence.discrepancy
    title = form.title(form.header_type(**{form.day_field: found.day}))
    return tr("{place}: {message}", place=found.kind.words, message=title)


def _dialog(shell: Shell, evidence: Evidence, advice: str, *captions: str) -> Dialog:
    dialog = Dialog(shell.window, _title(evidence), width=760)
    dialog.add(
        Banner(evidence.discrepancy.message, Tone.BAD), label(advice, wrap=True), _cards(evidence, captions)
    )
    return dialog


def _cards(evidence: Evidence, captions: tuple[str, ...]) -> QHBoxLayout:
    cards, form = row(spacing=12), evidence.form
    for caption, copy in zip(captions, evidence.copies, strict=True):
        header, lines = copy.contents.header, copy.contents.lines
        about = [(tr("Submission key"), copy.submission_key or "")]
        if form.name_field:
            people = list(dict.fromkeys(getattr(line, form.name_field) for line in lines))
            about.append((tr("People"), names(people) or tr("None")))
        about += [(name, dollars(cents)) for name, cents in form.figures(header, form.totals(lines))[:2]]
        cards.addLayout(column(label(caption, "strong"), facts(each for each in about if each[1])), 1)
    return cards


def _then_open(shell: Shell, remedy: Callable[[], StoredReturn]) -> Callable[[], None]:
    return lambda: shell.run(
        tr("Putting it right"), lambda _: remedy(), lambda stored: shell.open_return(stored.id)
    )


def _leaving(shell: Shell, evidence: Evidence) -> Callable[[], None]:
    return lambda: shell.run(tr("Recording it"), lambda _: remedies.leave(shell.desk, evidence))


def _double(shell: Shell, evidence: Evidence) -> Dialog:
    reversible = evidence.form.reversal(evidence.copies[0].contents.header) is not None
    if not reversible:
        advice = tr(
            "IR counts both. This kind of return cannot be reversed, so keep both here and amend one."
        )
    elif evidence.differences:
        advice = tr("IR counts both until one is reversed. They differ, so reverse the one that is wrong.")
    else:
        advice = tr("IR counts both until one is reversed. They say the same, so reverse the later one.")
    dialog = _dialog(shell, evidence, advice, tr("Earlier"), tr("Later"))
    if evidence.differences:
        table = differences_table(evidence.differences, tr("Earlier"), tr("Later"))
        table.fit_rows(_DIFFERENCES_IN_VIEW)
        dialog.add(table)

    def reverse(key: str | None) -> None:
        shell.run(
            tr("Putting it right"),
            lambda _: remedies.reverse_double(shell.desk, evidence, key),
            lambda reversal: file_now(shell, [reversal.id]),
        )

    earlier, later = (each.submission_key for each in evidence.copies)
    # Enter must not choose between two sets of figures.
    obvious = reversible and not evidence.differences
    if reversible and not obvious:
        dialog.add_next_step(tr("Reverse the earlier one"), partial(reverse, earlier))
    if reversible:
        dialog.add_next_step(tr("Reverse the later one"), partial(reverse, later), primary=obvious)
    dialog.add_next_step(tr("Both were paid") if reversible else tr("Keep both"), _leaving(shell, evidence))
    dialog.add_close(tr("Not now"), primary=not obvious)
    return dialog


def _changed(shell: Shell, evidence: Evidence) -> Dialog:
    copy = evidence.copies[0].contents
    emptied = evidence.form.name_field and not copy.lines
    if emptied:
        advice = tr(
            "It was reversed from elsewhere. Take IR's copy, and file a new return if that was wrong."
        )
    else:
        advice = tr(
            "It was changed in myIR or from another computer, or a correction did not reach IR. "
            "Take IR's copy if that is right. Your version stays in the history."
        )
    dialog = _dialog(shell, evidence, advice, tr("At IR"))
    table = differences_table(evidence.differences, tr("Your record"), tr("At IR"))
    table.fit_rows(_DIFFERENCES_IN_VIEW)
    dialog.add(table)
    take, amend = (
        partial(each, shell.desk, evidence) for each in (remedies.take_irs_copy, remedies.amend_back)
    )
    dialog.add_next_step(tr("Take IR's copy"), _then_open(shell, take), primary=True)
    if not emptied:
        dialog.add_next_step(tr("Amend IR's to match mine"), _then_open(shell, amend))
    dialog.add_close(tr("Not now"))
    return dialog


def _unknown(shell: Shell, evidence: Evidence) -> Dialog:
    advice = tr(
        "It was filed in myIR, by other software or from another computer. "
        "Take IR's copy so that your totals include it and you can amend it here."
    )
    dialog = _dialog(shell, evidence, advice, tr("At IR"))
    take = partial(remedies.take_irs_copy, shell.desk, evidence)
    dialog.add_next_step(tr("Take IR's copy"), _then_open(shell, take), primary=True)
    dialog.add_next_step(tr("Leave it out of my records"), _leaving(shell, evidence))
    dialog.add_close(tr("Not now"))
    return dialog


def _missing(shell: Shell, evidence: Evidence) -> Dialog:
    def reopen(seen: _Absence) -> None:
        dialog.accept()
        shell.run(
            tr("Putting it right"),
            partial(remedies.file_again, shell.desk, evidence, seen.note),
            lambda draft: shell.open_return(draft.id),
        )

    advice = tr("Look for it in myIR first. If it is not there either, make it a draft and file it again.")
    dialog = FormDialog(
        shell.window,
        _title(evidence),
        _Absence(),
        tr("Make it a draft"),
        reopen,
        text=f"{evidence.discrepancy.message} {advice}",
        width=640,
    )
    dialog.add_button(tr("Open myIR"), lambda: open_myir(shell), closes=False)
    dialog.add_next_step(tr("Leave it as it is"), _leaving(shell, evidence))
    return dialog
