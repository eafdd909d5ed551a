"""Exporting a file for myIR, and recording what myIR shows."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox, QPlainTextEdit, QWidget

from payday_desktop.domain.pay.filed_early import not_in_myir_yet
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.returns import Purpose, StoredReturn
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.field_kinds import Choice, Text
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr, trn
from payday_desktop.ui import theme
from payday_desktop.ui.dialogs.dialog import Dialog, FormDialog
from payday_desktop.ui.dialogs.staff.spellings import ask_for_spellings
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.ui.widgets.basics import label
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.submission import myir_upload, returns

if TYPE_CHECKING:
    from payday_desktop.files.myir_writer import Upload

_PREVIEW_BYTES = 20_000


def uses_gateway(shell: Shell, stored: StoredReturn) -> bool:
    return shell.desk.sessions.can_use(employers.get(shell.desk, stored.employer_id))


def open_myir(shell: Shell) -> None:
    shell.browse(myir_upload.MYIR_ADDRESS)


def export(shell: Shell, stored: StoredReturn) -> None:
    def work(progress: Progress) -> tuple["Upload", str]:
        now = returns.get(shell.desk, stored.id)
        return myir_upload.prepare(shell.desk, now, progress), myir_upload.doubt(shell.desk, now)

    failed = partial(ask_for_spellings, shell, partial(export, shell, stored))
    shell.run(tr("Preparing the file"), work, lambda made: _preview(shell, stored, *made), failed)


def file_preview(upload: "Upload") -> list[QWidget]:
    """The start of the file, and whatever had to be changed to suit myIR."""
    preview = QPlainTextEdit(upload.content[:_PREVIEW_BYTES].decode(), readOnly=True, tabChangesFocus=True)
    preview.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
    preview.setFont(theme.fixed_font())
    preview.setAccessibleName(tr("Preview of the file"))
    return [preview, *_folded_names(upload.folded)]


def _folded_names(folded: tuple[tuple[str, str], ...]) -> list[QWidget]:
    if not folded:
        return []
    text = trn(
        "myIR takes no macrons or commas, so {n} name is written differently in the file. "
        "Your records keep it as it is.",
        "myIR takes no macrons or commas, so {n} names are written differently in the file. "
        "Your records keep them as they are.",
        len(folded),
    )
    table: RowsView[tuple[str, str]] = RowsView(
        tr("Names written differently"),
        [
            Column(tr("In your records"), lambda each: each[0], stretch=True),
            Column(tr("In the file"), lambda each: each[1], stretch=True),
        ],
    )
    table.set_items(folded)
    table.setMaximumHeight(150)
    return [label(text, wrap=True), table]


def where_to_save(shell: Shell, name: str) -> Path | None:
    return shell.file_to_save(tr("Save the file for myIR"), name, tr("CSV files (*.csv)"))


def _preview(shell: Shell, stored: StoredReturn, upload: "Upload", doubt: str) -> None:
    titles = {
        Purpose.ORIGINAL: mark("Export {title} for myIR"),
        Purpose.AMENDMENT: mark("Export the correction of {title} for myIR"),
        Purpose.REVERSAL: mark("Export the reversal of {title} for myIR"),
    }
    dialog = Dialog(shell.window, tr(titles[stored.latest.purpose], title=stored.title), width=820)
    dialog.add(*file_preview(upload))

    account = "" if stored.form.key == "payday" else stored.form.key.upper()

    def save() -> None:
        name = myir_upload.suggested_name(shell.desk, stored)
        if path := where_to_save(shell, name):
            dialog.accept()
            shell.run(
                tr("Saving the file"),
                lambda progress: myir_upload.export(
                    shell.desk, stored.id, path, progress, checked=bool(doubt)
                ),
                lambda _: next_steps(
                    shell, str(path), lambda: record_upload(shell, stored, uploaded=True), account
                ),
            )

    saving = dialog.add_button(tr("Save the file…"), save, primary=True, closes=False)
    if doubt and stored.doubtful:
        dialog.add_next_step(tr("It is already in myIR…"), lambda: record_what_myir_shows(shell, stored))
    dialog.add_close()
    if doubt:
        looked = QCheckBox(tr("I have looked in myIR, and this still needs filing"))
        looked.toggled.connect(saving.setEnabled)
        saving.setEnabled(False)
        dialog.add(Banner(doubt, Tone.WARNING), looked)
    dialog.open()
    saving.setFocus()


def next_steps(shell: Shell, path: str, uploaded: Callable[[], object], account: str = "") -> None:
    """`account` is IR's code for an investment income account."""
    opening = tr("Log in to myIR and open your payroll account.")
    if account:
        opening = tr("Log in to myIR, open your {account} account, and choose the month.", account=account)
    text = tr(
        "IR does not have this yet.\n\n1. {opening}\n"
        "2. Upload {path}\n3. Come back and press “I have uploaded it”.",
        opening=opening,
        path=path,
    )
    dialog = Dialog(shell.window, tr("Now upload the file in myIR"), text, width=600)
    dialog.add_button(tr("Open myIR"), lambda: open_myir(shell), primary=True, closes=False)
    dialog.add_next_step(tr("I have uploaded it"), uploaded)
    dialog.add_close(tr("Later"))
    dialog.open()


