"""Where the window's process begins: loading the app in the way that is quickest."""

import builtins
import gc
from collections.abc import Callable
from importlib import import_module


def load() -> Callable[[], int]:
    """Gives `app.main`."""
    # Nothing that is imported is garbage. `Collector` takes over once the window is up.
    gc.disable()
    # PySide6 hooks `import` to read each module's source. Only `__feature__`, unused here, needs that.
    plain_import = builtins.__import__
    import_module("PySide6.QtCore")
    builtins.__import__ = plain_import
    from payday_desktop.ui import app

    return app.main


def main() -> int:
    return load()()
