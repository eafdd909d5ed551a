"""What needs doing, most urgent first. It is the first screen, so it imports each dialog only on a click."""

from datetime import date
from functools import partial

from PySide6.QtCore import Qt, QTimer

from payday_desktop.domain.admin.employer import PRODUCTION
from payday_desktop.domain.pay.deadlines import filing_due
from payday_desktop.domain.pay.ir_payments import Payment
from payday_desktop.domain.reporting.tasks import Need, Task, Urgency, when
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_date, show_day
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.gathering import Gathering
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import button, column, empty_state, framed, label, literal, row
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import backup_reminder, employers
from payday_desktop.workflows.reporting import today
from payday_desktop.workflows.reporting.coming_up import coming_up

_EMPLOYER_COLUMN = 1
_MINUTE = 60_000


class _Card:
    def __init__(self) -> None:
        self.caption, self.figure = label(role="muted", wrap=True), label(role="title", selectable=True)
        self.detail = label(wrap=True)
        self.layout = column(self.caption, self.figure, self.detail, None, spacing=4, margin=14)
        self.frame = framed(self.layout, "card")

    def say(self, caption: str, figure: str, detail: str) -> None:
        self.caption.setText(caption)
        self.figure.setText(figure)
        self.detail.setText(detail)


def _about(payment: Payment, day: date) -> str:
    period = payment.period
    text = tr(
        "{when}, on {due}, for paydays from {first} to {last}.",
        when=when(period.due, day),
        due=show_day(period.due),
        first=show_date(period.start),
        last=show_date(period.end),
    )
    if payment.paid:
        text += " " + tr("{amount} is paid already.", amount=dollars(payment.paid))
    unfiled = tr("That includes {amount} not filed yet.", amount=dollars(payment.unfiled))
    return f"{text} {unfiled}" if payment.unfiled else text


def _about_payday(pay_date: date, day: date, imported: bool) -> str:
    if pay_date >= day:
        return tr("Import its pay file when you have it.") if imported else tr("It is filled in for you.")
    return tr(
        "That day has passed. If anyone was paid, the date to file it by is {due}.",
        due=show_day(filing_due(pay_date)),
    )


