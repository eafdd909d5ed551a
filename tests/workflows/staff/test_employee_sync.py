from dataclasses import replace
from datetime import date, timedelta

import pytest

from payday_desktop.domain.staff.told_to_ir import Status
from payday_desktop.domain.submission.returns import State
from payday_desktop.gateway.failures import NotSent
from payday_desktop.simulator.employment import Job
from payday_desktop.simulator.faults import Fault
from payday_desktop.store import employees as kept
from payday_desktop.store import journal
from payday_desktop.store.summaries import Counts, employee_counts
from payday_desktop.workflows.admin import backups, employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.imports import new_employees
from payday_desktop.workflows.staff import employee_comparison, employee_sync, employees
from payday_desktop.workflows.submission import filing
from tests.support.office import EMPLOYER_IRD, FRIDAY, draft_payday, ird_number, pay_line
from tests.support.staff import OPT_OUT, edit, hire, jobs, person, sent, service

ZEROS = "000000000"
NO_NUMBER = {"ird_number": ZEROS, "tax_codes": ("ND",)}
LEFT = date(2026, 12, 11)


@pytest.fixture
def sync(desk, employer, clerk):
    return lambda: employee_sync.sync(desk, employers.get(desk, employer.id), clerk)


def status(desk, uid):
    return employees.get(desk, uid).status


def as_bureau(desk, employer, gateway):
    service(gateway).bureau_clients.add(employer.ird)
    employers.save(desk, replace(employer, via_bureau=True))


@pytest.mark.parametrize("fields", [{}, NO_NUMBER], ids=["numbered", "unnumbered"])
def test_a_lost_starter_is_known_in_capitals(desk, employer, gateway, sync, clock, fields):
    uid = hire(desk, employer, ei_name="Sample Tōtara", **fields)
    gateway.fail(Fault.REPLY_LOST, operation="Create")
    sync()
    service(gateway).seed(EMPLOYER_IRD, replace(jobs(gateway)[0], name="SAMPLE TOTARA"))
    clock.sleep(600)
    assert (sync(), status(desk, uid), sent(gateway)) == ([], Status.UP_TO_DATE, ["Create"])


def test_offline_first_then_each_badge(desk, employer, gateway, sync):
    uid = hire(desk, employer)
    gateway.stop()
    with pytest.raises(NotSent):
        sync()
    assert status(desk, uid) == Status.NOT_SENT
    gateway.start()
    assert (sync(), status(desk, uid)) == ([], Status.UP_TO_DATE)
    assert edit(desk, uid, tax_codes=("MSL",)).status == Status.WAITING
    gateway.answer(138, operation="Update")
    assert "no student loan" in sync()[0]
    assert employee_counts(desk.store) == {employer.id: Counts(refused=1)}
    assert edit(desk, uid, tax_codes=("M",)).status == Status.UP_TO_DATE
    assert (sync(), sent(gateway)) == ([], ["Create", "Update"])


def test_a_starter_who_opts_out_at_once_while_ir_is_still_setting_them_up(desk, employer, gateway, sync):
    uid = hire(desk, employer, **OPT_OUT)
    gateway.answer(101, operation="Update")
    assert sync() == []
    edit(desk, uid, mobile="+61 2 9374 4000")
    assert sync() == []
    (job,) = jobs(gateway)
    assert job.kiwisaver == ["NE/AE", "opt-out"]
    assert job.details["employeeEmailAddress"] == "person1@example.com"


def test_a_number_and_a_name_that_change_later_go_under_the_old_identity(desk, employer, gateway, sync):
    uid = hire(desk, employer, **NO_NUMBER)
    sync()
    edit(desk, uid, ird_number=ird_number(1), tax_codes=("M",))
    edit(desk, uid, last_name="Married")
    assert sync() == []
    assert [(job.ird, job.name, job.tax_codes) for job in jobs(gateway)] == [
        (ird_number(1), "Sample Married", ["M"])
    ]


@pytest.mark.parametrize("leaving_was_sent", [True, False])
def test_a_rehire_is_a_second_job(desk, employer, gateway, sync, leaving_was_sent):
    uid = hire(desk, employer)
    sync()
    stored = edit(desk, uid, finish_date=LEFT)
    if leaving_was_sent:
        sync()
    employees.save(desk, employees.rehired(stored, FRIDAY))
    assert sync() == []
    edit(desk, uid, email="new@example.com")
    assert sync() == []
    assert [
        (job.start, job.finish, job.kiwisaver, job.details["employeeEmailAddress"]) for job in jobs(gateway)
    ] == [
        ("2026-11-16", "2026-12-11", ["NE/AE"], "person1@example.com"),
        ("2026-12-18", "", ["NE/AK"], "new@example.com"),
    ]


def test_a_mistake_is_withdrawn_only_if_ir_has_it(desk, employer, gateway, sync):
    told = hire(desk, employer)
    sync()
    for uid in (told, hire(desk, employer, 2)):
        employees.remove(desk, uid)
    assert sync() == []
    assert (jobs(gateway), sent(gateway)) == ([], ["Create", "Update"])
    assert (status(desk, told), kept.everyone(desk.store, employer.id)) == (Status.WITHDRAWN, [])


