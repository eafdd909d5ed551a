"""The requests, scenes and checks of the employment information plan."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, timedelta

from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.differences import agree
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.outcomes import Filed
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.gateway import ei, ei_v1, return_service
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.form_wire import Amending
from payday_desktop.gateway.replies import Reply
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin.onboarding.customers import Lacking
from payday_desktop.workflows.admin.onboarding.scenario import Build, Check, Step
from payday_desktop.workflows.admin.onboarding.trial import Failed, NotYet, Trial, require_same

_REASON = Reason(key="KEY", details="Onboarding test")
# Each paid person's tax code, weekly gross and PAYE.
_PAYS = (("M", 1000_00, 171_50), ("M", 500_00, 75_25), ("SA", 1000_00, 407_50))

Lines = Sequence[PayLine]


def _payday(trial: Trial) -> date:
    return trial.customer.payday or trial.today


def _contents(trial: Trial, people: int, **header: bool) -> Payday:
    if len(trial.customers.paid) < people:
        raise Lacking(f"[people] paid × {people}")
    day = _payday(trial)
    lines = [
        PayLine(
            reference=f"{trial.stamp}-{place}",
            name=f"Sample Paid {'ABC'[place]}",
            ird_number=trial.customers.paid[place],
            tax_code=code,
            period_start=day - timedelta(days=7),
            period_end=day - timedelta(days=1),
            frequency="WK",
            hours=20_00,
            gross=gross,
            paye=paye,
        )
        for place, (code, gross, paye) in enumerate(_PAYS[:people])
    ]
    heading = PaydayHeader(
        pay_date=day,
        nil=not lines,
        intermediary=trial.customer.intermediary,
        contact_name=f"Sample {trial.stamp}",
        contact_phone="040000000",
        contact_email="sample@example.com",
    )
    return Contents(heading.changed(**header), lines)


def _held(trial: Trial) -> Payday:
    assert trial.filed is not None
    return trial.filed


# Requests


def original(people: int = 2, **header: bool) -> Build:
    """The third person is on tax code SA."""

    def build(trial: Trial) -> bytes:
        if trial.role == "client":
            trial.require("intermediary")
        trial.filed = _contents(trial, people, **header)
        return WIRE.file_request(trial.account, trial.filed, None, QUIET)

    return build


def amendment(change: Callable[[Lines], Lines]) -> Build:
    def build(trial: Trial) -> bytes:
        held = _held(trial)
        trial.filed = replace(held, lines=change(held.lines))
        amending = Amending(trial.submission_key, _REASON, held, held)
        return WIRE.file_request(trial.account, trial.filed, amending, QUIET)

    return build


def rename_one(lines: Lines) -> Lines:
    return [lines[0].changed(name="Sample Paid Renamed"), *lines[1:]]


def pay_more(lines: Lines) -> Lines:
    return [line.changed(gross=line.gross + 100_00, paye=line.paye + 19_25) for line in lines]


def remove_one(lines: Lines) -> Lines:
    return lines[:-1]


def second_to_sa(lines: Lines) -> Lines:
    return [lines[0], lines[1].changed(tax_code="SA", paye=203_75), *lines[2:]]


def reference_added(trial: Trial) -> bytes:
    """The app itself would replace such a return, so the builder is not told of the lines IR holds."""
    held = _held(trial)
    line = next(each for each in held.lines if not each.reference).changed(reference=trial.stamp)
    heading = _contents(trial, 0, nil=False).header
    trial.filed = Contents(heading, [*held.lines, line])
    nothing: Payday = Contents(heading, [])
    amending = Amending(trial.submission_key, _REASON, nothing, nothing)
    return WIRE.file_request(trial.account, Contents(heading, [line]), amending, QUIET)


def by_date(trial: Trial) -> bytes:
    return WIRE.lookup("RetrieveReturn", trial.account, _payday(trial), None)


def by_key(trial: Trial) -> bytes:
    return WIRE.lookup("RetrieveReturn", trial.account, _payday(trial), trial.submission_key)


def unfiled_date(trial: Trial) -> bytes:
    """No run, on this day or an earlier one, has filed so far ahead."""
    return WIRE.lookup("RetrieveReturn", trial.account, _payday(trial) + timedelta(days=14), None)


# Setting the scene


def filed(people: int = 2) -> Step:
    def file(trial: Trial) -> None:
        reply = trial.ask(WIRE.service, "File", original(people)(trial))
        reply.accepted()
        has_key(trial, reply)

    return file


def given(*names: str) -> Step:
    return lambda trial: trial.require(*names)


def find_version_1(trial: Trial) -> None:
    trial.require("payday")
    trial.filed, trial.submission_key = _contents(trial, 1), trial.customer.submission_key
    if not trial.submission_key:
        request = ei_v1.WIRE.lookup("RetrieveStatus", trial.account, _payday(trial), None)
        statuses = return_service.read_statuses(trial.ask(WIRE.service, "RetrieveStatus", request).accepted())
        trial.submission_key = next(filter(None, (each.submission_key for each in statuses)), "")
    if not trial.submission_key:
        trial.require("submission_key")


def find_unreferenced(trial: Trial) -> None:
    trial.require("payday")
    for each in _returns(trial, trial.ask(WIRE.service, "RetrieveReturn", by_date(trial))):
        if each.submission_key and not all(line.reference for line in each.contents.lines):
            trial.filed, trial.submission_key = each.contents, each.submission_key
            return
    raise Failed(tr("Every line that IR holds for that payday has a reference."))


# Checks


def _returns(trial: Trial, reply: Reply) -> list[return_service.ReturnAtIR]:
    return return_service.read_returns(WIRE, reply.accepted(), _payday(trial))


def has_key(trial: Trial, reply: Reply) -> None:
    outcome = return_service.read_outcome(reply)
    if not isinstance(outcome, Filed) or not outcome.submission_key:
        raise Failed(tr("IR's reply has no submission key."))
    trial.submission_key = outcome.submission_key


def shows_ours(trial: Trial, reply: Reply) -> None:
    if not any(
        each.submission_key in (None, trial.submission_key) and agree(each.contents, _held(trial))
        for each in _returns(trial, reply)
    ):
        raise NotYet(tr("What IR holds differs from what was meant to be filed."))


def read_back(trial: Trial) -> None:
    reply = trial.ask(WIRE.service, "RetrieveReturn", by_key(trial))
    if reply.codes == (return_service.NO_RETURN,):
        raise NotYet(reply.explanation)
    shows_ours(trial, reply)


def shows_a_return(trial: Trial, reply: Reply) -> None:
    if not _returns(trial, reply):
        raise Failed(tr("IR has no return for that date."))


def shows_our_status(trial: Trial, reply: Reply) -> None:
    statuses = return_service.read_statuses(reply.payload)
    if not any(each.is_a_return and each.submission_key in (None, trial.submission_key) for each in statuses):
        raise NotYet(tr("IR has no return for that date."))


def lists(people: int, *, or_more: bool = False, several_lines: bool = False) -> Check:
    def check(_: Trial, reply: Reply) -> None:
        lines = Counter(line.person for line in ei.read_people(reply.payload))
        enough = len(lines) >= people if or_more else len(lines) == people
        if not enough or several_lines != (lines.total() > len(lines)):
            text = tr(
                "This employer does not suit the scenario. People listed: {people}; lines: {lines}.",
                people=len(lines),
                lines=lines.total(),
            )
            raise Failed(text)

    return check


def lists_sa(trial: Trial, reply: Reply) -> None:
    number = _held(trial).lines[-1].ird_number
    codes = [line.tax_code for line in ei.read_people(reply.payload) if line.ird_number == number]
    require_same(["SA"], ["SA"] if "SA" in codes else codes, NotYet)
