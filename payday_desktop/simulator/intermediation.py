"""The Intermediation service: client lists, the links on them, and the access that a link gives."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from typing import ClassVar

from payday_desktop.simulator.ird import is_valid_ird
from payday_desktop.simulator.messages import TYPES, Refusal, find, flag, leaf, node, text
from payday_desktop.simulator.plugin import Call, Operation, Service, account_type

_MESSAGES = {
    101: "The caller is not an intermediary",
    102: "The caller has no client lists",
    103: "No client matches",
    105: "There is no such client list",
    106: "The client list has no refund account",
    107: "There is no customer master link",
    109: "A customer master link takes no refunds",
    110: "A customer master link takes no account",
    111: "An account must be linked first",
    112: "The new list is of another type",
    113: "The customer master link exists",
    114: "Customer master links are for tax agents",
    115: "The account is linked already",
    116: "This intermediary may not take mail",
    117: "This intermediary may not take refunds",
    118: "That account type cannot be linked",
    119: "The update names no change",
    120: "The account type is missing",
    121: "A PAYE intermediary must take mail",
    122: "That account type's refunds cannot be redirected",
    124: "The link is awaiting approval",
}
_AGENTS = ("TAXCLI", "PAYCLI")
_NEED_APPROVAL = ("PRBCLI", "OTHCLI")
_PAYROLL_ONLY = ("PAYCLI", "PRBCLI")
_WITH_INCOME_TAX = ("EQU", "ERA")
_LINKABLE = (
    *("AIL", "AIP", "CAD", "CRS", "CSP", "DWT", "EMP", "EQU", "ERA", "FAM", "FAT", "FBT", "FTR", "GMD"),
    *("GSD", "GST", "INC", "IPS", "LOD", "MPO", "NRT", "PIE", "PRS", "RDI", "REB", "RLT", "RSP", "RUL"),
    *("RWT", "SBC", "SLS", "TOD", "UCM"),
)


def _refusal(code: int) -> Refusal:
    return Refusal(code, _MESSAGES[code])


@dataclass(frozen=True, slots=True)
class HeldList:
    id: str
    kind: str
    has_refund_account: bool = False

    @property
    def id_type(self) -> str:
        return "LSTID" if self.kind in _AGENTS else "CLTLID"


USUAL_LISTS = (
    HeldList("1000001", "PRBCLI"),
    HeldList("1000002", "PRBCLI"),
    HeldList("1000003", "BKPCLI"),
    HeldList("1000004", "OTHCLI"),
    HeldList("100000005", "PAYCLI", has_refund_account=True),
    HeldList("100000006", "TAXCLI", has_refund_account=True),
    HeldList("100000007", "TAXCLI"),
)


@dataclass(frozen=True, slots=True)
class HeldLink:
    list_id: str
    client: str
    account: str
    """Empty for a customer master link."""
    mail: bool
    refunds: bool
    approved_at: float | None
    """None on a list that needs no approval."""

    def status(self, now: float) -> dict[str, str]:
        if self.approved_at is None:
            return {}
        return {"status": "APPROVED" if self.approved_at <= now else "PENDING"}


class IntermediationService(Service):
    path = "/gateway2/gws/intermediation/"
    other_paths = ("/gateway/gws/intermediation/",)
    other_identifiers: ClassVar[Mapping[str, tuple[str, ...]]] = {"CST": ("",)}
    namespace = "https://services.ird.govt.nz/GWS/Intermediation/"
    port_type = "Intermediation"
    payload_namespace = TYPES + "Intermediation.v1"
    schema = "intermediation_v1.xsd"
    operations: ClassVar[Mapping[str, Operation]] = {
        name: Operation(
            f"{name}RequestMsg", *(name[0].lower() + name[1:] + end for end in ("Request", "Response"))
        )
        for name in ("RetrieveClientList", "RetrieveClient", "Link", "Delink", "Update")
    }
    # A change ends one row and starts another. Look-ups and access follow both only after the lag.
    tables = """CREATE TABLE IF NOT EXISTS links (
            list_id, client, account, mail, refunds, approved_at, agency, shown_from, shown_until);
        CREATE INDEX IF NOT EXISTS links_by_client ON links (client)"""

    lag_seconds: float = 5
    approval_seconds: float = 30
    """How long the imaginary client takes to approve a link."""
    _enrolled: Mapping[str, Sequence[HeldList] | None] = {}

    def enrol(self, agency: str, lists: Sequence[HeldList] | None) -> None:
        """Give a business these lists instead of the usual ones. None says that it is not an intermediary."""
        self._enrolled = {**self._enrolled, agency: lists}

    def allows(self, call: Call) -> bool:
        """Any logon may act for a stranger. Someone who has ever been a client is reached only by a link."""
        if call.service is self:
            return True
        account = account_type(next(call.payload.iter("{*}identifier"))) or "EMP"
        (usable,) = call.db.execute(
            """SELECT max(account = :account AND max(shown_from, coalesce(approved_at, 0)) <= :now
                          AND (shown_until IS NULL OR shown_until > :now))
               FROM links WHERE client = :client""",
            {"client": call.ird, "account": account, "now": call.now.timestamp()},
        ).fetchone()
        return usable is None or bool(usable)

    def answer(self, call: Call) -> str:
        lists = self._enrolled.get(call.ird, USUAL_LISTS)
        if not lists:
            raise _refusal(101 if lists is None else 102)
        agency = _Agency(call, {each.id: each for each in lists}, self.lag_seconds, self.approval_seconds)
        return {
            "RetrieveClientList": agency.client_lists,
            "RetrieveClient": agency.client,
            "Link": agency.link,
            "Delink": agency.delink,
            "Update": agency.update,
        }[call.operation]()


def _client_id(client: str, account: str) -> str:
    return leaf("clientID", client, IdentifierValueType="ACCIRD" if account else "IRD")


def _client(link: HeldLink, status: Mapping[str, str]) -> str:
    account = leaf("clientAccountType", link.account or None)
    return node("client", _client_id(link.client, link.account), account, **status)


@dataclass(frozen=True, slots=True)
class _Agency:
    """One intermediary's call."""

    call: Call
    lists: Mapping[str, HeldList]
    lag: float
    approval: float

    @property
    def now(self) -> float:
        return self.call.now.timestamp()

    def _links(self, where: str, value: object) -> list[HeldLink]:
        rows = self.call.db.execute(
            f"SELECT * FROM links WHERE agency = ?1 AND {where} ORDER BY rowid", (self.call.ird, value)
        )
        links = (
            HeldLink(list_id, client, account, bool(mail), bool(refunds), approved_at)
            for list_id, client, account, mail, refunds, approved_at, *_ in rows
        )
        return [each for each in links if each.list_id in self.lists]

    def _shown(self) -> list[HeldLink]:
        return self._links("shown_from <= ?2 AND (shown_until IS NULL OR shown_until > ?2)", self.now)

    def _standing(self, client: str) -> list[HeldLink]:
        return self._links("client = ?2 AND shown_until IS NULL", client)

    def _start(self, link: HeldLink) -> None:
        row = (*astuple(link), self.call.ird, self.now + self.lag)
        self.call.db.execute("INSERT INTO links VALUES (?, ?, ?, ?, ?, ?, ?, ?, NULL)", row)

    def _end(self, link: HeldLink) -> None:
        self.call.db.execute(
            """UPDATE links SET shown_until = ?
               WHERE (agency, list_id, client, account) = (?, ?, ?, ?) AND shown_until IS NULL""",
            (self.now + self.lag, self.call.ird, link.list_id, link.client, link.account),
        )

    def _list_id(self, link: HeldLink) -> str:
        return leaf("clientListID", link.list_id, IdentifierValueType=self.lists[link.list_id].id_type)

    def _details(self, link: HeldLink) -> str:
        return node(
            "link",
            self._list_id(link),
            leaf("redirectMail", link.mail),
            leaf("redirectDisbursements", link.refunds if link.account else None),
            **({"clientAccount": link.account} if link.account else {"customerMaster": "true"}),
            **link.status(self.now),
        )

    def _named_list(self, name: str) -> HeldList:
        element, found = find(self.call.payload, name), self.lists.get(text(self.call.payload, name))
        if element is None or found is None:
            raise _refusal(105)
        older = "IRD" if found.kind in _AGENTS else found.id_type
        if element.get("IdentifierValueType") not in (found.id_type, older):
            raise _refusal(105)
        return found

    def _target(self) -> tuple[HeldList, str, str]:
        payload, held = self.call.payload, self._named_list("clientListID")
        client, account = text(payload, "target/clientID"), text(payload, "target/clientAccountType")
        if not is_valid_ird(client):
            raise _refusal(103)
        if not flag(payload, "updateCustomerMaster"):
            if not account:
                raise _refusal(120)
        elif held.kind != "TAXCLI":
            raise _refusal(114)
        elif account:
            raise _refusal(110)
        return held, client, account

    def _existing(self) -> HeldLink:
        held, client, account = self._target()
        for link in self._standing(client):
            if (link.list_id, link.account) == (held.id, account):
                return link
        raise _refusal(103 if account else 107)

    def _check_redirection(self, link: HeldLink) -> None:
        held = self.lists[link.list_id]
        for code, broken in (
            (116, link.mail and held.kind not in _AGENTS),
            (121, not link.mail and held.kind == "PAYCLI"),
            (109, link.refunds and not link.account),
            (117, link.refunds and held.kind not in _AGENTS),
            (106, link.refunds and not held.has_refund_account),
            (122, link.refunds and link.account in _WITH_INCOME_TAX),
        ):
            if broken:
                raise _refusal(code)

    def _flag(self, name: str, otherwise: bool = False) -> bool:
        return flag(self.call.payload, name) if text(self.call.payload, name) else otherwise

    def client_lists(self) -> str:
        account, only = (
            text(self.call.payload, name) for name in ("filterAccountType", "filterClientListID")
        )
        links = [each for each in self._shown() if account in ("", each.account)]
        lists = [
            node(
                "clientList",
                *clients,
                clientListID=held.id,
                clientListIDType=held.id_type,
                clientListType=held.kind,
                hasRefundAccount=str(held.has_refund_account).lower(),
            )
            for held in self.lists.values()
            for clients in [
                [_client(each, each.status(self.now)) for each in links if each.list_id == held.id]
            ]
            if only in ("", held.id) and (clients or not account)
        ]
        if not lists:
            raise _refusal(103)
        return node("agency", *lists, agencyID=self.call.ird, agencyIDType="IRD")

    def client(self) -> str:
        client, account = (
            text(self.call.payload, f"client/{name}") for name in ("clientID", "clientAccountType")
        )
        links = [each for each in self._shown() if each.client == client and account in ("", each.account)]
        if not links:
            raise _refusal(103)
        return _client_id(client, account) + "".join(map(self._details, links))

    def link(self) -> str:
        held, client, account = self._target()
        if account and account not in (("EMP",) if held.kind in _PAYROLL_ONLY else _LINKABLE):
            raise _refusal(118)
        others = {
            each.account: each
            for each in self._standing(client)
            if self.lists[each.list_id].kind == held.kind
        }
        if same := others.get(account):
            raise _refusal(124 if (same.approved_at or 0) > self.now else 115 if account else 113)
        if not account and not others:
            raise _refusal(111)
        approved_at = self.now + self.approval if held.kind in _NEED_APPROVAL else None
        mail, refunds = self._flag("redirectMail"), self._flag("redirectDisbursements")
        link = HeldLink(held.id, client, account, mail, refunds, approved_at)
        self._check_redirection(link)
        self._start(link)
        for extra in _WITH_INCOME_TAX if account == "INC" else ():
            if extra not in others:
                self._start(replace(link, account=extra, refunds=False))
        return self._list_id(link) + _client(link, link.status(self.now))

    def delink(self) -> str:
        link = self._existing()
        self._end(link)
        return self._list_id(link) + _client(link, {})

    def update(self) -> str:
        old = self._existing()
        if not any(
            text(self.call.payload, name)
            for name in ("redirectMail", "redirectDisbursements", "newClientListID")
        ):
            raise _refusal(119)
        new = old
        if text(self.call.payload, "newClientListID"):
            target = self._named_list("newClientListID")
            if target.kind != self.lists[old.list_id].kind:
                raise _refusal(112)
            new = replace(old, list_id=target.id, mail=False, refunds=False)
        new = replace(
            new,
            mail=self._flag("redirectMail", new.mail),
            refunds=self._flag("redirectDisbursements", new.refunds),
        )
        self._check_redirection(new)
        self._end(old)
        self._start(new)
        return _client_id(new.client, new.account) + self._details(new)
