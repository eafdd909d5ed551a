import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.workflows.pay import payslips, wages
from payday_desktop.workflows.staff import employee_myir, spellings
from tests.support.office import draft_payday, pay_line
from tests.support.paying import account, corrected, paying_employer, upload
from tests.support.payroll import employ

NAME = "王伟"


def test_a_name_is_asked_for_once_and_payslips_keep_it(desk, clock, tmp_path):
    employer = paying_employer(desk, 0)
    employ(desk, employer, details={"ei_name": NAME, "pay_account": account(1)})
    stored = draft_payday(desk, employer, [pay_line(name=NAME)])
    with pytest.raises(spellings.SpellingNeeded, match=NAME):
        upload(desk, stored)
    with pytest.raises(Problem, match="A to Z"):
        spellings.give(desk, employer.id, {NAME: "왕"})
    spellings.give(desk, employer.id, {NAME: "Wáng Wei"})
    upload(desk, stored)
    assert ",Wang Wei," in (desk.folder / "upload.csv").read_text()
    wages.save(desk, wages.prepare(desk, stored.id), tmp_path / "wages.csv")
    assert ",Wang Wei," in (tmp_path / "wages.csv").read_text()
    assert payslips.payslips(desk, stored.id).sections[0].title == NAME

    clock.sleep(60)
    spellings.give(desk, employer.id, {NAME: "Wei Wang"})
    corrected(desk, stored, [pay_line(name=NAME, gross=501_00)])
    _, before, after = (desk.folder / "upload.csv").read_text().splitlines()
    assert (before.split(",")[2], after.split(",")[2]) == ("Wang Wei", "Wei Wang")


def test_the_file_of_employee_details_asks_too(desk):
    employer = paying_employer(desk, 0)
    employ(desk, employer, details={"first_name": "伟", "email": "sample@example.com", "kiwisaver": "AK"})
    with pytest.raises(spellings.SpellingNeeded, match="伟"):
        employee_myir.prepare(desk, employer)
    spellings.give(desk, employer.id, {"伟": "Wei"})
    assert b",Wei," in employee_myir.prepare(desk, employer).upload.content
