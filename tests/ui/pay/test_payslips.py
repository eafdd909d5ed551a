from PySide6.QtWidgets import QFileDialog

from payday_desktop.ui import theme
from payday_desktop.ui.dialogs.reporting.report import show_payslips
from tests.support.history import filed_payday, pdf_pages
from tests.support.office import pay_line


def test_each_person_gets_a_file_that_holds_only_their_own_pay(user, desk, employer, tmp_path, monkeypatch):
    names = ("Sample Twin", "SAMPLE TWIN", "../Sample: Other")
    lines = [pay_line(n, name=name, gross=n * 1111_00) for n, name in enumerate(names, 1)]
    (folder := tmp_path / "payslips").mkdir()
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(folder))
    show_payslips(user.shell, filed_payday(desk, employer, lines).id)
    user.wait()
    user.press("Save one PDF each")
    paths = list(folder.iterdir())
    assert len({path.name.casefold() for path in paths}) == 3
    pays = ("$1,111.00", "$2,222.00", "$3,333.00")
    shown = [[pay for pay in pays if pay in " ".join(pdf_pages(path))] for path in paths]
    assert sorted(shown) == [[pay] for pay in pays]


def test_an_open_preview_follows_a_change_to_the_dark_theme(user, desk, employer, qapp):
    show_payslips(user.shell, filed_payday(desk, employer).id)
    user.wait()
    light = user.front.view.toHtml()
    theme.apply(qapp, dark=True)
    try:
        user.front.grab()
        assert theme.DARK.accent_text in user.front.view.toHtml() and theme.DARK.accent_text not in light
    finally:
        theme.apply(qapp, dark=False)
