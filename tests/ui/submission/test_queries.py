from PySide6.QtWidgets import QCheckBox, QPlainTextEdit

from payday_desktop.domain.findings import query
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.ui.dialogs.submission.history import show_history
from payday_desktop.workflows.submission import returns
from tests.support.office import a_payday


def test_each_query_needs_its_own_answer(user, desk, employer, gateway):
    notes = [query("", "Is <b>this</b> the gross?"), query("", "Was a row hidden?")]
    user.shell.open_return(returns.create(desk, employer, PAYDAY, a_payday(), notes=notes).id)
    user.wait()
    assert "2 queries" in user.text()
    user.press("Review and file")
    assert "Is <b>this</b> the gross?" in user.text()
    first, second = user.front.findChildren(QCheckBox)
    for tick in (first, first, second, first):
        assert "File now" not in user.buttons()
        tick.click()
    user.press("File now")
    user.press("Done")
    assert len(gateway.returns(form="EI2")) == 1
    show_history(user.shell, user.screen.draft.stored)
    assert any("Was a row hidden?" in box.toPlainText() for box in user.front.findChildren(QPlainTextEdit))
