"""`payday spell`."""

import click

from payday_desktop.cli.common import emit, employer_option, json_option, open_desk
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.staff import spellings


@click.command(help=tr("Give the Latin spelling of a name, for myIR's files and the bank's."))
@click.argument("name")
@click.argument("spelling")
@employer_option
@json_option
def spell(name: str, spelling: str, wanted: str | None) -> None:
    desk = open_desk()
    spellings.give(desk, employers.choose(desk, wanted).id, {name: spelling})
    text = tr("“{ours}” is written as “{written}”.", ours=name, written=spelling)
    emit({"name": name, "spelling": spelling}, text)
