from PySide6.QtCore import Qt

from payday_desktop.domain.pay.items import PayItem
from payday_desktop.ui.widgets.item_panel import ItemPanel
from payday_desktop.workflows.pay import new_paydays
from tests.support.office import FRIDAY
from tests.support.payroll import employ, lines_of


def test_a_tally_is_typed_under_items(desk, employer, launch, qtbot):
    usual = (PayItem(kind="minimum_wage_top_up"), PayItem(kind="casual_holiday_pay"))
    employ(
        desk, employer, details={"kiwisaver": "AK", "start_date": FRIDAY.replace(day=1)}, usual_items=usual
    )
    payday = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    user = launch()
    user.window.resize(1280, 720)
    user.shell.open_return(payday.id)
    user.wait()
    user.press("Items")
    view = user.screen.findChild(ItemPanel).view
    quantity = view.lines.column_of("quantity")
    assert view.isColumnHidden(quantity)
    user.press("Piece rate")
    for text in ("40", "18", "46.50"):
        view.edit(view.currentIndex())
        view.editor.selectAll()
        view.editor.insert(text)
        qtbot.keyClick(view.editor, Qt.Key.Key_Tab)
        user.wait()
    (line,) = lines_of(desk, payday)
    assert [item.cents for item in line.items[1:]] == [121_00, 76_64, 837_00]
    qtbot.wait(700)


def test_a_crew_is_given_one_pickers_usual_items(desk, employer, launch):
    bins, rent = PayItem(kind="piece_rate", rate=46_5000), PayItem(kind="deduction", amount=140_00)
    employ(desk, employer, 1, usual_items=(bins, rent))
    employ(desk, employer, 2, frequency="WK")
    payday = new_paydays.start_from_usual_pay(desk, employer, FRIDAY)
    user = launch()
    user.shell.open_return(payday.id)
    user.wait()
    grid = user.screen.grid.view
    grid.go_to(0, "name")
    grid.selectAll()
    user.press("Items")
    user.press("Give their usual items to the 1 other person selected")
    grid.go_to(1, "name")
    items = user.screen.findChild(ItemPanel).model
    assert [item.kind for item in items.pay.items] == ["ordinary", "piece_rate"]
    items.type_into([1], lambda _: {items.column_of("quantity"): "20"})
    (line,) = lines_of(desk, payday)
    assert (line.name, line.gross, line.other_deductions) == ("Sample Person 2", 930_00, 140_00)
