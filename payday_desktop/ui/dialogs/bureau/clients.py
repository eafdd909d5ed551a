"""Linking, changing and delinking a client. Each offers only what the list's kind of intermediary may do."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.bureau.clients import Action, ClientList, Link, LinkChange, NewClient, show_account
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.outcomes import Filed, Outcome, Unconfirmed
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.records import check_fields
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import label, set_options
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.bureau import client_links, client_lists
from payday_desktop.workflows.bureau.client_lists import Client

W = TypeVar("W", bound=QWidget)
_MOST_DUE_SHOWN = 8


def _named(widget: W, name: str, words: str) -> W:
    widget.setObjectName(name)
    widget.setAccessibleName(words)
    return widget


def _tick_box(name: str, words: str) -> QCheckBox:
    return _named(QCheckBox(words), name, words)


def _send(shell: Shell, change: LinkChange, work: Callable[[Progress], Outcome]) -> None:
    def told(outcome: Outcome) -> None:
        if isinstance(outcome, Filed):
            shell.announce(outcome.message)
        elif isinstance(outcome, Unconfirmed):
            advice = tr(
                "{why} Do not send it again: press “Fetch from IR” in a few minutes.", why=outcome.message
            )
            shell.tell(tr("IR has not said whether it made this change"), advice)
        else:
            shell.tell(tr("IR refused the change"), outcome.message)

    shell.run(change.title, work, told)


class _Terms(QWidget):
    """Which list and account a link is on, and where mail and refunds go."""

    def __init__(self, lists: Iterable[ClientList], start: Link, *, account_fixed: bool) -> None:
        super().__init__()
        self._lists = {each.id: each for each in lists}
        self._start, self._account_fixed = start, account_fixed
        self._list = _named(QComboBox(), "list", tr("Client list"))
        self._account = _named(QComboBox(), "account", tr("Account"))
        self._mail = _tick_box("mail", tr("IR's mail for the client comes to us"))
        self._refunds = _tick_box("refunds", tr("The client's refunds come to our refund account"))
        self._note = label(role="muted", wrap=True)
        self._form = form = QFormLayout(self, horizontalSpacing=14, verticalSpacing=8)
        form.setContentsMargins(0, 0, 0, 0)
        form.setFieldGrowthPolicy(form.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for box in (self._list, self._account):
            caption = label(box.accessibleName())
            # To line up with the form above it.
            caption.setMinimumWidth(caption.fontMetrics().horizontalAdvance(tr("IRD number")))
            form.addRow(caption, box)
            box.currentIndexChanged.connect(self._follow_the_list)
        for each in (self._mail, self._refunds, self._note):
            form.addRow(each)
        set_options(self._account, [(show_account(start.account), start.account)])
        set_options(self._list, [("", start.list_id)])
        set_options(self._list, [(each.title, each.id) for each in self._lists.values()])
        self._mail.setChecked(bool(start.mail))
        self._refunds.setChecked(bool(start.refunds))
        self._follow_the_list()

    def _follow_the_list(self) -> None:
        chosen = self._lists[self._list.currentData()]
        role = chosen.role
        if not self._account_fixed:
            set_options(self._account, [(show_account(each), each) for each in chosen.accounts])
        self._account.setEnabled(self._account.count() > 1)
        if not self._mail.isEnabled():
            self._mail.setChecked(bool(self._start.mail))
        self._mail.setEnabled(not role.must_redirect_mail)
        if role.must_redirect_mail:
            self._mail.setChecked(True)
        # A redirection that IR has now stays in view, so that it is never dropped unnoticed.
        may_refund = chosen.may_redirect_refunds(self._account.currentData())
        self._form.setRowVisible(self._mail, role.redirects or bool(self._start.mail))
        self._form.setRowVisible(self._refunds, may_refund or bool(self._start.refunds))
        approval = role.needs_approval and not self._account_fixed
        self._note.setText(tr("IR will email the client, who must approve the link before you can file."))
        self._form.setRowVisible(self._note, approval)

    @property
    def link(self) -> Link:
        mail, refunds = (box.isChecked() and not box.isHidden() for box in (self._mail, self._refunds))
        return replace(
            self._start,
            list_id=self._list.currentData(),
            account=self._account.currentData(),
            mail=mail,
            refunds=refunds,
        )


def _require_allowed(shell: Shell, bureau: Employer, change: LinkChange) -> None:
    if faults := client_lists.objections(shell.desk, bureau, change):
        raise Problem("\n".join(each.message for each in faults))


def link_client(shell: Shell, bureau: Employer, start: Link, name: str = "") -> None:
    """`start` gives the first values of the fields."""
    dialog = Dialog(shell.window, tr("Link a client"), width=560)
    who = RecordForm(NewClient(ird=start.ird, name=name))
    terms = _Terms(client_lists.lists(shell.desk, bureau).values(), start, account_fixed=False)
    authority = _tick_box(
        "authority", tr("I have checked the IRD number, and we hold signed authority to act")
    )

    def link() -> None:
        client = who.commit()
        who.show_findings(faults := list(check_fields(client)))
        if faults:
            who.focus(faults[0].field)
            return
        change = LinkChange(Action.LINK, replace(terms.link, ird=client.ird))
        _require_allowed(shell, bureau, change)
        if not authority.isChecked():
            authority.setFocus()
            raise Problem(tr("IR requires signed authority. Tick the box if you hold it."))
        dialog.accept()
        _send(
            shell,
            change,
            lambda progress: client_links.link(
                shell.desk, bureau, change.link, progress, authority=True, name=client.name
            ),
        )

    dialog.add(who, terms, authority)
    dialog.add_button(tr("Link"), link, primary=True, closes=False)
    dialog.add_close()
    dialog.open()
    who.focus("ird")


def change_client(shell: Shell, bureau: Employer, client: Client) -> None:
    def edit(links: list[Link]) -> None:
        if link := next((each for each in links if each.key == client.link.key), None):
            _edit(shell, bureau, replace(client, link=link))
        else:
            shell.complain(Problem(tr("IR no longer has that link.")))

    shell.run(
        tr("Looking up the client"),
        lambda progress: client_links.look_up(
            shell.desk, bureau, client.link.ird, progress, client.link.account
        ),
        edit,
    )


def _edit(shell: Shell, bureau: Employer, client: Client) -> None:
    dialog = Dialog(shell.window, tr("Change the link to {name}", name=client.title), width=560)
    alike = [
        each
        for each in client_lists.lists(shell.desk, bureau).values()
        if each.kind == client.client_list.kind
    ]
    terms = _Terms(alike, client.link, account_fixed=True)

    def update() -> None:
        new = terms.link
        change = LinkChange(Action.UPDATE, new, client.link.list_id)
        _require_allowed(shell, bureau, change)
        dialog.accept()
        _send(
            shell,
            change,
            lambda progress: client_links.update(
                shell.desk,
                bureau,
                client.link,
                progress,
                mail=new.mail,
                refunds=new.refunds,
                move_to=new.list_id,
            ),
        )

    dialog.add(terms)
    dialog.add_button(tr("Send the change"), update, primary=True, closes=False)
    dialog.add_close()
    dialog.open()


def delink_client(shell: Shell, bureau: Employer, client: Client) -> None:
    link, due = client.link, client_lists.still_due(shell.desk, client)
    which = {"ird": show_ird(link.ird), "account": show_account(link.account)}
    if link.pending:
        title, action = tr("Withdraw the request to {name}?", name=client.title), tr("Withdraw")
        text = tr("They will no longer be able to approve your link to {ird} ({account}).", **which)
    else:
        title, action = tr("Delink {name}?", name=client.title), tr("Delink anyway") if due else tr("Delink")
        text = tr(
            "This ends your link to {ird} ({account}) at IR, and the access that it gives. "
            "The records on this computer are kept.",
            **which,
        )
    dialog = Dialog(shell.window, title, text)
    if due:
        lines = [tr("Still to be sent for this client:"), *(f"• {each}" for each in due[:_MOST_DUE_SHOWN])]
        if (more := len(due) - _MOST_DUE_SHOWN) > 0:
            lines.append(trn("and {n} more", "and {n} more", more))
        dialog.add(Banner("\n".join(lines), Tone.WARNING))

    def delink() -> None:
        _send(
            shell,
            LinkChange(Action.DELINK, link),
            lambda progress: client_links.delink(shell.desk, bureau, link, progress),
        )

    dialog.add_next_step(action, delink, primary=not due)
    cancel = dialog.add_close(primary=bool(due))
    if due:
        cancel.setFocus()
    dialog.open()
