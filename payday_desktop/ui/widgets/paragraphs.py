"""Messages too many or too long for a label."""

from collections.abc import Sequence

from PySide6.QtWidgets import QPlainTextEdit

from payday_desktop.i18n import tr

_MOST_SHOWN = 500


def paragraph_box(name: str, paragraphs: Sequence[str]) -> QPlainTextEdit:
    shown = list(paragraphs[:_MOST_SHOWN])
    if (more := len(paragraphs) - _MOST_SHOWN) > 0:
        shown.append(tr("There are {n:,} more like these.", n=more))
    box = QPlainTextEdit("\n\n".join(shown), readOnly=True, tabChangesFocus=True)
    box.setAccessibleName(name)
    return box
