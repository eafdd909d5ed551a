"""The Return service: what is the same for every form."""

import secrets
from collections.abc import Iterable, Mapping
from hashlib import sha256
from typing import ClassVar

from lxml import etree

from payday_desktop.simulator import ledger
from payday_desktop.simulator.forms import Filing, ReturnForm, key_in
from payday_desktop.simulator.ird import is_valid_ird
from payday_desktop.simulator.messages import (
    TYPES,
    Element,
    Refusal,
    day,
    find,
    find_all,
    flag,
    leaf,
    node,
    text,
    validate,
)
from payday_desktop.simulator.plugin import Call, Operation, Service, World, nz_date

_MOST_RETURNS_SHOWN = 100
_REPEAT_SECONDS = 3600
_AMEND_REASONS = ("KEY", "MATH", "TRNSPO", "OTHER")
_OBLIGATIONS = "RetrieveFilingObligations"


def _header(payload: Element) -> Element:
    header = find(payload, "fileHeader")
    return payload if header is None else header


def _typed_body(form: ReturnForm, type_name: str, *inner: str) -> str:
    """A `responseBody` of the form's own type, inside which the form's namespace is the default."""
    attributes = {
        "xmlns:rc": f"{TYPES}ReturnCommon.v{form.version}",
        "xmlns:r": TYPES + form.namespace,
        "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
        "xsi:type": f"r:{type_name}",
    }
    return node("rc:responseBody", *inner, xmlns=TYPES + form.namespace, **attributes)


class ReturnService(Service):
    path = "/gateway2/gws/returns/"
    other_identifiers: ClassVar[Mapping[str, tuple[str, ...]]] = {"NZBN": ("GST", "INC")}
    namespace = "https://services.ird.govt.nz/GWS/Returns/"
    port_type = "Return"
    # The root of a look-up depends on the form.
    operations: ClassVar[Mapping[str, Operation]] = {
        "File": Operation("ReturnFileRequestMsg", "fileRequest", "fileResponse"),
        "Prepop": Operation("ReturnPrepopRequestMsg", "", "prepopResponse"),
        "RetrieveStatus": Operation("ReturnStatusRequestMsg", "", "retrieveStatusResponse"),
        "RetrieveReturn": Operation("RetrieveReturnRequestMsg", "", "retrieveReturnResponse"),
        _OBLIGATIONS: Operation(
            "FilingObligationsRequestMsg",
            "retrieveFilingObligationsRequest",
            "retrieveFilingObligationsResponse",
        ),
    }

    def __init__(self, world: World, forms: Iterable[type[ReturnForm]]) -> None:
        super().__init__(world)
        self.forms = [form(world) for form in forms]
        self.tables = ";".join((ledger.TABLES, *(form.tables for form in self.forms)))

    def _form_of(self, payload: Element) -> ReturnForm | None:
        namespace = etree.QName(payload).namespace
        major, account = text(payload, "majorFormType"), text(payload, "accountType")
        for form in self.forms:
            named = major == form.major_form if major else account in form.account_types
            if namespace == TYPES + form.namespace or (
                named and namespace == f"{TYPES}ReturnCommon.v{form.version}"
            ):
                return form
        return None

    def reply_namespace(self, payload: Element) -> tuple[str, int]:
        form = self._form_of(payload)
        version = form.version if form else 2
        return f"{TYPES}ReturnCommon.v{version}", version

    def check_payload(self, operation: str, payload: Element) -> None:
        if (form := self._form_of(payload)) is None:
            raise Refusal(20)
        if root := self.operations[operation].request:
            owner = form.namespace if operation == "File" else f"ReturnCommon.v{form.version}"
            expected = f"{{{TYPES}{owner}}}{root}"
        else:
            expected = form.lookup_tag(operation)
        if payload.tag != expected:
            raise Refusal(20)
        if operation == "File" and form.retired:
            raise Refusal(8)
        validate(payload, form.schema)

    def answer(self, call: Call) -> str:
        form, header = self._form_of(call.payload), _header(call.payload)
        if form is None or text(header, "majorFormType") not in ("", form.major_form):
            raise Refusal(20, "The major form type is not that of the payload")
        if text(header, "accountType") not in ("", *form.account_types):
            raise Refusal(7)
        match call.operation:
            case "File":
                return _file(form, call)
            case "RetrieveStatus":
                return _statuses(form, call)
            case "RetrieveReturn":
                return self._returns(form, call)
            case "Prepop":
                inner = form.prepop(call)
                return inner and _typed_body(form, "PrepopResponseBodyType", inner)
            case _:
                return _obligations(form, call)

    def _returns(self, form: ReturnForm, call: Call) -> str:
        readable = [
            held
            for held in form.asked_for(call)
            if max(0, (call.now - held.received_at).total_seconds()) >= self.world.readable_after
        ]
        if not readable:
            raise Refusal(103, "No return was found")
        return "".join(
            _typed_body(
                form,
                "RetrieveReturnResponseBodyType",
                node("rc:standardFields", leaf("rc:isNilReturn", held.is_nil)),
                form.show(held),
            )
            for held in readable[:_MOST_RETURNS_SHOWN]
        )


