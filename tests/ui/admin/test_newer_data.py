from PySide6.QtWidgets import QLabel

from payday_desktop.ui import app
from payday_desktop.ui.dialogs.dialog import Dialog
from tests.support.office import add_employer


def test_a_newer_record_met_at_launch_is_explained(qapp, desk, monkeypatch):
    add_employer(desk, "practice")
    desk.store.write("""UPDATE employers SET cells = '{"novelty": 1}'""")
    said = []
    monkeypatch.setattr(Dialog, "exec", lambda self: said.extend(map(QLabel.text, self.findChildren(QLabel))))
    assert app._open_window(desk) is None
    assert "newer version" in " ".join(said)
