import json

import pytest

from tests.support.office import ird_number
from tests.support.staff import jobs

HEADINGS = "Who,IRD number,Tax code,Start date,KiwiSaver,Email\n"


@pytest.fixture
def run(payday_command, employer, clock):
    from payday_desktop.domain.values.clock import Clock

    clock.moment = Clock().now()

    def ran(*arguments, exit_code=0):
        result = payday_command(*arguments, "--json")
        assert result.exit_code == exit_code, result.output
        return json.loads(result.stdout)

    return ran


@pytest.fixture
def staff_file(tmp_path):
    path = tmp_path / "staff.csv"
    path.write_text(f"{HEADINGS}Sample One,{ird_number(1)},M,1/7/2024,member,one@example.com\n")
    return path


def test_import_sync_and_notices(run, gateway, staff_file, payday_command):
    (imported,) = run("employees", "import", staff_file, "--column", "Who=name")["employees"]
    assert (imported["name"], imported["state"], imported["row"]) == ("Sample One", "not_sent", 2)
    assert [each["state"] for each in run("employees", "sync")["employees"]] == ["up_to_date"]
    assert jobs(gateway)[0].kiwisaver == ["NE/AK"]
    (notice,) = run("notices")["notices"]
    assert "from M to ME" in notice["message"]
    pay = run("notices", "--preview", notice["id"])["next_pay"]
    assert (pay["example"], pay["without"]["tax_code"], pay["with"]["tax_code"]) == (True, "M", "ME")
    assert "Without it" in payday_command("notices", "--preview", notice["id"]).stdout
    assert run("notices", "--apply", notice["id"])["notices"][0]["state"] == "applied"
    gateway.answer(108, operation="Update")
    assert "IR code 108" in run("employees", "sync", exit_code=1)["employees"][0]["message"]
    assert "Refused" in payday_command("employees", "list").stdout
    assert "future" in run("notices", "--since", "1/1/2099", exit_code=1)["error"]


def test_the_myir_route(run, staff_file, tmp_path):
    run("employees", "import", staff_file, "--column", "Who=name")
    assert run("employees", "export", "--output", tmp_path / "out.csv")["employees"][0]["state"] == "exported"
    assert run("employees", "uploaded")["employees"][0]["state"] == "up_to_date"
    assert "No file" in run("employees", "uploaded", exit_code=1)["error"]


def test_a_change_to_someone_ir_knew_before_us_needs_overwrite(run, gateway, staff_file):
    run("employees", "import", staff_file, "--column", "Who=name", "--known")
    staff_file.write_text(staff_file.read_text().replace("one@", "new@"))
    run("employees", "import", staff_file)
    assert "--overwrite" in run("employees", "sync", exit_code=1)["remarks"][-1]
    assert gateway.requests == []
    assert "IR code 101" in run("employees", "sync", "--overwrite", exit_code=1)["remarks"][0]
