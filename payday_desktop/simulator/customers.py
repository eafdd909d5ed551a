"""Who may act for whom, and the sample customers and vendor that the gateway knows without being told."""

from dataclasses import dataclass, replace
from datetime import date

from payday_desktop.simulator import myir
from payday_desktop.simulator.ei import OldPaydayForm, PaydayForm
from payday_desktop.simulator.employment import EmploymentService, Job
from payday_desktop.simulator.messages import Element, Refusal, day, find
from payday_desktop.simulator.oauth import USERNAME
from payday_desktop.simulator.plugin import Call, World

TABLES = "CREATE TABLE IF NOT EXISTS customers_met (account TEXT PRIMARY KEY) STRICT"
INTERMEDIARY = "practice-intermediary"
# The app must work here under whatever name IR has given it, so only a listed platform is refused.
_UNAPPROVED_PLATFORMS = ("sample unapproved",)

_ANA = Job("149900217", "Sample Ana", ["M"], "2020-02-03")
_BEN = Job("149900225", "Sample Ben", ["MSL"], "2020-06-01")
_CAI = Job("149900233", "Sample Cai", ["S"], "2021-01-11")


@dataclass(frozen=True, slots=True)
class Customer:
    logons: tuple[str, ...] = (USERNAME,)
    staff: tuple[Job, ...] = ()
    filed_in_version_1: date | None = None
    uploaded: date | None = None
    """The payday of a return that came through myIR, whose lines have no references."""
    closed: date | None = None


# By IRD number, which names the open account, or by the id of a closed account.
SAMPLES = {
    "149900012": Customer(),
    "149900020": Customer(staff=(_ANA,)),
    "149900039": Customer(staff=(replace(_ANA, finish="2021-03-31"),)),
    "149900047": Customer(staff=(_ANA, _BEN, _CAI)),
    "149900055": Customer(
        staff=(replace(_ANA, tax_codes=["M", "WT"]), replace(_BEN, tax_codes=["MSL", "WT"]))
    ),
    "149900063": Customer(logons=(USERNAME, INTERMEDIARY), staff=(_ANA, _BEN)),
    "149900071": Customer(),
    "149900085": Customer(logons=("practice-stranger",)),
    "149900098": Customer(filed_in_version_1=date(2020, 3, 18), uploaded=date(2026, 4, 15)),
    "149900101EMP002": Customer(uploaded=date(2025, 10, 15), closed=date(2025, 10, 31)),
}
_ANYONE_ELSE = Customer()


def check_vendor(payload: Element) -> None:
    for platform in payload.iter("{*}softwarePlatform"):
        if (platform.text or "").strip().casefold() in _UNAPPROVED_PLATFORMS:
            raise Refusal(5)


def account_named(identifier: Element, ird: str) -> str:
    """What the returns are kept under. A closed account is apart from the one that followed it."""
    named = (identifier.text or "").strip()
    return named if named in SAMPLES else ird


def admit(world: World, call: Call, logon: str) -> None:
    """Refuse a call that the logon or the account does not allow."""
    customer = SAMPLES.get(call.ird, _ANYONE_ELSE)
    if logon not in customer.logons:
        raise Refusal(4)
    if customer.closed and call.operation == "File":
        fields = find(call.payload, "fileBody/formFields")
        if (
            fields is None
            or find(fields, "payDayDate") is None
            or day(fields, "payDayDate") > customer.closed
        ):
            raise Refusal(173, "The account was not active for that period")
    # Left until now, so that a gateway holds nothing but what its user has asked about.
    sql = "INSERT OR IGNORE INTO customers_met VALUES (?)"
    if call.ird in SAMPLES and call.db.execute(sql, (call.ird,)).rowcount:
        _set_up(world, call, customer)


def _set_up(world: World, call: Call, customer: Customer) -> None:
    for job in customer.staff:
        world.service(EmploymentService).keep(call.db, call.ird, job)
    if payday := customer.filed_in_version_1:
        OldPaydayForm(world).seed_in(call.db, call.ird, payday, [_line(_ANA, payday)])
    if payday := customer.uploaded:
        form = PaydayForm(world)
        fields = myir.form_fields(form, payday, [_line(_ANA, payday), _line(_BEN, payday)])
        form.keep(
            call.db, call.ird, payday, fields, at=call.now.replace(payday.year, payday.month, payday.day)
        )


def _line(job: Job, payday: date) -> dict[str, str]:
    return {
        "irdNumber": job.ird,
        "employeeName": job.name,
        "taxCode": job.tax_codes[0],
        "payPeriodStartDate": str(payday.replace(day=1)),
        "payPeriodEndDate": str(payday.replace(day=14)),
        "employeePayFrequency": "FT",
        "grossEarnings": "900.00",
        "payeSchedularTaxDeductions": "130.00",
    }
