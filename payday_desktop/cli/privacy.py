"""`payday password` and `payday erase`."""

import os
from datetime import date

import click

from payday_desktop.cli.common import Console, Typed, emit, json_option, open_desk, say, table
from payday_desktop.domain.values.dates import show_day
from payday_desktop.domain.values.field_kinds import DAY
from payday_desktop.i18n import tr
from payday_desktop.workflows.privacy import erasing, unlocking
from payday_desktop.workflows.privacy import password as workflow


@click.group(help=tr("Encrypt the data and its backups with a password."))
def password() -> None:
    pass


def _new_password(*variables: str) -> str:
    given = next(filter(None, map(os.environ.get, variables)), "")
    typed = given or click.prompt(tr("New password"), hide_input=True, confirmation_prompt=True, err=True)
    workflow.require_acceptable(typed)
    return typed


@password.command("set", help=tr("Set the password from PAYDAY_PASSWORD or a prompt, or change it."))
@click.option("--remember", is_flag=True, help=tr("Keep it in this computer's keyring."))
@json_option
def set_(remember: bool) -> None:
    desk, recovery_key = open_desk(), None
    if workflow.is_set(desk):
        workflow.change(desk, _new_password("PAYDAY_NEW_PASSWORD"), Console())
        text = tr("The password is changed. Copies saved elsewhere keep the password they had.")
    else:
        chosen = _new_password("PAYDAY_NEW_PASSWORD", unlocking.VARIABLE)
        recovery_key = workflow.new_recovery_key()
        say(tr("Print this recovery key, and keep it away from the computer: {key}", key=recovery_key))
        say(workflow.warning())
        workflow.set_first(desk, chosen, recovery_key, Console())
        text = tr("The data and its backups are encrypted. Copies saved elsewhere before now are not.")
    if remember:
        workflow.remember(desk, True)
    emit({"encrypted": True, "recovery_key": recovery_key}, text)


@password.command(help=tr("Decrypt the data and its backups."))
@json_option
def remove() -> None:
    workflow.remove(open_desk(), Console())
    emit({"encrypted": False}, tr("The password is removed. The data and its backups are not encrypted."))


@click.command(help=tr("Show the records that need no longer be kept, or erase them."))
@click.option("--before", type=Typed(DAY, "date"), help=tr("Only those before this date."))
@click.option("--yes", is_flag=True, help=tr("Erase them. This cannot be undone."))
@json_option
def erase(before: date | None, yes: bool) -> None:
    desk = open_desk()
    found = erasing.erase(desk, before, Console()) if yes else erasing.preview(desk, before)
    day, lines = show_day(found.before), []
    if before and before > found.before:
        lines.append(tr("Records from {day} on must still be kept.", day=day))
    if found.employers:
        lines.append(
            tr("Erased, from before {day}:", day=day)
            if yes
            else tr("With --yes, these records from before {day} would be erased:", day=day)
        )
        headings = [tr("Employer"), tr("Returns"), tr("Former employees"), tr("Other records")]
        rows = [
            (each.employer, each.returns, len(each.people), each.other_records) for each in found.employers
        ]
        lines += table(headings, rows, right=(1, 2, 3))
    else:
        lines.append(tr("There is nothing to erase from before {day}.", day=day))
    if found.about_people_kept:
        lines.append(found.about_people_kept)
    if found.backups:
        lines += [
            tr("These backups still hold old records, as may copies saved elsewhere:"),
            *map(str, found.backups),
        ]
    emit(
        {
            "erased": yes,
            "before": found.before.isoformat(),
            "returns": sum(each.returns for each in found.employers),
            "employees": sum(len(each.people) for each in found.employers),
            "other_records": sum(each.other_records for each in found.employers),
            "backups": list(map(str, found.backups)),
        },
        lines,
    )
