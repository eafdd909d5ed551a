"""An intermediary's client lists, the links on them, and what each kind of intermediary may do."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from enum import StrEnum

from payday_desktop.domain.findings import Finding, error
from payday_desktop.domain.values.field_kinds import IRD, Choice, Text
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr

LAG = timedelta(minutes=3)
"""IR only queues a change, and may take this long to show it."""

PAYROLL = "EMP"
MASTER = ""
"""The account of a customer master link, which is to the client as a whole."""

# Every type that IR's build pack lists, the usual ones first.
ACCOUNT = Choice(
    {
        PAYROLL: mark("Payroll"),
        "GST": mark("GST"),
        "INC": mark("Income tax"),
        "FBT": mark("Fringe benefit tax"),
        "IPS": mark("Withholding tax on interest"),
        "DWT": mark("Withholding tax on dividends"),
        "RWT": mark("Other resident withholding tax"),
        "NRT": mark("Non-resident withholding tax"),
        "AIL": mark("Approved issuer levy"),
        "AIP": mark("Account information provider"),
        "CAD": mark("Casino duty"),
        "CRS": mark("Common Reporting Standard"),
        "CSP": mark("COVID-19 support payments"),
        "REB": mark("Donation tax credit"),
        "ERA": mark("Environmental restoration"),
        "FAT": mark("FATCA"),
        "FTR": mark("Foreign trust"),
        "GMD": mark("Gaming machine duty"),
        "GSD": mark("GST on goods sold for a debt"),
        "EQU": mark("Income equalisation"),
        "LOD": mark("Lottery duty"),
        "MPO": mark("Multi-payment option"),
        "PRS": mark("Payroll subsidy"),
        "PIE": mark("Portfolio investment entity"),
        "RDI": mark("Research and development tax incentive"),
        "RLT": mark("Residential land withholding tax"),
        "RSP": mark("Resurgence support payment"),
        "RUL": mark("Rulings and determinations"),
        "SBC": mark("Small business cashflow loan"),
        "SLS": mark("Student loan"),
        "TOD": mark("Totalisator duty"),
        "UCM": mark("Unclaimed money"),
        "FAM": mark("Working for Families"),
    }
)


def show_account(account: str) -> str:
    return ACCOUNT.show(account) if account else tr("Customer master")


@dataclass(frozen=True, slots=True)
class Role:
    """What IR lets one kind of intermediary do."""

    name: str
    payroll_only: bool = False
    needs_approval: bool = False
    redirects: bool = False
    must_redirect_mail: bool = False
    may_be_master: bool = False


TAX_AGENT, BOOKKEEPER, PAYE_INTERMEDIARY, PAYROLL_BUREAU, OTHER = (
    "TAXCLI",
    "BKPCLI",
    "PAYCLI",
    "PRBCLI",
    "OTHCLI",
)
_ROLES = {
    TAX_AGENT: Role(mark("Tax agent"), redirects=True, may_be_master=True),
    BOOKKEEPER: Role(mark("Bookkeeper")),
    PAYE_INTERMEDIARY: Role(
        mark("PAYE intermediary"), payroll_only=True, redirects=True, must_redirect_mail=True
    ),
    PAYROLL_BUREAU: Role(mark("Payroll bureau"), payroll_only=True, needs_approval=True),
    OTHER: Role(mark("Other representative"), needs_approval=True),
}


@dataclass(frozen=True, slots=True)
class ClientList:
    id: str
    id_type: str
    kind: str
    has_refund_account: bool

    @property
    def role(self) -> Role:
        """A kind that IR adds later is allowed the least."""
        return _ROLES.get(self.kind, _ROLES[OTHER])

    @property
    def title(self) -> str:
        return tr("{role} list {id}", role=tr(self.role.name), id=self.id)

    @property
    def accounts(self) -> list[str]:
        """Those that can be linked to it."""
        role = self.role
        return [PAYROLL] if role.payroll_only else [*ACCOUNT.options, *[MASTER] * role.may_be_master]

    def may_redirect_refunds(self, account: str) -> bool:
        return self.role.redirects and self.has_refund_account and account != MASTER


@dataclass(frozen=True, slots=True)
class Link:
    list_id: str
    ird: str
    account: str
    pending: bool = False
    """The client has yet to approve it."""
    mail: bool | None = None
    """Whether mail comes to the intermediary. None until the client is looked up: a list does not say."""
    refunds: bool | None = None

    @property
    def key(self) -> tuple[str, str, str]:
        return self.list_id, self.ird, self.account

    @property
    def title(self) -> str:
        return f"{show_ird(self.ird)} ({show_account(self.account)})"


@dataclass(frozen=True, slots=True, kw_only=True)
class NewClient(Record):
    ird: str = cell(mark("IRD number"), IRD, required=True)
    name: str = cell(mark("Name"), Text(255), hint=mark("For your own list. IR does not give names."))


class Action(StrEnum):
    """The values are IR's names for the operations."""

    LINK = "Link"
    DELINK = "Delink"
    UPDATE = "Update"