def test_a_leavers_finish_date_outlives_a_later_change(desk, employer, gateway, sync):
    uid = hire(desk, employer, finish_date=LEFT)
    sync()
    edit(desk, uid, street="2 New Street")
    assert sync() == []
    assert jobs(gateway)[0].finish == "2026-12-11"


def test_filing_sends_starters_first_and_leavers_after_and_a_refusal_holds_nothing_back(
    desk, employer, gateway, clerk, sync
):
    leaver = hire(desk, employer, 1)
    sync()
    edit(desk, leaver, finish_date=LEFT)
    payday = draft_payday(desk, employer, 3)
    assert (sync(), sent(gateway)) == ([], ["Create"])
    hire(desk, employer, 2), hire(desk, employer, 3), hire(desk, employer, 4, tax_codes=("M", "ME"))
    gateway.answer(139, operation="Create")
    done = filing.file(desk, [payday.id], clerk)
    assert done.results[0].filed
    assert [remark.split(":")[0] for remark in done.remarks] == ["Sample Person 2", "Sample Person 4"]
    assert sent(gateway) == ["Create", "Create", "Create", "File", "Terminate"]


def test_a_future_finish_date_waits_for_its_day(desk, employer, gateway, sync, clock):
    hire(desk, employer, finish_date=FRIDAY + timedelta(days=1))
    sync()
    assert jobs(gateway)[0].finish == ""
    clock.sleep(86_400)
    sync()
    assert jobs(gateway)[0].finish == "2026-12-19"


def test_no_access_stops_at_the_first_employee_and_blames_none(desk, employer, gateway, sync):
    uids = [hire(desk, employer, n) for n in (1, 2)]
    gateway.deny_access(employer.ird)
    assert "no access" in sync()[0]
    assert (sent(gateway), {status(desk, uid) for uid in uids}) == (["Create"], {Status.NOT_SENT})


def test_people_met_in_a_pay_file_are_listed_once_and_not_announced(desk, employer, gateway, sync):
    lines = [pay_line(1), pay_line(1, tax_code="WT"), pay_line(2, ird_number=ZEROS, tax_code="ND")]
    lines += [pay_line(3, ird_number=ZEROS, tax_code="ND"), pay_line(1, ird_number="123456789")]
    for _ in range(2):
        new_employees.add_new_employees(desk, employer, lines)
    met = employees.listed(desk, employer)
    assert [each.employee.tax_codes for each in met] == [("M", "WT"), ("ND",), ("ND",)]
    assert [employees.findings(desk, each) for each in met] == [[], [], []]
    assert (sync(), gateway.requests, {each.status for each in met}) == ([], [], {Status.UNANNOUNCED})
    uid = met[0].employee.uid
    employees.announce(desk, uid)
    employees.save(desk, person(uid=uid))
    assert (sync(), sent(gateway)) == ([], ["Create"])


def test_an_update_that_could_erase_waits_for_the_clerk_but_the_finish_date_does_not(
    desk, employer, gateway, sync
):
    service(gateway).seed(EMPLOYER_IRD, Job(ird_number(1), "Sample Person 1", ["M"], "2020-01-01"))
    new_employees.add_new_employees(desk, employer, [pay_line(1)])
    uid = employees.listed(desk, employer)[0].employee.uid
    employees.save(desk, person(uid=uid, finish_date=LEFT))
    (remark,) = sync()
    assert "would be erased" in remark
    assert "mobile" in remark
    assert (sent(gateway), jobs(gateway)[0].finish) == (["Terminate"], "2026-12-11")
    employees.agree(desk, [uid])
    assert sync() == []
    assert [(job.start, job.finish, job.kiwisaver) for job in jobs(gateway)] == [
        ("2026-11-16", "2026-12-11", [])
    ]


def test_a_starter_whom_ir_already_has_is_not_overwritten(desk, employer, gateway, sync):
    held = Job(
        ird_number(1), "Sample Person 1", ["M"], "2020-01-01", details={"employeeEmailAddress": "a@b.nz"}
    )
    service(gateway).seed(EMPLOYER_IRD, held)
    uid = hire(desk, employer)
    assert "until you agree" in sync()[0]
    assert (status(desk, uid), jobs(gateway)) == (Status.WAITING, [replace(held, id=1)])


CHANGES = {
    "start": ("Create", {}, None),
    "start without a number": ("Create", NO_NUMBER, None),
    "rename": ("Update", {}, {"last_name": "Married"}),
    "move": ("Update", {}, {"street": "2 New Street"}),
    "leave": ("Terminate", {}, {"finish_date": LEFT}),
    "withdraw": ("Update", {}, {}),
}


