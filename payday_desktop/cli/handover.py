"""`payday handover`."""

from pathlib import Path

import click

from payday_desktop.cli.common import (
    Console,
    emit,
    employer_option,
    file_password,
    json_option,
    open_desk,
    with_file_password,
)
from payday_desktop.cli.describe import record_json
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.bureau import handover as workflow


@click.group(help=tr("Move an employer, with its history, to another computer."))
def handover() -> None:
    pass


@handover.command(help=tr("Write an employer to a file, and stop filing for it here."))
@click.option("--output", type=click.Path(path_type=Path, dir_okay=False), help=tr("The file to write."))
@employer_option
@json_option
def export(output: Path | None, wanted: str | None) -> None:
    desk = open_desk()
    employer = employers.choose(desk, wanted)
    path = output or Path(workflow.file_name(desk, employer))
    workflow.export(desk, employer, path, Console(), password=file_password())
    safety = (
        tr("Send its password separately.")
        if file_password() or desk.store.key
        else tr("The file holds pay details and is not encrypted, so send it securely.")
    )
    emit(
        {"file": str(path), "employers": [record_json(employer)]},
        tr(
            "{name} is in {path}, and will not be filed from this computer. {safety}",
            safety=safety,
            name=employer.name,
            path=path,
        ),
    )


@handover.command("import", help=tr("Take in an employer from a hand-over file."))
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
@click.option("--trust-gateway", is_flag=True, help=tr("Accept a gateway address that is not IR's."))
@json_option
def import_(path: Path, trust_gateway: bool) -> None:
    desk = open_desk()
    employer = with_file_password(
        lambda typed: workflow.take_in(desk, path, Console(), trust_gateway=trust_gateway, password=typed)
    )
    emit(
        {"employers": [record_json(employer)]},
        tr("{name} is now on this computer. IR will be asked before anything is sent.", name=employer.name),
    )


@handover.command("take-back", help=tr("File here again for an employer that was handed over."))
@employer_option
@json_option
def take_back(wanted: str | None) -> None:
    desk = open_desk()
    employer = employers.choose(desk, wanted)
    workflow.take_back(desk, employer)
    emit(
        {"employers": [record_json(employer)]},
        tr("{name} is filed from here again. IR will be asked before anything is sent.", name=employer.name),
    )
