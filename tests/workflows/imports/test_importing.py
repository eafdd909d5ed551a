from datetime import timedelta

import pytest

from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.files.pay_sheet import Given
from payday_desktop.store import employees
from payday_desktop.workflows.imports import importing
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import EMPLOYER_IRD, FRIDAY, add_employer, ird_number, pay_line
from tests.support.sheets import (
    END,
    HEADINGS,
    LINES,
    ROWS,
    START,
    hei2_text,
    unplaced,
    write_csv,
    write_hei2,
    write_xlsx,
    write_zip,
)

OTHER_IRD = "136410132"
DATES = Given(pay_date=FRIDAY, period_start=START, period_end=END)


@pytest.fixture
def employer(desk):
    return add_employer(desk, "practice")


def bring_in(desk, path, usual=None, **options):
    paydays = importing.read_payday_file(desk, path, usual, **options).paydays
    return importing.store(desk, importing.route(desk, paydays, usual))


def lines_of(desk, employer, path, given=DATES):
    (found,) = importing.read_payday_file(desk, path, employer, given).paydays
    return found.contents.lines, found


def test_the_casebook_imports_once(desk, ir):
    employer = add_employer(desk, "practice", ird="048125352")
    path = ir / "upload-files/casebook-upload-july-2024.csv"
    stored = [each.stored for each in bring_in(desk, path, employer)]
    assert (len(stored), sum(each.latest.line_count for each in stored)) == (34, 308)
    assert sum(each.latest.totals["gross"] for each in stored) == 656_802_33
    assert [each.row for one in stored for each in returns.findings(desk, one) if each.is_error] == [190, 305]
    again = bring_in(desk, path, employer)
    assert importing.summary(again) == "34 paydays were already imported, so they were not added again."
    assert len(returns.of_employer(desk, employer)) == 34


def test_an_import_lists_its_people_and_keeps_its_lines(desk, employer, tmp_path):
    (imported,) = bring_in(desk, write_xlsx(tmp_path / "pay.xlsx", [HEADINGS, *ROWS]))
    assert unplaced(returns.contents(desk, imported.stored).lines) == LINES
    assert {each.name for each in employees.everyone(desk.store, employer.id)} == {
        line.name for line in LINES
    }


def test_the_same_pay_is_known_in_another_format_and_after_mending(desk, employer, tmp_path):
    (first,) = bring_in(desk, write_xlsx(tmp_path / "pay.xlsx", [HEADINGS, *ROWS]))
    draft = Draft(desk, first.stored.id)
    draft.apply(DraftEdit(put=[draft.typed(draft.lines[1], "gross", "1300")]))
    (second,) = bring_in(desk, write_csv(tmp_path / "pay.csv", [HEADINGS, *ROWS[::-1]], ";"))
    assert (second.added, second.stored.id) == (False, first.stored.id)


def test_a_corrected_file_warns_that_both_would_be_filed(desk, employer, tmp_path):
    bring_in(desk, write_hei2(tmp_path / "pay.csv"))
    (second,) = bring_in(desk, write_hei2(tmp_path / "pay.csv", [pay_line(1), pay_line(2, gross=600_00)]))
    assert "2 of these people are also on payday 1" in second.stored.latest.notes[0].message


def test_another_employers_file_is_refused_by_name(desk, employer, tmp_path):
    add_employer(desk, "practice", ird=OTHER_IRD, name="Other Works")
    with pytest.raises(Problem, match=r"pay.csv is for Other Works \(136-410-132\), not for Sample Works"):
        bring_in(desk, write_hei2(tmp_path / "pay.csv", ird=OTHER_IRD), employer)


def test_a_spreadsheet_that_names_another_employer_is_refused(desk, employer, tmp_path):
    path = write_csv(tmp_path / "pay.csv", [["Employer IRD number", OTHER_IRD], HEADINGS, *ROWS])
    with pytest.raises(Problem, match="136-410-132"):
        bring_in(desk, path, employer)


