"""`payday clients`."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from payday_desktop.cli.common import (
    Console,
    F,
    Typed,
    emit,
    employer_option,
    json_option,
    open_desk,
    table,
)
from payday_desktop.cli.describe import record_json
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.bureau.clients import ACCOUNT, MASTER, PAYROLL, Link, show_account
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.submission.outcomes import Filed, Outcome
from payday_desktop.domain.values.field_kinds import IRD, YES_NO, tidy
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.i18n import tr
from payday_desktop.workflows.bureau import certificate, client_links, client_lists
from payday_desktop.workflows.bureau.client_lists import Client
from payday_desktop.workflows.desk import Desk


def _account(ctx: click.Context, parameter: click.Parameter, value: str) -> str:
    """Any code of three letters is let through, because IR adds types of account."""
    if value.casefold() == "master":
        return MASTER
    if len(value) == len(PAYROLL) and value.isascii() and value.isalpha():
        return value.upper()
    return str(Typed(ACCOUNT, "TYPE").convert(value, parameter, ctx))


def _link_options(command: F) -> F:
    """The options that say which link."""
    account = tr("The type of account, such as EMP (the default) or GST, or “master” for customer master.")
    for option in (
        json_option,
        employer_option,
        click.option("--list", "list_id", metavar="ID", default="", help=tr("The client list.")),
        click.option("--account", metavar="TYPE", default=PAYROLL, callback=_account, help=account),
        click.argument("ird", type=Typed(IRD, "IRD")),
    ):
        command = option(command)
    return command


def _redirect_options(command: F) -> F:
    mail = click.option("--mail/--no-mail", default=None, help=tr("Receive the client's mail from IR."))
    refunds = click.option("--refunds/--no-refunds", default=None, help=tr("Receive the client's refunds."))
    return mail(refunds(command))


def _open(wanted: str | None) -> tuple[Desk, Employer]:
    desk = open_desk()
    return desk, client_lists.choose_bureau(desk, wanted)


def _client_json(client: Client) -> dict[str, Any]:
    link = client.link
    return {
        "ird_number": link.ird,
        "name": client.name,
        "account": link.account or None,
        "list": link.list_id,
        "state": client.standing,
        "redirect_mail": link.mail,
        "redirect_refunds": link.refunds,
        "is_employer": client.employer is not None,
        "note": client.note,
    }


def _show(desk: Desk, bureau: Employer, found: Sequence[Client], outcome: Outcome | None = None) -> None:
    lists = client_lists.lists(desk, bureau).values()
    data: dict[str, Any] = {
        "lists": [
            {"id": each.id, "type": each.kind, "has_refund_account": each.has_refund_account}
            for each in lists
        ],
        "clients": [_client_json(each) for each in found],
    }
    headings = [
        tr("IRD number"),
        tr("Name"),
        tr("Account"),
        tr("List"),
        tr("Status"),
        tr("Mail"),
        tr("Refunds"),
    ]
    rows = [
        (
            show_ird(each.link.ird),
            each.name,
            show_account(each.link.account),
            each.link.list_id,
            each.standing.words,
            *("" if flag is None else YES_NO.show(flag) for flag in (each.link.mail, each.link.refunds)),
        )
        for each in found
    ]
    shown = table(headings, rows) if rows else []
    if outcome:
        data |= {"state": outcome.state, "message": outcome.message}
        emit(data, [outcome.message, *shown], ok=isinstance(outcome, Filed))
    elif lists:
        emit(data, [*(each.title for each in lists), "", *shown, *(each.note for each in found if each.note)])
    else:
        emit(data, tr("No client lists are known here. Run “payday clients refresh”."))


def _show_one(desk: Desk, bureau: Employer, ird: str, outcome: Outcome | None = None) -> None:
    _show(desk, bureau, [each for each in client_lists.listed(desk, bureau) if each.link.ird == ird], outcome)


@click.group(help=tr("Look after a bureau's clients. --employer names the bureau."))
def clients() -> None:
    pass


@clients.command("list", help=tr("List the clients as last fetched."))
@employer_option
@json_option
def list_(wanted: str | None) -> None:
    desk, bureau = _open(wanted)
    _show(desk, bureau, client_lists.listed(desk, bureau))


@clients.command(help=tr("Fetch the client lists from IR, and settle anything unconfirmed."))
@click.option("--list", "list_id", metavar="ID", default="", help=tr("Only this client list."))
@click.option("--account", type=Typed(ACCOUNT, "TYPE"), help=tr("Only this type of account."))
@employer_option
@json_option
def refresh(list_id: str, account: str | None, wanted: str | None) -> None:
    desk, bureau = _open(wanted)
    client_links.refresh(desk, bureau, Console(), list_id=list_id, account=account or "")
    found = client_lists.listed(desk, bureau)
    _show(
        desk,
        bureau,
        [
            each
            for each in found
            if list_id in ("", each.link.list_id) and account in (None, each.link.account)
        ],
    )


@clients.command(help=tr("Fetch one client's links from IR, with where mail and refunds go."))
@click.argument("ird", type=Typed(IRD, "IRD"))
@click.option("--account", type=Typed(ACCOUNT, "TYPE"), help=tr("Only this type of account."))
@employer_option
@json_option
def show(ird: str, wanted: str | None, account: str | None = None) -> None:
    desk, bureau = _open(wanted)
    if not client_lists.lists(desk, bureau):
        client_links.refresh(desk, bureau, Console())
    shown = {each.key for each in client_links.look_up(desk, bureau, ird, Console(), account or "")}
    theirs = [each for each in client_lists.listed(desk, bureau) if each.link.ird == ird]
    _show(desk, bureau, [each for each in theirs if not account or each.link.key in shown])


def _keep_certificate(desk: Desk, gateway: str, paths: Sequence[Path]) -> bool:
    from payday_desktop.gateway.certificates import PasswordNeeded

    try:
        return certificate.keep(desk, gateway, paths, os.environ.get(certificate.PASSWORD_VARIABLE, ""))
    except PasswordNeeded as problem:
        if not (sys.stdin and sys.stdin.isatty()):
            advice = tr("Give the password in {variable}.", variable=certificate.PASSWORD_VARIABLE)
            raise Problem(f"{problem} {advice}") from problem
    return certificate.keep(desk, gateway, paths, click.prompt(tr("Password"), hide_input=True, err=True))


@clients.command("certificate", help=tr("Show, give or remove the certificate for IR's cloud address."))
@click.argument("paths", metavar="[FILE]...", nargs=-1, type=click.Path(path_type=Path))
@click.option("--remove", is_flag=True, help=tr("Take it out of the keyring."))
@employer_option
@json_option
def certificate_(paths: tuple[Path, ...], remove: bool, wanted: str | None) -> None:
    if paths and remove:
        raise click.UsageError(tr("Give a file or --remove, not both."))
    desk, bureau = _open(wanted)
    if remove:
        certificate.forget(desk, bureau.gateway)
    if paths and not _keep_certificate(desk, bureau.gateway, paths):
        raise Problem(
            tr(
                "This computer has no safe keyring, so it was not kept. Name the file in {variable} instead.",
                variable=certificate.VARIABLE,
            )
        )
    found = certificate.described(desk, bureau.gateway)
    data = {"subject": found.subject, "expires": found.expires.isoformat()} if found else None
    emit({"certificate": data}, certificate.in_words(found))


def _only_list(desk: Desk, bureau: Employer) -> str:
    if not client_lists.lists(desk, bureau):
        client_links.refresh(desk, bureau, Console())
    lists = client_lists.lists(desk, bureau)
    if not lists:
        raise Problem(
            tr("IR shows no client list for this business. Make one in myIR, with one client on it.")
        )
    if len(lists) > 1:
        choices = ", ".join(each.title for each in lists.values())
        raise Problem(tr("Say which list with --list: {choices}", choices=choices))
    return next(iter(lists))


@clients.command(help=tr("Link a client's account."))
@_link_options
@_redirect_options
@click.option("--name", default="", help=tr("What to call the client here."))
@click.option(
    "--authority",
    is_flag=True,
    help=tr("I have checked the IRD number, and we hold this client's signed authority to act."),
)
def link(
    ird: str,
    account: str,
    list_id: str,
    wanted: str | None,
    mail: bool | None,
    refunds: bool | None,
    name: str,
    authority: bool,
) -> None:
    if not authority:
        raise click.UsageError(
            tr("Check the IRD number, then add --authority to confirm that you hold signed authority to act.")
        )
    desk, bureau = _open(wanted)
    new = Link(list_id or _only_list(desk, bureau), ird, account, mail=mail, refunds=refunds)
    _show_one(
        desk, bureau, ird, client_links.link(desk, bureau, new, Console(), authority=True, name=tidy(name))
    )


@clients.command(help=tr("Change where mail and refunds go, or move a client to another list."))
@_link_options
@_redirect_options
@click.option("--move-to", metavar="ID", default="", help=tr("The list to move the client to."))
def update(ird: str, account: str, list_id: str, wanted: str | None, **changes: Any) -> None:
    desk, bureau = _open(wanted)
    client = client_lists.find(desk, bureau, ird, account, list_id)
    _show_one(desk, bureau, ird, client_links.update(desk, bureau, client.link, Console(), **changes))


@clients.command(help=tr("End a link, or cancel one that is awaiting approval."))
@_link_options
@click.option("--anyway", is_flag=True, help=tr("Delink even though something is still due."))
def delink(ird: str, account: str, list_id: str, wanted: str | None, anyway: bool) -> None:
    desk, bureau = _open(wanted)
    client = client_lists.find(desk, bureau, ird, account, list_id)
    if not anyway and (due := client_lists.still_due(desk, client)):
        raise Problem("\n".join([tr("Not delinked. Send these first, or add --anyway:"), *due]))
    _show_one(desk, bureau, ird, client_links.delink(desk, bureau, client.link, Console()))


@clients.command("add-employer", help=tr("Set up a linked client as an employer."))
@_link_options
@click.option("--name", default="", help=tr("The employer's name."))
def add_employer(ird: str, account: str, list_id: str, wanted: str | None, name: str) -> None:
    desk, bureau = _open(wanted)
    employer = client_lists.add_as_employer(
        desk, bureau, client_lists.find(desk, bureau, ird, account, list_id), name
    )
    emit({"employers": [record_json(employer)]}, tr("{name} is set up as an employer.", name=employer.name))
