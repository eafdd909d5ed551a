"""The review that comes before anything is filed."""

from collections.abc import Callable, Collection, Sequence
from datetime import date
from functools import partial

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QPushButton, QVBoxLayout

from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import Reason, State
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date, show_day
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.domain.values.records import check_fields, fields_of
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.other_forms import myir_figures
from payday_desktop.ui.dialogs.submission.batch_review import BatchReviewDialog
from payday_desktop.ui.dialogs.submission.results import amend_instead, file_now, queue
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.top_bar import gateway_warning
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import column, framed, label, literal, row, scrolling
from payday_desktop.ui.widgets.differences import differences_table
from payday_desktop.ui.widgets.facts import facts, figures
from payday_desktop.ui.widgets.queries import QueryList
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import answering, own_corrections, review
from payday_desktop.workflows.submission.repeats import twin_named_by
from payday_desktop.workflows.submission.review import LastPayday, Review

_NAMED = 4
_REMOVED_NAMED = 20
_CHANGES_IN_VIEW = 7


def review_and_file(shell: Shell, return_ids: Sequence[int]) -> None:
    def work(progress: Progress) -> list[Review]:
        return [review.review(shell.desk, return_id, progress) for return_id in return_ids]

    def show(reviews: list[Review]) -> None:
        (ReviewDialog(shell, reviews[0]) if len(reviews) == 1 else BatchReviewDialog(shell, reviews)).open()

    if return_ids:
        shell.run(tr("Checking"), work, show)


def names(people: Sequence[str], most: int = _NAMED) -> str:
    shown = in_a_row(people[:most])
    return (
        shown if len(people) <= most else tr("{names} and {n} more", names=shown, n=f"{len(people) - most:,}")
    )


def _since_last(last: LastPayday, gross: int, unpaid: Collection[str] = ()) -> str:
    change, day = gross - last.stored.headline, show_date(last.stored.day)
    if change > 0:
        said = [tr("Gross is {amount} more than on {day}.", amount=dollars(change), day=day)]
    elif change:
        said = [tr("Gross is {amount} less than on {day}.", amount=dollars(-change), day=day)]
    else:
        said = [tr("Gross is the same as on {day}.", day=day)]
    if last.joined:
        said.append(tr("Not on that payday: {names}.", names=names(last.joined)))
    if missing := [name for name in last.missing if name not in unpaid]:
        said.append(tr("Not paid this time: {names}.", names=names(missing)))
    if not (last.joined or last.missing):
        said.append(tr("The people are the same."))
    return " ".join(said)


def _due(due: date, today: date) -> str:
    return tr("{day} (overdue)", day=show_day(due)) if due < today else show_day(due)


