"""AIM statements of activity as IR takes them, for customers with a March balance date."""

from dataclasses import dataclass
from datetime import date, datetime

from payday_desktop.simulator.forms import Filing
from payday_desktop.simulator.ird import is_valid_ird
from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.messages import TYPES, Element, Refusal, amount, day, find_all, flag, leaf, text
from payday_desktop.simulator.periods import (
    PeriodForm,
    due_after,
    ends_a_period,
    last_day,
    month_number,
    obligation,
)
from payday_desktop.simulator.plugin import Call

_MINOR_FORM = "SOA_2"
_FIRST_PERIOD = date(2018, 4, 30)
_RATIO_FORMS = ("103C", "103D", "103E", "103F")
_BARS = {
    110: "No such customer",
    111: "The customer may not use AIM",
    112: "AIM is not open to this type of entity",
    122: "The balance date is changing",
    123: "The income tax account is not active",
}
_BARS_ON_JOINING = {125: "The customer uses the estimate method", 126: "Provisional tax is unpaid"}


@dataclass(frozen=True, slots=True)
class AimCustomer:
    months: int = 1
    """In a period: 1 or 2."""
    barred: int = 0
    """The code for something in IR's own records that keeps the customer out of AIM."""
    residual_income_tax: str = "0.00"


def _year_start(period: date) -> int:
    """The `month_number` of the April that begins its income year."""
    return month_number(period) - (period.month - 4) % 12


class AimForm(PeriodForm):
    namespace = "ReturnAIM.v2"
    schema = "aim_v2.xsd"
    major_form = "SOA"
    account_types = ("INC", "IIT", "ITN")
    gives_keys = False

    def _customer(self, call: Call) -> AimCustomer:
        customer = AimCustomer(**self.settings(call))
        if customer.barred in _BARS:
            raise Refusal(customer.barred, _BARS[customer.barred])
        return customer

    def _periods_filed(self, call: Call) -> list[date]:
        return sorted(held.day for held in self.held(call.db, call.ird))

    def _require_enrolment(self, call: Call) -> None:
        """Filing a first statement is what enrols a customer."""
        if not (self.settings(call) or self._periods_filed(call)):
            raise Refusal(119, "The customer is not enrolled in AIM")

    def lookup_tag(self, operation: str) -> str:
        if operation == "Prepop":
            return f"{{{TYPES}{self.namespace}}}retrieveFormInfoRequest"
        return super().lookup_tag(operation)

    def check_period(self, call: Call, period: date) -> None:
        if period < _FIRST_PERIOD:
            raise Refusal(114, "The period is before AIM began")
        if period.year == date.max.year or not ends_a_period(period, self._customer(call).months):
            raise Refusal(113, "There is no such period")

    def _check_entry(self, call: Call, period: date, joining: bool) -> None:
        """Whether this period may carry the customer's next statement."""
        customer, start = self._customer(call), _year_start(period)
        ratio_returns = call.db.execute(
            "SELECT day FROM returns WHERE ird = ? AND form = 'GST' AND minor_form IN (?, ?, ?, ?)",
            (call.ird, *_RATIO_FORMS),
        )
        if any(_year_start(date.fromisoformat(row[0])) == start for row in ratio_returns):
            raise Refusal(120, "A GST ratio return has been filed this year")
        filed = self._periods_filed(call)
        if filed and period < filed[-1]:
            raise Refusal(104, "A later statement has been filed")
        under_way = bool(filed) and _year_start(filed[-1]) == start
        if joining and under_way:
            raise Refusal(127, "A statement has been filed this year")
        if joining and customer.barred in _BARS_ON_JOINING:
            raise Refusal(customer.barred, _BARS_ON_JOINING[customer.barred])
        if under_way and month_number(period) != month_number(filed[-1]) + customer.months:
            raise Refusal(117, "An earlier statement is outstanding")
        if not under_way and not joining and month_number(period) != start + customer.months - 1:
            raise Refusal(124, "The year's first statement was missed")

    def check(self, filing: Filing) -> None:
        _require_version(filing.minor_form)
        self.check_period(filing.call, filing.day)
        fields = filing.fields
        if day(fields, "aimInstalmentDate") != due_after(filing.day):
            raise Refusal(116, "That is not the period's instalment date")
        if amount(fields, "refundAmount") and not flag(fields, "refundIndicator"):
            raise Refusal(101, "A refund amount needs the refund indicator")
        recipients = find_all(fields, "creditRecipientList/creditRecipient")
        if not all(is_valid_ird(text(each, "recipientIrdNumber")) for each in recipients):
            raise Refusal(22)

    def accept(self, filing: Filing) -> Element:
        if filing.day in self._periods_filed(filing.call):
            raise Refusal(118, "The period already has a statement")
        self._check_entry(filing.call, filing.day, flag(filing.fields, "midYearEntry"))
        return filing.fields

    def amend(self, held: HeldReturn, filing: Filing) -> Element:
        if held.day != self._periods_filed(filing.call)[-1]:
            raise Refusal(128, "Only the latest statement can be amended")
        if flag(held.fields(), "midYearEntry") and not flag(filing.fields, "midYearEntry"):
            raise Refusal(129, "The original statement was a mid-year entry")
        return filing.fields

    def status(self, held: HeldReturn, now: datetime) -> tuple[str, str]:
        return "SUB", "Submitted"

    def asked_for(self, call: Call) -> list[HeldReturn]:
        _require_version(text(call.payload, "minorFormType"))
        self._require_enrolment(call)
        return super().asked_for(call)

    def prepop(self, call: Call) -> str:
        _require_version(text(call.payload, "minorFormType"))
        period, customer = day(call.payload, "periodEndDate"), self._customer(call)
        self.check_period(call, period)
        if period not in self._periods_filed(call):
            self._check_entry(call, period, flag(call.payload, "midYearEntry"))
        return "".join(
            (
                leaf("irdNumber", call.ird),
                leaf("filingFrequency", "Monthly" if customer.months == 1 else "Two monthly, odd months"),
                leaf("returnPeriodDate", period),
                leaf("returnType", "IR4"),
                leaf("balanceDate", last_day(_year_start(period) + 11)),
                *(leaf(name, "0.00") for name in ("periodBalance", "totalPenalties", "totalInterest")),
                leaf("residualIncomeTax", customer.residual_income_tax),
                leaf("totalLossCarriedForward", "0.00"),
            )
        )

    def obligations(self, call: Call) -> list[tuple[date, str, str, date]]:
        _require_version(text(call.payload, "minorFormType"))
        self._require_enrolment(call)
        filed, months = self._periods_filed(call), self._customer(call).months
        first = (month_number(filed[-1]) if filed else _year_start(call.today) - 1) + months
        return [obligation(last_day(n), call.today) for n in range(first, month_number(call.today), months)]


def _require_version(minor_form: str) -> None:
    if minor_form != _MINOR_FORM:
        raise Refusal(140, f"The minor form type must be {_MINOR_FORM}")
