"""What differs on Windows and macOS, as far as any one system can show it."""

import ast
import json
import os
import re
import subprocess
import sys
from contextlib import suppress
from datetime import UTC, date, datetime
from pathlib import Path, PurePosixPath

import pytest
from keyring.backend import KeyringBackend

from payday_desktop.domain.progress import QUIET
from payday_desktop.files.reports.document import Document
from payday_desktop.gateway.vault import Vault
from payday_desktop.store import location
from payday_desktop.workflows.admin import backups
from payday_desktop.workflows.bureau import handover
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.reporting import reports
from payday_desktop.workflows.submission import returns
from tests.support.office import draft_payday, pay_line

ROOT = Path(__file__).parents[1]
SOURCES = sorted(ROOT.glob("payday_desktop/**/*.py"))
NAME = "Tāne Whakaaro-Ōtāhuhu"


def places_where(is_wrong):
    nodes = ((path, node) for path in SOURCES for node in ast.walk(ast.parse(path.read_bytes())))
    return [f"{path.name}:{node.lineno}" for path, node in nodes if is_wrong(node)]


def test_no_file_is_read_or_written_in_the_systems_own_encoding():
    def is_wrong(node):
        match node:
            # Click's help, and Linux's table of mounts.
            case ast.Call(ast.Attribute(ast.Name("formatter" | "table"), _)):
                return False
            case ast.Call(ast.Attribute(attr="read_text" | "write_text") | ast.Name("open")):
                return "utf-8" not in ast.unparse(node)
            case ast.Call(ast.Attribute(ast.Name("path" | "partial" | "target"), "open")):
                return not re.search("'[rwxa]\\+?b'|utf-8", ast.unparse(node))

    assert places_where(is_wrong) == []


def test_no_date_format_depends_on_the_system():
    """Windows refuses %-d, and once Qt has set the locale %b is in the computer's language."""

    def is_wrong(node):
        match node:
            case ast.FormattedValue(format_spec=ast.JoinedStr() as pattern):
                return re.search("%[^YmdHMSfy]", ast.unparse(pattern).removesuffix("%'"))
            case ast.Call(ast.Attribute(attr="strftime" | "strptime"), [*_, ast.Constant(pattern)]):
                return re.search("%[^YmdHMSfy]", pattern)

    assert places_where(is_wrong) == []


def test_every_file_of_the_project_can_be_checked_out_on_windows_and_macos():
    folders = ("payday_desktop", "resources", "schemas", "i18n", "tests", "docs", "installer")
    paths = [path.relative_to(ROOT) for folder in folders for path in (ROOT / folder).rglob("*")]
    assert len({str(path).lower() for path in paths}) == len(paths)
    forbidden = re.compile(r'(?i)[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)')
    assert [path for path in paths if forbidden.search(path.name)] == []


