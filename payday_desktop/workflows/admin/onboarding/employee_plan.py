"""IR's test plan for employee details, version 2, in the order of its form. It has no ES056."""

from functools import partial

from payday_desktop.workflows.admin.onboarding import employee_steps as do
from payday_desktop.workflows.admin.onboarding import spoiling as bad
from payday_desktop.workflows.admin.onboarding.employee_steps import FUTURE, PAST, TODAY
from payday_desktop.workflows.admin.onboarding.scenario import (
    BAD_TOKEN,
    INVALID,
    NO_ACCESS,
    NOW_OPTIONAL,
    Build,
    Scenario,
    Spoil,
    Step,
)

REPEATED = {
    f"ES_V2_{place:03}": f"ES{number:03}" for place, number in enumerate((52, 53, 54, 55, 57, 58, 59, 60), 1)
}
"""The form ends by listing its tax code scenarios again, under other ids."""

_ELIGIBILITY = "employeeKiwiSaverEligibility"
_JOINS = {"kiwiSaverStatus": "OK", _ELIGIBILITY: "NE"}
_ENROLLED = {"kiwiSaverStatus": "AE", _ELIGIBILITY: "NE"}
_OPTS_IN = {_ELIGIBILITY: "EE"}
_SA, _SA_SL = ("SA",), ("SASL",)
# For an unknown platform the plan has three wordings, which suit these codes.
_UNKNOWN_PLATFORM = (5, 1, 3)
_NO_OPT_OUT = "Create has no opt-out in version 2, so this is the automatic enrolment that precedes one."
_wrong_eligibility = bad.setting(_ELIGIBILITY, "ZZ")


def _refused(
    operation: str,
    id: str,
    about: str,
    build: Build,
    spoil: Spoil,
    codes: tuple[int, ...] = INVALID,
    *,
    before: Step | None = None,
    excluded: str = "",
    note: str = "",
) -> Scenario:
    return Scenario(id, operation, about, build, spoil, codes, before=before, excluded=excluded, note=note)


_bad_create = partial(_refused, "Create")
_bad_update = partial(_refused, "Update", before=do.imagined)
_bad_opting = partial(_refused, "Update", before=do.employed())
_bad_terminate = partial(_refused, "Terminate", before=do.imagined)
_create = partial(Scenario, operation="Create", before=do.not_employed, after=do.read_back)
_update = partial(Scenario, operation="Update", before=do.employed(), after=do.read_back)
_opt_in = partial(_update, before=do.employed(kiwisaver="NK"), says=_OPTS_IN)
_terminate = partial(Scenario, operation="Terminate", before=do.employed(), after=do.read_back)
_list = partial(Scenario, operation="RetrieveList", build=do.list_one, check=do.lists_only_them)
_joiner = partial(do.create, kiwisaver="OK")

