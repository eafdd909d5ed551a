"""Where the window's process begins: loading the app in the order that is quickest."""

import gc
from collections.abc import Callable
from importlib import import_module

_BEFORE_QT = ("admin.diagnostics", "admin.backup_reminder", "reporting.today", "submission.starting")


def load() -> Callable[[], int]:
    """Gives `app.main`."""
    # Nothing that is imported is garbage. `Collector` takes over once the window is up.
    gc.disable()
    # PySide6 reads the source of every module imported after it.
    for name in _BEFORE_QT:
        import_module(f"payday_desktop.workflows.{name}")
    from payday_desktop.ui import app

    return app.main


def main() -> int:
    return load()()
