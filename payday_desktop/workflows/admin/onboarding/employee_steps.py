"""The requests, scenes and checks of the employee details plan."""

from datetime import date, timedelta
from typing import Any

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.told_to_ir import EmployeeChange, Knowledge, Ledger
from payday_desktop.domain.staff.told_to_ir import Step as Change
from payday_desktop.domain.values.ird import NOT_SUPPLIED
from payday_desktop.domain.values.names import folded
from payday_desktop.gateway import employment
from payday_desktop.gateway.employment import EMPLOYMENT
from payday_desktop.gateway.replies import Reply
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin.onboarding.customers import Lacking
from payday_desktop.workflows.admin.onboarding.scenario import Build, Step
from payday_desktop.workflows.admin.onboarding.trial import Failed, Trial, require_same

# Days from today. The past start is late enough for an opt-out, and early enough too.
PAST, TODAY, FUTURE = -21, 0, 7
_FIRST_NAME = "Onboarding"
_LETTERS = str.maketrans("0123456789", "ghijklmnop")


def _number(trial: Trial) -> str:
    """The few numbers that IR supplies are used in turn."""
    starters = trial.customers.starters
    if not starters:
        raise Lacking("[people] starters")
    return starters[trial.number % len(starters)]


def _day(trial: Trial, days: int) -> date:
    return trial.today + timedelta(days=days)


def _person(trial: Trial, start: int, fields: dict[str, Any]) -> Employee:
    last_name = f"Sample-{trial.stamp.translate(_LETTERS)}"
    usual = Employee(
        title="Ms",
        first_name=_FIRST_NAME,
        last_name=last_name,
        ei_name=f"{_FIRST_NAME} {last_name}",
        birth_date=date(1990, 5, 17),
        ird_number=_number(trial),
        tax_codes=("M",),
        start_date=_day(trial, start),
        email="sample@example.com",
        street="1 Sample Street",
        city="Wellington",
        post_code="6011",
        kiwisaver="AE",
    )
    return usual.changed(**fields)


def _held(trial: Trial) -> Employee:
    assert trial.employee is not None
    return trial.employee


def _request(trial: Trial, change: Change, after: Employee) -> tuple[str, bytes]:
    ledger, trial.employee = Ledger(told=trial.employee), after
    account = trial.account
    return employment.request(account.software, account.employer, ledger, EmployeeChange(change, after))


# Requests


def create(start: int = PAST, **fields: Any) -> Build:
    return lambda trial: _request(trial, Change.START, _person(trial, start, fields))[1]


def update(**fields: Any) -> Build:
    return lambda trial: _request(trial, Change.UPDATE, _held(trial).changed(**fields))[1]


def real_number(trial: Trial) -> bytes:
    return update(ird_number=_number(trial), tax_codes=("M",))(trial)


def opt_in(start: int = PAST) -> Build:
    def build(trial: Trial) -> bytes:
        joining = _held(trial).changed(kiwisaver="EE", start_date=_day(trial, start))
        return _request(trial, Change.ENROL, joining)[1]

    return build


def enrol_as_new(trial: Trial) -> bytes:
    return _request(trial, Change.ENROL, _held(trial).changed(kiwisaver="NE"))[1]


def opt_out(trial: Trial) -> bytes:
    leaving = _held(trial).changed(
        opted_out=True,
        opt_out_signed=trial.today,
        bank_account="01-0902-0068389-00",
        account_holder=_held(trial).ei_name,
    )
    return _request(trial, Change.OPT_OUT, leaving)[1]


def terminate(finish: int = TODAY) -> Build:
    def build(trial: Trial) -> bytes:
        leaving = _held(trial).changed(finish_date=_day(trial, finish))
        return _request(trial, Change.LEAVE, leaving)[1]

    return build


def list_one(trial: Trial) -> bytes:
    number = trial.employee.ird_number if trial.employee else _number(trial)
    return employment.list_request(trial.account.software, trial.account.employer, number)


def list_all(trial: Trial) -> bytes:
    return employment.list_request(trial.account.software, trial.account.employer)


# Setting the scene


def not_employed(trial: Trial) -> None:
    """Free the number by withdrawing what an earlier scenario made. Nobody else's record is touched."""
    account = trial.account
    for held in employment.read_list(trial.ask(EMPLOYMENT, "RetrieveList", list_one(trial))):
        if folded(held.first_name) != folded(_FIRST_NAME):
            text = tr(
                "{number} already works for this employer. Give a starter who does not.",
                number=held.ird_number,
            )
            raise Failed(text)
        ledger = Ledger(told=held, knowledge=Knowledge.FULL)
        change = EmployeeChange(Change.WITHDRAW, held)
        trial.ask(
            EMPLOYMENT, *employment.request(account.software, account.employer, ledger, change)
        ).accepted()


def employed(*updates: Build, **fields: Any) -> Step:
    def employ(trial: Trial) -> None:
        not_employed(trial)
        trial.ask(EMPLOYMENT, "Create", create(**fields)(trial)).accepted()
        for each in updates:
            trial.ask(EMPLOYMENT, "Update", each(trial)).accepted()

    return employ


employed_without_number = employed(ird_number=NOT_SUPPLIED, tax_codes=("ND",), kiwisaver="NK")


def imagined(trial: Trial) -> None:
    """For a request that is refused before IR looks for the person."""
    trial.employee = _person(trial, PAST, {})


# Checks


def _summary(employee: Employee) -> str:
    names = ("ird_number", "ei_name", "tax_codes", "start_date", "finish_date")
    return ", ".join(filter(None, map(employee.shown, names))).upper()


def lists_only_them(trial: Trial, reply: Reply) -> None:
    require_same([_summary(_held(trial))], list(map(_summary, employment.read_list(reply))))


def lists_them_too(trial: Trial, reply: Reply) -> None:
    ours = _held(trial)
    listed = [_summary(each) for each in employment.read_list(reply) if each.ird_number == ours.ird_number]
    require_same([_summary(ours)], listed)


def read_back(trial: Trial) -> None:
    lists_only_them(trial, trial.ask(EMPLOYMENT, "RetrieveList", list_one(trial)))
