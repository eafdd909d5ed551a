"""GST as IR takes it. IR does not say that it checks a return's sums, so this does not."""

from dataclasses import dataclass
from datetime import date
from itertools import islice

from payday_desktop.simulator.forms import Filing
from payday_desktop.simulator.messages import Refusal, amount, day, find, leaf, text
from payday_desktop.simulator.periods import PeriodForm, due_after, ended_periods, ends_a_period, obligation
from payday_desktop.simulator.plugin import Call

_PERIODS_WANTED = 2
# With a March balance date, the months whose return carries an instalment of provisional tax.
_INSTALMENT_MONTHS = {"RATIO": (1, 3, 5, 7, 9, 11), "STD": (3, 7, 11)}


@dataclass(frozen=True, slots=True)
class GstCustomer:
    months: int = 1
    """In a period: 1 or 2."""
    provisional: str = ""
    """RATIO, STD, or nothing for a customer who pays no provisional tax."""
    branches: bool = False
    ratio: str = "5.0"
    instalment: str = "0.00"
    hospice: bool = False

    def form_for(self, period: date) -> str:
        if not self.provisional:
            return "101A"
        if period.month not in _INSTALMENT_MONTHS[self.provisional]:
            return "103H"
        if self.provisional != "RATIO":
            return "103G"
        return "103" + ("EF" if self.branches else "CD")[self.months - 1]


class GstForm(PeriodForm):
    namespace = "ReturnGST.v1"
    schema = "gst_v1.xsd"
    major_form = "GST"
    account_types = ("GST",)
    version = 1

    def _customer(self, call: Call) -> GstCustomer:
        return GstCustomer(**self.settings(call))

    def _closed_after(self, call: Call) -> date:
        return min((held.day for held in self.held(call.db, call.ird) if held.is_final), default=date.max)

    def check_period(self, call: Call, period: date) -> None:
        usable = period.year < date.max.year and ends_a_period(period, self._customer(call).months)
        if not usable or period > self._closed_after(call):
            raise Refusal(104, "That is not a filing period of this account")

    def check(self, filing: Filing) -> None:
        self.check_period(filing.call, filing.day)
        customer, fields = self._customer(filing.call), filing.fields
        if filing.minor_form != customer.form_for(filing.day):
            raise Refusal(140, f"The form for this period is {customer.form_for(filing.day)}")
        if find(filing.standard, "isFinalReturn") is None:
            raise Refusal(101, "A GST return must say whether it is final")
        if (find(fields, "provSpecificFields") is None) != (filing.minor_form == "101A"):
            raise Refusal(101, "The provisional tax fields belong on every GST103 and on no GST101A")
        hospice_fields = ("totalSalesRestHomes", "totalSalesHospitals")
        if not customer.hospice and any(text(fields, f"gstSpecificFields/{name}") for name in hospice_fields):
            raise Refusal(101, "This customer is not a hospice filer")
        sales, zero_rated = (
            amount(fields, f"gstSpecificFields/{n}") for n in ("totalSales", "zeroRatedSupplies")
        )
        if zero_rated > sales:
            raise Refusal(101, "Zero-rated supplies are more than total sales")
        if filing.is_nil and (sales or amount(fields, "gstSpecificFields/totalExpenses")):
            raise Refusal(101, "A nil return has no amounts")

    def prepop(self, call: Call) -> str:
        period, customer = day(call.payload, "periodEndDate"), self._customer(call)
        self.check_period(call, period)
        code, words = ("GSTMO", "Monthly") if customer.months == 1 else ("GST2M1", "Two monthly, odd months")
        form = customer.form_for(period)
        return "".join(
            (
                leaf("accountId", call.ird),
                leaf("periodEndDate", period),
                leaf("filingFrequency", words, code=code),
                leaf("dueDate", due_after(period)),
                leaf("expectedMinorFormType", form),
                leaf("multiBranch", customer.branches),
                leaf("provFiler", bool(customer.provisional)),
                leaf("provOption", customer.provisional or None),
                leaf("provTaxInstalmentAmount", customer.instalment if form == "103G" else None),
                leaf("ratioTaxPercent", customer.ratio if customer.provisional == "RATIO" else None),
                leaf("hospiceFiler", customer.hospice),
                leaf("hospiceType", "Rest home" if customer.hospice else None),
            )
        )

    def obligations(self, call: Call) -> list[tuple[date, str, str, date]]:
        recent = islice(ended_periods(call.today, self._customer(call).months), _PERIODS_WANTED)
        return [
            obligation(period, call.today)
            for period in recent
            if period <= self._closed_after(call) and not self.held(call.db, call.ird, period)
        ]