def test_a_batch_goes_to_the_employers_its_headers_name(desk, employer, tmp_path):
    other = add_employer(desk, "practice", ird=OTHER_IRD, name="Other Works")
    second = add_employer(desk, "practice", account_id=f"{EMPLOYER_IRD}EMP002", name="Second Payroll")
    members = {
        "a.csv": hei2_text(ird=OTHER_IRD),
        "b.csv": hei2_text(),
        "c.csv": hei2_text(ird=second.account_id),
        "read me.txt": "Hello",
    }
    imported = bring_in(desk, write_zip(tmp_path / "batch.zip", members))
    assert [each.stored.employer_id for each in imported] == [other.id, employer.id, second.id]


def test_one_unknown_employer_stops_the_whole_batch(desk, employer, tmp_path):
    path = write_zip(tmp_path / "batch.zip", {"a.csv": hei2_text(), "b.csv": hei2_text(ird=OTHER_IRD)})
    with pytest.raises(Problem, match=r"batch.zip \(b.csv\) is for 136-410-132"):
        bring_in(desk, path)
    assert not returns.of_employer(desk, employer)


def test_an_employer_on_two_gateways_must_be_chosen(desk, employer, tmp_path):
    live, path = add_employer(desk, "production"), write_hei2(tmp_path / "pay.csv")
    with pytest.raises(Problem, match="more than once"):
        bring_in(desk, path)
    assert bring_in(desk, path, live)[0].stored.employer_id == live.id


def test_cancelling_part_way_stores_nothing(desk, employer, tmp_path):
    class Impatient(Progress):
        def show(self, text, done, total):
            self.cancelled = len(returns.of_employer(desk, employer)) == 2

    (path := tmp_path / "pay.csv").write_text("".join(hei2_text(day=FRIDAY - timedelta(n)) for n in range(3)))
    routed = importing.route(desk, importing.read_payday_file(desk, path).paydays, None)
    with pytest.raises(Cancelled):
        importing.store(desk, routed, Impatient())
    assert not returns.of_employer(desk, employer) and not employees.everyone(desk.store, employer.id)


def test_a_row_without_a_readable_payday_stops_the_import(desk, employer, tmp_path):
    path = write_csv(tmp_path / "pay.csv", [HEADINGS, ROWS[0], [*ROWS[1][:3], "31/2/2026", *ROWS[1][4:]]])
    with pytest.raises(Problem, match=r"payday for row 3.*31/2/2026"):
        bring_in(desk, path)
    assert not returns.of_employer(desk, employer)


def test_a_missing_period_is_an_error_and_never_a_guess(desk, employer, tmp_path):
    path = write_csv(
        tmp_path / "pay.csv",
        [["Name", "IRD", "Tax code", "Gross", "PAYE"], ["Sample", ird_number(1), "M", 500, 75.25]],
    )
    _, found = lines_of(desk, employer, path, Given(pay_date=FRIDAY, frequency="WK"))
    assert [(each.row, each.field) for each in importing.findings(desk, found) if each.is_error] == [
        (2, "period_start"),
        (2, "period_end"),
    ]
    (line,), found = lines_of(desk, employer, path, Given(pay_date=FRIDAY, period_end=END, frequency="WK"))
    assert line.period_start == START and "counted from the frequency" in found.notes[0].message


def test_what_a_sheet_lacks_comes_from_the_employee_and_is_said(desk, employer, tmp_path):
    bring_in(desk, write_hei2(tmp_path / "last.csv", day=FRIDAY - timedelta(7)))
    path = write_csv(
        tmp_path / "pay.csv", [["Name", "Gross", "PAYE"], ["Sample Person 1", 500, 75.25], ["Stranger", 1, 0]]
    )
    reading = importing.read_payday_file(desk, path, employer, DATES)
    known, stranger = unplaced(reading.paydays[0].contents.lines)
    assert known.changed(employee="") == pay_line(1) and (stranger.ird_number, stranger.frequency) == (
        "",
        "WK",
    )
    assert "Frequency is taken from the length of the pay period on 1 line." in reading.remarks
    assert "Frequency is taken from the employee's records on 1 line." in reading.remarks


