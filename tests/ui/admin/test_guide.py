import tomllib
from pathlib import Path

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QAction, QTextDocument

from payday_desktop.bundled import DOCS
from payday_desktop.domain.errors import Problem
from payday_desktop.ui.dialogs.admin.guide import GuideDialog
from payday_desktop.workflows.admin import manual
from payday_desktop.workflows.admin.selftest import installation
from tests.test_docs import CLERKS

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


def listed(guide):
    return [page for row, page in enumerate(manual.pages()) if not guide.contents.isRowHidden(row)]


def test_help_opens_the_guide_and_lists_the_clerks_pages(guide):
    assert (guide.isVisible(), guide.isModal()) == (True, False)
    assert guide.view.toPlainText().startswith("Clerk's guide")
    assert sorted(page.path for page in listed(guide)) == CLERKS


def test_each_of_the_clerks_pages_fits_and_has_its_pictures(guide):
    widths = []
    for row, page in enumerate(listed(guide)):
        guide.contents.setCurrentRow(row)
        for name in page.pictures:
            picture = guide.view.document().resource(QTextDocument.ResourceType.ImageResource, QUrl(name))
            widths.append(picture.width())
        assert guide.view.horizontalScrollBar().maximum() == 0, page.title
    assert 0 < min(widths) <= max(widths) <= 1400


def test_a_link_goes_to_its_heading_in_any_part_and_back(guide):
    guide.contents.setCurrentRow(1)
    first = guide.view.page
    guide.view.anchorClicked.emit(QUrl("../provider/security.md#proxies"))
    assert guide.view.page.path == DOCS / "provider" / "security.md"
    assert guide.view.textCursor().block().text() == "Proxies"
    assert guide.view.page in listed(guide)
    guide._back.click()
    assert guide.view.page == first
    assert len(listed(guide)) == len(CLERKS)


def test_a_search_keeps_the_pages_that_have_the_words(guide):
    guide.search.setText("kiwibank")
    assert {page.for_clerks for page in listed(guide)} == {True, False}
    assert guide.view.page.path.name == "after-filing.md"
    assert guide.view.textCursor().selectedText() == "Kiwibank"


def test_the_pages_are_in_the_guides_order(tmp_path):
    (tmp_path / "clerk").mkdir()
    (tmp_path / "a.md").write_text("# Building")
    (tmp_path / "clerk" / "z.md").write_text("# Leave")
    (tmp_path / manual.GUIDE).write_text("# Start\n[Leave](z.md#top) [Gone](../../README.md)")
    assert [page.title for page in manual.pages(tmp_path)] == ["Start", "Leave", "Building"]


def test_the_self_test_notices_a_missing_picture(desk, tmp_path, monkeypatch):
    page = manual.Page(tmp_path / "guide.md", "![Today](today.png)")
    monkeypatch.setattr(manual, "pages", lambda: [page])
    with pytest.raises(Problem, match=r"today\.png is missing"):
        installation.guide(desk)


def test_the_wheel_carries_the_manual():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    carried = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    assert carried["docs"] == "payday_desktop/_bundled/docs"
