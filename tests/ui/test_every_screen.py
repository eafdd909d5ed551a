"""Every screen, in each language: named for a screen reader, reachable by Tab, and not clipped."""

import os
import subprocess
import sys
from datetime import date
from itertools import pairwise
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QColor
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QPlainTextEdit,
    QTextEdit,
)

from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.dates import parse_date, show_date
from payday_desktop.i18n import LANGUAGES, SOURCE_LANGUAGE, use_language
from payday_desktop.ui import theme
from tests.support.clipping import clipped, describe, showing
from tests.support.tour import tour

CONTROLS = QAbstractButton | QAbstractItemView | QComboBox | QLineEdit | QPlainTextEdit | QTextEdit


@pytest.fixture(params=LANGUAGES)
def language(request):
    use_language(request.param)
    yield request.param
    use_language(SOURCE_LANGUAGE)


def controls(front):
    """Without Qt's own parts, such as a table's headings and a search box's clear button."""
    return [
        each
        for each in showing(front, CONTROLS)
        if not isinstance(each, QHeaderView) and not isinstance(each.parentWidget(), CONTROLS)
    ]


def unnamed(front):
    for each in controls(front):
        if not (each.accessibleName() or QAccessible.queryAccessibleInterface(each).text(QAccessible.Name)):
            yield f"{describe(each)} has no accessible name"


def out_of_reach(front):
    for each in controls(front):
        answer = isinstance(each, QLineEdit) and each.isReadOnly()
        in_a_group = isinstance(each, QAbstractButton) and (each.autoExclusive() or each.group())
        holds_controls = isinstance(each, QAbstractItemView) and each.findChild(QComboBox)
        if each.isEnabled() and not (
            answer or in_a_group or holds_controls or each.focusPolicy() & Qt.TabFocus
        ):
            yield f"{describe(each)} cannot be reached by Tab"


def out_of_order(front):
    """Tab never goes back up a column, or back along a row, among the fields of a form."""
    fields, chain, each = set(showing(front, QLineEdit | QComboBox)), [], front.nextInFocusChain()
    while each is not front:
        chain += [each] * (each in fields)
        each = each.nextInFocusChain()
    for one, other in pairwise(chain):
        here, there = (field.mapTo(front, field.rect().center()) for field in (one, other))
        if there.y() < here.y() - 8 and there.x() <= here.x():
            yield f"Tab goes back from {describe(one)} to {describe(other)}"


def test_every_screen_is_named_reachable_and_whole(language, launch, qtbot, tmp_path):
    user, faults, stops = launch(), [], 0
    for stop in tour(user, tmp_path):
        qtbot.wait(10)
        stops += 1
        for check in (unnamed, out_of_reach, out_of_order, clipped):
            faults += [f"{stop}: {fault}" for fault in check(user.front)]
        assert not user.front.grab().isNull()
    assert stops > 40
    assert not faults, "\n".join(faults)


def test_nothing_clips_at_200_percent():
    """Qt reads the scale once, so it takes another process."""
    test = f"{Path(__file__)}::test_every_screen_is_named_reachable_and_whole[{SOURCE_LANGUAGE}]"
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", test]
    done = subprocess.run(command, env=os.environ | {"QT_SCALE_FACTOR": "2"}, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_a_date_reads_back_as_it_is_shown(language):
    days = [date(2026, month, 18) for month in range(1, 13)]
    assert [parse_date(show_date(day)) for day in days] == days


def contrast(one, other):
    def luminance(colour):
        parts = QColor(colour).getRgbF()[:3]
        linear = [part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in parts]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    darker, lighter = sorted(map(luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


@pytest.mark.parametrize("shades", [theme.LIGHT, theme.DARK], ids=["light", "dark"])
def test_colours_meet_wcag_aa(shades):
    grounds = (shades.window, shades.surface, shades.selected, shades.hover)
    inks = (shades.text, shades.muted, shades.accent_text, shades.bad_text, shades.warning_text)
    words = [(ground, ink) for ground in grounds for ink in inks]
    words += [pair for tone in Tone for pair in (shades.of(tone), (shades.of(tone)[0], shades.text))]
    words += [(shades.accent, "#ffffff"), (shades.accent_hover, "#ffffff"), (shades.band, "#1d1500")]
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    assert [pair for pair in words if contrast(*pair) < 4.5] == []
    assert contrast(shades.surface, shades.edge) >= 3
