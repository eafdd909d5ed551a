"""What every command shares: the desk, the two usual options, progress and output."""

import gc
import json
import os
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

import click

from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.values.field_kinds import Kind, tidy
from payday_desktop.i18n import tr

if TYPE_CHECKING:
    from payday_desktop.store.encryption.cipher import Key
    from payday_desktop.workflows.desk import Desk

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])


def json_option(command: F) -> F:
    """Adds `--json`, which `emit` and `fail` then obey."""
    text = tr("Print one JSON object and nothing else.")
    return click.option("--json", is_flag=True, expose_value=False, help=text)(command)


def employer_option(command: F) -> F:
    """Adds `--employer`, passed as `wanted`, for `employers.choose` or `employers.matching`."""
    return click.option(
        "--employer",
        "wanted",
        metavar="IRD",
        callback=lambda ctx, _, value: value or ctx.meta.get("employer"),
        help=tr("Which employer, when there is a choice."),
    )(command)


anyway_option = click.option(
    "--anyway",
    is_flag=True,
    help=tr("Answer every query: the return is right as it stands, and is no repeat."),
)


class Typed(click.ParamType):  # type: ignore[type-arg]
    """An argument read as a field of that kind would be."""

    def __init__(self, kind: Kind, name: str) -> None:
        self.kind, self.name = kind, name

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self.kind.parse(tidy(value)) if isinstance(value, str) else value
        except Unreadable as why:
            self.fail(str(why), param, ctx)


def _asking(work: Callable[[str], T], prompt: str, advice: str = "") -> T:
    """Do `work` with no password, and if it wants one, again with one typed at the terminal."""
    from payday_desktop.store.encryption.key_files import PasswordNeeded, WrongPassword

    try:
        return work("")
    except WrongPassword:
        raise
    except PasswordNeeded as needed:
        if not (sys.stdin and sys.stdin.isatty()):
            raise Problem(f"{needed} {advice}".strip()) from needed
    return work(click.prompt(prompt, hide_input=True, err=True))


def unlock(folder: Path) -> "Key | None":
    from payday_desktop.workflows.privacy import unlocking

    return _asking(lambda typed: unlocking.unlock(folder, typed or None), tr("Password"))


def file_password() -> str:
    """A saved copy's or a hand-over file's own."""
    return os.environ.get("PAYDAY_FILE_PASSWORD", "")


def with_file_password(work: Callable[[str], T]) -> T:
    """On a computer whose data has no password yet, PAYDAY_PASSWORD can only mean the file's."""
    given = file_password() or os.environ.get("PAYDAY_PASSWORD", "")
    return _asking(
        lambda typed: work(typed or given), tr("The file's password"), tr("Give it in PAYDAY_FILE_PASSWORD.")
    )


def open_desk() -> "Desk":
    """The desk, closed when the command ends."""
    from payday_desktop.workflows.admin import diagnostics
    from payday_desktop.workflows.desk import Desk, prepare_folder
    from payday_desktop.workflows.submission import outbox

    ctx = click.get_current_context()
    # At Python's usual 700, looking for cycles among a large payday's lines takes up to a sixth of the time.
    ctx.call_on_close(partial(gc.set_threshold, *gc.get_threshold()))
    gc.set_threshold(1_000_000)
    # The log comes first, since opening the desk may upgrade the data.
    ctx.with_resource(diagnostics.logging_to(prepare_folder()))
    desk = ctx.with_resource(Desk(key=unlock(prepare_folder())))
    outbox.recover(desk)
    if desk.location_warning:
        say(desk.location_warning)
    return desk


def back_up_daily(desk: "Desk") -> None:
    """A backup that cannot be written does not stop the work, but damage that it finds does."""
    from payday_desktop.store.database import Damaged
    from payday_desktop.workflows.admin import backups

    try:
        backups.back_up_if_due(desk)
    except Damaged:
        raise
    except Problem as problem:
        say(str(problem))


class Console(Progress):
    """Progress on standard error, when that is a terminal."""

    attended = True

    def __init__(self) -> None:
        self._last = ""

    def show(self, text: str, done: int, total: int) -> None:
        if text != self._last and sys.stderr.isatty():
            say(f"{text}…")
        self._last = text

    def browse(self, address: str) -> None:
        import webbrowser

        say(tr("Sign in to IR in your browser. If it does not open, go to:\n{address}", address=address))
        webbrowser.open(address)


def say(message: str) -> None:
    """Tell the person, without touching standard output."""
    click.echo(message, err=True)


def wants_json() -> bool:
    return bool(click.get_current_context().meta.get("as_json"))


def emit(data: Mapping[str, Any], text: str | Iterable[str], *, ok: bool = True) -> None:
    """Print a command's result, as JSON or as text, and exit 1 unless all was done."""
    if wants_json():
        click.echo(json.dumps(data))
    elif shown := text if isinstance(text, str) else "\n".join(text):
        click.echo(shown)
    if not ok:
        raise click.exceptions.Exit(1)


def error_json(message: str) -> None:
    click.echo(json.dumps({"error": message}))


def fail(message: str) -> NoReturn:
    say(message)
    if wants_json():
        error_json(message)
    raise click.exceptions.Exit(1)


def table(headings: Sequence[str], rows: Iterable[Sequence[object]], right: Sequence[int] = ()) -> list[str]:
    """Aligned text. `right` lists the columns that hold numbers."""
    cells = [list(headings), *([str(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "  ".join(
            cell.rjust(widths[n]) if n in right else cell.ljust(widths[n]) for n, cell in enumerate(row)
        ).rstrip()
        for row in cells
    ]
