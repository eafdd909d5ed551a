"""What is done under Wine, in order."""

import shutil
import sys
from collections.abc import Callable, Sequence
from functools import partial

from installer import windows
from installer.product import NAME
from installer.wine import stand_ins
from installer.wine.prefix import Prefix, windows_path

Stage = Callable[[Prefix], None]

# Files are named one by one, so that this takes no longer as the suite grows.
QUICK_TESTS = (
    "tests/test_platforms.py",
    "tests/test_windows.py",
    "tests/test_renaming.py",
    "tests/test_logs.py",
    "tests/store/test_database.py",
    "tests/store/test_backup_files.py",
    "tests/store/test_migrations.py",
    "tests/files/test_tables.py",
    "tests/files/test_report_formats.py",
    "tests/gateway/test_http.py",
    "tests/gateway/test_proxy.py",
    "tests/gateway/test_sign_in.py",
    "tests/workflows/admin/test_backups.py",
    "tests/workflows/privacy/test_password.py",
    "tests/workflows/pay/test_payslip_names.py",
    "tests/workflows/submission/test_processes.py",
    "tests/cli/test_as_processes.py",
    "tests/cli/test_closed_pipes.py",
    "tests/cli/test_commands.py",
    "tests/cli/test_export.py",
)
# The slowest among them, which wait for --all.
_NOT_QUICK = (
    "--deselect=tests/workflows/submission/test_processes.py::test_a_kill_at_any_step",
    "--deselect=tests/test_platforms.py::TestOpenFiles::test_a_temporary_data_folder_is_removed[selftest]",
)
_TEST_SECONDS = 2 * 3600


def smoke(prefix: Prefix) -> None:
    for command in ("demo", "selftest"):
        prefix.python("-m", "payday_desktop.cli", command)


def pytest(arguments: Sequence[str], prefix: Prefix) -> None:
    options = ("-q", "-p", "no:cacheprovider", "-p", "tests.support.wine")
    prefix.python("-m", "pytest", *options, *arguments, seconds=_TEST_SECONDS)


def screens(prefix: Prefix) -> None:
    folder = prefix.output / "screens"
    shutil.rmtree(folder, ignore_errors=True)
    prefix.python("tools/screenshots.py", "--all", windows_path(folder))
    print(f"{len(list(folder.glob('*.png')))} pictures are in {folder}")


def bundle(prefix: Prefix) -> None:
    prefix.python("-m", "installer.build", "--bundle-only")
    libraries = {path.stem.lower() for path in (prefix.output / "dist").rglob("*.dll")}
    if found := libraries.intersection(stand_ins.NAMES):
        sys.exit(f"FAILED: the bundle holds stand-ins that are meant for Wine: {sorted(found)}")
    prefix.python("-m", "installer.check")


def installer(prefix: Prefix) -> None:
    """Linux's NSIS compiles it."""
    dist, icon = prefix.output / "dist", prefix.output / "build" / "app.ico"
    print(windows.package(dist / "payday-desktop", dist, icon=icon, for_wine=True))


def _setup_step(step: str, prefix: Prefix) -> None:
    setup = prefix.output / "dist" / windows.setup_name(for_wine=True)
    prefix.python("-m", "installer.check_setup", windows_path(setup), step)


def install(prefix: Prefix) -> None:
    """The prefix is kept between runs, so this first clears what the last one left."""
    prefix.forget(rf"HKCU\{windows.ENTRY}")
    prefix.forget(r"HKCU\Environment", "/v", "Path")
    for left_over in (NAME, f"Programs/{NAME}"):
        for folder in prefix.folder.glob(f"drive_c/users/*/AppData/Local/{left_over}"):
            shutil.rmtree(folder)
    _setup_step("install", prefix)


# Each of these needs what the one before it left.
DELIVERY: dict[str, Stage] = {
    "bundle": bundle,
    "installer": installer,
    "install": install,
    **{step: partial(_setup_step, step) for step in ("file", "window", "upgrade", "uninstall")},
}


def every_stage(for_pytest: Sequence[str]) -> dict[str, Stage]:
    return {
        "smoke": smoke,
        "quick": partial(pytest, [*QUICK_TESTS, *_NOT_QUICK, *for_pytest]),
        "tests": partial(pytest, for_pytest),
        "screens": screens,
        **DELIVERY,
    }
