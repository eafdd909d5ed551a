import json
import re
import socket
from dataclasses import replace
from pathlib import Path

import pytest

from payday_desktop import simulator
from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.gateway import ei, employment
from payday_desktop.simulator import Fault, PracticeGateway
from payday_desktop.workflows.admin import onboarding
from payday_desktop.workflows.admin.onboarding.customers import PRACTICE_FILE
from payday_desktop.workflows.admin.sessions import visit
from payday_desktop.workflows.desk import Desk
from tests.support import ir_schemas
from tests.support.office import Clerk, SetClock, add_employer

IDS = [f"EI{n:03}" for n in range(1, 50)] + [f"ES{n:03}" for n in range(1, 61) if n != 56]
OUTGROWN = ["EI007", "ES016", "ES038", "ES040"]


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    """One run of both plans: its folder, its outcomes, and the database before and after."""
    folder, clock = tmp_path_factory.mktemp("onboarding"), SetClock()
    with PracticeGateway(folder / "gateway", now=clock.now) as gateway, Desk(folder / "data", clock) as desk:
        add_employer(desk, gateway.url)
        before = list(desk.store.connection.iterdump())
        outcomes = onboarding.run(desk, gateway.url, folder / "out", Clerk())
        untouched = list(desk.store.connection.iterdump()) == before and not gateway.returns("049091850")
        return folder / "out", outcomes, untouched and desk.sessions.known(gateway.url) is None


@pytest.fixture
def run(desk, gateway, clerk, tmp_path):
    def run(*only, data=None, **options):
        if data is not None:
            options["data"] = tmp_path / "ours.toml"
            options["data"].write_bytes(data if isinstance(data, bytes) else data.encode())
        outcomes = onboarding.run(desk, gateway.url, tmp_path / "out", clerk, only=only, **options)
        return {each.id: f"{each.result} {each.reason}".strip() for each in outcomes}

    return run


def test_every_scenario_passes_but_four_that_irs_schema_has_outgrown(whole):
    _, outcomes, records_untouched = whole
    assert [each.id for each in outcomes] == IDS
    others = {each.id: (each.result, each.reason) for each in outcomes if each.result != "passed"}
    assert list(others) == OUTGROWN, others
    assert all(result == "skipped" and "optional" in reason for result, reason in others.values())
    assert records_untouched


def test_irs_schemas_refuse_exactly_the_requests_meant_to_get_21(whole, ir):
    refused = []
    for path in sorted(whole[0].rglob("*-request.xml")):
        try:
            ir_schemas.validate(ir, path.read_bytes())
        except AssertionError:
            refused.append(path.name.removesuffix("-request.xml"))
    numbers = {
        "EI": (6, 8, 9, 10, 25, 26, 27, 29, 30, 31, 36, 44),
        "ES": (14, 15, 17, 36, 37, 39, 41, 46, 47, 48),
    }
    assert refused == [f"{plan}{n:03}" for plan in numbers for n in numbers[plan]]
    assert refused == [each.id for each in whole[1] if each.codes == (21,)]


def test_irs_schemas_do_take_the_requests_that_are_skipped_for_that(run, ir, tmp_path, monkeypatch):
    monkeypatch.setattr(
        onboarding, "SCENARIOS", [replace(each, excluded="") for each in onboarding.SCENARIOS]
    )
    assert all(said.startswith("failed Expected code 21") for said in run(*OUTGROWN).values())
    for id in OUTGROWN:
        ir_schemas.validate(ir, (tmp_path / "out" / f"{id}-request.xml").read_bytes())


def test_the_folder_has_each_exchange_no_token_and_a_report_in_order(whole):
    folder, outcomes, _ = whole
    ran = [each.id for each in outcomes if each.result == "passed"]
    for part in ("request", "reply"):
        assert sorted(path.name[:5] for path in folder.glob(f"*-{part}.xml")) == ran
    assert not any(re.search(rb"eyJ|Bearer", path.read_bytes()) for path in folder.rglob("*.*"))
    report = (folder / "report.html").read_text(encoding="utf-8")
    assert re.findall(r"<tr><td>(\w+)", report) == IDS + [f"ES_V2_00{n}" for n in range(1, 9)]
    assert "104 passed, 4 skipped" in report and "Nothing here reached Inland Revenue" in report


def test_the_practice_gateway_knows_no_scenario():
    sources = Path(simulator.__file__).parent.glob("*.py")
    assert [each.name for each in sources if re.search(r"\bE[IS]0\d\d", each.read_text("utf-8"))] == []


def _without(name):
    return lambda names: tuple(each for each in names if each != name)


def _replacing(old, new):
    return lambda builder: lambda *given: builder(*given).replace(old, new)


@pytest.mark.parametrize(
    ("module", "name", "damage", "id", "words"),
    [
        (ei, "_LINE", _without("paye"), "EI015", "differs from what was meant"),
        (ei, "_LINE", _without("tax_code"), "EI029", "IR would refuse a value"),
        (ei, "_totals", _replacing("1500.00", "15.00"), "EI015", "totalGrossEarnings"),
        (
            ei,
            "_lines_to_send",
            lambda _: lambda payday, __: (payday.lines, False),
            "EI019",
            "isReverseReplace",
        ),
        (employment, "_tax_codes", _replacing("SASL", "SA"), "ES053", "but IR shows"),
        (employment, "_create_body", _replacing(">OK<", ">AE<"), "ES004", "kiwiSaverStatus"),
        (employment, "_identifier", _replacing("Onboarding", "Other"), "ES044", "IR code 101"),
    ],
)
def test_breaking_a_builder_fails_its_scenario(run, monkeypatch, module, name, damage, id, words):
    assert run(id) == {id: "passed"}
    monkeypatch.setattr(module, name, damage(getattr(module, name)))
    said = run(id, "EI001")
    assert said["EI001"] == "passed" and said[id].startswith("failed") and words in said[id]


