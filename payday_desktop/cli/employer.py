"""`payday employer` and `payday sign-out`."""

from typing import Any

import click

from payday_desktop.cli.common import Typed, emit, employer_option, json_option, open_desk, table
from payday_desktop.cli.describe import record_json
from payday_desktop.domain.admin.employer import GATEWAY, Employer
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.records import fields_of, from_texts
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers

_FIELDS = fields_of(Employer)


def _detail_options(command: Any) -> Any:
    """An option for each field beyond the three that every employer needs."""
    for name, field in reversed(list(_FIELDS.items())):
        if not field.required:
            switch = isinstance(field.kind.blank, bool)
            option = f"--{name.replace('_', '-')}"
            declared = f"{option}/--no-{option[2:]}" if switch else option
            command = click.option(declared, default=None, help=f"{field.title}.")(command)
    return command


def _given(options: dict[str, Any]) -> dict[str, str]:
    return {name: str(value) for name, value in options.items() if value is not None}


def _show(listed: list[Employer]) -> None:
    rows = [(show_ird(each.ird), each.name, each.gateway) for each in listed]
    emit(
        {"employers": [record_json(each) for each in listed]},
        table([tr("IRD number"), tr("Name"), tr("Gateway")], rows),
    )


@click.group(help=tr("Set up employers."))
def employer() -> None:
    pass


@employer.command(help=tr("Add an employer."))
@click.option("--ird", required=True, help=tr("The employer's IRD number."))
@click.option("--name", required=True, help=tr("The employer's name."))
@click.option(
    "--gateway",
    required=True,
    type=Typed(GATEWAY, "practice|test|production|URL"),
    help=tr("Where it files."),
)
@_detail_options
@json_option
def add(**options: Any) -> None:
    _show([employers.save(open_desk(), from_texts(Employer, _given(options)))])


@employer.command(help=tr("Change an employer's details."))
@click.option("--name", help=tr("The employer's name."))
@_detail_options
@employer_option
@json_option
def edit(wanted: str | None, **options: Any) -> None:
    desk = open_desk()
    changed = employers.choose(desk, wanted)
    for name, text in _given(options).items():
        changed = changed.typed(name, text)
    _show([employers.save(desk, changed)])


@employer.command("list", help=tr("List the employers."))
@json_option
def list_() -> None:
    _show(employers.everyone(open_desk()))


@click.command("sign-out", help=tr("Sign out of IR, and revoke the token."))
@employer_option
@json_option
def sign_out(wanted: str | None) -> None:
    desk = open_desk()
    revoked = [
        desk.sessions.sign_out(gateway)
        for gateway in {each.gateway for each in employers.matching(desk, wanted)}
    ]
    unrevoked = tr(
        "Signed out here, but IR could not be told. The sign-in ends by itself within eight hours."
    )
    emit({"revoked": all(revoked)}, tr("Signed out.") if all(revoked) else unrevoked, ok=all(revoked))
