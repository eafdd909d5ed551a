"""IR's Intermediation service: an intermediary's client lists, and the links on them."""

from collections.abc import Mapping
from dataclasses import dataclass

from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.bureau.clients import MASTER, Action, ClientList, Link, LinkChange
from payday_desktop.gateway.connection import Connection
from payday_desktop.gateway.failures import NoAnswer
from payday_desktop.gateway.payloads import flag, identify, leaf, namespaces, node, optional, validated
from payday_desktop.gateway.replies import Element, Reply, children, text
from payday_desktop.gateway.services import IR_ADDRESSES, Service
from payday_desktop.i18n import mark, tr

_NO_CLIENT = 103
_CLOUD_PORT, _CLOUD_PATH = 4046, "/gateway/gws/intermediation/"
# What a web server says when nothing is behind an address.
_NOT_THERE = frozenset({301, 302, 303, 307, 308, 403, 404, 405, 410})

CODES = {
    100: mark("IR could not read the request. Install the latest Payday Desktop."),
    101: mark("IR does not know this business as an intermediary. Check its IRD number, or register it."),
    102: mark("This myIR logon has no client lists. Ask the owner of the myIR account to give it access."),
    103: mark("IR found no such client, or this myIR logon may not see them. Check the IRD number."),
    104: mark("IR has not registered this business as that kind of intermediary. Ask IR."),
    105: mark("IR does not know that client list. Fetch the lists from IR again."),
    106: mark("That list has no refund account. Add one to it in myIR first."),
    107: mark("You are not this client's customer master, so there is nothing to change."),
    108: mark("This myIR logon may not change that list. Ask the owner of the myIR account."),
    109: mark("A customer master link cannot redirect refunds."),
    110: mark("A customer master link is to the whole client, so it cannot name an account."),
    111: mark("Link one of the client's accounts, and wait three minutes, before becoming customer master."),
    112: mark("A client can move only to another list of the same kind."),
    113: mark("You are this client's customer master already."),
    114: mark("Only a tax agent can be a client's customer master."),
    115: mark("That account is linked already. Fetch the lists from IR to see it."),
    116: mark("This kind of intermediary may not receive a client's mail."),
    117: mark("This kind of intermediary may not receive a client's refunds."),
    118: mark("That type of account cannot be linked to this list."),
    119: mark("Nothing was changed. Choose another list, or change where mail or refunds go."),
    120: mark("Choose which of the client's accounts to link."),
    121: mark("A PAYE intermediary must receive the client's mail."),
    122: mark("Refunds from that type of account cannot be redirected."),
    123: mark("This employer has another PAYE intermediary, who must delink first."),
    124: mark("That link has been asked for, and the client has yet to approve it."),
}


def service(path: str, base: str = "", certificate: str = "") -> Service:
    """A certificate opens the cloud address. The token goes there, so it is on the gateway's own host."""
    if not certificate:
        return Service("intermediation.wsdl", path, CODES)
    if path == Settings().intermediation_path:
        path = _CLOUD_PATH
    cloud = f"{base}:{_CLOUD_PORT}" if base in IR_ADDRESSES.values() else base
    return Service("intermediation.wsdl", path, CODES, cloud, certificate)


def _true(value: str | None) -> bool:
    return (value or "").strip() in ("true", "1")


def _pending(element: Element) -> bool:
    return element.get("status", "").strip().upper() == "PENDING"


def _ird(element: Element) -> str:
    # An account's id starts with the IRD number.
    return text(element, "clientID").zfill(9)[:9]


def _attribute(element: Element, name: str) -> str:
    """IR's schema writes `clientListID` where its build pack writes `clientListId`."""
    return next((str(value).strip() for key, value in element.items() if key.lower() == name.lower()), "")


def _listed(list_id: str, client: Element) -> Link:
    return Link(list_id, _ird(client), text(client, "clientAccountType"), _pending(client))


def read_lists(payload: Element) -> tuple[list[ClientList], list[Link]]:
    """From a reply to RetrieveClientList."""
    lists: list[ClientList] = []
    links: list[Link] = []
    for each in children(payload, "agency/clientList"):
        list_id, id_type, kind, refunds = (
            _attribute(each, name)
            for name in ("clientListID", "clientListIDType", "clientListType", "hasRefundAccount")
        )
        lists.append(ClientList(list_id, id_type, kind, _true(refunds)))
        links += [_listed(list_id, client) for client in children(each, "client")]
    return lists, links


