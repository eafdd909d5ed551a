import json
import re

import pytest

from payday_desktop.files import return_json
from payday_desktop.simulator import PracticeGateway
from payday_desktop.simulator.messages import text
from tests.support.office import EMPLOYER_IRD

NEW_GST = ("other", "new", "gst", "--period", "30/4/2025")


@pytest.fixture
def gateway(tmp_path):
    """On the real clock, as the command is."""
    with PracticeGateway(tmp_path / "gateway", processing_seconds=0) as running:
        yield running


@pytest.fixture
def run(payday_command, gateway):
    def command(*arguments, status=0):
        result = payday_command(*arguments, "--json")
        assert result.exit_code == status, result.output
        return json.loads(result.stdout) if status < 2 else result.output

    command("employer", "add", "--ird", EMPLOYER_IRD, "--name", "Sample Works", "--gateway", gateway.url)
    return command


def test_a_gst_return_is_filled_in_filed_and_amended(run, gateway, payday_command):
    (draft,) = run(*NEW_GST, "sales=$11,500", "purchases=lots")["returns"]
    assert [finding["field"] for finding in draft["findings"]] == ["purchases"]
    run("file", 1, status=1)
    assert run("other", "set", 1, "purchases=2300")["returns"][0]["findings"] == []
    assert run("other", "show", 1)["fields"]["total_gst"] == "1200.00"
    assert run("file", 1)["returns"][0]["state"] == "filed"
    assert "other amend" in run("other", "set", 1, "sales=1", status=1)["error"]
    run("other", "amend", 1, "sales=23000", "--reason", "KEY", "--details", "An invoice was missed")
    assert [text(held.fields(), "gstSpecificFields/totalGST") for held in gateway.returns()] == ["2700.00"]
    assert run("other", "show", 1, "--at-ir")["fields"]["sales"] == "23000.00"
    assert "$2,700.00  total_gst" in payday_command("other", "show", 1).stdout
    assert run(*NEW_GST, "sales=1", status=1)["returns"][0]["id"] == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_statement_comes_from_json_and_what_is_shown_can_be_read_again(run, gateway, tmp_path, encoding):
    path = tmp_path / "statement.json"
    adjustments = '[{"amount": -0.10, "description": "Kōha"}]'
    path.write_text(
        f'{{"period_end": "2025-04-30", "liability": 90071992547.41, "other_adjustments": {adjustments}}}',
        encoding,
    )
    run("other", "new", "aim", "--from", path, "--offline")
    assert gateway.requests == []
    assert "income tax balance" in run("other", "check", 1)["returns"][0]["message"]
    shown = run("other", "show", 1)
    assert shown["fields"]["instalment"] == "90071992547.41"
    assert shown["fields"]["other_adjustments"] == [{"amount": "-0.10", "description": "Kōha"}]
    path.write_text(json.dumps(shown), encoding)
    run("other", "set", 1, "--from", path)
    assert run("other", "show", 1) == shown
    run("file", 1)


@pytest.mark.parametrize(("form", "value"), [("gst", "final=yes"), ("aim", "overpayment=refund_all")])
def test_closing_the_account_or_refunding_everything_is_confirmed(run, form, value):
    new = ("other", "new", form, "--period", "2025-04-30")
    assert "--yes" in run(*new, value, status=1)["error"]
    run(*new, "sales=5")
    assert "--yes" in run("other", "set", 1, value, status=1)["error"]
    run("file", 1)
    amend = ("other", "amend", 1, value, "--reason", "OTHER", "--details", "As asked")
    assert "--yes" in run(*amend, status=1)["error"]
    run(*amend, "--yes")


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b'{"sale": 1}', "Try: sales"),
        (b'{"sales": 1,\n}', "line 2"),
        (b'{"sales": 1, "sales": 2}', "given twice"),
        (b"[]", "JSON object"),
        (b"", "not JSON"),
        (b'{"sales": [1]}', "one value"),
        (b'{"transfers": 5}', "JSON list"),
        (b'{"transfers": [5]}', "transfers[0]"),
        (b'{"lines": [{}]}', "no lines"),
        (b'{"sales": "\xe9"}', "UTF-8"),
        pytest.param(b"[" * 4000, "nested", id="deep"),
        pytest.param(b" " * 5001, "limit", id="large"),
    ],
)
def test_a_bad_file_is_explained_and_leaves_no_draft(run, tmp_path, monkeypatch, content, said):
    monkeypatch.setattr(return_json, "MOST_BYTES", 5000)
    (path := tmp_path / "bad.json").write_bytes(content)
    assert said in run(*NEW_GST, "--from", path, status=1)["error"]
    assert run("list")["returns"] == []