def python(*arguments, **environment):
    done = subprocess.run(
        [sys.executable, *arguments], cwd=ROOT, env=os.environ | environment, capture_output=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.decode("utf-8")


def test_macrons_reach_a_pipe_whose_code_page_has_none(desk, employer, tmp_path):
    stored, path = draft_payday(desk, employer, [pay_line(name=NAME)]), tmp_path / "Ōtaki.csv"
    legacy = {"PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0"}
    command = ("-m", "payday_desktop.cli", "export", str(stored.id), "--format", "csv", "--output", path)
    assert "Ōtaki.csv" in python(*command, **legacy)
    assert json.loads(python(*command, "--json", **legacy))["output"] == str(path)
    assert NAME in path.read_bytes().decode("utf-8-sig")


def test_new_zealands_date_needs_no_time_zone_data_from_the_system():
    moment = datetime(2026, 12, 17, 11, 30, tzinfo=UTC)
    code = (
        "import datetime; from payday_desktop.domain.clock import Clock; "
        f"Clock.now = lambda self: {moment!r}; print(Clock().today())"
    )
    assert python("-c", code, PYTHONTZPATH="", TZ="PST8").strip() == str(date(2026, 12, 18))


class SmallKeyring(KeyringBackend):
    """Like Windows, it refuses a credential of more than 2,560 bytes."""

    def __init__(self):
        self.kept = {}

    def get_password(self, service, username):
        return self.kept.get((service, username))

    def set_password(self, service, username, password):
        if len(password.encode("utf-16-le")) > 2560:
            raise OSError("The stub received bad data")
        self.kept[service, username] = password

    def delete_password(self, service, username):
        del self.kept[service, username]


def test_a_long_token_fits_windows_credentials(monkeypatch):
    keyring = SmallKeyring()
    monkeypatch.setattr("keyring.get_keyring", lambda: keyring)
    for token in ("".join(map(str, range(2000))), "short", ""):
        assert Vault("Sample").put("token", token)
        assert Vault("Sample").get("token") == token
    assert keyring.kept == {}


@pytest.mark.parametrize(
    ("folder", "synced"),
    [
        ("OneDrive - Sample Ltd/Payroll", True),
        ("Library/Mobile Documents/com~apple~CloudDocs", True),
        ("Library/CloudStorage/GoogleDrive-sample", True),
        ("AppData/Local/Payday Desktop", False),
        ("Library/Application Support/Payday Desktop", False),
    ],
)
def test_each_systems_synced_folders_are_known(tmp_path, folder, synced):
    assert location.is_synced_or_remote(tmp_path / folder) is synced


def test_a_share_mounted_on_a_mac_is_known():
    mounts = [("/", "apfs"), ("/Volumes/Pay roll", "smbfs")]
    assert location.file_system_of(PurePosixPath("/Volumes/Pay roll/data"), mounts) == "smbfs"
    assert location.file_system_of(PurePosixPath("/Volumes/Pay"), mounts) == "apfs"


def test_a_suggested_file_name_is_one_that_windows_allows():
    document = Document('Payday: "A/B" <Ltd>? *1|2\\.', [], "")
    assert reports.suggested_name(document, reports.Format.PDF) == "Payday A B Ltd 1 2.pdf"


@pytest.fixture
def open_files_stay_put(monkeypatch):
    """Windows' rule: a file that is open cannot be removed, renamed or replaced."""
    monkeypatch.setattr("payday_desktop.renaming.PAUSES", [0])
    if sys.platform == "win32":
        return
    if not (descriptors := Path("/proc/self/fd")).exists():
        pytest.skip("This system does not say which files are open")

    def is_open(path):
        for each in descriptors.iterdir():
            with suppress(OSError):
                if each.samefile(path):
                    return True
        return False

    def guarded(function):
        def call(*paths, **options):
            within = Path() if options.get("dir_fd") is None else descriptors / str(options["dir_fd"])
            if any(is_open(within / path) for path in paths):
                raise PermissionError(13, "The file is being used by another process")
            return function(*paths, **options)

        return call

    for name in ("unlink", "remove", "rename", "replace"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


@pytest.mark.usefixtures("open_files_stay_put")
class TestOpenFiles:
    def test_the_rule_is_in_force(self, desk):
        with pytest.raises(PermissionError):
            desk.store.path.unlink()

    def test_restoring_while_the_data_is_open(self, desk, employer, clock):
        kept = draft_payday(desk, employer)
        backup = backups.back_up(desk)
        draft_payday(desk, employer, 3)
        backups.restore(desk.folder, backup, clock)
        assert [each.id for each in returns.of_employer(desk, employer)] == [kept.id]

    def test_restoring_over_damaged_data_that_is_open(self, desk, employer, clock):
        kept = draft_payday(desk, employer)
        backup = backups.back_up(desk)
        desk.store.rows("PRAGMA wal_checkpoint(TRUNCATE)")
        desk.store.path.write_bytes(b"damaged" * 1000)
        backups.restore(desk.folder, backup, clock, release=desk.store.close)
        later = draft_payday(desk, employer, 3)
        with Desk(desk.folder, clock) as again:
            assert {each.id for each in returns.of_employer(again, employer)} == {kept.id, later.id}

    def test_handing_over_leaves_no_working_copy(self, desk, employer, tmp_path):
        handover.export(desk, employer, tmp_path / "parcel", QUIET)
        assert (tmp_path / "parcel").exists() and not list(desk.folder.glob("hand-over-*"))

    @pytest.mark.parametrize("command", ["demo", "selftest"])
    def test_a_temporary_data_folder_is_removed(self, command, payday_command, tmp_path, monkeypatch):
        (scratch := tmp_path / "scratch").mkdir()
        monkeypatch.setattr("tempfile.tempdir", str(scratch))
        assert payday_command(command).exit_code == 0
        assert list(scratch.iterdir()) == []

    def test_saving_over_a_report_that_is_open_keeps_it(self, desk, employer, payday_command, tmp_path):
        stored, path = draft_payday(desk, employer), tmp_path / "out" / "pay.xlsx"
        path.parent.mkdir()
        path.write_bytes(b"old")
        with path.open("rb"):
            result = payday_command("export", stored.id, "--format", "xlsx", "--output", path)
        assert result.exit_code == 1 and "Close it if it is open" in result.output
        assert [each.read_bytes() for each in path.parent.iterdir()] == [b"old"]


def test_macos_is_told_which_commands_to_move_and_guesses_at_no_others(qtbot, desk):
    from PySide6.QtGui import QAction
    from PySide6.QtWidgets import QMenu

    from payday_desktop.ui.window import Window

    window = Window(desk)
    qtbot.addWidget(window)
    actions = [action for menu in window.menuBar().findChildren(QMenu) for action in menu.actions()]
    roles = [each.menuRole() for each in actions if not each.isSeparator()]
    moved = sorted(role.name for role in roles if role != QAction.MenuRole.NoRole)
    assert moved == ["AboutRole", "PreferencesRole", "QuitRole"]
