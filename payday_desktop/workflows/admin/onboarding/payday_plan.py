"""IR's test plan for employment information, version 2, in the order of its form."""

from functools import partial

from payday_desktop.workflows.admin.onboarding import payday_steps as do
from payday_desktop.workflows.admin.onboarding import spoiling as bad
from payday_desktop.workflows.admin.onboarding.scenario import (
    BAD_TOKEN,
    BAD_VENDOR,
    INVALID,
    NO_ACCESS,
    NO_TOKEN,
    NOW_OPTIONAL,
    Build,
    Scenario,
    Spoil,
)

_NO_RETURN, _NOT_AN_AMENDMENT, _OTHER_VERSION = (103,), (132,), (169,)
_PREPOP, _FILE, _RETURN, _STATUS = "Prepop", "File", "RetrieveReturn", "RetrieveStatus"
_SEVERAL = do.lists(2, or_more=True)
_IN_PART = {"isAmended": "true", "isReverseReplace": "false"}
_IN_WHOLE = {"isAmended": "true", "isReverseReplace": "true"}


def _refused(
    operation: str, build: Build, id: str, about: str, spoil: Spoil, codes: tuple[int, ...] = INVALID
) -> Scenario:
    return Scenario(id, operation, about, build, spoil, codes)


_bad_prepop = partial(_refused, _PREPOP, do.by_date)
_bad_file = partial(_refused, _FILE, do.original(1))
_bad_return = partial(_refused, _RETURN, do.by_date)
_bad_status = partial(_refused, _STATUS, do.by_date)
_prepop = partial(Scenario, operation=_PREPOP, build=do.by_date)
_file = partial(Scenario, operation=_FILE, check=do.has_key, after=do.read_back)
_amend = partial(_file, before=do.filed(), says=_IN_PART)
_retrieve = partial(Scenario, operation=_RETURN, build=do.by_date, before=do.filed(), check=do.shows_ours)
_status = partial(Scenario, operation=_STATUS, build=do.by_key, before=do.filed(), check=do.shows_our_status)

# fmt: off
PLAN = (
    _prepop("EI001", about="An employer of one person", role="one_employee", check=do.lists(1)),
    _prepop("EI002", about="An employer with nobody on its books", role="no_employees", check=do.lists(0)),
    _prepop("EI003", about="Several people, on one line each", role="several_employees", check=_SEVERAL),
    _prepop("EI004", about="Several people, on more than one line", role="several_lines",
            check=do.lists(2, or_more=True, several_lines=True)),
    _prepop("EI005", about="An intermediary asks about its client's people", role="client", check=_SEVERAL),
    _bad_prepop("EI006", "The employer's number is left out", bad.without("identifier")),
    _prepop("EI007", about="The form type is left out", spoil=bad.without("majorFormType"), codes=INVALID,
            excluded=NOW_OPTIONAL.format("majorFormType")),
    _bad_prepop("EI008", "The payday is left out", bad.without("payDayDate")),
    _bad_prepop("EI009", "A form type that does not exist", bad.wrong_form),
    _bad_prepop("EI010", "A payday that is no date", bad.wrong_date),
    _bad_prepop("EI011", "Somebody else's IRD number", bad.for_a_stranger, NO_ACCESS),
    _bad_prepop("EI012", "A platform that IR does not know", bad.unregistered, BAD_VENDOR),
    _bad_prepop("EI013", "A made-up token", bad.false_token, BAD_TOKEN),
    _bad_prepop("EI014", "No token at all", bad.no_token, NO_TOKEN),

    _file("EI015", about="An ordinary payday", build=do.original(),
          says={"totalGrossEarnings": "1500.00", "totalPAYESchedularTaxDeductions": "246.75"}),
    _file("EI016", about="An intermediary files for its client", build=do.original(), role="client"),
    _amend("EI017", about="One name is corrected, by its reference", build=do.amendment(do.rename_one)),
    _amend("EI018", about="Every line's pay is corrected", build=do.amendment(do.pay_more)),
    _amend("EI019", about="Replacing the lines drops a person", build=do.amendment(do.remove_one),
           says=_IN_WHOLE),
    _amend("EI020", about="Giving a line its first reference doubles it", build=do.reference_added,
           role="unreferenced", before=do.find_unreferenced,
           note="The product gives every line a reference, and replaces a return whose lines have none."),
    _bad_file("EI021", "A new return asks to replace", bad.setting("isReverseReplace", "true"),
              _NOT_AN_AMENDMENT),
    _amend("EI022", about="An intermediary corrects its client's payday", build=do.amendment(do.pay_more),
           role="client"),
    _file("EI023", about="Nobody was paid", build=do.original(0), says={"isNilReturn": "true"}),
    _file("EI024", about="The employer's last payday", build=do.original(final=True), role="closing",
          says={"isFinalReturn": "true"}, after=None),
    _bad_file("EI025", "The payday is left out", bad.without("payDayDate")),
    _bad_file("EI026", "A form type that does not exist", bad.wrong_form),
    _bad_file("EI027", "A payday that is no date", bad.wrong_date),
    _bad_file("EI028", "Somebody else's IRD number", bad.for_a_stranger, NO_ACCESS),
    _bad_file("EI029", "A line lacks its IRD number", bad.without("employee/irdNumber")),
    _bad_file("EI030", "A line lacks the start of its period", bad.without("payPeriodStartDate")),
    _bad_file("EI031", "A line lacks the end of its period", bad.without("payPeriodEndDate")),
    Scenario("EI032", _FILE, "Version 2 is used to correct a version 1 payday", do.amendment(do.pay_more),
             codes=_OTHER_VERSION, role="version_1", before=do.find_version_1),

    _retrieve("EI033", about="A payday is read by its date"),
    _retrieve("EI034", about="An intermediary reads its client's payday", role="client"),
    Scenario("EI035", _RETURN, "A date with nothing filed", do.unfiled_date, codes=_NO_RETURN),
    _bad_return("EI036", "The payday is left out", bad.without("payDayDate")),
    _bad_return("EI037", "Somebody else's IRD number", bad.for_a_stranger, NO_ACCESS),
    Scenario("EI038", _RETURN, "Version 2 is used to read a version 1 payday", do.by_date,
             codes=_OTHER_VERSION, role="version_1", before=do.given("payday")),
    _retrieve("EI039", about="A payday is read by its date, as in EI033"),
    _retrieve("EI040", about="A bankrupt's closed account is read by its id", role="bankrupt",
              before=do.given("account_id", "payday"), check=do.shows_a_return),

    _status("EI041", about="How a filed payday stands"),
    _status("EI042", about="An intermediary asks how its client's payday stands", role="client"),
    Scenario("EI043", _STATUS, "An intermediary asks about a date with nothing filed", do.unfiled_date,
             codes=_NO_RETURN, role="client"),
    _bad_status("EI044", "The payday is left out", bad.without("payDayDate")),
    _bad_status("EI045", "Somebody else's IRD number", bad.for_a_stranger, NO_ACCESS),

    _file("EI046", about="A line on SA is filed, and IR's copy matches", build=do.original(3)),
    _retrieve("EI047", about="A payday with a line on SA is read", build=do.by_key, before=do.filed(3)),
    _amend("EI048", about="A line is corrected from M to SA", build=do.amendment(do.second_to_sa),
           before=do.filed(3)),
    _prepop("EI049", about="Someone paid on SA is listed with it", before=do.filed(3), check=do.lists_sa),
)
# fmt: on
