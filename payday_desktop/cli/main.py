"""The `payday` command. Each command's module is imported only when it is run."""

import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from payday_desktop import __version__
from payday_desktop.cli.common import fail
from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.i18n import tr, use_language

COMMANDS = {
    "demo": "practice:demo",
    "employer": "employer:employer",
    "read": "importing:read",
    "import": "importing:import_",
    "list": "paydays:list_",
    "file": "paydays:file",
    "refresh": "paydays:refresh",
    "amend": "corrections:amend",
    "reverse": "corrections:reverse",
    "record": "corrections:record",
    "export": "export:export",
    "report": "export:report",
    "employees": "employees:employees",
    "notices": "employees:notices",
    "calc": "calc:calc",
    "other": "other:other",
    "clients": "clients:clients",
    "handover": "handover:handover",
    "backup": "backups:backup",
    "restore": "backups:restore",
    "sign-out": "employer:sign_out",
    "selftest": "selftest:selftest",
    "simulator": "practice:simulator",
}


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

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Problem as problem:
            fail(str(problem))
        except Cancelled:
            fail(tr("Cancelled."))


def _remember(ctx: click.Context, parameter: click.Parameter, value: object) -> None:
    if value:
        ctx.meta[str(parameter.name)] = value


@click.group(cls=_Commands, name="payday")
@click.version_option(__version__, prog_name="Payday Desktop")
@click.option("--json", "as_json", is_flag=True, hidden=True, expose_value=False, callback=_remember)
@click.option("--employer", hidden=True, expose_value=False, callback=_remember)
def payday() -> None:
    pass


def _own_standard_output() -> None:
    """Keep standard output for our results alone: a browser we start would otherwise write to it."""
    sys.stdout.flush()
    ours = os.dup(sys.stdout.fileno())
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    sys.stdout = os.fdopen(ours, "w", buffering=1, encoding="utf-8")


def main() -> None:
    if not sys.stdout.isatty():
        _own_standard_output()
    # A Windows pipe would otherwise use a code page that has no macrons.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    use_language(os.environ.get("PAYDAY_LANGUAGE", ""))
    payday(prog_name="payday")
