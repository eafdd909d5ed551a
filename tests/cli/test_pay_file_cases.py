"""Exports as payroll and timesheet products write them: each is filed right, or stopped with its cause."""

import json
from pathlib import Path

import pytest

from payday_desktop.domain.values.money import plain
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import add_employer
from tests.support.sheets import hei2_text, write_hei2
from tests.support.staff import sent

CASES = Path(__file__).parent.parent / "cases"
FILES = CASES / "pay-files"
PAY_FILES = json.loads((FILES / "cases.json").read_text(encoding="utf-8"))
WEEK = ["--pay-date", "18/12/2026", "--period-start", "07/12/2026", "--period-end", "13/12/2026"]
CAUSES = {
    "three-weeks-in-one.csv": "3 pay periods",
    "placeholder-ird.csv": "enter 0 and the tax code ND",
    "one-choice.csv": "“Child Support Order” is left out",
    "pay-rolled-back.csv": "If this corrects that one",
    "negative-pay.csv": "Amend",
    "kiwisaver-refund.csv": "Amend",
    "hidden-row.xlsx": "Row 4 is hidden",
    "prefixed-formula.xlsx": "=D2*0.05",
}
"""Every other case is filed with no help, even where stopping would be allowed."""


def stored_lines(desk, payday, like):
    lines = returns.contents(desk, returns.get(desk, payday["id"])).lines
    values = [
        {name: getattr(line, name) for name in wanted} for line, wanted in zip(lines, like, strict=True)
    ]
    return [{name: plain(v) if isinstance(v, int) else v for name, v in each.items()} for each in values]


@pytest.mark.parametrize("case", PAY_FILES, ids=lambda case: case["file"])
def test_each_case(run, desk, employer, gateway, case):
    if case["staff"]:
        run("employees", "import", FILES / case["staff"], "--known")
    if first := case.get("filed_first"):
        run("import", FILES / first)
        run("file", "--all")
    (payday,) = run("import", FILES / case["file"], *case["args"])["paydays"]
    if "finding" in case:
        assert case["finding"] in [each["field"] for each in payday["findings"]]
    elif cause := CAUSES.get(case["file"]):
        assert case.get("stopped") or case["or_stopped"]
        assert cause in json.dumps(run("file", "--all", code=1), ensure_ascii=False)
        assert sent(gateway).count("File") == bool(first)
    else:
        assert [each["state"] for each in run("file", "--all")["paydays"]] == ["filed"]
        assert stored_lines(desk, payday, case["lines"]) == case["lines"]


@pytest.mark.parametrize(
    ("file", "words", "times"),
    [
        ("negative-deductions.csv", "turned round: PAYE, Student loan, KiwiSaver.", 1),
        ("unrounded.xlsx", "the cents that it shows", 1),
        ("shifts.csv", "a row for each shift", 1),
        ("accommodation.csv", "is accommodation", 2),
        ("esct-on-top.csv", "ESCT", 0),
    ],
)
def test_what_the_import_says(run, desk, file, words, times):
    add_employer(desk, "practice")
    result = run("import", FILES / file, *WEEK)
    said = [*result["remarks"], *(each["message"] for each in result["paydays"][0]["findings"])]
    assert sum(words in each for each in said) == times, said


def test_a_week_of_items_gives_the_right_lines(run, desk, employer):
    folder = CASES / "pay-items"
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    run("employees", "import", folder / "staff.csv", "--known")
    (payday,) = run("import", folder / "items.csv", *WEEK)["paydays"]
    assert stored_lines(desk, payday, expected) == expected
    assert [each["state"] for each in run("file", "--all")["paydays"]] == ["filed"]


def test_an_amendment_is_read_by_its_shape_too(run, desk, employer, tmp_path):
    run("employees", "import", FILES / "staff.csv", "--known")
    run("import", FILES / "earnings-lines.csv", *WEEK)
    (filed,) = run("file", "--all")["paydays"]
    more = (FILES / "earnings-lines.csv").read_text() + "Tamsin Oakhurst,112300414,M,Overtime,5,200.00\n"
    (path := tmp_path / "more.csv").write_text(more)
    run("amend", filed["id"], path, "--reason", "KEY", "--details", "Overtime", *WEEK[2:])
    wanted = [{"gross": "1200.00", "paye": "231.39"}, {"gross": "900.00", "paye": "152.25"}]
    assert stored_lines(desk, filed, wanted) == wanted


def test_a_file_cut_short_amends_nothing_and_no_edit_mends_it(run, desk, employer, gateway, tmp_path):
    run("import", write_hei2(path := tmp_path / "pay.csv", 3))
    (filed,) = run("file", "--all")["paydays"]
    path.write_text("".join(hei2_text(3).splitlines(keepends=True)[:3]))
    assert (
        "cut short" in run("amend", filed["id"], path, "--reason", "KEY", "--details", "x", code=1)["error"]
    )

    (payday,) = run("import", path)["paydays"]
    draft = Draft(desk, payday["id"])
    draft.apply(DraftEdit(put=[draft.typed(draft.lines[1], "hours", "20")]))
    assert "cut short" in json.dumps(run("file", "--all", "--anyway", code=1))
    assert sent(gateway).count("File") == 1


def test_irs_casebook_has_queries_only_where_two_names_share_a_number(run, desk, ir):
    add_employer(desk, "practice", ird="048125352")
    paydays = run("import", ir / "upload-files/casebook-upload-july-2024.csv")["paydays"]
    queries = [(each["id"], f["message"]) for each in paydays for f in each["findings"] if f.get("holds")]
    assert len({payday for payday, _ in queries}) == 2
    assert all(message.startswith("048-125-891 is also") for _, message in queries)
