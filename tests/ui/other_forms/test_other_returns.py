from PySide6.QtCore import Qt

from payday_desktop.simulator.gst import GstCustomer, GstForm
from payday_desktop.simulator.messages import text
from tests.support.office import ird_number

PLACE = "other_returns"


def shown(user, name):
    control = user.screen.header.controls[name]
    return control.text() if control.isVisibleTo(user.screen) else None


def amend(user):
    table = user.go(PLACE).table
    table.opened.emit(table.current())
    user.wait()
    user.press("Amend")


def test_a_gst_return_is_filled_in_filed_and_amended(user, gateway, employer):
    gateway.form(GstForm).register(employer.ird, GstCustomer(2, "RATIO"))
    user.start_return("gst")
    user.fill(sales="11,500", purchases="2300")
    assert [shown(user, name) for name in ("total_gst", "ratio", "total_to_pay", "transfers")] == [
        "$1,200.00",
        "5%",
        "$1,775.00",
        None,
    ]
    user.file()
    assert [held.minor_form for held in gateway.returns()] == ["103D"]

    amend(user)
    user.fill(purchases="23000", itemised=True, final=True)
    user.fill(debit_entertainment="40")
    user.screen.header.controls["transfers"].click()
    user.press("Add")
    user.fill(ird_number=ird_number(3), account_type="inc", period_end="31/3/2027", amount="100")
    user.press("Done")
    user.file("Ask IR to close this GST account after this period.", key="KEY", details="A bill was missed")
    (held,) = gateway.returns()
    assert (held.amendments, held.is_final) == (1, True)
    assert text(held.fields(), "gstSpecificFields/totalGST") == "-1460.00"
    assert any(b">INC</rc:transferAccountType>" in each.body for each in gateway.requests)


def test_an_aim_statement_is_filled_in_filed_and_amended(user, gateway):
    user.start_return("aim")
    assert "first statement was missed" in user.text()
    user.fill(joining=True)
    user.press("Start")
    assert "income tax balance of $0.00" in user.text()
    user.press("OK")
    user.fill(sales="90000", wages="40000", liability="14000", adjusting=True)
    user.fill(provisions="2000", provisions_user="450")
    assert (shown(user, "taxable_profit"), shown(user, "instalment")) == ("$50,000.00", "$14,000.00")
    user.file()

    amend(user)
    user.fill(liability="9000", overpayment="refund_part")
    assert "Enter the amount to refund" in user.text()
    user.fill(overpayment="refund_all")
    user.file("Ask IR to refund all the credit in the income tax account.", key="MATH", details="Too high")
    (held,) = gateway.returns()
    sent = [text(held.fields(), name) for name in ("thisInstalment", "refundIndicator", "refundAmount")]
    assert (held.amendments, sent) == (1, ["9000.00", "true", "0.00"])


def test_what_is_due_is_listed_and_started_from_the_list(user):
    screen = user.go(PLACE)
    assert "No other returns yet" in user.text()
    user.press("Check what is due")
    assert [screen.due.rows.cell(row, 1).text for row in range(2)] == ["Overdue", "Expected"]
    user.press("Start it")
    assert user.screen.title.text() == "GST return 31 Oct 2026"
    screen = user.go(PLACE)
    assert [each.title for each in screen.due.rows.items] == ["GST return 30 Nov 2026"]
    assert [each.title for each in screen.table.rows.items] == ["GST return 31 Oct 2026"]


def test_a_return_is_started_offline_and_ir_is_asked_later(user, gateway, employer):
    gateway.form(GstForm).register(employer.ird, GstCustomer(1, "STD", instalment="750.00"))
    user.start_return("gst", ask=False)
    assert (gateway.requests, shown(user, "instalment")) == ([], None)
    user.press("Ask IR about this period")
    assert "GST103G" in user.text()
    user.press("OK")
    assert shown(user, "instalment") == "$750.00"


def test_investment_income_starts_here_too(user):
    user.start_return("dwt")
    assert user.screen.draft.form.key == "dwt"
    assert user.go(PLACE).table.rows.cell(0, 4) == "$0.00"


def test_typing_replaces_the_figure_in_a_box_however_it_is_reached(user, qtbot):
    user.start_return("gst")
    user.window.activateWindow()
    controls = user.screen.header.controls
    user.wait(controls["sales"].hasFocus)
    assert controls["sales"].selectedText() == "$0.00"
    qtbot.mouseClick(controls["sales"], Qt.MouseButton.LeftButton)
    for figure in ("11500", "100"):
        qtbot.keyClicks(user.window.focusWidget(), figure)
        qtbot.keyClick(user.window.focusWidget(), Qt.Key.Key_Tab)
        user.wait()
    controls["purchases"].setFocus(Qt.FocusReason.MouseFocusReason)
    qtbot.mouseClick(controls["purchases"], Qt.MouseButton.LeftButton)
    user.wait()
    qtbot.keyClicks(controls["purchases"], "2300\r")
    assert [shown(user, name) for name in ("sales", "zero_rated", "purchases")] == [
        "$11,500.00",
        "$100.00",
        "$2,300.00",
    ]


def test_a_refusal_is_not_taken_to_mean_that_nothing_is_due(user, gateway, employer, payday_command):
    gateway.deny_access(employer.ird)
    user.go(PLACE)
    user.press("Check what is due")
    assert "IR did not say what is due" in user.text() and "nothing" not in user.text()
    user.press("OK")
    user.press("New return")
    assert user.front.windowTitle() == f"New return for {employer.name}"
    user.press("Cancel")
    assert "did not answer for every form" in payday_command("other", "obligations").output
