"""The review of several returns that are to be filed together."""

from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.records import check_fields
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.submission.results import file_now, queue
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.top_bar import gateway_warning
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.findings import count_words
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.submission.review import Review

_WARNINGS_SHOWN = 4


def _hindrance(shell: Shell, seen: Review) -> str:
    """Why a return cannot go with the others."""
    stored = seen.stored
    if seen.errors:
        return count_words(len(seen.errors), 0)
    if seen.queries:
        return count_words(0, len(seen.queries), len(seen.queries))
    if seen.unconfirmed_twin:
        return tr("Waits for IR")
    if not shell.desk.sessions.can_use(seen.employer):
        return tr("Needs uploading in myIR")
    if stored.form.cautions(stored.latest.header) or (
        stored.filed and any(check_fields(stored.latest.reason))
    ):
        return tr("Needs its own review")
    return ""


class BatchReviewDialog(Dialog):
    def __init__(self, shell: Shell, reviews: list[Review]) -> None:
        super().__init__(
            shell.window, trn("Review {n} return", "Review {n} returns", len(reviews)), width=1000
        )
        hindrances = {each.stored.id: _hindrance(shell, each) for each in reviews}
        left_out: set[int] = set()

        def ready() -> list[StoredReturn]:
            return [
                each.stored
                for each in reviews
                if not (hindrances[each.stored.id] or each.stored.id in left_out)
            ]

        def checks(seen: Review) -> Badge:
            if hindrance := hindrances[seen.stored.id]:
                return Badge(
                    hindrance, Tone.BAD, tr("This one will be left out. Open it to deal with it by itself.")
                )
            if seen.stored.id in left_out:
                return Badge(tr("Left out"), Tone.NEUTRAL)
            if seen.warnings:
                detail = "\n".join(
                    seen.places.get(each, "") + each.message for each in seen.warnings[:_WARNINGS_SHOWN]
                )
                return Badge(count_words(0, len(seen.warnings)), Tone.WARNING, detail)
            return Badge(tr("Ready"), Tone.GOOD)

        self.table: RowsView[Review] = RowsView(
            tr("Returns to file"),
            [
                Column(tr("Employer"), lambda each: each.employer.name, stretch=True),
                Column(tr("Return"), lambda each: each.stored.title),
                Column(tr("Due"), lambda each: show_date(each.stored.due_date)),
                Column(tr("Lines"), lambda each: f"{each.stored.latest.line_count:,}", right=True),
                Column(
                    tr("Amount"),
                    lambda each: each.stored.shown_headline,
                    lambda each: each.stored.headline,
                    right=True,
                ),
                Column(tr("Checks"), checks),
            ],
            identity=lambda each: each.stored.id,
        )
        self.add(
            *(label(text, "band") for text in {gateway_warning(each.employer) for each in reviews} if text)
        )
        detail = Banner()
        self.add(self.table, detail)
        self.setMinimumHeight(480)
        now = self.add_next_step("", lambda: file_now(shell, [each.id for each in ready()]), primary=True)
        later = self.add_next_step(tr("File when I'm back online"), lambda: queue(shell, ready()))

        def toggle() -> None:
            if chosen := self.table.current():
                left_out.symmetric_difference_update([chosen.stored.id])
                self.table.set_items(reviews)

        def open_chosen() -> None:
            if chosen := self.table.current():
                shell.open_return(chosen.stored.id)

        def show() -> None:
            now.setText(trn("File {n} return", "File {n} returns", len(ready())))
            for each in (now, later):
                each.setEnabled(bool(ready()))
                each.setVisible(not all(hindrances.values()))
            if chosen := self.table.current():
                leave.setText(tr("Put it back") if chosen.stored.id in left_out else tr("Leave it out"))
                leave.setEnabled(not hindrances[chosen.stored.id])
                detail.say(checks(chosen).detail, checks(chosen).tone)

        leave = self.add_button(tr("Leave it out"), toggle, closes=False)
        self.add_next_step(tr("Open it"), open_chosen, primary=all(hindrances.values()))
        self.add_close()
        self.table.chosen_changed.connect(show)
        self.table.set_items(reviews)
