"""What needs Windows' own registry, credentials and fonts. Each keeps to a name of its own there."""

import json
import os
import subprocess
import sys
import uuid
from pathlib import Path

import pytest

from payday_desktop.gateway.vault import Vault
from payday_desktop.ui import switching

if sys.platform == "win32":
    import winreg

    from keyring.backends.Windows import WinVaultKeyring

    from installer.frozen import setup_steps

pytestmark = pytest.mark.skipif(sys.platform != "win32", reason="for Windows, or `run.py windows`")
THIS_COMPUTER_ONLY = 2
FOLDER = r"C:\Users\Tāne\Payday Desktop"


@pytest.fixture
def service(monkeypatch):
    monkeypatch.setattr("keyring.get_keyring", WinVaultKeyring)
    name = f"Sample {uuid.uuid4()}"
    yield name
    for each in (name, f"Other {name}"):
        setup_steps.forget_secrets(each)


def test_a_long_secret_is_kept_and_does_not_roam(service):
    token = "".join(map(str, range(1000)))
    assert Vault(service).put("token", token)
    assert Vault(service).get("token") == token
    assert list(setup_steps.credentials(service).values()) == [THIS_COMPUTER_ONLY] * 4


def test_uninstalling_forgets_our_secrets_and_nobody_elses(service):
    for owner in (service, f"Other {service}"):
        assert Vault(owner).put("token", "x" * 1500) and Vault(owner).put("client-secret", "y")
    setup_steps.forget_secrets(service)
    assert (Vault(service).get("token"), Vault(service).get("client-secret")) == ("", "")
    assert Vault(f"Other {service}").get("token") == "x" * 1500


@pytest.fixture
def environment():
    name = rf"Software\Sample {uuid.uuid4()}"
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, name) as key:
        yield name, key
    winreg.DeleteKey(winreg.HKEY_CURRENT_USER, name)


@pytest.mark.parametrize(
    "before",
    ["", r"%USERPROFILE%\bin;", ";".join([r"C:\Sample\tools"] * 300)],
    ids=["empty", "short", "long"],
)
def test_path_gains_one_entry_and_is_then_as_it_was(before, environment):
    name, key = environment
    if before:
        winreg.SetValueEx(key, "Path", 0, winreg.REG_EXPAND_SZ, before)
    for spelling in (FOLDER, f"{FOLDER.upper()}\\"):
        setup_steps.set_on_path(spelling, True, name)
    assert winreg.QueryValueEx(key, "Path") == (f"{before};{FOLDER}".lstrip(";"), winreg.REG_EXPAND_SZ)
    setup_steps.set_on_path(FOLDER, False, name)
    assert winreg.QueryValueEx(key, "Path") == (before, winreg.REG_EXPAND_SZ)


def test_a_thread_that_waits_for_the_interpreter_waits_a_whole_millisecond():
    before = sys.getswitchinterval()
    try:
        sys.setswitchinterval(switching.SWITCH_SECONDS)
        assert round(sys.getswitchinterval() * 1e6) // 1000 == 1
    finally:
        sys.setswitchinterval(before)


def test_lists_menus_and_the_grid_measure_and_paint_at_the_apps_size():
    """Only Qt's Windows platform gives these fonts of their own, so it takes another process."""
    script = """
from PySide6.QtWidgets import *
from payday_desktop.ui import app, theme
application = QApplication([])
app.style(application)
sizes = []
for dark in (False, True):
    widgets = [kind() for kind in (QLabel, QTableView, QListView, QMenu, QMenuBar, QStatusBar)]
    widgets.append(widgets[1].viewport())
    sizes += [each.font().pointSizeF() for each in widgets]
    for each in widgets:
        each.ensurePolished()
    theme.apply(application, dark)
    sizes += [each.font().pointSizeF() for each in widgets]
print(sizes)"""
    environment = os.environ | {"QT_QPA_PLATFORM": "windows"}
    root = Path(__file__).parents[1]
    sizes = json.loads(subprocess.check_output([sys.executable, "-c", script], cwd=root, env=environment))
    assert len(set(sizes)) == 1 and sizes[0] >= 10, sizes
