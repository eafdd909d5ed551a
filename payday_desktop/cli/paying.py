"""`payday owed` and `payday pay-ir`, and the files that `payday export` saves after filing."""

from datetime import date
from pathlib import Path
from typing import Any

import click

from payday_desktop.cli.common import (
    Console,
    Typed,
    emit,
    employer_option,
    json_option,
    open_desk,
    say,
    table,
)
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.ir_payments import Payment, bank_details
from payday_desktop.domain.pay.payouts import Step
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.field_kinds import DAY, SIGNED_MONEY
from payday_desktop.domain.values.money import dollars, plain
from payday_desktop.i18n import tr, trn
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining import totals
from payday_desktop.workflows.pay import after_filing, paying_ir, payouts, wage_journals, wages

_STEPS = click.Choice([each.value for each in Step], False)


def _ask_first(questions: list[str], anyway: bool) -> None:
    if questions and not anyway:
        raise Problem("\n".join([*questions, tr("To save it anyway, add --anyway.")]))
    for question in questions:
        say(question)


def export_wages(desk: Desk, return_id: int, bank: str, path: Path, anyway: bool) -> None:
    prepared = wages.prepare(desk, return_id, Console())
    if not prepared.employer.bank_account:
        raise Problem(tr("Say which account pays the wages, with “payday employer edit --bank-account”."))
    if prepared.payees:
        _ask_first(prepared.questions, anyway)
    due = wages.save(desk, prepared, path, bank)
    count = len(prepared.payees)
    emit(
        {
            "output": str(path),
            "format": "bank",
            "total": plain(prepared.total),
            "payments": count,
            "due_date": due.isoformat(),
        },
        trn(
            "Saved {path}. It pays {total} to {n} person on {day}.",
            "Saved {path}. It pays {total} to {n} people on {day}.",
            count,
            path=path,
            total=dollars(prepared.total),
            day=show_date(due),
        ),
    )


def export_journal(desk: Desk, return_id: int, path: Path, anyway: bool) -> None:
    journal = wage_journals.prepare(desk, return_id, Console())
    _ask_first(journal.questions, anyway)
    wage_journals.save(desk, journal, path)
    if journal.caution:
        say(journal.caution)
    emit(
        {"output": str(path), "format": "journal", "net_wages": plain(journal.net_wages)},
        tr("Saved {path}.", path=path),
    )


@click.command(help=tr("Show what each person on a payday is still owed, and what is left to do."))
@click.argument("return_id", metavar="ID", type=int)
@click.option("--done", multiple=True, type=_STEPS, help=tr("This step was taken some other way."))
@click.option("--undo", type=_STEPS, help=tr("Take back the last time that this step was taken."))
@click.option(
    "--paid-as-first-filed", is_flag=True, help=tr("Staff have had the amounts from before the correction.")
)
@json_option
def owed(return_id: int, done: tuple[str, ...], undo: str | None, paid_as_first_filed: bool) -> None:
    desk = open_desk()
    if undo:
        payouts.undo(desk, return_id, Step(undo))
    if paid_as_first_filed:
        wages.mark_paid_as_first_filed(desk, wages.prepare(desk, return_id, Console()))
    for step in done:
        after_filing.mark_done(desk, return_id, Step(step), Console())
    left = after_filing.left_to_do(desk, return_id, Console())
    people = [
        {
            "ird_number": each.ird_number,
            "name": each.name,
            "net_pay": plain(each.net_pay),
            "paid": plain(each.paid),
            "owed": plain(each.owed),
        }
        for each in left.balances
    ]
    rows = [(each.name, *map(dollars, (each.net_pay, each.paid, each.owed))) for each in left.balances]
    emit(
        {"people": people, "to_do": [step for step, each in left.steps.items() if not each.done]},
        [
            *table([tr("Name"), tr("Net pay"), tr("Paid"), tr("Owed")], rows, right=(1, 2, 3)),
            "",
            *(
                tr("{place}: {message}", place=step.label, message=each.text)
                for step, each in left.steps.items()
            ),
        ],
    )


def _period_json(desk: Desk, employer: Employer, payment: Payment) -> dict[str, Any]:
    return {
        "period_end": payment.period.end.isoformat(),
        "due_date": payment.period.due.isoformat(),
        "amount": plain(payment.owed),
        "paid": plain(payment.paid),
        "owed": plain(payment.left),
        **bank_details(employer, payment.period)._asdict(),
        "payments": [
            {"id": each.id, "paid_on": each.paid_on.isoformat(), "amount": plain(each.cents)}
            for each in paying_ir.recorded(desk, employer, payment)
        ],
    }


@click.command("pay-ir", help=tr("Show what is still owed to IR and how to pay it, or record a payment."))
@click.option("--period", type=Typed(DAY, "DATE"), help=tr("Any day in the period."))
@click.option("--paid", type=Typed(SIGNED_MONEY, "AMOUNT"), help=tr("Record a payment for that period."))
@click.option("--on", "paid_on", type=Typed(DAY, "DATE"), help=tr("When it was paid, if not today."))
@click.option("--remove", type=int, metavar="ID", help=tr("Remove a payment that was recorded by mistake."))
@employer_option
@json_option
def pay_ir(
    period: date | None, paid: int | None, paid_on: date | None, remove: int | None, wanted: str | None
) -> None:
    if (paid is not None and period is None) or (paid_on and paid is None):
        raise click.UsageError(tr("To record a payment, give both --period and --paid."))
    desk = open_desk()
    employer = employers.choose(desk, wanted)
    if remove is not None:
        paying_ir.remove(desk, employer, remove)
    if period and paid is not None:
        paying_ir.record(desk, employer, period, paid, paid_on or desk.clock.today())
    found = [paying_ir.of_period(desk, employer, period)] if period else paying_ir.outstanding(desk, employer)
    rows = [
        (
            show_date(each.period.end),
            show_date(each.period.due),
            *map(dollars, (each.owed, each.paid, each.left)),
            *bank_details(employer, each.period),
        )
        for each in found
    ]
    amounts = tr("To pay IR"), tr("Paid"), tr("Still owed")
    headings = [tr("Period ending"), tr("Pay by"), *amounts, tr("Account"), tr("Particulars"), tr("Code")]
    text = table(headings, rows, right=(2, 3, 4)) if rows else [tr("Nothing is owed for the paydays here.")]
    text += [
        tr(
            "Payment {id}: {amount} on {day}",
            id=each.id,
            amount=dollars(each.cents),
            day=show_date(each.paid_on),
        )
        for payment in found
        for each in paying_ir.recorded(desk, employer, payment)
    ]
    held = totals.coverage(desk, employer)
    lacking = [note for each in found if (note := held.lacking(each.period.start, each.period.end))]
    text += dict.fromkeys(lacking)
    emit({"remarks": lacking, "periods": [_period_json(desk, employer, each) for each in found]}, text)
