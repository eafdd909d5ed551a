"""Sending reviewed returns, and saying what came of it: whether IR has each, and what to do next."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.filed_early import not_in_myir_yet
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import Purpose, State, StoredReturn, Why
from payday_desktop.domain.submission.statuses import Tone, badge
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.reporting.report import show_receipt
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner, Pill
from payday_desktop.ui.widgets.basics import Command, label
from payday_desktop.ui.widgets.facts import facts
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.submission import answering, resending, returns, review
from payday_desktop.workflows.submission.repeats import twin_named_by

if TYPE_CHECKING:
    from payday_desktop.workflows.submission.filing import Filing, Result

_REMARKS_SHOWN = 4


def file_now(shell: Shell, return_ids: Sequence[int], *, repeats_allowed: bool = False) -> None:
    def work(progress: Progress) -> "Filing":
        from payday_desktop.workflows.submission import filing

        return filing.file(shell.desk, return_ids, progress, repeats_allowed=repeats_allowed)

    def show(done: "Filing") -> None:
        dialog = _one(shell, done.results[0]) if len(done.results) == 1 else _many(shell, done.results)
        if done.remarks:
            dialog.add(Banner("\n".join(done.remarks[:_REMARKS_SHOWN]), Tone.WARNING))
        dialog.open()

    shell.run(tr("Filing"), work, show)


def amend_instead(shell: Shell, draft: StoredReturn, twin: str) -> None:
    """`twin` is the uid or key of the return that the draft corrects."""

    def work(progress: Progress) -> StoredReturn:
        from payday_desktop.workflows.submission import remedies

        return remedies.amend_instead(shell.desk, draft.id, twin, progress)

    def show(amended: StoredReturn) -> None:
        shell.open_return(amended.id)
        if amended.latest.state.editable:
            shell.announce(tr("The correction of {title} is ready to review.", title=amended.title))
        else:
            shell.announce(tr("That is exactly what was filed, so nothing was sent."))

    shell.run(tr("Comparing it with what was filed"), work, show)


def queue(shell: Shell, reviewed: Sequence[StoredReturn]) -> None:
    for stored in reviewed:
        review.queue(shell.desk, stored)
    shell.changed.emit()
    shell.announce(
        tr("Queued. It goes once you are signed in and IR is ready, even if you close the app first.")
    )


def check_with_ir(shell: Shell, stored: StoredReturn) -> None:
    def work(progress: Progress) -> list[str]:
        from payday_desktop.workflows.submission import refreshing

        return refreshing.refresh(shell.desk, employers.get(shell.desk, stored.employer_id), progress)

    shell.run(
        tr("Checking with IR"), work, lambda _: show_standing(shell, returns.get(shell.desk, stored.id))
    )


def show_standing(shell: Shell, stored: StoredReturn) -> None:
    """After asking IR about a return."""
    from payday_desktop.workflows.submission.filing import Result

    _one(shell, Result(stored, stored.latest.message)).open()


def _receipt(shell: Shell, stored: StoredReturn) -> Dialog:

    dialog = Dialog(shell.window, tr("Reversed") if stored.reversed else tr("Filed"))
    latest = stored.latest
    about: list[tuple[str, str | QWidget]] = [
        (tr("Employer"), employers.get(shell.desk, stored.employer_id).name),
        (tr("Submission key"), stored.submission_key or ""),
        (tr("Gateway id"), latest.gateway_id),
        (tr("Filed"), show_moment(latest.filed_at)),
        (tr("Status"), Pill(badge(stored))),
    ]
    said = {
        Purpose.AMENDMENT: tr("IR has the correction of {title}.", title=stored.title),
        Purpose.REVERSAL: tr("IR has the reversal of {title}.", title=stored.title),
    }.get(latest.purpose, tr("IR has {title}.", title=stored.title))
    dialog.add(Banner(said, Tone.GOOD), facts(each for each in about if each[1]))
    if not stored.reversed and (early := not_in_myir_yet(stored, shell.desk.clock.today())):
        dialog.add(label(early, "muted", wrap=True))
    dialog.add_next_step(tr("Print or save the receipt…"), lambda: show_receipt(shell, stored.id))
    dialog.add_close(tr("Done"), primary=True)
    return dialog


def _one(shell: Shell, result: "Result") -> Dialog:
    stored, latest = result.stored, result.stored.latest
    if result.filed:
        return _receipt(shell, stored)
    # The first is the one that Enter presses.
    offers: list[Command] = []
    again = partial(file_now, shell, [stored.id])
    if latest.state == State.UNCONFIRMED:
        title, tone = tr("IR has not said whether it has this"), Tone.WARNING
        if resending.is_offered(shell.desk, stored):
            advice = tr(
                "Send it again now for a definite answer. Within the hour, IR recognises the very same "
                "return and will not take it twice. Do not file it another way."
            )
            offers.append((tr("Send it again"), again))
        else:
            advice = tr(
                "Do not file it another way. It is locked until IR shows it, a day passes with no sign of "
                "it, or you record what myIR shows."
            )
        offers.append((tr("Check with IR"), lambda: check_with_ir(shell, stored)))
    elif latest.queued:
        title, tone = tr("Queued"), Tone.BUSY
        advice = tr(
            "IR does not have this yet. It will go by itself while the app is open and you are signed in."
        )
    elif result.outage:
        title, tone = tr("IR could not be reached"), Tone.WARNING
        advice = tr("IR does not have this, and has not refused it. Nothing is lost.")
        offers.append((tr("File when I'm back online"), lambda: queue(shell, [stored])))
    elif result.held:
        title, tone, advice = tr("Not filed"), Tone.WARNING, tr("Nothing was sent, and nothing is lost.")
        if stored.filed or not result.queries:
            offers.append((tr("Review it"), lambda: shell.file([stored.id])))
        elif twins := twin_named_by(result.queries[:1]):
            offers.append(
                (tr("Amend the filed one instead"), partial(amend_instead, shell, stored, twins[0]))
            )
        else:
            offers.append((tr("Try again"), again))
    elif latest.why == Why.REFUSED and result.message == latest.message:
        title, tone = tr("IR refused this"), Tone.BAD
        advice = tr("IR does not have it. Mend what it names, then file again.")
    else:
        title, tone, advice = tr("Not filed"), Tone.WARNING, ""
    dialog = Dialog(shell.window, title, advice)
    dialog.add(Banner(result.message, tone))
    if result.queries:
        offers.append(_answer_and_file(shell, result))
    for number, (words, act) in enumerate(offers):
        dialog.add_next_step(words, act, primary=not number)
    dialog.add_close(tr("Close"), primary=not offers)
    if latest.state == State.UNCONFIRMED or latest.queued:
        _give_way_when_filed(shell, dialog, stored)
    return dialog


def _answer_and_file(shell: Shell, result: "Result") -> Command:
    """Only the query in view is answered. Whatever else IR shows by then is asked in its turn."""
    shown = result.queries[0]

    def go() -> None:
        answering.answer(shell.desk, result.stored, {shown: shown.message})
        file_now(shell, [result.stored.id])

    if twin_named_by([shown]):
        return tr("They were paid twice: file it too"), go
    return tr("It is not in myIR: file it"), go


def _give_way_when_filed(shell: Shell, dialog: Dialog, stored: StoredReturn) -> None:
    def look() -> None:
        with suppress(Problem):
            if (now := returns.get(shell.desk, stored.id)).latest.state == State.FILED:
                dialog.accept()
                _receipt(shell, now).open()

    _while_open(shell, dialog, look)


def _while_open(shell: Shell, dialog: Dialog, look: Callable[[], None]) -> None:
    """The app goes on asking IR by itself, and may have the answer while a dialog is still up."""
    shell.changed.connect(look)
    dialog.finished.connect(lambda: shell.changed.disconnect(look))


def _many(shell: Shell, results: Sequence["Result"]) -> Dialog:
    names = {each.id: each.name for each in shell.employers}
    dialog = Dialog(shell.window, tr("Results"), width=1000)
    count, note = label(role="strong"), Banner()
    table: RowsView[Result] = RowsView(
        tr("Results"),
        [
            Column(tr("Employer"), lambda each: names[each.stored.employer_id]),
            Column(tr("Return"), lambda each: each.stored.title),
            Column(tr("Status"), lambda each: badge(each.stored)),
            Column(tr("Submission key"), lambda each: each.stored.submission_key or ""),
            Column(tr("Note"), lambda each: each.message, stretch=True),
        ],
        identity=lambda each: each.stored.id,
    )

    def show(now: Sequence["Result"]) -> None:
        filed = sum(each.filed for each in now)
        count.setText(
            trn("{filed} of {n} return filed", "{filed} of {n} returns filed", len(now), filed=filed)
        )
        table.set_items(sorted(now, key=lambda each: each.filed))

    def settled(result: "Result") -> "Result":
        with suppress(Problem):
            if (
                not result.filed
                and (now := returns.get(shell.desk, result.stored.id)).latest.state == State.FILED
            ):
                return replace(result, stored=now, message="")
        return result

    def show_note() -> None:
        chosen = table.current()
        note.say(chosen.message if chosen else "", Tone.WARNING)

    table.chosen_changed.connect(show_note)
    _while_open(shell, dialog, lambda: show([settled(each) for each in results]))
    table.opened.connect(lambda result: dialog.then(lambda: shell.open_return(result.stored.id))())
    dialog.add(count, table, note, label(tr("Double-click a return to open it."), "muted"))
    show(results)
    dialog.setMinimumHeight(440)
    if cut_off := [each.stored for each in results if each.outage and each.stored.latest.state.editable]:
        dialog.add_button(tr("File the rest when I'm back online"), lambda: queue(shell, cut_off))
    dialog.add_close(tr("Done"), primary=True)
    return dialog
