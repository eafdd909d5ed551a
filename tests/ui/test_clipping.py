"""The tour's check catches each kind of fault: a whole screen is spoilt in one place, and must then fail."""

import pytest
from PySide6.QtGui import QTextOption

from payday_desktop.ui.dialogs.reporting import report
from payday_desktop.workflows.admin import sample
from tests.support.clipping import clipped


@pytest.fixture
def user(desk, launch):
    _, draft = sample.set_up(desk)
    user = launch()
    user.shell.open_return(draft.id)
    user.wait()
    return user


def after(user, spoil):
    assert list(clipped(user.front)) == []
    spoil()
    user.qtbot.wait(10)
    return "\n".join(clipped(user.front))


def test_a_narrow_column_clips_its_heading_amounts_and_total(user):
    view = user.screen.grid.view
    found = after(user, lambda: view.setColumnWidth(view.lines.column_of("gross"), 40))
    for words in ("heading “Gross”", "figure “$1,200.00”", "total “$3,613.44”"):
        assert words in found


def test_a_narrow_date_box_clips_its_placeholder(user):
    box = user.screen.header.controls["pay_date"]
    assert "placeholder “dd/mm/yyyy”" in after(user, lambda: box.setFixedWidth(110))


def test_a_narrow_list_clips_an_amount(user):
    table = user.go("paydays").table
    table.horizontalHeader().setMinimumSectionSize(10)
    assert "figure “$3,613.44”" in after(user, lambda: table.setColumnWidth(4, 60))


def test_a_summary_that_may_wrap_anywhere_breaks_its_headings(user):
    report.show_summary(user.shell, user.screen.draft.stored.id)
    user.wait()
    view = user.front.view

    def spoil():
        view.setWordWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        view.setFixedWidth(700)

    assert "is broken in the middle" in after(user, spoil)


def test_a_summary_with_many_amounts_is_whole(user):
    for name, text in {"extra_pay": "12345", "child_support": "50", "donation": "10", "slbor": "20"}.items():
        user.type_in_cell(1, name, text)
    report.show_summary(user.shell, user.screen.draft.stored.id)
    user.wait()
    assert "Payroll giving" in user.front.view.toPlainText()
    assert list(clipped(user.front)) == []
