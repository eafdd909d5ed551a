from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.domain.submission.returns import Purpose, Route
from payday_desktop.store import revisions
from payday_desktop.store.database import dump
from payday_desktop.workflows.submission import returns
from tests.support.office import add_employer, draft_payday, pay_line

TEXT = st.text(st.characters() | st.sampled_from("\"\\'\0\ud800"), max_size=4)


def stored_cells(desk, revision_id):
    sql = "SELECT position, cells FROM lines WHERE revision_id = ? ORDER BY position"
    return [tuple(row) for row in desk.store.rows(sql, [revision_id])]


def test_lines_written_together_are_stored_exactly_as_each_would_be(desk):
    stored = draft_payday(desk, add_employer(desk, "practice"), 2)

    @settings(max_examples=40, suppress_health_check=list(HealthCheck))
    @given(TEXT, st.integers(-(10**22), 10**22))
    def check(text, amount):
        items = (PayItem(kind="bonus", description=text, amount=amount),)
        lines = [pay_line(1, position=1, name=text, gross=amount), pay_line(2, position=2, items=items)]
        revisions.put_lines(desk.store, stored.latest.id, lines)
        assert stored_cells(desk, stored.latest.id) == [(line.position, dump(line)) for line in lines]
        assert returns.contents(desk, stored).lines == lines

    check()


def test_a_correction_copies_only_the_lines_that_are_unchanged(desk):
    stored = draft_payday(desk, add_employer(desk, "practice"), 1100)
    revisions.mark_filed(desk.store, stored.latest.id, Route.GATEWAY, desk.clock.now(), "")
    filed = returns.contents(desk, stored)
    changed, _, *same = filed.lines
    lines = [changed.changed(paye=0), *same, pay_line(2000, position=2000)]
    corrected, earlier = Contents(filed.header, lines), (stored.latest, filed)
    added = revisions.add_revision(
        desk.store, stored.id, PAYDAY, Purpose.AMENDMENT, corrected, earlier=earlier
    )
    assert stored_cells(desk, added) == [(line.position, dump(line)) for line in lines]
