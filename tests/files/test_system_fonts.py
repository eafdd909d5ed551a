from pathlib import Path

import pytest
import reportlab

from payday_desktop.files.reports import system_fonts
from payday_desktop.files.reports.document import Document, Section
from payday_desktop.workflows.reporting.reports import Format, save
from tests.support.history import pdf_pages


def saved(name, path):
    return save(Document("Sample", [Section(name, "", [])], ""), Format.PDF, path)


def test_a_letter_comes_from_the_first_usable_font_that_has_it(tmp_path, monkeypatch):
    # ReportLab's own sample font has one sign that Roboto lacks, so this runs on any computer.
    (broken := tmp_path / "broken.ttf").write_bytes(b"not a font")
    fonts = [broken, Path(reportlab.__file__).with_name("fonts") / "Vera.ttf"]
    monkeypatch.setattr(system_fonts, "installed", lambda: fonts)
    assert saved("Sample ∙ Name", tmp_path / "a.pdf") == ""
    assert "Sample ∙ Name" in pdf_pages(tmp_path / "a.pdf")[0]
    assert b"BitstreamVera" in (tmp_path / "a.pdf").read_bytes()
    assert "ᚠ" in saved("ᚠ Sample", tmp_path / "a.pdf")


@pytest.mark.parametrize("name", ["王伟", "김민준", "प्रिया"])
def test_a_name_prints_where_this_computer_has_a_font_for_it(tmp_path, name):
    if not system_fonts.font_with(name):
        pytest.skip("this computer has no font for that script")
    assert saved(f"{name} Sample", tmp_path / "a.pdf") == ""
