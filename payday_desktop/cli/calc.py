"""`payday calc`."""

import codecs
import io
import json
from decimal import Decimal
from typing import Any

import click

from payday_desktop.cli.common import json_option, open_desk, say
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.payroll.scripted_calculation import answer
from payday_desktop.i18n import tr
from payday_desktop.workflows.pay import rates


def _case(text: str) -> object:
    try:
        return json.loads(text, parse_float=Decimal)
    except (ValueError, ArithmeticError, RecursionError) as why:
        raise Problem(tr("This is not JSON: {why}.", why=getattr(why, "msg", why))) from None


def _lines(source: Any) -> io.TextIOWrapper:
    """PowerShell writes UTF-16 when its output is redirected."""
    data = io.BufferedReader(source) if not hasattr(source, "peek") else source
    wide = data.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    return io.TextIOWrapper(data, "utf-16" if wide else "utf-8-sig", errors="replace")


@click.command(help=tr("Work out deductions. Reads a JSON object a line, and prints one for each."))
@click.argument("source", metavar="[FILE]", type=click.File("rb"), default="-")
@json_option
def calc(source: Any) -> None:
    rate_book = rates.book(open_desk() if rates.may_have_added() else None)
    refused = False
    for number, text in enumerate(_lines(source), 1):
        if not text.strip():
            continue
        try:
            click.echo(json.dumps(answer(_case(text), rate_book)))
        except Problem as why:
            # Still a line of output, so that each answer stays level with its case.
            say(tr("Line {n}: {why}", n=number, why=why))
            click.echo(json.dumps({"error": str(why)}))
            refused = True
    if refused:
        raise click.exceptions.Exit(1)