def read_links(payload: Element) -> list[Link]:
    """From a reply to any other operation. IR's schema leaves Update's links out, but IR sends them."""
    return [_listed(text(payload, "clientListID"), client) for client in children(payload, "client")] + [
        Link(
            text(each, "clientListID"),
            _ird(payload),
            MASTER if _true(each.get("customerMaster")) else each.get("clientAccount", "").strip(),
            _pending(each),
            _true(text(each, "redirectMail")),
            _true(text(each, "redirectDisbursements")),
        )
        for each in children(payload, "link")
    ]


def _client(name: str, ird: str, account: str) -> str:
    identifier = leaf("clientID", ird, IdentifierValueType="ACCIRD" if account else "IRD")
    return node(name, identifier, optional("clientAccountType", account))


def _list(name: str, client_list: ClientList) -> str:
    return leaf(name, client_list.id, IdentifierValueType=client_list.id_type)


@dataclass(frozen=True, slots=True)
class Intermediation:
    connection: Connection
    service: Service
    ird: str
    """The intermediary's own."""
    customer_id: str = ""
    """Names the intermediary in place of that."""

    def lists(self, list_id: str = "", account: str = "") -> tuple[list[ClientList], list[Link]]:
        """Every list with its links, or only those of one list or one type of account."""
        filters = optional("filterAccountType", account) + optional("filterClientListID", list_id)
        reply = self._ask("RetrieveClientList", filters)
        return ([], []) if reply.codes == (_NO_CLIENT,) else read_lists(reply.accepted())

    def links(self, ird: str, account: str = "") -> list[Link]:
        """One client's links, or those to one of its accounts, with where mail and refunds go."""
        reply = self._ask("RetrieveClient", _client("client", ird, account))
        return [] if reply.codes == (_NO_CLIENT,) else read_links(reply.accepted())

    def request(self, change: LinkChange, lists: Mapping[str, ClientList]) -> bytes:
        """The payload of a change, for the outbox."""
        link = change.link
        parts = [
            _list("clientListID", lists[change.from_list or link.list_id]),
            _client("target", link.ird, link.account),
        ]
        # Both flags go every time, because a move resets any that is left out.
        if change.action != Action.DELINK:
            parts.append(flag("redirectMail", bool(link.mail)))
            if link.account != MASTER:
                parts.append(flag("redirectDisbursements", bool(link.refunds)))
        parts.append(flag("updateCustomerMaster", link.account == MASTER))
        if change.from_list:
            parts.append(_list("newClientListID", lists[link.list_id]))
        return self._payload(change.action, "".join(parts))

    def _payload(self, operation: str, inner: str) -> bytes:
        who = (self.customer_id, "CST") if self.customer_id else (self.ird, "IRD")
        root = node(
            f"{operation[0].lower()}{operation[1:]}Request",
            identify(self.connection.software, *who),
            inner,
            **namespaces("Intermediation.v1", cmn="Common.v2"),
        )
        return validated("intermediation_v1.xsd", root)

    def _ask(self, operation: str, inner: str) -> Reply:
        try:
            return self.connection.ask(self.service, operation, self._payload(operation, inner))
        except NoAnswer as failure:
            if failure.status not in _NOT_THERE:
                raise
            where = {
                "address": (self.service.base or self.connection.base) + self.service.path,
                "status": failure.status,
            }
            if self.service.certificate:
                advice = tr(
                    "IR's service for client lists at {address} answered with error {status}. Ask IR whether "
                    "it has enrolled your certificate. Meanwhile link clients in myIR.",
                    **where,
                )
            else:
                advice = tr(
                    "IR's service for client lists is not at {address} (error {status}). IR no longer lists "
                    "an address for desktop software. Give a client certificate under Clients, or ask IR for "
                    "the Intermediation service path and enter it in Settings. Meanwhile link clients in "
                    "myIR: filing is not affected.",
                    **where,
                )
            raise NoAnswer(advice, status=failure.status, reply=failure.reply) from failure
