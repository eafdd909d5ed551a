"""Saving the wages file and the journal, and showing who is owed what."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from payday_desktop.domain.admin.employer import Employer, check_employer
from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.pay import wage_journal
from payday_desktop.domain.pay.banks import bank_of
from payday_desktop.domain.pay.wages import Balance
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import show_day
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog, FormDialog
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.pay import wage_journals, wages
from payday_desktop.workflows.pay.wage_journals import Journal
from payday_desktop.workflows.pay.wages import Payee, Wages
from payday_desktop.workflows.staff import employees

_ROWS_IN_VIEW = 7


def _ask_employer(
    shell: Shell,
    employer: Employer,
    words: tuple[str, str],
    names: Sequence[str],
    then: Callable[[], object],
    check: Callable[[Employer], Iterator[Finding]] = check_employer,
) -> None:
    def save(edited: Employer) -> None:
        employers.save(shell.desk, edited)
        shell.catch_up()
        dialog.then(then)()

    title, text = words
    dialog = FormDialog(
        shell.window, title, employer, tr("Continue"), save, text=text, names=names, check=check
    )
    dialog.open()


def _check_bank(employer: Employer) -> Iterator[Finding]:
    if not employer.bank_account:
        yield error("bank_account", tr("This is needed. Fill it in."))
    elif not (employer.bank or bank_of(employer.bank_account)):
        yield error("bank", tr("Choose the bank whose layout yours takes."))
    yield from check_employer(employer)


def save_wages(shell: Shell, return_id: int) -> None:
    def go_on(prepared: Wages) -> None:
        if not (prepared.employer.bank_account and prepared.bank):
            text = tr(
                "No bank has tried these files. Check the first one at your bank before you approve it."
            )
            again = partial(save_wages, shell, return_id)
            words = tr("Which account pays the wages?"), text
            _ask_employer(shell, prepared.employer, words, ["bank_account", "bank"], again, _check_bank)
        elif prepared.questions or not prepared.payees:
            _ask_first(shell, prepared)
        else:
            _write_wages(shell, prepared)

    shell.leaving.emit()
    shell.run(tr("Pay staff"), partial(wages.prepare, shell.desk, return_id), go_on, changes=False)


def _write_wages(shell: Shell, prepared: Wages) -> None:
    name = wages.suggested_name(prepared)
    kinds = tr("Bank files (*.{extension})", extension=name.rpartition(".")[2])
    if path := shell.file_to_save(tr("Save the wages file"), name, kinds):
        said = partial(_say_saved, shell, prepared)
        shell.run(tr("Saving"), lambda _: show_day(wages.save(shell.desk, prepared, path)), said)


def _say_saved(shell: Shell, prepared: Wages, day: str) -> None:
    total = dollars(prepared.total)
    shell.announce(tr("Saved. Upload it at your bank, to pay {total} on {day}.", total=total, day=day))


def _amounts() -> list[Column[Payee]]:
    def amount(title: str, name: str) -> Column[Payee]:
        def cents(payee: Payee) -> int:
            return int(getattr(payee.balance, name))

        return Column(title, lambda payee: dollars(cents(payee)), cents, right=True)

    return [amount(tr("Net pay"), "net_pay"), amount(tr("Paid"), "paid"), amount(tr("Owed"), "owed")]


def _people(people: Sequence[Payee], *, accounts: bool) -> RowsView[Payee]:
    columns: list[Column[Payee]] = [
        Column(tr("Name"), lambda payee: payee.balance.name, stretch=not accounts),
        *_amounts(),
    ]
    if accounts:
        columns.append(Column(tr("Bank account"), lambda payee: payee.account or payee.trouble, stretch=True))
    table = RowsView(tr("Who is owed what"), columns)
    table.set_items(people)
    table.fit_rows(_ROWS_IN_VIEW)
    return table


def _ask_first(shell: Shell, prepared: Wages) -> None:
    title = tr("Save the wages file?") if prepared.payees else tr("There is nobody for a wages file to pay")
    dialog = Dialog(shell.window, title, width=780)
    if prepared.questions:
        dialog.add(Banner("\n".join(prepared.questions), Tone.WARNING))
    dialog.add(_people(sorted(prepared.people, key=lambda each: not each.trouble), accounts=True))
    if lacking := next((each for each in prepared.people if each.employee and each.trouble), None):
        dialog.add_next_step(tr("Add a bank account…"), partial(_add_account, shell, prepared, lacking))
    if prepared.first_filed:
        dialog.add_next_step(tr("They were paid as first filed"), partial(_paid_before, shell, prepared))
    if prepared.payees:
        text = tr("Save it for {total}…", total=dollars(prepared.total))
        dialog.add_next_step(text, partial(_write_wages, shell, prepared))
    # Enter must not be what pays somebody twice.
    dialog.add_close(primary=True)
    dialog.open()


def _add_account(shell: Shell, prepared: Wages, payee: Payee) -> None:
    from payday_desktop.ui.dialogs.staff.employee import EmployeeDialog

    dialog = EmployeeDialog(shell, employees.get(shell.desk, payee.employee))
    dialog.accepted.connect(partial(save_wages, shell, prepared.stored.id))
    dialog.open()
    dialog.go_to("pay_account")


def _paid_before(shell: Shell, prepared: Wages) -> None:
    shell.run(
        tr("Recording it"),
        lambda _: wages.mark_paid_as_first_filed(shell.desk, prepared),
        lambda _: save_wages(shell, prepared.stored.id),
    )


def show_owed(shell: Shell, balances: Sequence[Balance]) -> None:
    text = tr("A negative amount is an overpayment. Agree with the employee how it is to be repaid.")
    overpaid = any(each.owed < 0 for each in balances)
    dialog = Dialog(shell.window, tr("Who is owed what"), text if overpaid else "", width=620)
    dialog.add(_people([Payee(each) for each in sorted(balances, key=lambda b: not b.owed)], accounts=False))
    dialog.add_close(tr("Close"), primary=True)
    dialog.open()


def edit_codes(shell: Shell, employer: Employer, then: Callable[[], object]) -> None:
    filled = employer.changed(**{name: wage_journal.setting(employer, name) for name in wage_journal.USUAL})
    advice = tr("Change any of these to match the chart of accounts of {name}.", name=employer.name)
    words = tr("Where does pay go in Xero?"), advice
    _ask_employer(shell, filled, words, list(wage_journal.USUAL), then)


def save_journal(shell: Shell, return_id: int) -> None:
    def write(journal: Journal) -> None:
        name = wage_journals.suggested_name(journal)
        if path := shell.file_to_save(tr("Save the journal"), name, tr("CSV files (*.csv)")):
            said = f"{tr('Saved {path}.', path=path)} {journal.caution}"
            shell.run(
                tr("Saving"),
                lambda _: wage_journals.save(shell.desk, journal, path),
                lambda _: shell.announce(said),
            )

    def go_on(journal: Journal) -> None:
        questions = [*journal.questions, *([journal.caution] if journal.replaces else ())]
        if not wage_journal.has_codes(journal.employer):
            edit_codes(shell, journal.employer, partial(save_journal, shell, return_id))
        elif questions:
            shell.confirm(
                tr("Save the journal?"), "\n".join(questions), tr("Save it…"), partial(write, journal)
            )
        else:
            write(journal)

    shell.leaving.emit()
    shell.run(tr("Journal"), partial(wage_journals.prepare, shell.desk, return_id), go_on, changes=False)
