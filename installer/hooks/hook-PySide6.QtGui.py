"""Only the plugins that we use. The others would bring Qt Quick, GTK and more along with them."""

from pathlib import Path

from PyInstaller.utils.hooks.qt import add_qt6_dependencies

_USED = {
    *("qwindows", "qcocoa", "qxcb", "qwayland", "qoffscreen"),
    *("qsvg", "qsvgicon"),
    # Typing macrons on Linux, and its own file dialogs and dark mode.
    *("composeplatforminputcontextplugin", "ibusplatforminputcontextplugin", "qxdgdesktopportal"),
    *("xdg-shell", "adwaita", "bradient"),
}

hiddenimports, _plugins, datas = add_qt6_dependencies(__file__)
binaries = [each for each in _plugins if Path(each[0]).stem.removeprefix("lib") in _USED]
