"""Exporting a file for myIR, and recording what myIR shows."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QCheckBox, QFormLayout, QPlainTextEdit, QWidget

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
from payday_desktop.ui.widgets.basics import button, label, row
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
    def work(progress: Progress) -> str:
        now = returns.get(shell.desk, stored.id)
        # Whatever stops the file is said before the clerk is asked where to put it.
        myir_upload.prepare(shell.desk, now, progress)
        return myir_upload.doubt(shell.desk, now)

    def go_on(doubt: str) -> None:
        if doubt:
            _ask_to_look(shell, stored, doubt)
        else:
            _save(shell, stored)

    failed = partial(ask_for_spellings, shell, partial(export, shell, stored))
    shell.run(tr("Preparing the file"), work, go_on, failed)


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
    table.fit_rows(3)
    return [label(text, wrap=True), table]


def where_to_save(shell: Shell, name: str, title: str = "") -> Path | None:
    return shell.file_to_save(title or tr("Save the file for myIR"), name, tr("CSV files (*.csv)"))


def _export_title(stored: StoredReturn) -> str:
    titles = {
        Purpose.ORIGINAL: mark("Export {title} for myIR"),
        Purpose.AMENDMENT: mark("Export the correction of {title} for myIR"),
        Purpose.REVERSAL: mark("Export the reversal of {title} for myIR"),
    }
    return tr(titles[stored.latest.purpose], title=stored.title)


def _save(shell: Shell, stored: StoredReturn, *, checked: bool = False) -> None:
    if path := where_to_save(shell, myir_upload.suggested_name(shell.desk, stored), _export_title(stored)):
        accepted = partial(_record, shell, stored, True)
        refused = partial(record_upload, shell, stored, uploaded=False)
        shell.run(
            tr("Saving the file"),
            lambda progress: myir_upload.export(shell.desk, stored.id, path, progress, checked=checked),
            lambda upload: next_steps(shell, str(path), accepted, _where_it_goes(stored), upload, refused),
        )


def _ask_to_look(shell: Shell, stored: StoredReturn, doubt: str) -> None:
    dialog = Dialog(shell.window, _export_title(stored), width=640)
    save = partial(_save, shell, stored, checked=True)
    saving = dialog.add_next_step(tr("Save the file…"), save, primary=True)
    if stored.doubtful:
        dialog.add_next_step(tr("It is already in myIR…"), lambda: record_what_myir_shows(shell, stored))
    dialog.add_close()
    looked = QCheckBox(tr("I have looked in myIR, and this still needs filing"))
    looked.toggled.connect(saving.setEnabled)
    saving.setEnabled(False)
    dialog.add(Banner(doubt, Tone.WARNING), looked)
    dialog.open()


def _where_it_goes(stored: StoredReturn) -> str:
    if stored.form.key != "payday":
        return tr("Open your {account} account, and choose the month.", account=stored.form.key.upper())
    if stored.latest.purpose == Purpose.ORIGINAL:
        return tr(
            "Open your payroll account, and choose to upload employment information for {title}.",
            title=stored.title,
        )
    what = {
        Purpose.AMENDMENT: mark("This file holds only the lines of {title} that have changed."),
        Purpose.REVERSAL: mark("This file takes every line of {title} back."),
    }
    where = tr("Open your payroll account, and choose to upload an amendment, not a new return.")
    return f"{where} {tr(what[stored.latest.purpose], title=stored.title)}"


def next_steps(
    shell: Shell,
    path: str,
    uploaded: Callable[[], object],
    where: str = "",
    upload: "Upload | None" = None,
    refused: Callable[[], object] | None = None,
) -> None:
    """`where` says which part of myIR takes this kind of file."""
    dialog = Dialog(shell.window, tr("Now upload the file in myIR"), width=640)
    steps = (
        f"{tr('Log in to myIR.')} {where}".strip(),
        tr("Upload {name}, which is in {folder}", name=Path(path).name, folder=Path(path).parent),
        tr("Wait until myIR says that it has accepted the file. IR does not have it until then."),
    )
    listed = QFormLayout(horizontalSpacing=8, verticalSpacing=10)
    for number, step in enumerate(steps, 1):
        counted = label(f"{number}.", "strong")
        counted.setAlignment(Qt.AlignmentFlag.AlignTop)
        listed.addRow(counted, label(step, wrap=True, selectable=True))
    links = [
        button(tr("Copy the file's location"), lambda: QGuiApplication.clipboard().setText(path), "link")
    ]
    if upload:
        links.append(button(tr("Look inside the file…"), partial(_look_inside, dialog, upload), "link"))
    dialog.add(listed, row(*links, None), *_folded_names(upload.folded if upload else ()))
    opening = dialog.add_button(tr("Open myIR"), lambda: open_myir(shell), primary=True, closes=False)
    dialog.add_next_step(tr("myIR accepted it"), uploaded)
    if refused:
        dialog.add_next_step(tr("myIR refused it…"), refused)
    dialog.add_close(tr("Later"))
    dialog.open()
    opening.setFocus()


def _look_inside(parent: QWidget, upload: "Upload") -> None:
    dialog = Dialog(parent, tr("Preview of the file"), width=820)
    dialog.add(*file_preview(upload))
    dialog.add_close(tr("Close"), primary=True)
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
        text = tr(
            "It becomes a draft again, to mend and export afresh. "
            "Delete the exported file, so that nobody uploads it as well."
        )
        shell.confirm(tr("Was the file refused, or not uploaded?"), text, tr("Make it a draft"), record)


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
