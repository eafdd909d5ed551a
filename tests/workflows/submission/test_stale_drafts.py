"""A draft that changes after it was read is neither sent nor overwritten as it was."""

import pytest

from payday_desktop.domain.submission.returns import State
from payday_desktop.store.revisions import ChangedElsewhere
from payday_desktop.workflows.submission import outbox, returns
from payday_desktop.workflows.submission.drafts import Draft
from tests.support.office import draft_payday, file_one
from tests.support.payroll import type_in
from tests.support.staff import sent


def test_a_draft_edited_while_its_message_was_being_built_is_not_sent(
    desk, employer, gateway, clerk, monkeypatch
):
    stored, send = draft_payday(desk, employer, 1), outbox.send

    def edit_and_send(*arguments, **options):
        draft = Draft(desk, stored.id)
        type_in(draft, draft.lines[1], hours="20")
        return send(*arguments, **options)

    monkeypatch.setattr(outbox, "send", edit_and_send)
    assert not file_one(desk, stored, clerk).filed
    assert (sent(gateway), returns.get(desk, stored.id).state) == ([], State.DRAFT)


def test_the_second_of_two_open_copies_cannot_overwrite_the_first(desk, employer):
    stored = draft_payday(desk, employer, 1)
    first, second = Draft(desk, stored.id), Draft(desk, stored.id)
    type_in(first, first.lines[1], hours="20")
    with pytest.raises(ChangedElsewhere):
        type_in(second, second.lines[1], hours="30")
    assert Draft(desk, stored.id).lines[1].hours == 20_00