def _record(shell: Shell, stored: StoredReturn, at_ir: bool, note: str = "") -> None:
    def go_on(recorded: StoredReturn) -> None:
        if right := myir_upload.to_refile(shell.desk, recorded):
            shell.open_return(right.id)
            shell.announce(tr("The wrong payday is reversed. Now export this one."))

    shell.run(
        tr("Recording it"),
        lambda progress: myir_upload.record(shell.desk, stored.id, at_ir=at_ir, note=note, progress=progress),
        go_on,
    )


def record_upload(shell: Shell, stored: StoredReturn, *, uploaded: bool) -> None:
    record = partial(_record, shell, stored, uploaded)
    if uploaded:
        text = tr(
            "Say so only if myIR accepted the file. After this, amend the return to change it. "
            "If myIR refuses it later, choose “myIR refused it” under More."
        )
        shell.confirm(tr("Did myIR accept the file?"), text, tr("Yes, it is filed"), record)
    else:
        text = tr("It becomes a draft again. Delete the exported file, so that nobody uploads it as well.")
        shell.confirm(tr("The file was not uploaded?"), text, tr("Make it a draft"), record)


@dataclass(frozen=True, slots=True, kw_only=True)
class _Sighting(Record):
    answer: str = cell(
        mark("myIR shows"),
        Choice({"filed": mark("IR has it"), "absent": mark("IR does not have it")}),
        required=True,
    )
    note: str = cell(
        mark("Note"), Text(1000), required=True, hint=mark("What you saw, or who at IR you spoke to.")
    )


def record_what_myir_shows(shell: Shell, stored: StoredReturn) -> None:
    def record(seen: _Sighting) -> None:
        dialog.accept()
        _record(shell, stored, seen.answer == "filed", seen.note)

    text = tr(
        "Look for {title} in myIR, which can take a day to show a return. "
        "A wrong answer here can file it twice or not at all.",
        title=stored.title,
    )
    text = f"{text} {not_in_myir_yet(stored, shell.desk.clock.today())}".strip()
    dialog = FormDialog(
        shell.window, tr("Record what myIR shows"), _Sighting(), tr("Record it"), record, text=text
    )
    dialog.add_button(tr("Open myIR"), lambda: open_myir(shell), closes=False)
    dialog.open()


def record_refusal(shell: Shell, stored: StoredReturn) -> None:
    def record(seen: _Sighting) -> None:
        dialog.accept()
        _record(shell, stored, False, seen.note)

    text = tr(
        "{title} is recorded as uploaded. If myIR refused that file, it becomes a draft again, to mend and "
        "export afresh. Delete the old file, so that nobody uploads it as well.",
        title=stored.title,
    )
    dialog = FormDialog(
        shell.window,
        tr("Did myIR refuse the file?"),
        _Sighting(answer="absent"),
        tr("Make it a draft"),
        record,
        text=text,
        names=["note"],
    )
    dialog.open()
