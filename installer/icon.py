"""The app's icon as Windows and macOS want it, drawn from the SVG."""

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from installer.product import ICNS, ICO, ROOT, WORK

_SIDE = 1024


def draw() -> None:
    image = QImage(_SIDE, _SIDE, QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icons" / "app.svg")).render(painter)
    picture = Image.frombytes("RGBA", (_SIDE, _SIDE), bytes(image.constBits()))
    WORK.mkdir(exist_ok=True)
    picture.save(ICO)
    picture.save(ICNS)
