"""`payday demo` and `payday simulator`."""

import time
from contextlib import suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from payday_desktop.cli.common import Console, emit, json_option, table, unlock
from payday_desktop.cli.describe import stored_json
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.dates import show_day
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.domain.values.money import dollars
from payday_desktop.i18n import tr
from payday_desktop.store.connecting import with_named_rows
from payday_desktop.workflows.desk import Desk, prepare_folder


@click.command(help=tr("File a sample payday at the practice gateway. Your own data is not touched."))
@json_option
def demo() -> None:
    from payday_desktop.workflows.admin import sample
    from payday_desktop.workflows.submission import filing

    with TemporaryDirectory(prefix="payday-demo-") as folder, Desk(Path(folder)) as desk:
        employer, draft = sample.set_up(desk)
        (result,) = filing.file(desk, [draft.id], Console()).results
        if not result.filed:
            raise Problem(result.message)
        stored = result.stored
        receipt = [
            (tr("Payday"), show_day(stored.day)),
            (tr("Lines"), stored.latest.line_count),
            *(
                (label, dollars(cents))
                for label, cents in stored.form.figures(stored.latest.header, stored.latest.totals)
            ),
            (tr("Submission key"), stored.submission_key),
            (tr("Gateway id"), stored.latest.gateway_id),
            (tr("Status"), stored.ir_status),
        ]
        heading = tr("Filed at the practice gateway on this computer. Nothing went to Inland Revenue.")
        shown = table([tr("Employer"), f"{employer.name} ({show_ird(employer.ird)})"], receipt)
        emit({"paydays": [stored_json(desk, stored, [])]}, [heading, "", *shown])


@click.command(help=tr("Run the practice gateway alone, until interrupted."))
@click.option(
    "--port", type=click.IntRange(0, 65535), default=0, help=tr("The port. Any free one by default.")
)
@click.option("--consent-page", is_flag=True, help=tr("Ask for consent in the browser instead of approving."))
def simulator(port: int, consent_page: bool) -> None:
    from payday_desktop.simulator import PracticeGateway

    folder = prepare_folder()
    connect = partial(with_named_rows, unlock(folder))
    try:
        gateway = PracticeGateway(
            folder / "practice", port=port, auto_approve=not consent_page, connect=connect
        )
        gateway.start()
    except OSError as failure:
        raise Problem(tr("Port {port} cannot be used: {why}.", port=port, why=failure.strerror)) from failure
    click.echo(tr("The practice gateway is at {address}", address=gateway.url))
    with suppress(KeyboardInterrupt):
        while True:
            time.sleep(60)
    gateway.stop()