def test_wrong_usage(run, tmp_path):
    assert "--period" in run("other", "new", "gst", status=2)
    assert "sales=1150" in run(*NEW_GST, "sales", status=2)
    assert "worked out" in run(*NEW_GST, "total_gst=5", status=1)["error"]
    assert "missing.json" in run(*NEW_GST, "--from", tmp_path / "missing.json", status=1)["error"]


def test_fields_are_listed_with_their_lists_and_choices(run):
    fields = {each["name"]: each for each in run("other", "fields", "aim")["fields"]}
    assert fields["credit_recipients[].change"]["choices"] == ["A", "D", "E"]
    assert fields["refund"]["derived"] and not fields["instalment"]["derived"]


def test_obligations_are_remembered(run, gateway):
    due = run("other", "obligations")["obligations"]
    assert [each["form"] for each in due] == ["gst", "gst"]
    gateway.deny_access(EMPLOYER_IRD)
    assert len(run("other", "obligations", status=1)["remarks"]) == 2
    assert run("other", "obligations", "--offline")["obligations"] == due


def test_investment_income_is_made_from_json_and_amended(run, gateway):
    line = {
        "name": "Sample Saver",
        "account": "A1",
        "email": "saver@example.com",
        "gross": 100,
        "tax": 33,
        "rate": 33,
    }
    run("other", "new", "ips", "--period", "2025-04-30", f"lines={json.dumps([line])}")
    assert run("file", 1)["returns"][0]["gross"] == "100.00"
    lines = json.dumps([line, line | {"account": "A2", "name": "Other Saver"}])
    run("other", "amend", 1, f"lines={lines}", "--reason", "KEY", "--details", "One was missed")
    assert [len(held.lines) for held in gateway.returns()] == [2]
    assert "5,000" in run("other", "split", 1, "--multi-filer", status=1)["error"]
    assert "does not offer" in run("other", "check", 1, status=1)["error"]


def test_investment_income_is_imported_and_amended_from_a_spreadsheet(run, gateway, tmp_path):
    path = tmp_path / "interest.csv"
    for gross in ("100.00", "200.00"):
        path.write_text(
            f"Name,Account,Email,Gross,Tax deducted,Tax rate\nSample Saver,A1,s@example.com,{gross},33,33\n"
        )
        if gateway.returns():
            run("other", "amend", 1, "--from", path, "--reason", "KEY", "--details", "Mistyped")
        else:
            run("other", "import", path, "--form", "ips", "--period", "2025-04-30")
            run("file", 1)
        assert [held.lines[0]["grossAmount"] for held in gateway.returns()] == [gross]


def test_a_refund_is_listed_as_one(run, payday_command):
    run(*NEW_GST, "sales=2300", "purchases=11500")
    (filed,) = run("file", 1)["returns"]
    assert (filed["amount"], filed["refund"]) == ("1200.00", True)
    listed = payday_command("list").output
    assert "$1,200.00 refund" in listed and "May 2025" not in listed


def test_a_transfer_is_sent_again_only_on_request(run):
    transfers = '[{"ird_number": "049091850", "account_type": "INC", "period_end": "31/3/2026", "amount": 5}]'
    run(*NEW_GST, "purchases=11500", f"transfers={transfers}")
    run("file", 1)
    amend = ("other", "amend", 1, "sales=23", "--reason", "KEY", "--details", "One was missed")
    assert "already asked IR to transfer" in run(*amend, status=1)["returns"][0]["message"]
    assert run(*amend, "--anyway")["returns"][0]["correction"] is None


def test_gst_aim_and_interest_go_by_myir(run, tmp_path):
    run(
        "employer",
        "edit",
        "--files-by",
        "myir",
        "--contact-name",
        "Sample Clerk",
        "--contact-phone",
        "040000000",
    )
    run(*NEW_GST, "sales=11500")
    assert {each["field"]: each["value"] for each in run("other", "myir", 1)["figures"]}[
        "total_gst"
    ] == "1500.00"
    assert run("record", 1, "filed")["returns"][0]["state"] == "filed"

    started = run("other", "new", "aim", "--period", "30/4/2025", "sales=100", "taxable_profit=90")
    assert "not approved" in started["remarks"][0]
    run("export", 2, "--format", "myir", "--output", tmp_path / "aim.txt")
    assert re.search(r"Taxable profit +90.00", (tmp_path / "aim.txt").read_text(encoding="utf-8"))

    (tmp_path / "in.csv").write_text("Name,Account,Email,Gross,RWT\nSample Ana,A1,a@example.com,100,33")
    run("other", "import", tmp_path / "in.csv", "--form", "ips", "--period", "30/4/2025")
    run("export", 3, "--format", "myir", "--output", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_bytes().endswith(b",F,1,10000,3300,3300\r\n")