@pytest.mark.parametrize("bureau", [False, True])
@pytest.mark.parametrize("fault", [Fault.REPLY_LOST, Fault.REQUEST_LOST])
@pytest.mark.parametrize("change", CHANGES)
def test_a_lost_message_is_settled_and_nothing_is_doubled(
    desk, employer, gateway, sync, clock, change, fault, bureau
):
    operation, first, later = CHANGES[change]
    if bureau:
        as_bureau(desk, employer, gateway)
    uid = hire(desk, employer, **first)
    if later is not None:
        sync()
        edit(desk, uid, **later) if later else employees.remove(desk, uid)
    gateway.fail(fault, operation=operation)
    assert "not confirmed" in sync()[0]
    assert status(desk, uid) == Status.UNCONFIRMED
    clock.sleep(600)
    assert sync() == []
    ours = employees.get(desk, uid).employee
    expected = [(ours.ei_name, ours.street.split()[0], str(ours.finish_date or ""), ["NE/AE"])]
    assert [
        (
            job.name,
            job.details["employeeAddress/nzPostAddress/streetAddress/streetNumber"],
            job.finish,
            job.kiwisaver,
        )
        for job in jobs(gateway)
    ] == ([] if change == "withdraw" else expected)
    assert status(desk, uid) == (Status.WITHDRAWN if change == "withdraw" else Status.UP_TO_DATE)
    assert journal.in_state(desk.store, State.UNCONFIRMED) == []
    assert not bureau or "RetrieveList" not in [request.operation for request in gateway.requests]


def test_an_edit_made_while_unconfirmed_follows_under_the_identity_ir_took(desk, employer, gateway, sync):
    uid = hire(desk, employer)
    gateway.fail(Fault.REPLY_LOST, operation="Create")
    sync()
    edit(desk, uid, last_name="Married")
    assert (sync(), sent(gateway)) == ([], ["Create", "Update"])
    assert [job.name for job in jobs(gateway)] == ["Sample Married"]


def test_someone_without_a_number_is_not_sent_again_while_ir_may_be_processing(desk, employer, gateway, sync):
    hire(desk, employer, **NO_NUMBER)
    gateway.fail(Fault.REQUEST_LOST, operation="Create")
    sync()
    assert "five minutes" in sync()[0]
    assert sent(gateway) == ["Create"]


NUMBERED = {"ird_number": ird_number(7), "tax_codes": ("M",)}


@pytest.mark.parametrize(
    ("first", "later", "bureau"),
    [
        (NO_NUMBER, {}, False),
        (NO_NUMBER, {}, True),
        (NO_NUMBER, NUMBERED, False),
        (NO_NUMBER, {"last_name": "Married"}, False),
        (OPT_OUT, {"street": "2 New Street"}, False),
        (OPT_OUT, NUMBERED | {"last_name": "Married"}, False),
        (OPT_OUT, NUMBERED, True),
        ({"finish_date": LEFT}, {"finish_date": FRIDAY}, False),
        ({"finish_date": LEFT}, {"earlier_finish": LEFT, "start_date": FRIDAY, "finish_date": None}, False),
    ],
)
def test_a_restored_backup_neither_doubles_nor_undoes(
    desk, employer, gateway, sync, clerk, clock, first, later, bureau
):
    if bureau:
        as_bureau(desk, employer, gateway)
    uid = hire(desk, employer, **first)
    backup = backups.back_up(desk)
    sync()
    edit(desk, uid, **later)
    assert sync() == []
    before = jobs(gateway)
    desk.close()
    backups.restore(desk.folder, backup, clock)
    with Desk(desk.folder, clock) as restored:
        employee_sync.sync(restored, employers.get(restored, employer.id), clerk)
    assert jobs(gateway) == before


def test_after_a_restore_a_true_starter_and_a_leaver_still_go(desk, employer, gateway, sync):
    leaver = hire(desk, employer, 1)
    sync()
    hire(desk, employer, 2)
    backups.doubt(desk.store)
    edit(desk, leaver, finish_date=LEFT)
    assert (sync(), sent(gateway)) == ([], ["Create", "Create", "Terminate"])


def test_comparing_finds_each_kind_of_difference_and_mends_it_either_way(
    desk, employer, gateway, sync, clerk
):
    uids = [hire(desk, employer, n) for n in (1, 2, 3)]
    sync()
    for job in jobs(gateway)[:2]:
        service(gateway).seed(EMPLOYER_IRD, replace(job, name=job.name + " Jr", tax_codes=["S"]))
    service(gateway).seed(
        EMPLOYER_IRD, Job(ird_number(5), "Sample Person 5", ["M"], "2020-01-01", "2020-06-01")
    )
    service(gateway).seed(EMPLOYER_IRD, Job(ird_number(5), "Sample Person 5", ["ME"], "2021-01-01"))
    employees.add(desk, employer, person(4), starter=False)
    one, two, four, five = employee_comparison.mismatches(desk, employer, clerk)
    assert (one.fields, four.theirs, five.ours) == (("ei_name", "tax_codes"), None, None)
    employee_comparison.take_theirs(desk, employer, [one, five, five])
    employee_comparison.keep_ours(desk, [two, four])
    employees.agree(desk, uids)
    assert sync() == []
    assert employee_comparison.mismatches(desk, employer, clerk) == []
    assert [each.employee.tax_code for each in employees.listed(desk, employer)] == ["S", "M", "M", "M", "ME"]
