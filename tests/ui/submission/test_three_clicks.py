from datetime import timedelta

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from payday_desktop.domain.submission.returns import State
from payday_desktop.workflows.admin import sample
from payday_desktop.workflows.submission import filing, returns
from tests.support.office import FRIDAY
from tests.support.payroll import lines_of


def click_the_primary_button(user):
    (primary,) = [
        each
        for each in user.front.findChildren(QPushButton)
        if each.isVisible() and each.property("role") == "primary"
    ]
    words = primary.text()
    user.qtbot.mouseClick(primary, Qt.MouseButton.LeftButton)
    user.wait()
    return words


def test_an_unchanged_weekly_payday_is_three_clicks_from_launch_to_filed(desk, clock, clerk, launch):
    employer, first = sample.set_up(desk)
    assert filing.file(desk, [first.id], clerk).results[0].filed
    clock.moment += timedelta(days=7)

    user = launch()
    user.wait()
    start, review, file = (click_the_primary_button(user) for _ in range(3))

    assert "25 Dec 2026" in start
    assert (review.removesuffix("…"), file) == ("Review and file", "File now")
    second, _ = returns.of_employer(desk, employer)
    assert (second.day, second.state) == (FRIDAY + timedelta(days=7), State.FILED)
    assert second.submission_key in user.text()
    assert (second.latest.totals, second.latest.warnings) == (first.latest.totals, 0)
    assert {line.period_start for line in lines_of(desk, second)} == {FRIDAY + timedelta(days=1)}