class TodayScreen(Screen):
    found: today.Today
    _at_once: today.Today

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Today"))
        self._everyone = True
        self._basis: object = None
        self._date = label(role="muted")
        self.heading_row.insertWidget(1, self._date)
        self.primary = button("", self._do_the_most_urgent, "primary")
        self._import_button = button(tr("Import…"), self._import)
        self.actions_row.addWidget(self._import_button)
        self.actions_row.addWidget(self.primary)
        self._payment, self._payday, self._warning = _Card(), _Card(), Banner()
        self._rates, self._overdue = Banner(), Banner()
        self._pay = button(tr("Pay IR…"), lambda: self._pay_ir(self.found.payments[0].period.end))
        self._payment.layout.addLayout(row(self._pay, None))
        self._start = button("", self._start_payday)
        self._carry_on = button(tr("Carry on setting up…"), self._set_up)
        self._payday.layout.addLayout(row(self._carry_on, self._start, None))
        self._heading, self._tally = label(role="heading"), label(role="muted")
        self._scope = button("", self._change_scope, "link")
        self._file_all = button(tr("File all that are ready"), lambda: shell.file(self.found.ready))
        self.table: RowsView[Task] = RowsView(
            tr("What needs doing"),
            [
                Column(tr("Status"), lambda task: task.badge(self.found.day), lambda task: task.urgency),
                Column(tr("Employer"), lambda task: self.found.names[task.employer_id]),
                Column(tr("What"), lambda task: task.title, lambda task: (task.form, task.day or date.max)),
                Column(tr("Due"), lambda task: show_day(task.due), lambda task: task.due or date.max),
                Column(tr("What to do"), lambda task: task.detail, stretch=True),
            ],
            identity=lambda task: (
                task.employer_id,
                task.return_id or task.discrepancy or (task.need, task.form, task.day),
            ),
            commands=lambda task: [(task.action, partial(self._do, task))],
        )
        self.table.opened.connect(self._do)
        self._empty = empty_state(
            tr("Nothing is waiting"), tr("Paydays to file, refusals and IR's notices appear here.")
        )
        self._clients = button(tr("Go to Clients"), lambda: shell.go("clients"))
        self._beginning = empty_state(
            tr("Start with your people"),
            tr("Add each employee with their usual pay, then start a payday. Or import your pay file."),
            button(tr("Carry on setting up…"), self._set_up),
            button(tr("Go to Employees"), lambda: shell.go("employees")),
            self._clients,
        )
        cards = row(spacing=12)
        for card in (self._payment, self._payday):
            cards.addWidget(card.frame, 1)
        self.body.addLayout(cards)
        self.body.addWidget(self._overdue)
        self.body.addWidget(self._warning)
        self.body.addWidget(self._rates)
        self.body.addLayout(row(self._heading, self._tally, None, self._scope, self._file_all))
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self._empty, 1)
        self.body.addWidget(self._beginning, 1)
        self._backup = Banner()
        self.body.addWidget(self._backup)
        self._beginning.hide()
        self.coming_up = Gathering(
            self, lambda each: coming_up(self.desk, employers.get(self.desk, each)), self._show
        )
        self.minutes = QTimer(self)
        self.minutes.timeout.connect(self._notice_a_new_day)
        self.minutes.start(_MINUTE)

    def refresh(self) -> None:
        # Taken before reading, so that a write made meanwhile is noticed the next time.
        basis = today.basis(self.desk), self.shell.employer, self._everyone
        if basis == self._basis:
            self.coming_up.resume()
            return
        self._at_once = found = today.today(self.desk, self.shell.employer, everyone=self._everyone)
        # The cards give the next payday and payment of one employer. Everyone's take longer, and follow.
        self.coming_up.start(found.listed if found.bureau and self._everyone else ())
        self._show()
        self._basis = basis

    def _show(self) -> None:
        self.found = found = self._at_once.with_tasks(self.coming_up.found)
        self.table.set_items(found.tasks)
        self.table.setVisible(bool(found.tasks))
        self._empty.setVisible(not found.tasks and not found.first_payday)
        self._beginning.setVisible(not found.tasks and found.first_payday)
        self._carry_on.setVisible(bool(found.tasks) and found.first_payday)
        self._date.setText(show_day(found.day))
        self._warning.say(found.size_warning, Tone.WARNING)
        settings = (tr("Go to Settings"), lambda: self.shell.go("settings"))
        self._rates.say(found.rates_warning, Tone.WARNING, [settings] if found.rates_warning else [])
        self._show_bureau()
        self._show_payment()
        self._show_overdue()
        self._show_next_step()
        choices = [(tr("Save a copy…"), self._save_copy), (tr("Remind me in a week"), self._put_off_copy)]
        self._backup.say(backup_reminder.reminder(self.desk), Tone.BUSY, choices)

    def _save_copy(self) -> None:
        from payday_desktop.ui.dialogs.admin.backups import save_copy

        save_copy(self.shell)

    def _put_off_copy(self) -> None:
        backup_reminder.put_off(self.desk)
        self.refresh()

    def _show_bureau(self) -> None:
        found = self.found
        across, ready = found.bureau and self._everyone, len(found.ready)
        overdue = sum(task.urgency == Urgency.OVERDUE for task in found.tasks)
        real = self.shell.employer.gateway == PRODUCTION
        everyone = tr("To do for all employers") if real else tr("To do for all at this gateway")
        self._heading.setText(everyone if across else tr("To do"))
        self._tally.setText(
            trn(
                "{overdue} overdue, {n} payday ready",
                "{overdue} overdue, {n} paydays ready",
                ready,
                overdue=overdue,
            )
        )
        self._tally.setVisible(across and bool(found.tasks))
        self._scope.setText(tr("Show only this employer") if across else tr("Show all employers"))
        self._scope.setVisible(found.bureau)
        self._file_all.setVisible(found.bureau and not found.batch_first)
        self._clients.setVisible(self.shell.employer.acts_for_clients)
        self._file_all.setEnabled(bool(ready))
        self.table.setColumnHidden(_EMPLOYER_COLUMN, not across)

    def _caption(self, text: str) -> str:
        return f"{text} · {self.shell.employer.name}" if self.found.bureau else text

    def _show_payment(self) -> None:
        caption, day = self._caption(tr("Next payment to IR")), self.found.day
        self._pay.setVisible(bool(self.found.payments))
        if not self.found.payments:
            self._payment.say(caption, dollars(0), tr("No payment is coming up for the paydays here."))
            return
        first, *later = self.found.payments
        lines = [_about(first, day)] + [
            tr("Then {amount} so far, by {due}.", amount=dollars(each.left), due=show_day(each.period.due))
            for each in later[:1]
        ]
        self._payment.say(caption, dollars(first.left), "\n".join([*lines, self.found.lacking]).strip())

    def _show_overdue(self) -> None:
        if not self.found.overdue:
            self._overdue.say("")
            return
        first = self.found.overdue[0]
        text = tr(
            "{amount} was due to IR on {due}, and is not recorded as paid.",
            amount=dollars(first.left),
            due=show_date(first.period.due),
        )
        record = (tr("Record the payment…"), partial(self._pay_ir, first.period.end))
        self._overdue.say(self._caption(text), Tone.WARNING, [record])

    def _pay_ir(self, period_end: date) -> None:
        from payday_desktop.ui.dialogs.pay.paying_ir import pay_ir

        pay_ir(self.shell, self.shell.employer, period_end)

    def _show_next_step(self) -> None:
        found, caption = self.found, self._caption(tr("Next payday"))
        task, pay_date = found.most_urgent, found.next_pay_date
        imported = self.shell.employer.only_files
        if pay_date:
            start = tr("Start the payday of {date}", date=show_date(pay_date))
            self._payday.say(caption, show_day(pay_date), _about_payday(pay_date, found.day, imported))
        else:
            start = tr("New payday…")
            self._payday.say(caption, tr("Not set"), tr("Choose File › Pay cycle, or make a first payday."))
        self._start.setText(literal(start))
        self._start.setVisible(task is not None or imported)
        self._import_button.setVisible(task is not None or not imported)
        next_payday = tr("Import…") if imported else start
        action = task.action if task else next_payday
        if task and task.employer_id != self.shell.employer.id:
            name = self.fontMetrics().elidedText(
                found.names[task.employer_id], Qt.TextElideMode.ElideRight, 200
            )
            action = f"{action} · {name}"
        self.primary.setText(self._file_all.text() if found.batch_first else literal(action))

    def _notice_a_new_day(self) -> None:
        if self.isVisible() and self.found.day != self.desk.clock.today():
            self.refresh()

    def _change_scope(self) -> None:
        self._everyone = not self._everyone
        self.refresh()

    def _do_the_most_urgent(self) -> None:
        if self.found.batch_first:
            self.shell.file(self.found.ready)
        elif task := self.found.most_urgent:
            self._do(task)
        elif self.shell.employer.only_files:
            self._import()
        else:
            self._start_payday()

    def _do(self, task: Task) -> None:
        shell = self.shell
        if task.employer_id != shell.employer.id:
            shell.employers_changed(task.employer_id)
        if task.need == Need.CONFIRM and task.return_id:
            from payday_desktop.ui.dialogs.submission.results import check_with_ir
            from payday_desktop.workflows.submission import returns

            check_with_ir(shell, returns.get(self.desk, task.return_id))
        elif task.discrepancy:
            from payday_desktop.ui.dialogs.submission.discrepancy import put_right

            put_right(shell, task.discrepancy.id)
        elif task.return_id:
            shell.open_return(task.return_id)
        elif task.need == Need.PAY_IR and task.day:
            self._pay_ir(task.day)
        elif task.need == Need.START_PAYDAY and shell.employer.only_files:
            self._import()
        elif task.need == Need.START_PAYDAY:
            self.refresh()
            # A row left from before that payday was started must not start the one after it.
            if self.found.next_pay_date == task.day:
                self._start_payday()
        elif task.need == Need.START:
            from payday_desktop.ui.dialogs.other_forms.new_return import start_obligation

            start_obligation(shell, today.obligation_for(task))
        else:
            shell.go("notices" if task.need == Need.NOTICES else "employees")

    def _start_payday(self) -> None:
        shell = self.shell
        if self.found.next_pay_date is None:
            from payday_desktop.ui.dialogs.pay.new_payday import new_payday

            new_payday(shell)
        elif not shell.busy:
            from payday_desktop.workflows.pay.new_paydays import start_next

            work = partial(start_next, self.desk, shell.employer)
            shell.run(tr("Starting the payday"), work, lambda stored: shell.open_return(stored.id))

    def _set_up(self) -> None:
        from payday_desktop.ui.dialogs.joining.set_up import carry_on

        carry_on(self.shell)

    def _import(self) -> None:
        from payday_desktop.ui.dialogs.imports.importing import import_files

        import_files(self.shell)
