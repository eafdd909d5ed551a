import pytest
from PySide6.QtCore import Qt

from payday_desktop.domain.other_forms.investment import DWT, IPS
from payday_desktop.workflows.submission import returns
from tests.support.investments import EACH_FORM, account, draft_month

TAXED = {"gross": "1,000", "tax": "330", "rate": "33%"}
CELLS = {
    "ips": TAXED,
    "ail": {"gross": "1,000", "zero_rated": "250"},
    "dwt": {**TAXED, "shares": "500", "declared": "2/11/2026", "paid": "9/11/2026"},
    "rwt": {"income_type": "Māori authority", **TAXED, "tax": "155", "maori_credits": "175"},
    "nrt": {"income_type": "Interest", **TAXED, "country": "Australia"},
}
MORE = {"dwt": {"tax": "66"}, "rwt": {"income_type": "DIVINT"}, "nrt": {"income_type": "COPYRT"}}
SHEET = "Investor,Account no,Earnings,RWT,Email\nSample Ana,A1,100,33,ana@example.com\nSample Ben,A2,50,5,\n"


def add_entry(user, column, **values):
    view = user.screen.grid.view
    view.go_to(0, column)
    user.qtbot.keyClick(view, Qt.Key.Key_Return)
    user.press("Add")
    user.fill(**values)
    user.press("Done")


def import_(user, path, text):
    path.write_text(text, encoding="utf-8")
    user.go("other_returns")
    user.picks(path)
    user.press("Import investment income")


@pytest.mark.parametrize(**EACH_FORM)
def test_a_return_is_filled_in_filed_and_amended(user, gateway, form):
    user.start_return(form.key)
    cells = {"name": "Sample Ana", "account": "A1", "email": "ana@example.com", **CELLS[form.key]}
    for name, text in cells.items():
        user.type_in_cell(0, name, text)
    add_entry(user, "holders", name="Sample Partner")
    add_entry(user, "more_income", gross="200", **MORE.get(form.key, {}))
    assert user.screen.draft.totals["gross"] == 1200_00
    assert user.screen.draft.totals.get("levy") == (19_00 if form.key == "ail" else None)
    user.file()
    (held,) = gateway.returns(form=form.key.upper())
    assert held.lines[0]["name"] == "Sample Partner"

    table = user.go("other_returns").table
    table.opened.emit(table.current())
    user.wait()
    user.press("Amend")
    user.type_in_cell(0, "gross", "1001")
    user.file(key="KEY", details="A dollar was missed")
    (held,) = gateway.returns()
    amounts = [each.text for each in held.fields().iter("{*}grossAmount")]
    assert (held.amendments, amounts) == (1, ["1001.00", "200.00"])


def test_an_upload_file_is_previewed_then_opened(user, desk, tmp_path):
    rows = (
        "RWTI,049091850,20261130,Sample,04000,2100,20000,O,0001\nRWTP,A2,Sample,,,1 St,,,F,1,20000,2100,1050"
    )
    import_(user, tmp_path / "income.csv", rows)
    shown = [user.front.table.rows.cell(0, column) for column in (0, 2, 3, 4)]
    assert (shown, returns.unfiled(desk)) == (["Interest (IPS) Nov 2026", "1", "$200.00", "$21.00"], [])
    user.press("Import")
    assert user.screen.draft.totals == {"gross": 200_00, "tax": 21_00}


def test_a_spreadsheets_columns_are_settled_before_it_is_imported(user, tmp_path):
    import_(user, tmp_path / "income.csv", SHEET)
    user.fill(form="ips")
    user.press("Continue")
    user.press("Continue")
    assert "No column was found for: Gross" in user.text()
    picker = user.front.mapper.pickers[2]
    picker.setCurrentIndex(picker.findData("gross"))
    picker.activated.emit(picker.currentIndex())
    user.press("Continue")
    assert [(each.row, each.code) for each in user.front.findings.findings] == [(3, 989)]
    user.press("Back")
    user.press("Continue")
    user.press("Import")
    assert (user.screen.draft.totals["gross"], user.screen.draft.errors) == (150_00, 1)


def test_a_second_import_for_a_month_needs_the_multi_filer_tick(user, desk, employer, tmp_path):
    draft_month(desk, employer, IPS)
    import_(user, tmp_path / "income.csv", SHEET.replace("Earnings", "Gross"))
    user.fill(form="ips")
    for words in ("Continue", "Continue", "Import"):
        user.press(words)
    assert "Only a multi-filer" in user.text()
    user.press("IR has registered us as a multi-filer")
    user.press("Import")
    assert user.screen.draft.header.multi_filer and len(returns.unfiled(desk)) == 2


def test_starting_a_month_again_offers_the_first_return(user, desk, employer):
    first = draft_month(desk, employer, DWT)
    user.start_return(DWT.key)
    user.press("Open it")
    assert user.screen.draft.stored.id == first.id
    user.start_return(DWT.key)
    user.press("We are a multi-filer")
    assert user.screen.draft.stored.id != first.id


def test_a_long_draft_is_split(user, desk, employer):
    line = account(IPS, holders=(), more_income=(), gross=0, tax=0)
    user.shell.open_return(draft_month(desk, employer, IPS, [line] * 5001).id)
    user.wait()
    user.press("Split")
    user.press("We are a multi-filer: split it")
    assert sorted(each.latest.line_count for each in user.screen.table.rows.items) == [1, 5000]
