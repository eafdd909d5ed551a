import tomllib
from pathlib import Path

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QTextDocument

from payday_desktop.bundled import DOCS
from payday_desktop.ui.dialogs.admin.guide import GuideDialog
from payday_desktop.workflows.admin import manual
from tests.test_docs import links

ROOT = Path(__file__).parents[3]


@pytest.fixture
def guide(launch):
    window = launch().window
    (action,) = [each for each in window.findChildren(QAction) if each.text() == "&Guide"]
    action.trigger()
    action.trigger()
    (guide,) = window.findChildren(GuideDialog)
    yield guide
    guide.close()


def test_help_opens_the_guide_with_its_pictures_and_lists_every_page(guide):
    page = guide.view.page
    assert (guide.isVisible(), guide.isModal()) == (True, False)
    assert "guide" in page.title.lower()
    assert guide.view.toPlainText().startswith(page.title)
    assert guide.contents.count() == len(list(DOCS.rglob("*.md")))
    picture = next(path for path, _ in links(page.path) if path.suffix == ".png")
    name = QUrl(picture.relative_to(page.path.parent).as_posix())
    assert 0 < guide.view.document().resource(QTextDocument.ResourceType.ImageResource, name).width() <= 1400
    assert guide.view.horizontalScrollBar().maximum() == 0


def test_a_link_goes_to_its_heading_and_back(guide):
    first = guide.view.page
    path, anchor = next((path, anchor) for path, anchor in links(first.path) if anchor and path != first.path)
    guide.view.anchorClicked.emit(QUrl(f"{path.relative_to(first.path.parent).as_posix()}#{anchor}"))
    assert guide.view.page.path == path.resolve()
    assert manual.anchor(guide.view.textCursor().block().text()) == anchor
    guide._back.click()
    assert guide.view.page == first


def test_a_search_keeps_the_pages_that_have_the_words(guide):
    guide.search.setText("kiwibank")
    listed = [row for row in range(guide.contents.count()) if not guide.contents.isRowHidden(row)]
    assert 0 < len(listed) < guide.contents.count()
    assert guide.view.textCursor().selectedText().lower() == "kiwibank"


def test_pages_may_be_named_and_placed_in_any_way(tmp_path):
    (tmp_path / "more").mkdir()
    (tmp_path / "a.md").write_text("# Building")
    (tmp_path / "more" / "z.md").write_text("# Leave")
    (tmp_path / "more" / "user-guide.md").write_text("# Start\n[Leave](z.md#top) [Gone](../../README.md)")
    assert [page.title for page in manual.pages(tmp_path)] == ["Start", "Leave", "Building"]


def test_the_wheel_carries_the_manual():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    carried = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    assert carried["docs"] == "payday_desktop/_bundled/docs"
