from dataclasses import replace

import pytest

from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.submission import background_sync, myir_upload, returns
from tests.support.office import add_employer, draft_payday, file_one, ird_number


@pytest.mark.parametrize(
    ("files_by", "client_id", "directly"),
    [
        ("", "", False),
        ("", "id", True),
        ("myir", "id", False),
        ("gateway", "", False),
        ("gateway", "id", True),
    ],
)
def test_the_choice_and_the_credentials_decide_the_route(desk, monkeypatch, files_by, client_id, directly):
    monkeypatch.setenv("PAYDAY_CLIENT_ID", client_id)
    employer = add_employer(desk, "production", files_by=files_by)
    assert desk.sessions.can_use(employers.get(desk, employer.id)) is directly


def test_an_employer_who_uploads_sends_nothing_beside_one_who_is_signed_in(desk, employer, clerk, tmp_path):
    assert file_one(desk, draft_payday(desk, employer), clerk).filed
    uploader = employers.save(desk, replace(employer, id=0, ird=ird_number(99), files_by="myir"))
    draft = draft_payday(desk, uploader)

    result = file_one(desk, draft, clerk)
    assert not result.filed and "files by upload in myIR" in result.message
    assert background_sync.sync_once(desk, uploader, None, clerk).remark == ""
    assert returns.attempts(desk, uploader) == []
    myir_upload.export(desk, draft.id, tmp_path / "upload.csv")
    assert returns.get(desk, draft.id).state == "exported"
