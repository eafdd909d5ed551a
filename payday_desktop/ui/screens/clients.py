"""A bureau's clients, as IR last listed them."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QComboBox

from payday_desktop.domain.admin.employer import PRACTICE, Employer
from payday_desktop.domain.bureau.clients import MASTER, PAYROLL, Link, show_account
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.bureau.certificate import show_certificate
from payday_desktop.ui.dialogs.bureau.clients import change_client, delink_client, link_client
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import (
    Command,
    button,
    clear,
    empty_state,
    framed,
    row,
    search_box,
    set_options,
)
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.bureau import client_links, client_lists
from payday_desktop.workflows.bureau.client_lists import Client, Standing

_REDIRECTED_COLUMN = 4
_TONES = {
    Standing.LINKED: Tone.GOOD,
    Standing.PENDING: Tone.BUSY,
    Standing.UNCONFIRMED: Tone.WARNING,
    Standing.NOT_LINKED: Tone.BAD,
}


def _redirected(client: Client) -> str:
    link = client.link
    if link.mail is None:
        return tr("Not looked up") if client.client_list.role.redirects else ""
    if link.mail:
        return tr("Mail and refunds") if link.refunds else tr("Mail")
    return tr("Refunds") if link.refunds else ""


def _columns() -> list[Column[Client]]:
    return [
        Column(tr("Client"), lambda each: each.name or tr("Not named"), stretch=True),
        Column(tr("IRD number"), lambda each: show_ird(each.link.ird)),
        Column(tr("Account"), lambda each: show_account(each.link.account)),
        Column(tr("List"), lambda each: each.client_list.title),
        Column(tr("Comes to us"), _redirected),
        Column(tr("Employer"), lambda each: tr("Added") if each.employer else ""),
        Column(tr("Status"), lambda each: Badge(each.standing.words, _TONES[each.standing], each.note)),
    ]


def _chooser(name: str, words: str, changed: Callable[[], None]) -> QComboBox:
    box = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
    box.setObjectName(name)
    box.setAccessibleName(words)
    box.currentIndexChanged.connect(lambda _: changed())
    return box


class ClientsScreen(Screen):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell, tr("Clients"))
        self._everyone: list[Client] = []
        self._bureau = _chooser("bureau", tr("Whose clients"), self.refresh)
        self._list = _chooser("list", tr("Client list"), self._filter)
        self._account = _chooser("account", tr("Account"), self._filter)
        self._search = search_box(tr("Find a client"), lambda _: self._filter())
        self._link = button(tr("Link a client…"), self._link_new, "primary")
        self._fetch = button(tr("Fetch from IR"), self._fetch_lists)
        self._certificate = button(tr("Certificate…"), lambda: show_certificate(shell, self.bureau))
        self._add_all = button("", self._add_shown)
        self.table = RowsView(
            tr("Clients"), _columns(), identity=lambda each: each.link.key, commands=self._commands
        )
        self.table.opened.connect(self._open)
        self.table.chosen_changed.connect(self._show_chosen)
        self._note, self._offered = Banner(), row()
        self._filters = framed(row(self._search, self._list, self._account, None))
        self._never_fetched = empty_state(
            tr("No client lists yet"),
            tr("Sign in with your own business's myIR logon to fetch them. New lists are made in myIR."),
            button(tr("Fetch from IR"), self._fetch_lists, "primary"),
        )
        self._nobody = empty_state(
            tr("No clients yet"), tr("Link a client once you hold their signed authority to act.")
        )
        self._no_match = empty_state(tr("No clients match"), tr("Change the search or the filters above."))
        self.heading_row.insertWidget(1, self._bureau)
        self.actions_row.addWidget(self._certificate)
        self.actions_row.addWidget(self._fetch)
        self.actions_row.addWidget(self._link)
        self.body.addWidget(self._filters)
        for each in (self.table, self._never_fetched, self._nobody, self._no_match):
            self.body.addWidget(each, 1)
            each.hide()
        self.body.addWidget(self._note)
        self.body.addLayout(row(self._offered, None, self._add_all))

    @property
    def bureau(self) -> Employer:
        return next(each for each in self.shell.employers if each.id == self._bureau.currentData())

    def refresh(self) -> None:
        set_options(
            self._bureau, [(each.name, each.id) for each in self.shell.employers if each.acts_for_clients]
        )
        self._bureau.setVisible(self._bureau.count() > 1)
        self._certificate.setVisible(self.bureau.gateway != PRACTICE)
        lists = client_lists.lists(self.desk, self.bureau).values()
        self._everyone = client_lists.listed(self.desk, self.bureau)
        accounts = sorted({each.link.account for each in self._everyone} - {MASTER})
        set_options(self._list, [(tr("All lists"), ""), *((each.title, each.id) for each in lists)])
        set_options(
            self._account, [(tr("All accounts"), ""), *((show_account(each), each) for each in accounts)]
        )
        # Most lists cannot redirect anything, and the names need the room.
        self.table.setColumnHidden(_REDIRECTED_COLUMN, not any(map(_redirected, self._everyone)))
        for each in (self._filters, self._fetch, self._link):
            each.setVisible(bool(lists))
        if lists and self._never_fetched.isVisible():
            self._link.setFocus()
        self._never_fetched.setVisible(not lists)
        self._filter()

    def take_focus(self) -> None:
        if self.table.isVisibleTo(self):
            self.table.setFocus()
        else:
            super().take_focus()

    def _filter(self) -> None:
        shown = [
            each
            for each in self._everyone
            if self._list.currentData() in ("", each.link.list_id)
            and self._account.currentData() in ("", each.link.account)
            and employers.matches(self._search.text(), each.name, each.link.ird)
        ]
        self.table.set_items(shown)
        self.table.setVisible(bool(shown))
        count = len(client_lists.not_employers(shown))
        self._add_all.setText(trn("Add {n} as an employer", "Add all {n} as employers", count))
        self._add_all.setVisible(count > 1)
        self._nobody.setVisible(not self._everyone and self._never_fetched.isHidden())
        self._no_match.setVisible(bool(self._everyone) and not shown)

    def _commands(self, client: Client) -> list[Command]:
        shell, bureau = self.shell, self.bureau
        if client.standing == Standing.UNCONFIRMED:
            return [(tr("Ask IR what happened"), self._fetch_lists)]
        if client.standing == Standing.NOT_LINKED:
            return [(tr("Link again…"), partial(link_client, shell, bureau, client.link, client.name))]
        commands: list[Command] = []
        if client.standing == Standing.PENDING:
            commands.append((tr("Check for approval"), self._fetch_lists))
        elif client.employer:
            commands.append((tr("Show their paydays"), partial(self._show_paydays, client.employer)))
        else:
            commands.append((tr("Add as employer"), partial(self._add, client)))
        lists = client_lists.lists(self.desk, bureau).values()
        kinds = [each.kind for each in lists]
        if client.client_list.role.redirects or kinds.count(client.client_list.kind) > 1:
            commands.append((tr("Change…"), partial(change_client, shell, bureau, client)))
        if any(len(each.accounts) > 1 for each in lists):
            commands.append((tr("Link another account…"), partial(self._link_another, client)))
        ending = tr("Withdraw the request…") if client.standing == Standing.PENDING else tr("Delink…")
        return [*commands, (ending, partial(delink_client, shell, bureau, client))]

    def _show_chosen(self) -> None:
        client = self.table.current()
        self._note.say(client.note if client else "", Tone.WARNING)
        # The button that has the keyboard is about to go, and Qt would pass it to the top of the window.
        if (focused := self.window().focusWidget()) and self._offered.indexOf(focused) >= 0:
            self.table.setFocus()
        clear(self._offered)
        for command in self._commands(client) if client else ():
            self._offered.addWidget(button(*command))

    def _open(self, client: Client) -> None:
        _, first = self._commands(client)[0]
        first()

    def _fetch_lists(self) -> None:
        only = {"list_id": self._list.currentData(), "account": self._account.currentData()}
        self.shell.run(
            tr("Fetching the client lists"),
            partial(client_links.refresh, self.desk, self.bureau, **only),
            lambda _: self.shell.announce(tr("The client lists are as IR shows them now.")),
        )

    def _link_new(self) -> None:
        link_client(self.shell, self.bureau, Link(self._list.currentData(), "", PAYROLL))

    def _link_another(self, client: Client) -> None:
        lists = (client.client_list, *client_lists.lists(self.desk, self.bureau).values())
        roomy = next(each for each in lists if len(each.accounts) > 1)
        account = "GST" if client.link.account == PAYROLL else PAYROLL
        link_client(self.shell, self.bureau, Link(roomy.id, client.link.ird, account), client.name)

    def _add_shown(self) -> None:
        bureau, shown = self.bureau, self.table.rows.items

        def done(added: list[Employer]) -> None:
            self.shell.employers_changed()
            self.shell.announce(
                trn(
                    "{n} client is set up as an employer.", "{n} clients are set up as employers.", len(added)
                )
            )

        self.shell.run(
            tr("Adding employers"),
            lambda _: client_lists.add_as_employers(self.desk, bureau, shown),
            done,
            changes=False,
        )

    def _add(self, client: Client) -> None:
        employer = client_lists.add_as_employer(self.desk, self.bureau, client)
        self.shell.employers_changed(self.shell.employer.id)
        self.shell.announce(tr("{name} is set up as an employer.", name=employer.name))

    def _show_paydays(self, employer: Employer) -> None:
        self.shell.employers_changed(employer.id)
        self.shell.go("paydays")
