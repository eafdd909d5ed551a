"""Making a release's data files: sample data in every table, every state and every stored field.

Ordinary work is done through the command line. What only a mishap leaves behind is written by the store.
"""

import dataclasses
import re
import shutil
from datetime import date, timedelta
from itertools import cycle
from pathlib import Path
from typing import Any

from payday_desktop.cli.common import Console
from payday_desktop.domain.admin.employer import PRACTICE, Employer
from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.findings import error
from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.domain.payroll import settings as usual_pay
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.notices import Notice, NoticeState
from payday_desktop.domain.staff.told_to_ir import EmployeeChange, Knowledge, Ledger, Status, Step
from payday_desktop.domain.submission.discrepancies import Discrepancy, Kind
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS, form_named
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.outcomes import NotTaken, Unconfirmed
from payday_desktop.domain.submission.returns import Purpose, Reason, Route, State, StoredReturn, Why
from payday_desktop.domain.values.field_kinds import Choice, Day, IrdNumber, Number
from payday_desktop.domain.values.records import ListOf, R, fields_of
from payday_desktop.store import (
    column_choices,
    discrepancies,
    employees,
    employers,
    journal,
    notices,
    opening_balances,
    pay_settings,
    possible_filings,
    returns,
    revisions,
)
from payday_desktop.store import settings as stored_settings
from payday_desktop.store.database import Store, dump
from payday_desktop.workflows.admin import backups, settings
from payday_desktop.workflows.admin.selftest import investment
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.pay import rates
from tools.releases import commands, reading

_DAY = date(2026, 11, 30)
_STATES = {
    ("revisions", "state"): State,
    ("revisions", "purpose"): Purpose,
    ("revisions", "route"): Route,
    ("revisions", "why"): Why,
    ("returns", "form"): ("payday", *OTHER_FORMS),
    ("attempts", "state"): set(State) - {State.DRAFT},
    ("attempts", "kind"): ("return", "employee", "client"),
    ("employees", "status"): Status,
    ("employees", "ledger ->> 'knowledge'"): Knowledge,
    ("employees", "ledger ->> '$.flight[0]'"): Step,
    ("notices", "state"): NoticeState,
}


def full(record_type: type[R], **given: Any) -> R:
    """A record in which nothing is left at its default, and so everything is stored."""
    cells = fields_of(record_type)
    values: dict[str, Any] = {
        "unreadable": tuple((name, "Sample text", "Sample reason") for name in list(cells)[-1:]),
        "overridden": tuple(cells)[:1],
        "position": 0,
        "tax_codes": ("M", "SB"),
    } | given
    for number, each in enumerate(dataclasses.fields(record_type), 101):
        kind = cells[each.name].kind if each.name in cells else None
        if isinstance(kind, ListOf):
            value: Any = (full(kind.record_type),)
        elif isinstance(kind, Choice):
            value = next(code for code in kind.options if code != each.default)
        elif isinstance(kind, Day):
            value = _DAY
        elif isinstance(kind, IrdNumber):
            value = "049098576"
        elif isinstance(each.default, bool):
            value = not each.default
        elif isinstance(kind, Number) or not isinstance(each.default, str | tuple):
            value = number
        else:
            value = ("Sample",) if isinstance(each.default, tuple) else f"Sample {each.name} ā"
        values.setdefault(each.name, value)
    return record_type(**{each.name: values[each.name] for each in dataclasses.fields(record_type)})


def _draft(store: Store, employer_id: int, key: str, replaces: str | None = None) -> StoredReturn:
    form = form_named(key)
    return_id = revisions.add_return(store, employer_id, form, digest="sample", replaces=replaces)
    lines = revisions.numbered(store, return_id, [full(form.line_type)] if fields_of(form.line_type) else [])
    revisions.add_revision(store, return_id, form, Purpose.ORIGINAL, Contents(full(form.header_type), lines))
    return returns.get(store, return_id)


