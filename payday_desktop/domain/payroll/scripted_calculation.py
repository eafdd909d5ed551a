"""One calculation as a script gives it and gets it back."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.pay.payday import FREQUENCY, TAX_CODE
from payday_desktop.domain.payroll import tax
from payday_desktop.domain.payroll.deductions import FIGURES, Pay, calculate
from payday_desktop.domain.payroll.rates import RateBook
from payday_desktop.domain.payroll.settings import PERCENT
from payday_desktop.domain.values.field_kinds import DAY, MONEY, YES_NO, Kind, tidy
from payday_desktop.domain.values.money import plain
from payday_desktop.i18n import tr

_AMOUNTS = (
    *("regular_pay", "extra_pay", "extra_pay_no_levy", "retirement_pay", "share_benefit"),
    *("annualised_income", "slbor", "child_support_notice", "donation"),
)
_PERCENTS = ("tax", "extra_pay", "student_loan", "slcir", "kiwisaver_employee", "kiwisaver_employer", "esct")
_INPUTS: dict[str, Kind] = {
    **dict.fromkeys(_AMOUNTS, MONEY),
    **{f"{name}_percent": PERCENT for name in _PERCENTS},
    **dict.fromkeys(("share_benefit_taxed", "loan_from_first_dollar"), YES_NO),
}


def _read(name: str, given: object, kind: Kind) -> Any:
    try:
        if not isinstance(given, str | int | Decimal) or given == "":
            raise Unreadable(tr("This needs one value, such as “926.28”."))
        value = kind.parse(tidy(str(given)))
        if problem := kind.problem(value):
            raise Unreadable(problem)
    except Unreadable as why:
        raise Problem(f"{name}: {why}") from None
    return value


def _pay(case: Mapping[str, Any]) -> Pay:
    inputs = case.get("inputs")
    if not isinstance(inputs, dict):
        raise Problem(tr("Give the amounts in an object named “inputs”."))
    if misplaced := case.keys() & _INPUTS.keys():
        raise Problem(tr("“{name}” belongs inside “inputs”. Move it there.", name=min(misplaced)))
    if unknown := inputs.keys() - _INPUTS.keys():
        raise Problem(
            tr("“{name}” is not an input. Choose from: {names}.", name=min(unknown), names=", ".join(_INPUTS))
        )
    values = {name: _read(name, given, _INPUTS[name]) for name, given in inputs.items() if given is not None}
    pay = Pay(
        tax_code=_read("tax_code", case.get("tax_code"), TAX_CODE),
        frequency=_read("frequency", case.get("frequency"), FREQUENCY),
        redundancy=values.pop("extra_pay_no_levy", 0),
        **values,
    )
    return pay if "annualised_income" in values else replace(pay, annualised_income=_yearly_income(pay))


def _yearly_income(pay: Pay) -> int:
    """With nothing said of earlier pays, each is taken to have been like this one."""
    if not (pay.extra and pay.regular_pay) or pay.code in tax.ONE_RATE_CODES:
        return 0
    if pay.frequency not in tax.PAYS_A_YEAR:
        raise Problem(tr("Extra pay at this frequency needs the input “annualised_income”."))
    return pay.regular_pay * tax.PAYS_A_YEAR[pay.frequency]


def answer(case: object, rate_book: RateBook) -> dict[str, str | bool]:
    if not isinstance(case, dict):
        raise Problem(tr("Each line must be one JSON object."))
    pay = _pay(case)
    if pay.code in ("WT", "STC") and pay.tax_percent is None:
        raise Problem(tr("Code {code} needs the input “tax_percent”.", code=pay.code))
    figures = calculate(pay, rate_book.on(_read("pay_date", case.get("pay_date"), DAY)))
    values = {"gross": pay.gross} | {name: getattr(figures, name) for name in FIGURES}
    return {name: value if isinstance(value, bool | str) else plain(value) for name, value in values.items()}
