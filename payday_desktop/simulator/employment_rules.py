"""The Employment service's rules for one record, with the build pack's codes."""

from collections.abc import Iterator
from datetime import date

from payday_desktop.simulator.ird import NOT_SUPPLIED, is_valid_ird
from payday_desktop.simulator.messages import Element, Refusal, Status, day, find, find_all, flag, text

_PRIMARY = {"M", "ME", "MSL", "MESL"}
_SECONDARY = {band + loan for band in ("SB", "S", "SH", "ST", "SA") for loan in ("", "SL")}
_TAX_CODES = _PRIMARY | _SECONDARY | {"CAE", "EDW", "ND", "NSW", "STC", "WT"}
_VERSION_1_CODES = {"ESS", "SLCIR", "SLBOR"}
_CODED = {
    "kiwiSaverStatus": (130, {"AK", "OK", "NK", "CT", "AE"}),
    "employeeExemptIncome": (131, {"BLH", "HPT", "OES", "RTA", "TAO", "VBS"}),
    "lateOptOutReason": (132, {"INFO", "IRIS", "ERIS", "EVNT", "CRIT", "INER", "OTHR"}),
    "employeeKiwiSaverEligibility": (136, {"NE", "EE", "EA"}),
}
MESSAGES = {
    100: "An opt-out takes only New Zealand phone numbers",
    101: "No employment relationship matches",
    104: "The account has no employees",
    106: "This employee is already linked to the account",
    107: "The finish date is before the start date",
    108: "A tax code is not valid",
    109: "There are two primary tax codes",
    110: "Leave out KiwiSaver eligibility when opting out",
    111: "An account holder needs a bank account",
    112: "A bank account needs an account holder",
    113: "An opt-out needs the date it was signed",
    115: "Leave out the bank account unless opting out",
    116: "Leave out the account holder unless opting out",
    117: "Leave out the signature date unless opting out",
    121: "The employee's IRD number is not valid",
    124: "The dates overlap other records",
    130: "The KiwiSaver status is not valid",
    131: "The exempt income type is not valid",
    132: "The late opt-out reason is not valid",
    133: "The other late opt-out reason is missing",
    135: "A late opt-out reason needs an opt-out",
    136: "The KiwiSaver eligibility is not valid",
    137: "That tax code is not supported in version 2",
    140: "The date of birth is in the future",
    141: "A zero IRD number needs the tax code ND or WT",
    142: "There are too many events; narrow the dates",
    143: "The event type is not valid",
    144: "The dates are the wrong way round",
    145: "The first date is in the future",
    146: "A new employee needs a KiwiSaver status",
}


def refusal(code: int) -> Refusal:
    return Refusal(code, MESSAGES[code])


def tax_codes(body: Element) -> list[str]:
    return [(each.text or "").strip() for each in find_all(body, "taxCodes/taxCode")]


def _person(body: Element, today: date) -> Iterator[int]:
    ird, codes = text(body, "employeeIRD"), set(tax_codes(body))
    if ird != NOT_SUPPLIED and not is_valid_ird(ird):
        yield 121
    if codes & _VERSION_1_CODES:
        yield 137
    elif codes - _TAX_CODES:
        yield 108
    if len(codes & _PRIMARY) > 1:
        yield 109
    if ird == NOT_SUPPLIED and not codes <= {"ND", "WT"}:
        yield 141
    if text(body, "employeeDateOfBirth") and day(body, "employeeDateOfBirth") > today:
        yield 140
    if "" < text(body, "employmentFinishDate") < text(body, "employmentStartDate"):
        yield 107
    yield from (code for name, (code, known) in _CODED.items() if text(body, name) not in {"", *known})


def _opting(body: Element) -> Iterator[int]:
    parts = ("employeeBankAccountNumber", "accountHolderName", "optedOutSignatureDate")
    bank, holder, signed = (find(body, name) is not None for name in parts)
    reason = text(body, "lateOptOutReason")
    if flag(body, "optedOut"):
        phones = (text(body, f"employee{kind}PhoneNumber/country") for kind in ("Mobile", "Day"))
        broken = {
            100: any(country not in ("", "064") for country in phones),
            110: bool(text(body, "employeeKiwiSaverEligibility")),
            111: holder and not bank,
            112: bank and not holder,
            113: not signed,
            133: reason == "OTHR" and not text(body, "otherLateOptOutReason"),
        }
    else:
        broken = {115: bank, 116: holder, 117: signed, 135: bool(reason)}
    return (code for code, is_broken in broken.items() if is_broken)


def check(body: Element, today: date, *, creating: bool) -> None:
    codes = [*_person(body, today), *_opting(body)]
    if creating and text(body, "employeeKiwiSaverEligibility") == "NE" and not text(body, "kiwiSaverStatus"):
        codes.append(146)
    # The build pack calls the eligibility optional, but IR's test plan refuses an opt-in without one.
    if text(body, "kiwiSaverStatus") == "OK" and not text(body, "employeeKiwiSaverEligibility"):
        codes.append(136)
    Refusal.raise_any([Status(code, MESSAGES[code]) for code in codes])
