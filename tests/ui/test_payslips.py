from PySide6.QtWidgets import QFileDialog

from payday_desktop.ui.dialogs.report import show_payslips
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
