"""A query holds a return on either route until it is mended or answered."""

import json
from dataclasses import replace

import pytest

from payday_desktop.domain.findings import query
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.reporting.tasks import Need
from payday_desktop.domain.submission.statuses import badge
from payday_desktop.workflows.reporting.today import today
from payday_desktop.workflows.submission import answering, myir_upload, returns
from payday_desktop.workflows.submission.drafts import Draft, DraftEdit
from tests.support.office import a_payday, draft_payday, file_one, pay_line


@pytest.fixture
def held(desk, employer):
    payday = a_payday([pay_line(1, source_row=2), pay_line(2, source_row=3)])
    return returns.create(desk, employer, PAYDAY, payday, notes=[query("gross", "Is this the gross?", row=3)])


def edit(desk, stored, position, **values):
    draft = Draft(desk, stored.id)
    return draft, draft.apply(DraftEdit(put=[replace(draft.lines[position], **values)]))


def queries(desk, stored):
    return [each.message for each in returns.findings(desk, returns.get(desk, stored.id)) if each.holds]


def test_a_query_holds_both_routes(desk, employer, held, clerk, gateway, tmp_path):
    result = file_one(desk, held, clerk)
    assert result.held and "Is this the gross?" in result.message
    assert gateway.returns(form="EI2") == []
    with pytest.raises(answering.Held):
        myir_upload.export(desk, held.id, tmp_path / "pay.csv")
    assert badge(held).text == "1 query"
    assert [task.need for task in today(desk, employer).tasks] == [Need.ANSWER]


def test_an_answer_lets_it_go_and_is_kept(desk, held, clerk):
    answering.answer_all(desk, held.id)
    assert returns.get(desk, held.id).latest.queries == 0
    assert file_one(desk, held, clerk).filed
    (answer,) = answering.given(desk, held)
    assert answer.question == "Sample Person 2 · Gross · file row 3: Is this the gross?"


def test_only_changing_its_own_cell_mends_a_files_query(desk, held):
    edit(desk, held, 1, gross=510_00)
    edit(desk, held, 2, name="Sample Other")
    assert queries(desk, held) == ["Is this the gross?"]
    draft, undo = edit(desk, held, 2, gross=510_00)
    assert queries(desk, held) == []
    draft.apply(undo)
    assert queries(desk, held) == ["Is this the gross?"]


def test_an_answer_lapses_when_its_line_changes(desk, employer, monkeypatch):
    monkeypatch.setattr(type(PAYDAY), "check_line", lambda *_: [query("gross", "Sure?")])
    stored = draft_payday(desk, employer)
    answering.answer_all(desk, stored.id)
    assert queries(desk, stored) == []
    edit(desk, stored, 2, gross=510_00)
    assert queries(desk, stored) == ["Sure?"]


def test_anyway_answers_on_the_command_line(held, payday_command, clock, monkeypatch):
    monkeypatch.setattr("payday_desktop.workflows.desk.Clock", lambda: clock)
    refused = payday_command("file", held.id, "--json")
    (finding,) = json.loads(refused.stdout)["paydays"][0]["findings"]
    assert (refused.exit_code, finding["severity"], finding["holds"]) == (1, "warning", True)
    assert payday_command("file", held.id, "--anyway").exit_code == 0