# fmt: off
PLAN = (
    _bad_create("ES001", "A platform that IR does not know", do.create(), bad.unregistered,
                _UNKNOWN_PLATFORM),
    _bad_create("ES002", "A made-up token", do.create(), bad.false_token, BAD_TOKEN),
    _bad_create("ES003", "Somebody else's IRD number", do.create(), bad.for_a_stranger, NO_ACCESS),
    _create("ES004", about="A starter who joins KiwiSaver began earlier", build=_joiner(PAST), says=_JOINS),
    _create("ES005", about="A starter who joins begins today", build=_joiner(TODAY), says=_JOINS),
    _create("ES006", about="A starter who joins begins later", build=_joiner(FUTURE), says=_JOINS),
    _bad_create("ES007", "Joining, with an eligibility that does not exist", _joiner(), _wrong_eligibility,
                (136,), before=do.not_employed),
    _bad_create("ES008", "Joining, with the eligibility left out", _joiner(), bad.without(_ELIGIBILITY),
                (136, 100, 130), before=do.not_employed),
    _create("ES009", about="A starter who will opt out began earlier", build=do.create(PAST),
            says=_ENROLLED, note=_NO_OPT_OUT),
    _create("ES010", about="A starter who will opt out begins today", build=do.create(TODAY),
            says=_ENROLLED, note=_NO_OPT_OUT),
    _create("ES011", about="A starter who will opt out begins later", build=do.create(FUTURE),
            says=_ENROLLED, note=_NO_OPT_OUT),
    _bad_create("ES012", "To opt out, with an eligibility that does not exist", do.create(),
                _wrong_eligibility, (136,), before=do.not_employed, note=_NO_OPT_OUT),
    _bad_create("ES013", "To opt out, with a mistyped IRD number", do.create(), bad.wrong_check_digit,
                (121, 103, 22), note=_NO_OPT_OUT),
    _bad_create("ES014", "The employee's number is left out", do.create(), bad.without("employeeIRD")),
    _bad_create("ES015", "The first name is left out", do.create(), bad.without("nameFirst")),
    _bad_create("ES016", "The KiwiSaver status is left out", do.create(), bad.without("kiwiSaverStatus"),
                excluded=NOW_OPTIONAL.format("kiwiSaverStatus")),
    _bad_create("ES017", "The tax codes are left out", do.create(), bad.without("taxCodes")),

    _bad_opting("ES018", "A platform that IR does not know", do.update(), bad.unregistered,
                _UNKNOWN_PLATFORM),
    _opt_in("ES019", about="Joining KiwiSaver, with an earlier start", build=do.opt_in(PAST - 7)),
    _opt_in("ES020", about="Joining, with the start moved to today", build=do.opt_in(TODAY)),
    _opt_in("ES021", about="Joining, with the start moved later", build=do.opt_in(FUTURE)),
    _update("ES022", about="A new name, and the same tax code", build=do.update(ei_name="Sample Renamed")),
    _bad_opting("ES023", "Staying in, yet naming an account holder", do.opt_out,
                bad.staying_in_with("accountHolderName"), (116,)),
    _bad_opting("ES024", "Staying in, yet giving a bank account", do.opt_out,
                bad.staying_in_with("employeeBankAccountNumber"), (115,)),
    _bad_opting("ES025", "Staying in, yet dating an opt-out", do.opt_out,
                bad.staying_in_with("optedOutSignatureDate"), (117,)),
    _update("ES026", about="Someone who has opted out changes address", before=do.employed(do.opt_out),
            build=do.update(street="2 Sample Street"), says={"streetNumber": "2", "optedOut": ""},
            note="The opt-out is sent once, so this later update does not mention KiwiSaver."),
    _update("ES027", about="A real IRD number takes the place of zeros", build=do.real_number,
            before=do.employed_without_number),
    _bad_update("ES028", "Somebody else's IRD number", do.update(), bad.for_a_stranger, NO_ACCESS),
    _opt_in("ES029", about="Someone already employed joins", build=do.opt_in()),
    _bad_opting("ES030", "An opt-out that carries an eligibility", do.opt_out,
                bad.adding(_ELIGIBILITY, "NE", before="optedOut"), (110,)),
    _bad_opting("ES031", "An opt-out with no date of signing", do.opt_out,
                bad.without("optedOutSignatureDate"), (113,)),
    _bad_opting("ES032", "An opt-out with a holder but no account", do.opt_out,
                bad.without("employeeBankAccountNumber"), (111,)),
    _opt_in("ES033", about="Enrolled as a new employee", build=do.enrol_as_new, says={_ELIGIBILITY: "NE"}),
    _update("ES034", about="A second opt-out", build=do.opt_out, before=do.employed(do.opt_out),
            says={"optedOut": "true"}),
    _opt_in("ES035", about="A member joins again", build=do.opt_in(), before=do.employed(kiwisaver="OK")),
    _bad_update("ES036", "An opt-out whose IRD number is too short", do.opt_out,
                bad.setting("updateBody/employeeIRD", "1234")),
    _bad_update("ES037", "The employee's number is left out", do.update(),
                bad.without("updateBody/employeeIRD")),
    _bad_update("ES038", "The title is left out", do.update(), bad.without("nameTitle"),
                excluded=NOW_OPTIONAL.format("nameTitle")),
    _bad_update("ES039", "The first name is left out", do.update(), bad.without("nameFirst")),
    _bad_update("ES040", "The last name is left out", do.update(), bad.without("nameSurname"),
                excluded=NOW_OPTIONAL.format("nameSurname")),
    _bad_update("ES041", "The tax codes are left out", do.update(), bad.without("taxCodes")),

    _bad_terminate("ES042", "A platform that IR does not know", do.terminate(), bad.unregistered,
                   _UNKNOWN_PLATFORM, before=do.employed()),
    _terminate("ES043", about="Someone left last week", build=do.terminate(-7)),
    _terminate("ES044", about="Someone leaves today", build=do.terminate(TODAY)),
    _terminate("ES045", about="Someone leaves next week", build=do.terminate(FUTURE)),
    _bad_terminate("ES046", "An IRD number that is too short", do.terminate(),
                   bad.setting("employeeIRD", "1234")),
    _bad_terminate("ES047", "The employee's number is left out", do.terminate(), bad.without("employeeIRD")),
    _bad_terminate("ES048", "The finish date is left out", do.terminate(),
                   bad.without("employmentFinishDate")),

    _list("ES049", about="One person, by IRD number", before=do.employed()),
    _list("ES050", about="Everyone", build=do.list_all, before=do.employed(), check=do.lists_them_too),
    _list("ES051", about="Someone who does not work there", before=do.not_employed, codes=(104,), check=None),

    _create("ES052", about="A starter on SA", build=do.create(tax_codes=_SA)),
    _create("ES053", about="A starter on SA SL", build=do.create(tax_codes=_SA_SL)),
    _update("ES054", about="From M to SA", build=do.update(tax_codes=_SA)),
    _update("ES055", about="From M to SA SL", build=do.update(tax_codes=_SA_SL)),
    _terminate("ES057", about="Someone on SA leaves", build=do.terminate(),
               before=do.employed(tax_codes=_SA)),
    _terminate("ES058", about="Someone on SA SL leaves", build=do.terminate(),
               before=do.employed(tax_codes=_SA_SL)),
    _list("ES059", about="Someone on SA is listed with it", before=do.employed(tax_codes=_SA)),
    _list("ES060", about="Someone on SA SL is listed with it", before=do.employed(tax_codes=_SA_SL)),
)
# fmt: on