@pytest.mark.parametrize(
    "address",
    [
        "production",
        "https://services.ird.govt.nz",
        "https://SERVICES.ird.govt.nz.:443/x",
        "https://%73ervices.ird.govt.nz",
    ],
)
def test_production_is_refused_before_anything_is_contacted(desk, clerk, tmp_path, monkeypatch, address):
    for owner, name in ((socket, "getaddrinfo"), (socket.socket, "connect"), (desk.sessions, "connection")):
        monkeypatch.setattr(owner, name, lambda *_, **__: pytest.fail("it tried"))
    with pytest.raises(Problem, match="never run at"):
        onboarding.run(desk, address, tmp_path / "out", clerk, data=PRACTICE_FILE)
    with pytest.raises(Problem, match="give it with --data"):
        onboarding.run(desk, "https://gateway.example", tmp_path / "out", clerk)
    assert not (tmp_path / "out").exists() and not onboarding.is_production("test")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_scenario_that_lacks_its_data_is_skipped_with_the_reason(run, encoding):
    data = '[employer]\r\nird = "49-091-850"\r\n[bankrupt]\r\nird = 49098576\r\n'.encode(encoding)
    lacks = "skipped The data file does not give {}.".format
    assert run("EI001", "ei006", "EI011", "EI015", "EI040", "ES004", data=data) == {
        "EI001": lacks("[one_employee]"),
        "EI006": "passed",
        "EI011": lacks("[stranger]"),
        "EI015": lacks("[people] paid × 2"),
        "EI040": lacks("[bankrupt] account_id"),
        "ES004": lacks("[people] starters"),
    }


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ('[employer]\nird = "111111112"', r"ours.toml \[employer\] ird"),
        ('[employer]\nird = "049091850"\npassword = "x"', "“password” is not one of"),
        ('[employer]\nlogon = "Zoë"'.encode("cp1252"), "not in UTF-8"),
        ("[employr]", "“employr” is not one of"),
        ("[employer]\nird = 049091850", "line 2"),
        ('[people]\npaid = ["111111112"]', "paid: 111111112"),
        ('[people]\npaid = ["049091850"]\nstarters = ["49091850"]', "both"),
    ],
)
def test_a_faulty_data_file_is_explained(run, gateway, data, words):
    with pytest.raises(Problem, match=words):
        run(data=data)
    assert gateway.requests == []


def test_a_stopped_run_resumes_with_what_has_not_passed(run, gateway, clerk, tmp_path, monkeypatch):
    gateway.fail(Fault.REPLY_LOST)
    with monkeypatch.context() as patch, pytest.raises(Cancelled):
        patch.setattr(clerk, "show", lambda text, *_: setattr(clerk, "cancelled", text == "EI023"))
        run("EI001", "EI015", "EI023", "ES004")
    report = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert "1 failed" in report and "connection to IR was lost" in report
    clerk.cancelled, sent = False, len(gateway.requests)
    assert set(run("EI001", "EI015", "EI023", "ES004", resume=True).values()) == {"passed"}
    assert "Prepop" not in [each.operation for each in gateway.requests[sent:]]


def test_scenarios_that_change_things_can_be_run_again(run):
    for _ in range(2):
        assert set(run("EI020", "EI023", "EI032", "ES027", "ES051").values()) == {"passed"}


def test_slow_returns_are_waited_for_together(run, gateway, clock):
    gateway.behave(listed_after=8)
    started = clock.now()
    assert set(run("EI015", "EI017", "EI033", "EI041").values()) == {"passed"}
    assert (clock.now() - started).total_seconds() < 10


def test_a_folder_never_mixes_gateways(run, desk, clerk, tmp_path):
    run("EI006")
    with pytest.raises(Problem, match="another gateway"):
        onboarding.run(desk, "practice", tmp_path / "out", clerk, resume=True)


def test_the_wrong_logon_is_noticed(run, clerk, monkeypatch):
    monkeypatch.setattr(clerk, "browse", lambda address: visit(address.replace("login_hint", "ignored")))
    assert "signed in as practice, not practice-intermediary" in run("EI005")["EI005"]


def test_a_record_that_the_run_did_not_make_is_left_alone(run):
    data = f'[employer]\nird = "{onboarding.customers.read(PRACTICE_FILE).playing("one_employee").ird}"\n'
    number = simulator.customers.SAMPLES[data[18:27]].staff[0].ird
    assert "already works for" in run("ES004", data=f'{data}[people]\nstarters = ["{number}"]')["ES004"]
    assert run("EI001") == {"EI001": "passed"}


def test_the_command(payday_command, desk, tmp_path):
    add_employer(desk, "practice")
    result = payday_command("onboarding", "--output", tmp_path / "out", "--only", "EI005,ES016", "--json")
    said = [(each["id"], each["result"]) for each in json.loads(result.stdout)["scenarios"]]
    assert (result.exit_code, said) == (0, [("EI005", "passed"), ("ES016", "skipped")])
    (tmp_path / "ours.toml").write_text('[one_employee]\nird = "049098576"')
    result = payday_command(
        "onboarding", "--output", tmp_path, "--only", "EI001", "--data", tmp_path / "ours.toml"
    )
    assert (
        result.exit_code == 1 and "EI001  FAILED" in result.output and "0 passed, 1 failed" in result.output
    )
    assert "no scenario ES056" in payday_command("onboarding", "--output", tmp_path, "--only", "ES056").output
