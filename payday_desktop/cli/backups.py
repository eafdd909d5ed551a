"""`payday backup` and `payday restore`."""

from pathlib import Path

import click

from payday_desktop.cli.common import (
    Console,
    emit,
    file_password,
    json_option,
    open_desk,
    table,
    unlock,
    with_file_password,
)
from payday_desktop.domain.values.clock import Clock
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import backups, diagnostics
from payday_desktop.workflows.desk import prepare_folder


@click.command(help=tr("Make a backup, or list those there are."))
@click.option("--output", type=click.Path(path_type=Path, dir_okay=False), help=tr("Write the backup here."))
@click.option("--list", "only_list", is_flag=True, help=tr("List the backups instead."))
@json_option
def backup(output: Path | None, only_list: bool) -> None:
    if not only_list:
        path = backups.back_up(open_desk(), output, password=file_password())
        emit({"backup": str(path)}, str(path))
        return
    listed = backups.listed(prepare_folder())
    emit(
        {"backups": [{"path": str(each.path), "made_at": each.made_at.isoformat()} for each in listed]},
        table([tr("Made"), tr("File")], [(show_moment(each.made_at), each.path) for each in listed]),
    )


@click.command(help=tr("Replace the data with a backup. The data it replaces is kept."))
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
@json_option
def restore(path: Path) -> None:
    folder = prepare_folder()
    with diagnostics.logging_to(folder):
        key = unlock(folder)
        kept = with_file_password(
            lambda typed: backups.restore(folder, path, Clock(), Console(), key=key, password=typed)
        )
    lines = [tr("Restored. Run “payday refresh” to bring back anything filed since the backup was made.")]
    if kept:
        lines.append(tr("The data it replaced is in {path}.", path=kept))
    emit({"restored": str(path), "replaced": kept and str(kept)}, lines)