class ReviewDialog(Dialog):
    def __init__(self, shell: Shell, seen: Review) -> None:
        stored = seen.stored
        title = (
            tr("Review the correction of {title}", title=stored.title)
            if stored.filed
            else tr("Review {title}", title=stored.title)
        )
        super().__init__(shell.window, title, width=780)
        self._shell, self._seen = shell, seen
        self._gateway = shell.desk.sessions.can_use(seen.employer)
        self._ticks = [QCheckBox(literal(caution)) for caution in stored.form.cautions(stored.latest.header)]
        needs_reason = stored.filed and self._gateway and not seen.nothing_to_send
        self.reason = RecordForm(stored.latest.reason) if needs_reason else None
        page = column(spacing=12)
        if warning := gateway_warning(seen.employer):
            page.addWidget(label(warning, "band", wrap=True))
        page.addLayout(self._summary())
        if seen.last:
            page.addWidget(label(_since_last(seen.last, stored.headline, set(seen.unpaid)), wrap=True))
        if seen.unpaid and not stored.filed:
            text = tr("Left off, with no pay: {names}.", names=names(seen.unpaid, _REMOVED_NAMED))
            page.addWidget(Banner(text, Tone.BUSY))
        self._answers: list[QCheckBox] = []
        if seen.queries and not seen.errors:
            queries = QueryList(seen.queries, self._answered)
            self._answers = queries.ticks
            page.addWidget(queries)
        if seen.removed:
            text = trn(
                "This takes {n} person off the return at IR: {names}.",
                "This takes {n} people off the return at IR: {names}.",
                len(seen.removed),
                names=names(seen.removed, _REMOVED_NAMED),
            )
            page.addWidget(Banner(text, Tone.WARNING))
        if stored.filed:
            changes = differences_table(seen.changes, tr("As filed"), tr("Corrected"))
            changes.fit_rows(_CHANGES_IN_VIEW)
            page.addWidget(changes)
        for banner in self._banners():
            page.addWidget(banner)
        page.addStretch(1)
        self._add_scrolling(page)
        self.add(*filter(None, [self.reason]), *self._ticks)
        self._add_buttons()

    def _answered(self, queries: dict[Finding, str], ticked: bool) -> None:
        if ticked:
            answering.answer(self._shell.desk, self._seen.stored, queries)
        else:
            answering.withdraw(self._shell.desk, self._seen.stored, list(queries))
        self._shell.changed.emit()

    def _add_scrolling(self, page: QVBoxLayout) -> None:
        content = framed(page)
        self.add(scrolling(content))
        content.ensurePolished()
        below = 150 + 30 * len(self._ticks) + (100 if self.reason else 0)
        self.setMinimumHeight(
            min(max(page.totalHeightForWidth(720), page.minimumSize().height()) + below, 660)
        )

    def _summary(self) -> QHBoxLayout:
        stored, employer = self._seen.stored, self._seen.employer
        latest = stored.latest
        about = [
            (tr("Employer"), f"{employer.name} ({show_ird(employer.ird)})"),
            (tr("Payday") if stored.form.key == "payday" else tr("Period end"), show_day(stored.day)),
        ]
        if self._seen.period and not stored.filed:
            about.append((tr("Pay period"), self._seen.period))
        if stored.due_date and not stored.filed:
            about.append((tr("Due"), _due(stored.due_date, self._shell.desk.clock.today())))
        if stored.form.name_field:
            about.append((tr("Lines"), f"{latest.line_count:,}" if latest.line_count else tr("None")))
        amounts = stored.form.figures(latest.header, latest.totals)
        # A payday ends in what is owed. Beside a correction's table of changes there is room for little else.
        if stored.form.key == "payday" and stored.filed:
            amounts = [*amounts[:2], amounts[-1]]
        elif stored.form.key == "payday":
            # IR is not told of these, but net pay does not add up without them.
            for name in ("untaxed_pay", "non_cash_pay", "other_deductions"):
                if total := latest.totals.get(name):
                    amounts.insert(-1, (fields_of(PayLine)[name].title, total))
        if stored.form.key == "payday":
            amounts.insert(-1, (tr("Net pay to staff"), latest.totals.get("net_pay", 0)))
        both = row(facts(about), figures(amounts, -1 if stored.form.key == "payday" else 0), spacing=12)
        both.setStretch(0, 1)
        both.setStretch(1, 1)
        return both

    def _banners(self) -> list[Banner]:
        seen = self._seen
        banners = []
        for tone, found in ((Tone.BAD, seen.errors), (Tone.WARNING, seen.warnings)):
            if found:
                heading = (
                    trn("Mend {n} error before filing:", "Mend {n} errors before filing:", len(found))
                    if tone == Tone.BAD
                    else trn(
                        "{n} warning, which does not stop you filing:",
                        "{n} warnings, which do not stop you filing:",
                        len(found),
                    )
                )
                listed = (f"• {seen.places.get(each, '')}{each.message}" for each in found[:_NAMED])
                banners.append(Banner("\n".join([heading, *listed]), tone))
        if seen.unconfirmed_twin:
            banners.insert(0, Banner(review.waiting_words(), Tone.WARNING))
        if seen.waits_for:
            text = tr("This waits until {title} has been reversed.", title=seen.waits_for.title)
            banners.insert(0, Banner(text, Tone.WARNING))
        if notice := seen.stored.form.notice:
            banners.insert(0, Banner(tr(notice), Tone.WARNING))
        payday = seen.stored.form.key == "payday"
        if seen.nothing_to_send:
            text = tr(
                "IR is not told of untaxed items, so nothing is sent. This changes what staff are owed."
            )
            banners.insert(0, Banner(text, Tone.NEUTRAL))
        elif payday and not self._gateway and employees.counts(self._shell.desk, seen.employer).waiting:
            text = tr("This file does not carry starters, changes or leavers. Export those under Employees.")
            banners.append(Banner(text, Tone.WARNING))
        return banners

    def _add_buttons(self) -> None:
        if self._seen.errors:
            self.add_next_step(
                tr("Go to the errors"), lambda: self._shell.open_return(self._seen.stored.id), primary=True
            )
            self.add_close()
            return
        shell, stored = self._shell, self._seen.stored
        going: list[QPushButton] = []
        twin = self._seen.twin
        amendable = twin is not None and twin.state == State.FILED and not twin.filed_earlier
        corrects = amendable and bool(twin_named_by(list(self._seen.queries)))
        if twin and corrects:
            amend = partial(amend_instead, shell, stored, twin.uid)
            self.add_next_step(tr("Amend the filed one instead"), amend, primary=True).setFocus()
        if self._seen.nothing_to_send:
            going.append(self._go_button(tr("Save the correction"), self._keep, primary=True))
        elif self._gateway:
            going.append(
                self._go_button(tr("File now"), lambda: file_now(shell, [stored.id]), primary=not corrects)
            )
            going.append(self._go_button(tr("File when I'm back online"), lambda: queue(shell, [stored])))
        else:
            going.append(self._go_button(*myir_figures.route_command(shell, stored), primary=not corrects))
        self.add_close()

        ticks = [*self._answers, *self._ticks]

        def enable() -> None:
            for each in going:
                each.setEnabled(all(tick.isChecked() for tick in ticks))

        for tick in ticks:
            tick.toggled.connect(enable)
        enable()
        if not self.reason and not ticks:
            going[0].setFocus()

    def _keep(self) -> None:
        shell, stored = self._shell, self._seen.stored
        shell.run(
            tr("Saving the correction"),
            lambda progress: own_corrections.keep(shell.desk, stored, progress),
            lambda _: shell.announce(tr("The correction is saved. Nothing was sent to IR.")),
        )

    def _go_button(self, text: str, act: Callable[[], object], *, primary: bool = False) -> QPushButton:
        def go() -> None:
            if self.reason:
                reason: Reason = self.reason.commit()
                self.reason.show_findings(findings := list(check_fields(reason)))
                if findings:
                    self.reason.focus(findings[0].field)
                    return
                review.give_reason(self._shell.desk, self._seen.stored, reason)
            review.require_unchanged(self._shell.desk, self._seen.stored)
            self.then(act)()

        return self.add_button(text, go, primary=primary, closes=False)