def _key(form: ReturnForm, submission_key: str | None) -> str:
    return leaf("submissionKey", submission_key) if form.gives_keys else ""


def _file(form: ReturnForm, call: Call) -> str:
    header, (standard, fields) = call.payload
    period_end = day(header, "periodEndDate")
    filing = Filing(
        call, form.day_of(period_end, fields), period_end, text(header, "minorFormType"), standard, fields
    )
    if form.repeat_code:
        _refuse_a_repeat(call, form.repeat_code)
    _check_standard_fields(form, filing)
    form.check(filing)
    key = _amend(form, filing) if filing.is_amendment else _accept(form, filing)
    gateway_id = " ".join(secrets.token_hex(2).upper() for _ in range(3)) + " P"
    return node("responseBody", leaf("gatewayId", gateway_id), _key(form, key))


def _refuse_a_repeat(call: Call, code: int) -> None:
    """A later refusal undoes the note made here, so only a payload that was taken counts."""
    now = call.now.timestamp()
    call.db.execute("DELETE FROM recent_payloads WHERE taken_at <= ?", (now - _REPEAT_SECONDS,))
    digest = sha256(etree.tostring(call.payload)).digest()
    if not call.db.execute("INSERT OR IGNORE INTO recent_payloads VALUES (?, ?)", (digest, now)).rowcount:
        raise Refusal(code, "The same payload was received within the last hour")


def _check_standard_fields(form: ReturnForm, filing: Filing) -> None:
    transfers = find_all(filing.standard, "creditTransferRequest")
    if transfers and not form.takes_transfers:
        raise Refusal(150, "This form takes no credit transfers")
    if not all(is_valid_ird(text(transfer, "transferIRD")) for transfer in transfers):
        raise Refusal(22)
    reason = text(filing.standard, "amendmentRequest/amendReason")
    details = text(filing.standard, "amendmentRequest/amendDetails")
    if filing.is_amendment and not (reason in _AMEND_REASONS and details):
        raise Refusal(109, "An amendment needs a known reason and details")


def _accept(form: ReturnForm, filing: Filing) -> str:
    call = filing.call
    return form.keep(
        call.db,
        call.ird,
        filing.day,
        form.accept(filing),
        at=call.now,
        minor_form=filing.minor_form,
        is_nil=filing.is_nil,
        is_final=flag(filing.standard, "isFinalReturn"),
    )


def _amend(form: ReturnForm, filing: Filing) -> str:
    call, held = filing.call, form.original(filing)
    if form.busy_code and not form.is_processed(held, call.now):
        raise Refusal(form.busy_code, "The return is still being processed")
    xml = etree.tostring(form.amend(held, filing), with_tail=False)
    final = flag(filing.standard, "isFinalReturn")
    call.db.execute(
        """UPDATE returns SET minor_form = ?, is_nil = ?, is_final = ?, changed_at = ?, xml = ?,
                              amendments = amendments + 1
           WHERE submission_key = ?""",
        (filing.minor_form, filing.is_nil, final, call.now.isoformat(), xml, held.submission_key),
    )
    if not form.world.new_key_on_amendment:
        return held.submission_key
    (key,) = call.db.execute("SELECT max(submission_key) + 1 FROM returns").fetchone()
    call.db.execute(
        "UPDATE returns SET submission_key = ? WHERE submission_key = ?", (key, held.submission_key)
    )
    return str(key)


def _statuses(form: ReturnForm, call: Call) -> str:
    keyless = form.major_form == "EI2" and not key_in(call.payload)
    if keyless and form.world.status_needs_key:
        raise Refusal(101, "A submission key is required")
    statuses = form.statuses(call)
    if keyless and form.world.keyless_status_row:
        statuses.append(("OPRCD", "Ontime-processed", None))
    rows = []
    for code, words, held in statuses:
        status, key = leaf("status", words, code=code), _key(form, held.submission_key if held else None)
        if form.version == 1:
            # Version 1 has room for one status only.
            rows = [status, key]
        else:
            received = leaf("receivedDate", held and nz_date(held.received_at))
            minor = leaf("minorFormType", (held and held.minor_form) or form.major_form)
            rows.append(node("returnStatus", status, received, key, minor))
    return node("responseBody", *rows)


def _obligations(form: ReturnForm, call: Call) -> str:
    rows = [
        node(
            "filingObligation",
            leaf("periodEndDate", period_end),
            leaf("status", words, code=code),
            leaf("dueDate", due),
        )
        for period_end, code, words, due in form.obligations(call)
    ]
    if not rows:
        raise Refusal(105, "Nothing is due")
    return node("responseBody", *rows)