def _add_returns(desk: Desk, employer_id: int) -> None:
    store, now = desk.store, desk.clock.now()
    for key in OTHER_FORMS:
        _draft(store, employer_id, key)
    revisions.mark_filed(
        store, (adopted := _draft(store, employer_id, "payday")).latest.id, Route.ADOPTED, now, ""
    )
    revisions.mark_filed(store, _draft(store, employer_id, "payday").latest.id, Route.HERE, now, "sample")
    revisions.mark_filed(store, _draft(store, employer_id, "payday").latest.id, Route.EARLIER, now, "")
    queued = _draft(store, employer_id, "payday", replaces=adopted.uid)
    revisions.set_reason(store, queued.latest, full(Reason))
    revisions.set_queued(store, queued.latest, True)
    refusals = [
        NotTaken(why, "Sample refusal", findings=(error("gross", "Sample finding", 101),)) for why in Why
    ]
    sends = [(Route.GATEWAY, each) for each in (*refusals, Unconfirmed("Sample silence"), None)]
    for route, outcome in [*sends, (Route.MYIR, None)]:
        stored = _draft(store, employer_id, "payday")
        revisions.claim(store, stored.latest, route)
        attempt = journal.begin(
            store,
            employer_id=employer_id,
            kind="return",
            subject=stored.uid,
            operation="File",
            title="Sample payday",
            who="sample",
            when=now,
            request=b"<sample/>",
            memo=str(stored.day),
            state=returns.get(store, stored.id).state,
        )
        if outcome:
            journal.finish(
                store, attempt, outcome.state, outcome.message, now, isinstance(outcome, Unconfirmed)
            )
            revisions.record_outcome(store, stored, outcome, now, "sample")
    revisions.set_doubtful(store, (deleted := _draft(store, employer_id, "payday")).id, True)
    possible_filings.leave(store, returns.get(store, deleted.id))
    revisions.remove_return(store, deleted.id)
    discrepancies.add(
        store, (Discrepancy(kind, employer_id, "payday", _DAY, "2", "1", adopted.id, 1) for kind in Kind)
    )
    discrepancies.note_separate(store, adopted, "2")
    store.insert("former_keys", return_id=adopted.id, submission_key="3")


def _add_people(store: Store, employer_id: int) -> None:
    person = Employee(ei_name="Sample Person", ird_number="000000000", tax_codes=("ND",), start_date=_DAY)
    earlier = person.changed(email="sample@example.com")
    ledgers = [
        Ledger(),
        Ledger(mistake=True),
        Ledger(refusal="Sample refusal"),
        Ledger(earlier, known_as="Sample Alias"),
        Ledger(person, assumed=True),
        Ledger(person, assumed=True, may_be_new=True),
        Ledger(earlier, enrolment_owed=True),
        *(
            Ledger(earlier, knowledge, flight=EmployeeChange(step, person), repeating=step == Step.UPDATE)
            for step, knowledge in zip(Step, cycle(Knowledge))
        ),
    ]
    for ledger in ledgers:
        employees.add(store, employer_id, person, ledger)
    uid = employees.add(store, employer_id, full(Employee, uid="")).employee.uid
    pay = full(usual_pay.PaySettings)
    for name, stop in zip(fields_of(type(pay)), cycle([None, _DAY + timedelta(days=90)])):
        pay_settings.put(
            store, employer_id, uid, usual_pay.SettingChange(name, getattr(pay, name), _DAY, stop)
        )
    notices.add(store, employer_id, [full(Notice)])
    notices.set_state(store, notices.listed(store, employer_id)[0].id, NoticeState.DONE)


def _add_rates(desk: Desk, path: Path) -> None:
    """The latest year's rates, moved to a year that no release will come with."""
    rates.save_copy(rates.listed(desk)[-1], path)
    text = path.read_text("utf-8")
    for name, value in {
        "first_pay_date": "2098-04-01",
        "last_pay_date": "2099-03-31",
        "source": '"Sample"',
    }.items():
        text = re.sub(rf"(?m)^{name} = .*", f"{name} = {value}", text)
    path.write_text(f"# Sample data for tests. These are not the rates of any year.\n{text}", "utf-8")
    rates.add(desk, path)


def _gaps(store: Store) -> list[str]:
    # Kept findings are no part of the data: another version never reads them.
    tables = store.rows("SELECT name FROM sqlite_master WHERE type = 'table' AND name != 'kept_findings'")
    gaps = [name for (name,) in tables if not store.rows(f'SELECT 1 FROM "{name}"')]
    for (table, column), wanted in _STATES.items():
        held = {value for (value,) in store.rows(f"SELECT {column} FROM {table}")}
        gaps += [f"{table} where {column} is {value}" for value in wanted if value not in held]
    return gaps


def make(release: Path, scratch: Path) -> None:
    with commands.office(scratch):
        for command in commands.HISTORY:
            commands.run(command)
        with Desk() as desk:
            store = desk.store
            (employer,) = employers.everyone(store)
            investment.run(desk, employer, Console())
            other = employers.save(store, full(Employer, id=0, gateway=PRACTICE))
            handover.export(desk, other, scratch / "other.payday", QUIET)
            _add_returns(desk, employer.id)
            _add_people(store, employer.id)
            opening_balances.put(store, employer.id, _DAY, [full(OpeningBalance)])
            _add_rates(desk, release / reading.RATES)
            stored_settings.put(store, "gateway", dump(full(Settings)))
            settings.remember(desk, "sample", "Sample preference")
            column_choices.put(store, reading.VOCABULARY, "sample", ["name", "", "gross"])
            if gaps := _gaps(store):
                raise SystemExit(f"{__file__} makes no sample of: {'; '.join(gaps)}.")
            backups.back_up(desk, release / reading.BACKUP)
        shutil.copy(store.path, release / reading.DATABASE)
        with Desk() as desk:
            handover.export(desk, employer, release / reading.HANDOVER, QUIET)
