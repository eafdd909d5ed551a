import json

import pytest

from payday_desktop.workflows.pay import rates

CASE = {"pay_date": "2026-12-18", "tax_code": "M", "frequency": "WK", "inputs": {"regular_pay": "500.00"}}


def answers(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_every_case_of_irs_casebooks(ir, payday_command):
    text = "".join(path.read_text(encoding="utf-8") for path in sorted((ir / "casebook").glob("*.jsonl")))
    cases = [json.loads(line) for line in text.splitlines()]
    result = payday_command("calc", input=text)
    assert (result.exit_code, len(cases)) == (0, 351)
    for case, given in zip(cases, answers(result), strict=True):
        if case["id"].endswith("-partial"):
            del given["kiwisaver_employee"]
        assert given == case["expected"], case["id"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it(payday_command, tmp_path, encoding):
    (tmp_path / "cases").write_bytes(f"{json.dumps(CASE)}\r\n\r\n".encode(encoding))
    assert [each["paye"] for each in answers(payday_command("calc", tmp_path / "cases"))] == ["75.25"]
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{", "not JSON"),
        ("[" * 100_000, "not JSON"),
        ("[]", "one JSON object"),
        (CASE | {"pay_date": "2027-04-01"}, "no tax rates"),
        (CASE | {"frequency": "DA"}, "no formula"),
        (CASE | {"tax_code": "X"}, "tax_code"),
        (CASE | {"tax_code": "WT"}, "tax_percent"),
        (CASE | {"inputs": {"regular": "1"}}, "not an input"),
        (CASE | {"esct_percent": "17.5"}, "inside “inputs”"),
        (CASE | {"inputs": {"kiwisaver_employee_percent": 0.03}}, "not a fraction"),
        (CASE | {"inputs": {"regular_pay": "-1"}}, "negative"),
        (CASE | {"inputs": {"regular_pay": 1.005}}, "decimal places"),
        (CASE | {"inputs": {"regular_pay": float("nan")}}, "regular_pay"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_a_bad_case_is_answered_in_its_place(payday_command, line, cause):
    bad = line if isinstance(line, str) else json.dumps(line)
    result = payday_command("calc", input=f"{bad}\n{json.dumps(CASE)}\n")
    refused, worked = answers(result)
    assert (result.exit_code, worked["paye"]) == (1, "75.25")
    assert cause in refused["error"]
    assert "Line 1" in result.stderr


def test_added_rates_are_used(payday_command, desk, tmp_path):
    later = (
        rates.listed(None)[-1].text.replace("2027-03-31", "2028-03-31").replace("2026-04-01", "2027-04-01")
    )
    (tmp_path / "later.toml").write_text(later)
    rates.add(desk, tmp_path / "later.toml")
    result = payday_command("calc", input=json.dumps(CASE | {"pay_date": "2027-04-01"}))
    assert answers(result)[0]["paye"] == "75.25"
