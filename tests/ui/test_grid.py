import pytest
from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtWidgets import QApplication

from payday_desktop.domain.errors import Problem
from payday_desktop.ui.models.grid import MANY_LINES
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import draft_payday, ird_number, pay_line


@pytest.fixture
def editor(user, desk, employer):
    user.shell.open_return(
        draft_payday(desk, employer, [pay_line(n, gross=n * 100_00 + 400_00) for n in (1, 2, 3)]).id
    )
    user.wait()
    return user.screen


def stored(editor, name):
    """As another window would find it."""
    return [getattr(line, name) for line in Draft(editor.desk, editor.draft.stored.id).lines.values()]


def select(editor, rows, name):
    model, view = editor.model, editor.grid.view
    view.go_to(rows[0], name)
    span = QItemSelection(*(model.index(row, model.column_of(name)) for row in (rows[0], rows[-1])))
    view.selectionModel().select(span, QItemSelectionModel.SelectionFlag.ClearAndSelect)
    return view


def test_the_models_satisfy_qt(editor, user, qtmodeltester):
    qtmodeltester.check(editor.model)
    user.type_in_cell(3, "name", "Sample Starter")
    editor.model.undo()
    editor.model.sort(0, Qt.SortOrder.DescendingOrder)
    qtmodeltester.check(user.go("paydays").table.rows)


def test_an_edit_is_stored_checked_and_totalled_at_once(editor, user):
    user.type_in_cell(0, "gross", "$1,234.50")
    assert stored(editor, "gross") == [1234_50, 600_00, 700_00]
    assert editor.grid.totals.text(editor.model.fields[editor.model.column_of("gross")]) == "$2,534.50"
    assert editor.grid.view.currentIndex().row() == 1

    user.type_in_cell(1, "gross", "12.345")
    cell = editor.model.cell(1, editor.model.column_of("gross"))
    assert (cell.text, cell.finding.is_error) == ("12.345", True)
    assert stored(editor, "unreadable")[1][0][:2] == ("gross", "12.345")


def test_a_finding_leads_to_its_cell_even_in_a_hidden_column(editor, user):
    user.type_in_cell(2, "slbor", "-5")
    editor.grid.view.hideColumn(editor.model.column_of("slbor"))
    editor.tools.search.setText("person 1")
    user.wait(lambda: any(each.is_error for each in editor.findings.findings))
    editor.findings.choose_next()
    index = editor.grid.view.currentIndex()
    assert (index.row(), editor.model.fields[index.column()].name) == (2, "slbor")
    assert not editor.grid.view.isColumnHidden(index.column())


def test_a_block_from_excel_adds_lines_and_is_undone_as_one(editor):
    QApplication.clipboard().setText(
        f'"Sample, A"\t{ird_number(8)}\tm sl\r\nSample B\t{ird_number(9)}\tS\r\n'
    )
    select(editor, [2], "name").paste()
    assert stored(editor, "tax_code") == ["M", "M", "MSL", "S"]
    assert stored(editor, "name")[2:] == ["Sample, A", "Sample B"]
    references = stored(editor, "reference")
    editor.model.undo()
    assert stored(editor, "tax_code") == ["M"] * 3
    editor.model.redo()
    assert stored(editor, "reference") == references


def test_a_block_that_does_not_fit_is_refused_whole(editor):
    QApplication.clipboard().setText("\t".join(["1"] * 60))
    with pytest.raises(Problem, match="wider"):
        select(editor, [0], "gross").paste()
    assert not editor.model.done


def test_fill_down_clear_and_remove(editor, qtbot):
    select(editor, [0, 2], "gross").fill_down()
    assert stored(editor, "gross") == [500_00] * 3
    qtbot.keyClick(select(editor, [1, 2], "gross"), Qt.Key.Key_Delete)
    assert stored(editor, "gross") == [500_00, 0, 0]
    select(editor, [1], "name").remove_lines()
    assert stored(editor, "position") == [1, 3]
    editor.model.undo()
    assert editor.model.order == [1, 2, 3]


def test_edits_reach_the_right_line_when_sorted_and_searched(editor, user):
    editor.grid.view.sortByColumn(editor.model.column_of("gross"), Qt.SortOrder.DescendingOrder)
    user.type_in_cell(0, "hours", "7")
    editor.tools.search.setText(ird_number(2))
    user.type_in_cell(0, "hours", "9")
    assert stored(editor, "hours") == [0, 900, 700]


