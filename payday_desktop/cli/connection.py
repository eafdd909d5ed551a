"""`payday test-connection`."""

import click

from payday_desktop.cli.common import emit, employer_option, json_option, open_desk
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin import employers


@click.command("test-connection", help=tr("See whether the gateway can be reached, and if not, why."))
@employer_option
@json_option
def test_connection(wanted: str | None) -> None:
    desk = open_desk()
    message = desk.sessions.try_reaching(employers.choose(desk, wanted).gateway)
    emit({"message": message}, message)
