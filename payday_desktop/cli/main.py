"""The `payday` command. Each command's module is imported only when it is run."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

import click

from payday_desktop import __version__
from payday_desktop.cli import streams
from payday_desktop.cli.common import error_json, fail, say
from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.i18n import tr, use_language

COMMANDS = {
    "demo": "practice:demo",
    "employer": "employer:employer",
    "read": "importing:read",
    "import": "importing:import_",
    "opening": "opening:opening",
    "new": "payday_lines:new",
    "show": "payday_lines:show",
    "list": "paydays:list_",
    "file": "paydays:file",
    "refresh": "paydays:refresh",
    "resolve": "discrepancies:resolve",
    "amend": "corrections:amend",
    "reverse": "corrections:reverse",
    "record": "corrections:record",
    "discard": "paydays:discard",
    "export": "export:export",
    "report": "export:report",
    "owed": "paying:owed",
    "pay-ir": "paying:pay_ir",
    "spell": "spellings:spell",
    "employees": "employees:employees",
    "notices": "employees:notices",
    "calc": "calc:calc",
    "other": "other:other",
    "clients": "clients:clients",
    "handover": "handover:handover",
    "backup": "backups:backup",
    "restore": "backups:restore",
    "password": "privacy:password",
    "erase": "privacy:erase",
    "sign-out": "employer:sign_out",
    "test-connection": "connection:test_connection",
    "selftest": "selftest:selftest",
    "onboarding": "onboarding:onboarding",
    "simulator": "practice:simulator",
}


@contextmanager
def _usage_errors(as_json: bool) -> Iterator[None]:
    """click itself tells the person, and exits 2."""
    try:
        yield
    except click.UsageError as mistake:
        if as_json:
            error_json(mistake.format_message())
        raise


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, name = COMMANDS[cmd_name].split(":")
        command: click.Command = getattr(import_module(f"payday_desktop.cli.{module}"), name)
        return command

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_paragraph()
        formatter.write_text(tr("Keep New Zealand paydays offline and file them with Inland Revenue."))

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        # Noted now, because a mistake in an earlier option would stop click from reaching this one.
        ctx.meta["as_json"] = "--json" in args
        with _usage_errors(ctx.meta["as_json"]):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with _usage_errors(ctx.meta["as_json"]):
                return super().invoke(ctx)
        except Problem as problem:
            fail(str(problem))
        except (Cancelled, KeyboardInterrupt, click.Abort):
            fail(tr("Cancelled."))


def _remember(ctx: click.Context, parameter: click.Parameter, value: object) -> None:
    if value:
        ctx.meta[str(parameter.name)] = value


@click.group(cls=_Commands, name="payday")
@click.version_option(__version__, prog_name="Payday Desktop")
@click.option("--json", is_flag=True, hidden=True, expose_value=False)
@click.option("--employer", hidden=True, expose_value=False, callback=_remember)
def payday() -> None:
    pass


def _report_bug(failure: Exception) -> None:
    from payday_desktop.workflows.admin import diagnostics
    from payday_desktop.workflows.desk import chosen_folder

    with suppress(Exception), diagnostics.logging_to(chosen_folder()):
        diagnostics.log_bug(failure)
    message = tr(
        "Payday Desktop stopped unexpectedly ({cause}). Run “payday list” to see how things stand. "
        "The details are in the log, in the data folder.",
        cause=getattr(failure, "strerror", None) or type(failure).__name__,
    )
    say(message)
    if "--json" in sys.argv:
        with suppress(OSError):
            error_json(message)


def main() -> None:
    streams.prepare()
    use_language(os.environ.get("PAYDAY_LANGUAGE", ""))
    try:
        # On Windows click would expand *, ~ and %NAME% even in words meant for IR.
        payday(prog_name="payday", windows_expand_args=False)
    except Exception as failure:
        _report_bug(failure)
        sys.exit(1)
