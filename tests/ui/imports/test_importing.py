import pytest

from payday_desktop.files.tables import read_tables
from payday_desktop.ui.dialogs.imports.importing import import_files
from payday_desktop.workflows.submission import returns
from tests.support.office import EMPLOYER_IRD, add_employer
from tests.support.sheets import HEADINGS, LINES, ROWS, unplaced, write_csv, write_hei2, write_xlsx

ODD = [
    ["Pay date: 18/12/2026"],
    ["Name", "IRD", "Tax code", "Putea", "PAYE"],
    ["<b>Sample</b>", EMPLOYER_IRD, "M", 500, 75.25],
]


@pytest.fixture
def drop(user):
    def drop(*paths):
        import_files(user.shell, paths)
        user.wait()

    return drop


def choose(box, index):
    box.setCurrentIndex(index)
    box.activated.emit(index)


def test_a_hei2_file_is_previewed_stored_and_not_stored_twice(user, desk, employer, tmp_path):
    user.picks(write_hei2(tmp_path / "pay.csv"))
    user.go("paydays")
    user.press("Import")
    assert "1 payday will be stored" in user.text() and not returns.of_employer(desk, employer)
    user.press("Import")
    assert len(returns.of_employer(desk, employer)) == 1
    user.go("paydays")
    user.press("Import")
    assert "already been imported" in user.text() and user.buttons() == ["Close"]
    user.press("Close")


def test_columns_are_corrected_questions_answered_and_the_mapping_remembered(
    user, drop, desk, employer, tmp_path
):
    drop(write_csv(tmp_path / "pay.csv", ODD))
    assert user.front.form.controls["pay_date"].text() == "18 Dec 2026"
    user.press("Continue")
    assert "the one with their gross" in user.text()
    picker = user.front.mapper.pickers[3]
    choose(picker, picker.findData("gross"))
    user.press("Continue")
    assert "Enter the dates of the pay period" in user.text()
    user.fill(period_start="11/12/2026", period_end="17/12/2026", frequency="WK")
    user.press("Continue")
    user.press("Back")
    user.press("Continue")
    user.press("Import")
    (stored,) = returns.of_employer(desk, employer)
    assert (stored.latest.totals["gross"], stored.latest.errors) == (500_00, 0)
    drop(write_xlsx(tmp_path / "next.xlsx", ODD[1:]))
    assert user.front.mapper.pickers[3].currentText() == "Gross"
    user.press("Cancel")


def test_another_sheet_can_be_chosen(user, drop, desk, employer, tmp_path):
    drop(write_xlsx(tmp_path / "pay.xlsx", [HEADINGS, ROWS[0]], Later=[["Title"], HEADINGS, *ROWS]))
    assert "Several sheets hold pay" in user.text()
    choose(user.front.mapper.sheets, 1)
    user.press("Continue")
    user.press("Import")
    assert unplaced(returns.contents(desk, *returns.of_employer(desk, employer)).lines) == LINES


def test_a_sheet_without_headings_keeps_its_first_row(user, drop, tmp_path):
    drop(write_csv(tmp_path / "pay.csv", ROWS))
    mapper = user.front.mapper
    choose(mapper.heading_rows, 0)
    for picker, heading in zip(mapper.pickers.values(), HEADINGS, strict=True):
        choose(picker, picker.findText(heading))
    user.press("Continue")
    assert user.front.table.current().line_count == 2
    user.press("Cancel")


def test_the_preview_lists_errors_by_row_and_cancel_stores_nothing(user, drop, desk, employer, tmp_path):
    drop(write_csv(tmp_path / "pay.csv", [HEADINGS, [*ROWS[1][:7], "lots", 1]]))
    user.press("Continue")
    assert user.front.findings.item(0).text().startswith("Zoë Example · Gross · file row 2\n“lots”")
    user.press("Cancel")
    assert not returns.of_employer(desk, employer)


def test_one_file_for_another_employer_is_refused_but_a_batch_is_shared_out(
    user, drop, desk, employer, tmp_path
):
    other = add_employer(desk, "practice", ird="136410132", name="Other Works")
    theirs = write_hei2(tmp_path / "b.csv", ird=other.ird)
    drop(theirs)
    assert "b.csv is for Other Works" in user.text()
    user.press("OK")
    drop(write_hei2(tmp_path / "a.csv"), theirs)
    user.press("Import")
    assert [len(returns.of_employer(desk, each)) for each in (employer, other)] == [1, 1]


def test_an_unreadable_file_gets_a_plain_message(user, drop, tmp_path):
    (path := tmp_path / "pay.xlsx").write_bytes(b"PK\3\4")
    drop(path)
    assert "pay.xlsx: It is damaged" in user.text()
    user.press("OK")


def test_a_blank_template_can_be_saved(user, drop, tmp_path):
    drop(write_csv(tmp_path / "fruit.csv", [["Fruit", "Price"], ["Fig", 2]]))
    user.picks(tmp_path / "blank.xlsx")
    user.press("Save a blank template")
    assert read_tables(tmp_path / "blank.xlsx")[0].rows[0].cells[:2] == ("Name", "IRD number")
    user.press("Cancel")
