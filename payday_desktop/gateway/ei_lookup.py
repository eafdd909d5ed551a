"""Looking a payday up and reading it. Versions 1 and 2 of employment information do both alike."""

from dataclasses import replace
from datetime import date

from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.values.dates import month_end
from payday_desktop.gateway.form_wire import Account, FormWire
from payday_desktop.gateway.payloads import leaf, optional
from payday_desktop.gateway.replies import Element, RecordReader, children
from payday_desktop.i18n import mark

_CODES = {
    131: mark("Two lines have the same reference."),
    132: mark("Only an amendment can replace a return."),
    134: mark("An employee's IRD number is not valid. Look for a mistyped digit."),
    136: mark("The return has no lines. Add people, or make it a nil return."),
    137: mark("A line has no reference."),
    160: mark("IR says it received this same return within the last hour."),
    161: mark("The payday is outside the period."),
    162: mark("That month was filed on the old monthly schedule. Correct it in myIR."),
    163: mark("A pay period ends before it starts. Correct its dates."),
    164: mark("The payday is more than two months ahead. Check the date."),
    166: mark("IR has locked this return for a few minutes."),
    167: mark("IR has reversed this return, so it can no longer be read or amended."),
    168: mark("IR has moved this return to another account or period. Ask IR where."),
    169: mark("This return was filed in IR's older format, which can no longer be amended."),
    170: mark("A tax code is no longer valid. ESS, SLCIR and SLBOR are now amounts on the line."),
    171: mark("A tax code is not valid. Choose one from the list."),
    173: mark("The payroll account was not active on that payday. Check the date, or ask IR to reopen it."),
    174: mark("A pay frequency is not valid. Choose one from the list."),
    180: mark("This return is more than four years old and cannot be amended here. Ask IR."),
    200: mark(
        "An adjustment takes off more gross or PAYE than its line has. Amend the earlier payday instead."
    ),
}


class PaydayLookup(FormWire[PaydayHeader, PayLine]):
    account_type = "EMP"
    codes = _CODES

    def lookup(self, operation: str, account: Account, day: date, submission_key: str | None) -> bytes:
        # The key is the one in this namespace, after the payday, not its namesake in the heading.
        return self.checked(
            self.root(
                "retrieveEIRequest",
                self.heading(account, month_end(day)),
                leaf("payDayDate", day.isoformat()),
                optional("submissionKey", submission_key),
            )
        )

    def read_return(self, body: Element, day: date) -> Payday:
        reader = RecordReader(PayLine, referenceId="reference")
        lines = list(reader.read_each(children(body, "formFields/employeeFields/employee")))
        header = RecordReader(PaydayHeader).read(*children(body, "formFields"))
        # IR's own sample calls a return with lines nil, so go by the lines.
        return Contents(replace(header, pay_date=header.pay_date or day, nil=not lines), lines)
