import json

import pytest
from click.testing import CliRunner
from lxml import etree

from payday_desktop.cli.main import payday
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS, form_named
from payday_desktop.gateway.wire import wire_for
from payday_desktop.simulator.intermediation import IntermediationService
from tests.support.ir_schemas import payload_of, validate

READS = {"RetrieveStatus", "RetrieveReturn"}
PERIODIC = {"File", "Prepop", "RetrieveFilingObligations", *READS}
EXPECTED = {
    "EI2": {"File", "Prepop", *READS},
    "EI": READS,
    "GST": PERIODIC,
    "SOA": PERIODIC,
    **{form: {"File", *READS} for form in ("IPS", "AIL", "DWT", "RWT", "NRT")},
    "Employment.v2": {"Create", "Update", "Terminate", "RetrieveList", "Event"},
    "Intermediation.v1": {"RetrieveClientList", "RetrieveClient", "Link", "Delink", "Update"},
}


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    folder = tmp_path_factory.mktemp("selftest")
    environment = {"PAYDAY_DATA": str(folder / "data"), "PAYDAY_INTERMEDIATION_PATH": "/meant/for/ir/"}
    result = CliRunner().invoke(
        payday, ["selftest", "--json", "--messages", str(folder / "sent")], env=environment
    )
    assert not (folder / "data").exists()
    return result, [path.read_bytes() for path in sorted((folder / "sent").glob("*.xml"))]


def test_it_passes_and_says_what_it_found(outcome):
    result, messages = outcome
    report = json.loads(result.stdout)
    assert [each for each in report["checks"] if not each["passed"]] == []
    assert (result.exit_code, report["passed"], report["requests"]) == (0, True, len(messages))
    found = {each["name"]: each["detail"] for each in report["checks"]}
    assert "truststore" in found["trust_store"] and "ei_v2.xsd" in found["schemas"]
    assert found["guide"].endswith(" pages")
    assert "mi_NZ" in found["translations"] and found["keyring"] and "SQLCipher 4" in found["encryption"]


def test_every_operation_of_every_form_and_service_is_sent(outcome):
    sent = {}
    for payload in map(payload_of, outcome[1]):
        about = payload.findtext(".//{*}majorFormType") or etree.QName(payload).namespace.rpartition("/")[2]
        operation = payload.getroottree().findtext(".//{*}Action").rpartition("/")[2]
        sent.setdefault(about, set()).add(operation)
    assert sent == EXPECTED
    assert {wire_for(form_named(key)).major_form_type for key in OTHER_FORMS} <= sent.keys()


def test_a_payday_goes_in_each_of_its_five_ways(outcome):
    ways = {
        tuple(
            payload.findtext(f".//{{*}}{name}") == "true"
            for name in ("isNilReturn", "isAmended", "isReverseReplace")
        )
        for payload in map(payload_of, outcome[1])
        if payload.findtext(".//{*}majorFormType") == "EI2" and payload.tag.endswith("fileRequest")
    }
    original, nil = (False, False, False), (True, False, False)
    by_line, replaced, reversal = (False, True, False), (False, True, True), (True, True, True)
    assert ways == {original, nil, by_line, replaced, reversal}


def test_every_saved_request_is_valid_under_irs_schemas(ir, outcome):
    assert outcome[1]
    for message in outcome[1]:
        validate(ir, message)


def test_one_failure_gives_exit_1_and_the_rest_still_run(payday_command, monkeypatch):
    monkeypatch.setattr(IntermediationService, "path", "/gone/")
    result = payday_command("selftest")
    (failed,) = [line for line in result.stdout.splitlines() if "FAILED" in line]
    assert result.exit_code == 1 and failed.startswith("Clients") and "404" in failed
    assert "Investment income" in result.stdout
