import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection

import pytest
import requests
from hypothesis import given
from hypothesis import strategies as st
from stdnum.nz.ird import calc_check_digit

from payday_desktop.simulator import Fault, PracticeGateway
from payday_desktop.simulator.ird import is_valid_ird
from tests.support.raw_client import EMPLOYER, Answer, RawClient, envelope, line, payday

FILING = envelope("File", payday(line()))
ALONE = """
import pathlib, sys
from payday_desktop.simulator import PracticeGateway
with PracticeGateway(pathlib.Path(sys.argv[1])) as gateway:
    print(gateway.url, flush=True)
    sys.stdin.read()
"""


def what_is_seen(raw):
    try:
        response = raw.post(FILING)
    except requests.RequestException as failure:
        return type(failure).__name__
    return f"{response.status_code} {response.text}"


@pytest.mark.parametrize(
    ("fault", "taken", "seen"),
    [
        (Fault.REQUEST_LOST, 0, "ConnectionError"),
        (Fault.REPLY_LOST, 1, "ConnectionError"),
        (Fault.TRUNCATED_REPLY, 1, "ChunkedEncodingError"),
        (Fault.BAD_GATEWAY_AFTER, 1, "502 <!DOCTYPE"),
        (Fault.INTERNAL_ERROR_AFTER, 1, "<statusCode>-1<"),
        (Fault.INTERNAL_ERROR_BEFORE, 0, "<statusCode>-1<"),
        (Fault.TOO_MANY_REQUESTS, 0, "429 <!DOCTYPE"),
        (Fault.UNAUTHORISED, 0, ">UnAuthorised<"),
        (Fault.EXPIRED_TOKEN, 0, "<statusCode>1<"),
        (Fault.NOT_XML, 1, "200 <!DOCTYPE"),
        (Fault.UNKNOWN_ELEMENTS, 1, "</addedLater><submissionKey>"),
    ],
)
def test_each_fault_strikes_once(practice, raw, fault, taken, seen):
    practice.fail(fault)
    assert seen in what_is_seen(raw)
    assert len(practice.returns()) == taken
    assert [(each.operation, each.body) for each in practice.requests] == [("File", FILING)]
    assert raw.file(line("next")).codes == [0]


def test_orders_wait_for_their_operation_and_can_be_cleared(practice, raw):
    practice.answer(162, times=2)
    practice.answer(999, operation="*", times=9)
    assert raw.ask("RetrieveStatus").codes == [999]
    assert [raw.file(line()).codes for _ in range(3)] == [[162], [162], [999]]
    practice.clear_faults()
    assert raw.file(line()).codes == [0]
    with pytest.raises(ValueError, match="RetrieveStatus"):
        practice.fail(Fault.NOT_XML, operation="Status")


def test_it_takes_orders_over_http_but_not_from_a_web_page(practice, raw):
    def order(headers=None, **form):
        return requests.post(f"{practice.url}/practice/fail", form, headers=headers).status_code

    assert order(fault="expired_token") == order(code=167) == order(code=5) == 200
    assert [raw.file(line()).codes for _ in range(2)] == [[1], [167]]
    assert order(fault="none") == 200
    assert order(fault="gremlins") == order(fault="not_xml", times="x") == 400
    assert order({"Origin": "null"}, code=5) == order({"Host": "example.invalid"}, code=5) == 403
    assert raw.file(line()).codes == [0]


def test_access_can_be_denied_to_one_employer(practice, raw):
    practice.deny_access(EMPLOYER)
    assert raw.file(line()).codes == raw.ask("Prepop").codes == [4]
    assert raw.file(line(), ird="035901981").codes == [0]


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"", 400),
        (FILING[:-9], 400),
        (b'<!DOCTYPE x [<!ENTITY e "Sample">]>' + FILING.replace(b"Sample", b"&e;"), 400),
        (FILING.replace(b"2003/05/soap-envelope", b"soap-1.1"), 400),
        (FILING.replace(b"Return/File", b"Return/Prepop"), 500),
        (FILING.replace(b"ReturnFileRequestMsg", b"FileRequestMsg"), 500),
    ],
    ids=["empty", "cut", "entity", "version", "action", "nesting"],
)
def test_a_broken_envelope_is_not_acted_on(practice, raw, body, status):
    assert raw.post(body).status_code == status
    assert practice.returns() == []


def test_a_huge_request_is_refused_unread(practice):
    connection = HTTPConnection(practice.url.removeprefix("http://"))
    connection.request("POST", "/gateway2/gws/returns/", headers={"Content-Length": str(2**40)})
    assert connection.getresponse().status == 413
    connection.close()


def test_returns_tokens_and_the_repeat_guard_survive_a_restart(practice, raw, time, tmp_path):
    key = raw.file(line()).key
    practice.stop()
    assert what_is_seen(raw) == "ConnectionError"
    practice.start()
    assert raw.ask("RetrieveStatus").key == key
    with PracticeGateway(tmp_path / "practice", now=time.now) as again:
        raw.url = again.url
        assert raw.file(line()).codes == [160]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no permission bits")
def test_only_the_owner_can_read_it(raw, tmp_path):
    folder = tmp_path / "practice"
    assert [path.stat().st_mode & 0o077 for path in (folder, *folder.iterdir())] == [0, 0]


def test_two_processes_share_one_folder(tmp_path):
    command = [sys.executable, "-c", ALONE, tmp_path]
    with (
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as other,
        PracticeGateway(tmp_path) as gateway,
        ThreadPoolExecutor(4) as pool,
    ):
        clients = [RawClient(url).sign_in() for url in (gateway.url, other.stdout.readline().strip())]
        sent = [pool.submit(client.file, line(f"r{n}")) for n in range(10) for client in clients]
        assert sorted(each.result().codes for each in sent) == [[0]] * 10 + [[160]] * 10
        assert len(gateway.returns()) == 10


def test_only_the_latest_requests_are_kept(practice, raw, monkeypatch):
    monkeypatch.setattr("payday_desktop.simulator.soap._MOST_REQUESTS_KEPT", 2)
    for reference in "abc":
        raw.file(line(reference))
    assert [Answer(each.body).all("referenceId") for each in practice.requests] == [["b"], ["c"]]


@given(st.integers(0, 210_000_000))
def test_the_check_digit_agrees_with_stdnum(number):
    digits = f"{number // 10:08}"
    valid = [str(last) for last in range(10) if is_valid_ird(f"{digits}{last}")]
    in_range = 10_000_000 <= number < 200_000_000
    assert valid == [check for check in [calc_check_digit(digits)] if in_range and check != "10"]
