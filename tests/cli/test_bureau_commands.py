from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import employers
from tests.support.bureau import AGENT_LIST, AGENT_LIST_WITHOUT_REFUNDS, CLIENT, add_bureau
from tests.support.office import draft_payday


def test_a_client_from_link_to_delink(run, payday_command, desk, gateway, clock):
    add_bureau(desk, gateway)
    unauthorised = payday_command("clients", "link", CLIENT, "--json")
    assert unauthorised.exit_code == 2 and "--authority" in unauthorised.stderr
    assert "--list" in run("clients", "link", CLIENT, "--authority", code=1)["error"]
    run("clients", "link", CLIENT, "--authority", "--list", AGENT_LIST, "--mail", "--name", "Sample Client")
    run("clients", "link", CLIENT, "--authority", "--list", AGENT_LIST, "--account", "master")
    run("clients", "update", CLIENT, "--move-to", AGENT_LIST_WITHOUT_REFUNDS)
    clock.sleep(200)
    assert len(run("clients", "show", CLIENT)["clients"]) == 2
    (client,) = run("clients", "refresh", "--account", "EMP")["clients"]
    assert (client["list"], client["redirect_mail"], client["state"]) == (
        AGENT_LIST_WITHOUT_REFUNDS,
        True,
        "linked",
    )
    assert "Customer master" in payday_command("clients", "list").stdout

    assert run("clients", "add-employer", CLIENT)["employers"][0]["name"] == "Sample Client"
    draft_payday(desk, employers.choose(desk, CLIENT))
    assert "--anyway" in run("clients", "delink", CLIENT, code=1)["error"]
    gateway.fail(Fault.REPLY_LOST, operation="Delink")
    assert run("clients", "delink", CLIENT, "--anyway", code=1)["state"] == "unconfirmed"
    clock.sleep(10)
    assert [each["account"] for each in run("clients", "refresh")["clients"]] == [None]


def test_an_ordinary_employer_is_told_how_to_become_a_bureau(run, employer):
    assert "--acts-for-clients" in run("clients", "list", code=1)["error"]


def test_handing_over_and_taking_back(run, desk, employer, tmp_path, monkeypatch):
    path = tmp_path / "sample.payday"
    draft_payday(desk, employer)
    assert "has not been handed over" in run("handover", "take-back", code=1)["error"]
    assert run("handover", "export", "--output", path)["file"] == str(path)
    run("handover", "take-back")
    monkeypatch.setenv("PAYDAY_DATA", str(tmp_path / "other computer"))
    assert "could not be read" in run("handover", "import", tmp_path / "missing", code=1)["error"]
    assert run("handover", "import", path)["employers"][0]["name"] == employer.name
    assert len(run("list")["paydays"]) == 1