@dataclass(frozen=True, slots=True)
class LinkChange:
    action: Action
    link: Link
    """As it should be afterwards, or for a delink as it was."""
    from_list: str = ""
    """The list it leaves, when it moves."""

    @property
    def subject(self) -> str:
        return f"{self.link.ird} {self.link.account}".strip()

    @property
    def title(self) -> str:
        return {
            Action.LINK: tr("Link to {client}", client=self.link.title),
            Action.DELINK: tr("Delink of {client}", client=self.link.title),
            Action.UPDATE: tr("Change of the link to {client}", client=self.link.title),
        }[self.action]

    def shows_in(self, links: Iterable[Link]) -> bool:
        found = next((each for each in links if each.key == self.link.key), None)
        if self.action == Action.UPDATE:
            return found is not None and (found.mail, found.refunds) == (self.link.mail, self.link.refunds)
        return (found is None) == (self.action == Action.DELINK)

    def applied_to(self, links: Iterable[Link]) -> list[Link]:
        """The links once IR has caught up. It makes no difference if IR has already."""
        held = {each.key: each for each in links}
        left = held.pop((self.from_list, self.link.ird, self.link.account), None)
        before = held.pop(self.link.key, left)
        if self.action != Action.DELINK:
            held[self.link.key] = replace(self.link, pending=(before or self.link).pending)
        return list(held.values())


def check_change(
    change: LinkChange, lists: Mapping[str, ClientList], links: Sequence[Link]
) -> Iterator[Finding]:
    """What IR would refuse, given the lists and links that it is known to hold."""
    link = change.link
    target, source = lists.get(link.list_id), lists.get(change.from_list or link.list_id)
    if target is None or source is None:
        yield error("list", tr("That is not one of your client lists. Fetch the lists from IR again."), 105)
        return
    if change.action == Action.DELINK:
        return
    if change.action == Action.LINK:
        alike = [each for each in links if each.list_id in lists and lists[each.list_id].kind == target.kind]
        yield from _check_new(link, target, [each for each in alike if each.ird == link.ird])
    if source.kind != target.kind:
        yield error("list", tr("A client can move only to another list of the same kind."), 112)
    yield from _check_redirection(link, target)


def _check_new(link: Link, target: ClientList, existing: Sequence[Link]) -> Iterator[Finding]:
    if problem := IRD.problem(link.ird):
        yield error("ird", problem, 22)
    if link.account == MASTER and not target.role.may_be_master:
        yield error("account", tr("Only a tax agent can be a client's customer master."), 114)
    elif link.account not in target.accounts:
        yield error("account", tr("That type of account cannot be linked to this list."), 118)
    elif link.account == MASTER and not existing:
        yield error("account", tr("Link one of the client's accounts before becoming customer master."), 111)
    for same in (each for each in existing if each.account == link.account):
        if same.pending:
            yield error("ird", tr("That link has been asked for, and the client has yet to approve it."), 124)
        else:
            yield error("ird", tr("That is linked already."), 115 if link.account else 113)


def _check_redirection(link: Link, target: ClientList) -> Iterator[Finding]:
    role = target.role
    if link.mail and not role.redirects:
        yield error("mail", tr("Only a tax agent or PAYE intermediary can receive a client's mail."), 116)
    if role.must_redirect_mail and not link.mail:
        yield error("mail", tr("A PAYE intermediary must receive the client's mail."), 121)
    if not link.refunds:
        return
    if link.account == MASTER:
        yield error("refunds", tr("A customer master link cannot redirect refunds."), 109)
    elif not role.redirects:
        yield error("refunds", tr("Only a tax agent or PAYE intermediary can receive refunds."), 117)
    elif not target.has_refund_account:
        yield error("refunds", tr("That list has no refund account. Add one to it in myIR first."), 106)


Change = LinkChange  # released name
