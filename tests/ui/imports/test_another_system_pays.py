"""An office that only files what another payroll has worked out and paid."""

from datetime import timedelta

from payday_desktop.domain.submission.returns import State
from payday_desktop.workflows.submission import returns
from tests.support.joining import CAFE, filed_earlier
from tests.support.office import FRIDAY, a_payday, ird_number
from tests.support.user import column


def test_a_reliever_a_refused_upload_and_no_second_wages(launch, desk, tmp_path):
    user = launch()
    user.press("Set up my employer")
    user.fill(**CAFE)
    user.press("Next")
    user.press("Another system pays staff and keeps the books, and I import its pay file")
    user.press("Next")
    user.press("Finish later")
    filed_earlier(desk, user.shell.employer, a_payday(1, day=FRIDAY - timedelta(7)))
    user.shell.changed.emit()
    (path := tmp_path / "pay.csv").write_text(
        "Name,IRD number,Tax code,Payday,Period start,Period end,Gross,PAYE\n"
        f"Sample Person 1,{ird_number(1)},M,18/12/2026,7/12/2026,13/12/2026,500,75.25\n"
        f'"Moss, Rita",{ird_number(2)},M,18/12/2026,7/12/2026,13/12/2026,500,75.25\n'
        f'"Webb, Sam",{ird_number(3)},M,18/12/2026,7/12/2026,13/12/2026,500,75.25\n'
    )
    user.picks(path)
    assert user.screen.primary.text() == "Import…"
    for words in ("Import", "Continue", "Import", "Review and export"):
        user.press(words)
    assert "2 people seem to have just started: Moss, Rita; Webb, Sam." in user.text()

    user.picks(tmp_path / "upload.csv")
    for words in ("Export for myIR", "myIR refused it", "Make it a draft"):
        user.press(words)
    assert returns.of_employer(desk, user.shell.employer)[0].state == State.DRAFT
    for words in ("Review and export", "Export for myIR", "myIR accepted it"):
        user.press(words)
    user.wait(lambda: "for the period" in user.text())
    assert "Save wages file" not in user.buttons()
    assert column(user.go("today").table, 4) == ["2 starters came in a pay file. Say whether to tell IR."]
