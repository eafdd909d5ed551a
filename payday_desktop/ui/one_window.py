"""One window for each data folder: a second launch brings the first one forward.

Qt's network module is slow to load, so a launch asks after another window only where one has left its mark.
"""

import hashlib
import sys
from contextlib import suppress
from pathlib import Path

from payday_desktop.ui.window import Window

_MARK = "window.open"


def _server_name(folder: Path) -> str:
    return "payday-desktop-" + hashlib.sha256(str(folder).encode()).hexdigest()[:16]


def raise_first_window(folder: Path) -> bool:
    """True if this data is already open in a window, which has now been asked to come forward."""
    try:
        (folder / _MARK).stat()
    except OSError:
        return False
    from PySide6.QtNetwork import QLocalSocket

    if sys.platform == "win32":
        import ctypes

        # Windows lets a window come forward only if the process in front allows it.
        ctypes.windll.user32.AllowSetForegroundWindow(-1)
    socket = QLocalSocket()
    socket.connectToServer(_server_name(folder))
    return socket.waitForConnected(500)


def listen_for_second_launch(folder: Path, window: Window) -> None:
    from PySide6.QtNetwork import QLocalServer

    server = QLocalServer(window)
    server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
    QLocalServer.removeServer(_server_name(folder))
    server.listen(_server_name(folder))

    def knocked() -> None:
        server.nextPendingConnection().deleteLater()
        window.come_forward()

    server.newConnection.connect(knocked)
    with suppress(OSError):
        (folder / _MARK).touch()


def remove_mark(folder: Path) -> None:
    """One left by a crash only makes the next launch ask."""
    with suppress(OSError):
        (folder / _MARK).unlink()
