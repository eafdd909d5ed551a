"""Writing and reading a return's XML, ours and zeep's by turns."""

import gc
import time
from collections.abc import Callable

from lxml import etree

from benchmarks import sample
from benchmarks.typed_zeep import TypedLines, as_arguments
from payday_desktop.domain.pay.payday import Payday
from payday_desktop.domain.progress import QUIET
from payday_desktop.domain.submission.differences import identical
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.form_wire import Account
from payday_desktop.gateway.replies import read_reply
from payday_desktop.gateway.return_service import read_returns
from payday_desktop.gateway.services import Software

_TURNS = 5
_ACCOUNT = Account(Software("Sample", "Sample"), sample.EMPLOYER)
_REPLY = """<retrieveReturnResponse xmlns="urn:www.ird.govt.nz/GWS:types/ReturnCommon.v2">
<statusMessage><statusCode>0</statusCode><errorMessage/></statusMessage>
<responseBody>{fields}</responseBody></retrieveReturnResponse>"""


def _best(*works: Callable[[], object]) -> list[float]:
    def seconds(work: Callable[[], object]) -> float:
        gc.collect()
        started = time.process_time()
        work()
        return time.process_time() - started

    turns = [[seconds(work) for work in works] for _ in range(_TURNS)]
    return [min(times) for times in zip(*turns, strict=True)]


def _request(payday: Payday) -> bytes:
    return WIRE.file_request(_ACCOUNT, payday, None, QUIET)


def _values(xml: bytes) -> list[tuple[str, str | None]]:
    return [(cell.tag, cell.text) for line in etree.fromstring(xml).iter("{*}employee") for cell in line]


def build(lines: int) -> list[float]:
    payday, typed = sample.payday(lines), TypedLines()
    arguments = as_arguments(payday.lines)
    assert _values(_request(payday)) == _values(typed.serialise(arguments)), "both must write the same"
    return _best(lambda: _request(payday), lambda: typed.serialise(arguments))


def read(lines: int) -> list[float]:
    payday, typed = sample.payday(lines), TypedLines()
    fields = next(etree.fromstring(_request(payday)).iter("{*}formFields"))
    reply = _REPLY.format(fields=etree.tostring(fields, encoding="unicode")).encode()

    def ours() -> Payday:
        return read_returns(WIRE, read_reply(WIRE.service, reply).accepted(), sample.PAY_DATE)[0].contents

    assert identical(Contents(payday.header, ours().lines), payday) and len(typed.parse(reply)) == lines
    return _best(ours, lambda: typed.parse(reply))