def test_a_copied_name_is_not_a_formula(editor, user):
    user.type_in_cell(0, "name", "=1+1")
    select(editor, [0], "name").copy()
    assert QApplication.clipboard().text() == " =1+1\n"


def test_what_is_being_typed_is_stored_on_leaving(editor, user, qtbot):
    view = select(editor, [0], "hours")
    qtbot.keyClick(view, "4")
    draft_id = editor.draft.stored.id
    user.window.close()
    assert returns.get(user.shell.desk, draft_id).latest.totals["hours"] == 400


def test_a_long_payday_is_worked_on_off_the_gui_thread(user, desk, employer):
    user.shell.open_return(draft_payday(desk, employer, MANY_LINES + 1).id)
    assert user.shell.busy
    user.wait()
    editor = user.screen
    user.type_in_cell(0, "hours", "40")
    select(editor, [0, MANY_LINES], "hours").fill_down()
    assert user.shell.busy
    user.wait()
    assert set(stored(editor, "hours")) == {4000}
    editor.tools.search.setText("person 499")
    user.wait()
    assert [editor.model.line(0).name, len(editor.model.order)] == ["Sample Person 499", 1]


def long_return(user, desk, employer, **odd):
    """`odd` changes the lines named like `n7`."""
    lines = [pay_line(n, **odd.get(f"n{n}", {})) for n in range(1, MANY_LINES + 2)]
    user.shell.open_return(draft_payday(desk, employer, lines).id)
    user.wait()
    return user.screen


def test_search_ignores_macrons_and_says_how_many_show(editor, user):
    user.type_in_cell(1, "name", "Hēmi Sample")
    for typed in ("hemi", "HĒMI"):
        editor.tools.search.setText(typed)
        assert editor.model.order == [2] and "1 of 3" in user.text()


def test_the_marked_lines_are_mended_together_and_the_badge_keeps_up(user, desk, employer):
    editor = long_return(user, desk, employer, **{f"n{n}": {"tax_code": ""} for n in (7, 90, 400)})
    user.press("Only marked lines")
    assert editor.model.order == [7, 90, 400]
    user.type_in_cell(0, "tax_code", "M")
    assert editor.pill.badge.text == "2 errors"
    select(editor, [0, 2], "tax_code").fill_down()
    assert set(stored(editor, "tax_code")) == {"M"} and editor.pill.badge.text == "Draft"


def test_a_finding_is_reached_through_a_search_of_a_sorted_long_return(user, desk, employer):
    editor = long_return(user, desk, employer, n90={"tax_code": ""})
    editor.model.sort(0, Qt.SortOrder.DescendingOrder)
    editor.tools.search.setText("person 499")
    user.wait()
    editor.findings.choose_next()
    user.wait()
    assert editor.model.line(editor.grid.view.currentIndex().row()).name == "Sample Person 90"


def test_a_long_return_notices_a_line_made_into_a_repeat(user, desk, employer):
    editor = long_return(user, desk, employer, n2={"name": "Sample Person 1"})
    assert not editor.findings.findings
    user.type_in_cell(1, "ird_number", ird_number(1))
    user.wait(lambda: editor.findings.findings)
    editor.model.undo()
    user.wait(lambda: not editor.findings.findings)


def test_the_next_finding_carries_on_from_the_one_just_mended(editor, user):
    for row in range(3):
        user.type_in_cell(row, "tax_code", "ZZ")
    user.wait(lambda: len(editor.findings.findings) == 3)
    editor.findings.choose_next()
    editor.findings.choose_next()
    user.type_in_cell(1, "tax_code", "M")
    user.wait(lambda: sum(each.is_error for each in editor.findings.findings) == 2)
    editor.findings.choose_next()
    assert editor.grid.view.currentIndex().row() == 2


def test_a_nil_return_offers_to_remove_every_line(editor, user):
    editor.tools.search.setText("person 2")
    user.fill(nil=True)
    user.press("Remove every line")
    assert stored(editor, "name") == [] and not editor.draft.errors
    editor.model.undo()
    assert len(stored(editor, "name")) == 3


def test_a_late_draft_says_that_it_is_overdue(editor, user, clock):
    assert "Overdue" not in user.text()
    clock.sleep(60 * 86400)
    editor.refresh()
    assert "Overdue: it was due" in user.text()
