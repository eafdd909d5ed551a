import pytest

from payday_desktop.domain.other_forms.investment import AIL, DWT, IPS
from payday_desktop.domain.submission.outcomes import Filed
from payday_desktop.gateway.replies import read_reply
from payday_desktop.gateway.return_service import read_outcome, read_returns, read_statuses
from payday_desktop.gateway.wire import wire_for
from tests.support.investments import EACH_FORM, NOVEMBER


def reply_in(form, path):
    return read_reply(wire_for(form).service, path.read_bytes())


def first_line(ir, form):
    reply = reply_in(form, ir / "samples" / form.key / f"{form.key.upper()}RetrieveReturnResponse.xml")
    return read_returns(wire_for(form), reply.accepted(), NOVEMBER)[0].contents.lines[0]


@pytest.mark.parametrize(**EACH_FORM)
def test_every_sample_reply_is_read(ir, form):
    read = set()
    for path in (ir / "samples" / form.key).iterdir():
        # By content, since one reply is named as a request.
        if b"statusMessage" not in path.read_bytes():
            continue
        reply = reply_in(form, path)
        if reply.codes:
            assert reply.codes == (980,) and "multi-filer" in reply.explanation, path
            continue
        payload = reply.accepted()
        read.add(kind := payload.tag.rpartition("}")[2])
        if kind == "fileResponse":
            outcome = read_outcome(reply)
            assert isinstance(outcome, Filed) and outcome.gateway_id and outcome.submission_key, path
        elif kind == "retrieveStatusResponse":
            statuses = read_statuses(payload)
            assert statuses and all(each.is_a_return and each.submission_key for each in statuses), path
        else:
            (held,) = read_returns(wire_for(form), payload, NOVEMBER)
            raw = path.read_text(encoding="utf-8")
            incomes = [income for line in held.contents.lines for income in line.incomes]
            assert held.submission_key and all(line.name and line.ir_line for line in held.contents.lines)
            assert len(incomes) == raw.count("incomeInformation>") // 2 and all(i.gross for i in incomes)
    assert len(read) == 3


def test_a_sample_line_is_read_in_full(ir):
    line = first_line(ir, IPS)
    assert (line.reference, line.ir_line, line.account) == ("c", "5312572871", "1001")
    assert [(i.gross, i.tax, i.rate) for i in line.incomes] == [
        (4301_00, 301_00, 33_00),
        (4302_00, 302_00, 10_50),
    ]
    assert [holder.ird_number for holder in line.holders] == ["123769708", "123769732"]
    dividend = first_line(ir, DWT)
    assert (dividend.australian, dividend.exchange_rate, dividend.credit_ratio) == (True, 10_5000, 100_00)


def test_a_levy_is_shown_as_ir_holds_it_even_when_it_is_not_two_percent(ir):
    line = first_line(ir, AIL)
    assert (line.gross, line.zero_rated, line.levy) == (17856_58, 8558_58, 53_00)
