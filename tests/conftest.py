import os
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from payday_desktop.cli.main import payday
from payday_desktop.workflows.admin.sessions import visit
from payday_desktop.workflows.desk import Desk
from tests.support.office import Clerk, SetClock, add_employer

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.fail.Keyring"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def ir():
    """The folder of Inland Revenue's published schemas and samples."""
    if not (folder := os.environ.get("PAYDAY_IR_FILES")):
        pytest.skip("PAYDAY_IR_FILES does not name the folder of IR's published files")
    return Path(folder).resolve()


@pytest.fixture(autouse=True)
def _own_environment(monkeypatch, tmp_path):
    """No test sees the developer's data or credentials."""
    for name in os.environ:
        if name.startswith("PAYDAY_") and name != "PAYDAY_IR_FILES":
            monkeypatch.delenv(name)
    monkeypatch.setenv("PAYDAY_DATA", str(tmp_path / "data"))


@pytest.fixture
def clock():
    return SetClock()


@pytest.fixture
def gateway(tmp_path, clock):
    """A practice gateway on a real socket, keeping the test's time."""
    from payday_desktop.simulator import PracticeGateway

    with PracticeGateway(tmp_path / "gateway", now=clock.now) as running:
        yield running


@pytest.fixture
def desk(tmp_path, clock):
    with Desk(tmp_path / "data", clock) as opened:
        yield opened


@pytest.fixture
def employer(desk, gateway):
    return add_employer(desk, gateway.url)


@pytest.fixture
def clerk():
    return Clerk()


@pytest.fixture
def payday_command(monkeypatch):
    """Runs `payday ARGUMENTS` in this process, with a browser that goes where it is sent."""
    monkeypatch.setattr("webbrowser.open", visit)
    return lambda *arguments, **options: CliRunner().invoke(
        payday, [str(each) for each in arguments], catch_exceptions=False, **options
    )
