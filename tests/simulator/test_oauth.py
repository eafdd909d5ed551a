import pytest
from lxml import html

from payday_desktop.simulator import PracticeGateway
from tests.support.raw_client import RawClient, line, redirected_with


def new_code(raw):
    return redirected_with(raw.authorize())["code"]


def test_a_token_is_like_irs_and_only_its_hash_is_kept(raw, tmp_path):
    granted = raw.exchange(new_code(raw)).json()
    assert granted["expires_in"] == "28800"
    assert "refresh_token" not in granted
    assert 900 < len(granted["access_token"]) < 1100
    stored = (tmp_path / "practice/practice-gateway.sqlite3").read_bytes()
    assert granted["access_token"][-40:].encode() not in stored


def test_a_code_works_once_and_for_ten_minutes(raw, time):
    used, late = new_code(raw), new_code(raw)
    time.go_on(seconds=599)
    assert [raw.exchange(used).status_code for _ in range(2)] == [200, 400]
    time.go_on(seconds=1)
    assert raw.exchange(late).json() == {"error": "invalid_grant"}


@pytest.mark.parametrize(
    ("change", "status", "error"),
    [
        ({"code_verifier": "w" * 43}, 400, "invalid_grant"),
        ({"redirect_uri": "http://127.0.0.1:50001/callback"}, 400, "invalid_grant"),
        ({"auth": ("another", "thing")}, 400, "invalid_grant"),
        ({"grant_type": "refresh_token"}, 400, "unsupported_grant_type"),
        ({"auth": ("any", "")}, 401, "invalid_client"),
        ({"auth": None}, 401, "invalid_client"),
    ],
)
def test_a_wrong_exchange_is_refused(raw, change, status, error):
    response = raw.exchange(new_code(raw), **change)
    assert (response.status_code, response.json()) == (status, {"error": error})


@pytest.mark.parametrize(
    "change",
    [
        {"state": "under_score"},
        {"state": "a" * 200},
        {"code_challenge": ""},
        {"code_challenge_method": "plain"},
        {"scope": "everything"},
        {"response_type": "token"},
    ],
)
def test_a_bad_query_comes_back_as_an_error(raw, change):
    assert redirected_with(raw.authorize(**change)).keys() == {"error", "state"}


@pytest.mark.parametrize(
    "change",
    [
        {"client_id": ""},
        {"redirect_uri": "http://localhost:50000/"},
        {"redirect_uri": "http://127.0.0.1:1@example.invalid/"},
        {"redirect_uri": "http://127.0.0.1:1/\r\nX: y"},
    ],
)
def test_a_bad_client_or_redirect_never_comes_back(raw, change):
    response = raw.authorize(**change)
    assert response.status_code == 400
    assert "Location" not in response.headers


def test_the_consent_page_asks_for_no_password_and_heeds_the_answer(tmp_path):
    with PracticeGateway(tmp_path, auto_approve=False) as gateway:
        raw = RawClient(gateway.url)
        response = raw.authorize(client_id='"><script>')
        page = html.fromstring(response.text)
        assert "Practice only" in page.text_content()
        assert response.headers["X-Frame-Options"] == "DENY"
        assert not page.xpath("//script | //input[@type != 'hidden']")
        fields = dict(page.forms[0].fields)
        denied = redirected_with(raw.authorize("POST", **fields, decision="deny"))
        assert denied == {"error": "access_denied", "state": fields["state"]}
        code = redirected_with(raw.authorize("POST", **fields, decision="allow"))["code"]
        assert raw.exchange(code, auth=('"><script>', "thing")).ok


def test_it_can_be_told_to_refuse(practice, raw):
    practice.refuse_sign_in = True
    assert redirected_with(raw.authorize())["error"] == "access_denied"


@pytest.mark.parametrize("how", ["time", "revoked", "told"])
def test_a_token_ends(practice, raw, time, how):
    assert raw.oauth("introspect", token=raw.token).json() == {
        "active": True,
        "username": "practice",
        "exp": time.now().timestamp() + 8 * 3600,
    }
    if how == "time":
        time.go_on(hours=8)
    elif how == "revoked":
        assert raw.oauth("revoke", token=raw.token).ok
    else:
        practice.expire_tokens()
    assert raw.oauth("introspect", token=raw.token).json() == {"active": False}
    assert raw.file(line()).codes == [1]
    raw.token = ""
    assert raw.file(line()).codes == [2]
    assert practice.returns() == []
