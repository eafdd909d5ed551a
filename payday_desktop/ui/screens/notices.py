"""IR's notices about employees, as an inbox."""

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.notices import MAKING_VOLUNTARY, Notice, NoticeState, StoredNotice
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, column, empty_state, framed, label, row
from payday_desktop.ui.widgets.next_pay import NextPayTable
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.staff import notice_preview, notices
from payday_desktop.workflows.staff.notice_preview import NextPay


def _badge(stored: StoredNotice) -> Badge:
    return Badge(stored.state.words, Tone.WARNING if stored.state == NoticeState.NEW else Tone.GOOD)


def _who(stored: StoredNotice) -> str:
    return stored.notice.name or stored.notice.shown("ird_number")


def _advice(notice: Notice) -> str:
    if notice.type in MAKING_VOLUNTARY:
        return tr("Applying it stops your contributions. To go on paying them, mark it as done.")
    if notice.type == "KSDEDINC":
        return tr("Applying it sets their rate. If that payday was filed wrongly, amend it too.")
    return tr("It applies to paydays from its date. Any already drafted will offer to be brought up to date.")


class NoticesScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Notices"))
        self.table: RowsView[StoredNotice] = RowsView(
            tr("Notices"),
            [
                Column(tr("Status"), _badge),
                Column(tr("Employee"), _who),
                Column(tr("What IR asks"), lambda each: each.notice.sentence, stretch=True),
                Column(
                    tr("Issued"),
                    lambda each: each.notice.shown("issued"),
                    key=lambda each: str(each.notice.issued),
                ),
            ],
            identity=lambda each: (each.id, each.state),
        )
        self._checked = label(role="muted")
        self._sentence = label(role="strong", wrap=True, selectable=True)
        self._particulars = label(role="muted", wrap=True, selectable=True)
        self._misreading = label(role="bad", wrap=True, selectable=True)
        self._advice = label(wrap=True)
        self._next_pay = NextPayTable()
        self._apply = button(tr("Apply this change"), self._apply_chosen)
        self._done = button(tr("Mark as done"), lambda: self._mark(done=True))
        self._again = button(tr("Mark as new"), lambda: self._mark(done=False))
        buttons = row(self._apply, self._done, self._again, None)
        words = column(self._sentence, self._particulars, self._misreading, self._advice, None, buttons)
        sides = row(words, self._next_pay, spacing=32, margin=14)
        sides.setStretch(0, 1)
        self._card = framed(sides, "card")
        self._empty = empty_state(
            tr("No notices"),
            tr("IR sends one when someone's tax code, KiwiSaver, student loan or child support must change."),
        )
        self._in_myir = empty_state(
            tr("Your notices are in myIR"),
            tr(
                "They cannot be fetched without gateway credentials. When IR writes to change someone's "
                "tax code or deductions, make the change under Employees."
            ),
        )
        self._check = button(tr("Check for notices"), self._fetch, "primary")
        self.actions_row.addWidget(self._checked)
        self.actions_row.addWidget(self._check)
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self._empty, 1)
        self.body.addWidget(self._in_myir, 1)
        self.body.addWidget(self._card)
        self._in_myir.hide()
        self.table.chosen_changed.connect(self._describe)
        self.table.opened.connect(lambda _: self.focusNextChild())

    def _fetch(self) -> None:
        employer = self.shell.employer

        def done(new: int) -> None:
            self.shell.announce(
                trn("{n} new notice", "{n} new notices", new) if new else tr("No new notices")
            )

        self.shell.run(
            tr("Fetching IR's notices"), lambda progress: notices.fetch(self.desk, employer, progress), done
        )

    def _describe(self) -> None:
        stored = self.table.current()
        self._card.setVisible(stored is not None)
        if stored is None:
            return
        notice, new = stored.notice, stored.state == NoticeState.NEW
        self._sentence.setText(tr("{place}: {message}", place=_who(stored), message=notice.sentence))
        unbroken = (
            f"{title}: {text}".replace(" ", "\N{NO-BREAK SPACE}") for title, text in notice.particulars
        )
        self._particulars.setText("  ·  ".join(unbroken))
        for widget in (self._misreading, self._advice, self._next_pay, self._apply):
            widget.hide()
        self._done.setVisible(new)
        self._again.setVisible(stored.state == NoticeState.DONE)
        if new:
            self._look_ahead(stored)

    def _look_ahead(self, stored: StoredNotice) -> None:
        """Apply is offered once its result is on the screen. A large employer's paydays are slow to read."""
        desk, employer, notice = self.desk, self.shell.employer, stored.notice

        def work(_: Progress) -> tuple[str, NextPay | None, str]:
            misreading = notices.misreading(desk, employer, notice)
            try:
                return misreading, notice_preview.next_pay(desk, employer, notice), _advice(notice)
            except Problem as obstacle:
                return misreading, None, str(obstacle)

        def show(found: tuple[str, NextPay | None, str]) -> None:
            if self.table.current() != stored:
                return
            misreading, pay, advice = found
            self._misreading.setText(misreading)
            self._misreading.setVisible(bool(misreading))
            self._advice.setText(advice)
            self._advice.show()
            self._next_pay.show_pay(pay)
            self._apply.setVisible(pay is not None)

        self.shell.run_unseen(work, show)

    def _apply_chosen(self) -> None:
        if stored := self.table.current():
            notices.apply(self.desk, self.shell.employer, stored.id)
            self.shell.announce(tr("Applied for {name}.", name=_who(stored)))
            self._moved_on()

    def _mark(self, *, done: bool) -> None:
        if stored := self.table.current():
            notices.mark(self.desk, stored.id, done=done)
            self._moved_on()

    def _moved_on(self) -> None:
        self.shell.changed.emit()
        self.table.setFocus()

    def refresh(self) -> None:
        listed = notices.listed(self.desk, self.shell.employer)
        checked = notices.checked_at(self.desk, self.shell.employer)
        self._checked.setText(tr("Last checked {when}", when=show_moment(checked)) if checked else "")
        self.table.set_items(listed)
        self.table.setVisible(bool(listed))
        gateway = self.desk.sessions.can_use(self.shell.employer)
        self._check.setVisible(gateway)
        self._empty.setVisible(gateway and not listed)
        self._in_myir.setVisible(not gateway and not listed)
