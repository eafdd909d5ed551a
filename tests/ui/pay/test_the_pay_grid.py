"""What a small café's clerk needs of the pay grid, on a small screen."""

import sqlite3
from contextlib import closing
from datetime import date

import pytest
from PySide6.QtCore import QPoint, Qt

from payday_desktop.store import revisions
from payday_desktop.workflows.pay import new_paydays
from tests.support.office import FRIDAY
from tests.support.payroll import employ, lines_of


@pytest.fixture
def draft(desk, employer):
    employ(desk, employer, 1, hourly_rate=30_0000, hours=40_00)
    employ(desk, employer, 2, hourly_rate=24_5000, details={"ei_name": "Mārama Specimen"})
    return new_paydays.start_from_usual_pay(desk, employer, FRIDAY)


@pytest.fixture
def user(draft, launch):
    user = launch()
    user.shell.open_return(draft.id)
    user.wait()
    return user


def keys(user, view, text):
    user.qtbot.keyClicks(view, text[0])
    user.qtbot.keyClicks(view.editor, text[1:])
    user.qtbot.keyClick(view.editor, Qt.Key.Key_Return)
    user.wait()


def shown(user, row, name):
    model = user.screen.model
    return model.cell(row, model.column_of(name)).text


def test_name_and_net_pay_stay_in_view_beside_a_warning(user):
    user.type_in_cell(0, "paye", "13.07")
    user.wait(lambda: user.screen.findings.isVisible())
    view = user.screen.grid.view
    bar, width, net = view.horizontalScrollBar(), view.viewport().width(), view.lines.column_of("net_pay")
    assert (user.window.width(), user.window.height()) == (1280, 720)

    def picture(column):
        left = view.pinned().get(column, view.columnViewportPosition(column))
        assert 0 <= left <= width - view.columnWidth(column)
        cell = view.viewport().grab().toImage().copy(left + 3, 0, view.columnWidth(column) - 6, 24)
        return sum(cell.pixelColor(x, y).lightness() < 110 for x in range(cell.width()) for y in range(24))

    inked = set()
    for scrolled in (0, bar.maximum() // 2, bar.maximum()):
        bar.setValue(scrolled)
        inked.add((picture(0), picture(net)))
    assert bar.maximum() > 300
    assert all(name > 50 and figure > 50 for name, figure in inked)

    view.go_to(0, "name")
    view.go_to(0, "esct")
    assert view.visualRect(view.currentIndex()).right() < view.pinned()[net]
    user.qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(width - 20, 10))
    assert view.currentIndex().column() == net


def test_the_keyboard_starts_on_a_casuals_hours_which_take_minutes(user):
    grid = user.screen.grid
    assert (shown(user, 1, "net_pay"), grid.totals.text(grid.model.fields[0])) == (
        "No pay",
        "Total of 1 line",
    )
    assert user.window.focusWidget() is grid.view
    keys(user, grid.view, "31:30")
    assert (shown(user, 1, "hours"), shown(user, 1, "gross")) == ("31.50", "$771.75")
    assert grid.totals.text(grid.model.fields[0]) == "Total of 2 lines"


def test_sums_are_taken_in_the_grid_and_in_items_and_never_rounded(user):
    user.type_in_cell(1, "gross", "=294*1.08")
    assert shown(user, 1, "gross") == "$317.52"
    user.screen.grid.view.go_to(0, "name")
    user.press("Items")
    items = user.screen.items.model
    items.type_into([1], lambda _: {0: "Overtime", 1: "2:15", items.column_of("rate"): "=30*1.5"})
    assert shown(user, 0, "gross") == "$1,301.25"
    user.type_in_cell(1, "gross", "=294.5*1.085")
    user.wait(lambda: user.screen.findings.findings)
    assert "comes to 319.5325" in user.screen.findings.findings[0].message


@pytest.mark.parametrize(("typed", "name"), [("mar", "Mārama Specimen"), ("Mark New", "Mark New")])
def test_a_name_completes_without_its_macron_and_a_new_one_is_left_alone(user, typed, name):
    view = user.screen.grid.view
    user.screen.model.remove([1])
    view.go_to(1, "name")
    keys(user, view, typed)
    assert shown(user, 1, "name") == name
    assert shown(user, 1, "hourly_rate") == ("$24.50" if typed == "mar" else "")


def test_the_pay_period_is_in_view_and_is_changed_for_everyone_at_once(user, desk, draft):
    assert "12 Dec to 18 Dec 2026" in user.text()
    user.press("Change")
    user.fill(period_start="7/12/2026", period_end="13/12/2026")
    user.press("Change it")
    assert "7 Dec to 13 Dec 2026" in user.text()
    user.type_in_cell(1, "hours", "10")
    periods = {(line.period_start, line.period_end) for line in lines_of(desk, draft)}
    assert periods == {(date(2026, 12, 7), date(2026, 12, 13))}


def test_the_review_has_the_period_the_net_total_and_who_is_left_off(user):
    user.press("Review and file")
    # $1,200.00 less PAYE of $231.39.
    for words in ("Net pay to staff\n$968.61", "12 Dec to 18 Dec 2026", "with no pay: Mārama Specimen."):
        assert words in user.text()


def test_nothing_moves_when_the_status_line_speaks(user):
    before = user.screen.geometry()
    user.shell.announce("Saved.")
    user.wait()
    assert user.window.statusBar().currentMessage() == "Saved."
    assert user.screen.geometry() == before


def test_a_draft_opens_while_another_program_is_writing(user, desk, draft):
    user.go("today")
    revisions.set_counts(desk.store, draft.latest.id, 3, 2, 1)
    with closing(sqlite3.connect(desk.store.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        user.shell.open_return(draft.id)
        assert (shown(user, 0, "gross"), user.screen.pill.badge.text) == ("$1,200.00", "Draft")