def test_deductions_are_worked_out_only_when_the_sheet_has_none(desk, employer, tmp_path):
    path = write_csv(tmp_path / "pay.csv", [row[:-1] for row in (HEADINGS, ROWS[1])])
    (line,), found = lines_of(desk, employer, path)
    assert (line.calculated, line.paye) == (True, 75_25) and "worked out" in found.notes[0].message
    assert [bring_in(desk, path, employer)[0].added for _ in range(2)] == [True, False]
    (line,), _ = lines_of(desk, employer, write_csv(path, [HEADINGS, [*ROWS[1][:-1], ""]]))
    assert (line.calculated, line.paye) == (False, 0)


def test_a_contractors_pay_carries_no_levy(desk, employer, tmp_path):
    path = write_csv(tmp_path / "pay.csv", [HEADINGS, [*ROWS[1][:2], "WT", *ROWS[1][3:]]])
    assert lines_of(desk, employer, path)[0][0].not_liable_for_levy == 500_00


def test_the_sheet_with_pay_is_found_and_several_are_asked_about(desk, employer, tmp_path):
    staff = [["Name", "IRD number"], ["Sample", ird_number(1)]]
    reading = importing.read_payday_file(
        desk, write_xlsx(tmp_path / "one.xlsx", staff, Run=[HEADINGS, *ROWS])
    )
    assert len(reading.paydays[0].contents.lines) == 2 and "not read: Pay." in reading.remarks[0]
    path = write_xlsx(tmp_path / "two.xlsx", [HEADINGS, *ROWS], Next=[HEADINGS, ROWS[0]])
    with pytest.raises(Problem, match="several sheets: Pay; Next"):
        importing.read_payday_file(desk, path)
    assert len(importing.read_payday_file(desk, path, sheet="next").paydays[0].contents.lines) == 1


@pytest.mark.parametrize(
    ("start", "end", "frequency"),
    [
        ("4/12/26", "17/12/26", "FT"),
        ("20/11/26", "17/12/26", "4W"),
        ("1/2/26", "28/2/26", "MT"),
        ("14/12/26", "18/12/26", ""),
    ],
)
def test_a_frequency_comes_only_from_a_whole_cycle(desk, employer, tmp_path, start, end, frequency):
    rows = [["Name", "From", "To", "Gross", "PAYE"], ["Stranger", start, end, 500, 75.25]]
    (line,), _ = lines_of(desk, employer, write_csv(tmp_path / "pay.csv", rows))
    assert line.frequency == frequency


def test_cancelling_while_new_people_are_listed_stores_nobody(desk, employer, tmp_path):
    class Impatient(Progress):
        def show(self, text, done, total):
            self.cancelled = (text, done, total) == ("Listing new people", 1000, 2500)

    (found,) = importing.read_payday_file(desk, write_hei2(tmp_path / "pay.csv", 2500)).paydays
    with pytest.raises(Cancelled):
        importing.store(desk, [(employer, found)], Impatient())
    assert employees.everyone(desk.store, employer.id) == returns.of_employer(desk, employer) == []


def test_every_unknown_employer_of_a_batch_is_named(desk, employer, tmp_path):
    numbers = ("136410132", "035901981")
    files = [write_hei2(tmp_path / f"{number}.csv", ird=number) for number in numbers]
    paydays = [found for path in files for found in importing.read_payday_file(desk, path).paydays]
    with pytest.raises(Problem, match=r"136-410-132 \(136410132.csv\); 035-901-981"):
        importing.route(desk, paydays, employer)
