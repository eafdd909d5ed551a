"""One return of any form, open for editing or for looking at."""

from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QSizePolicy, QWidget

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.submission.returns import Purpose, State, StoredReturn, Why
from payday_desktop.domain.submission.statuses import Tone, badge
from payday_desktop.domain.values.dates import show_day
from payday_desktop.domain.values.field_kinds import Money
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui import return_commands
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.dialogs.entries import with_lists
from payday_desktop.ui.dialogs.imports.importing import import_files
from payday_desktop.ui.dialogs.other_forms import myir_figures
from payday_desktop.ui.dialogs.submission import corrections, myir_upload
from payday_desktop.ui.models.grid import MANY_LINES, GridModel
from payday_desktop.ui.screens.screen import Screen
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.after_filing import AfterFiling
from payday_desktop.ui.widgets.badge import Banner, Pill
from payday_desktop.ui.widgets.basics import (
    Command,
    button,
    clear,
    column,
    framed,
    label,
    menu_button,
    row,
    scrolling,
)
from payday_desktop.ui.widgets.facts import figures
from payday_desktop.ui.widgets.findings import FindingsList, count_words
from payday_desktop.ui.widgets.grid import Grid
from payday_desktop.ui.widgets.grid_tools import GridTools
from payday_desktop.ui.widgets.item_panel import ItemPanel
from payday_desktop.ui.widgets.pay_period import PayPeriod
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.ui.widgets.remedies import Remedies
from payday_desktop.workflows.submission import returns
from payday_desktop.workflows.submission.drafts import Draft

_PAUSE_MILLISECONDS = 250
_FIGURES_IN_VIEW = 3
_MOST_LOOKED_OVER = 5_000


def _has_paid_anyone(stored: StoredReturn) -> bool:
    latest = stored.latest
    filed_here = latest.state == State.FILED and not stored.filed_earlier
    return filed_here and bool(latest.line_count or latest.purpose != Purpose.ORIGINAL)


class Editor(Screen):
    def __init__(self, shell: Shell, draft: Draft, back: str) -> None:
        super().__init__(shell, "")
        self.draft, self._back, self._retired = draft, back, False
        self.model = GridModel(shell, draft, self)
        self.pill, self.banner, self._due = Pill(), Banner(), label(role="muted")
        self.primary = button("", self._do_main, "primary")
        self._amend = button(tr("Amend"), lambda: corrections.amend(shell, draft.stored))
        self.heading_row.insertWidget(0, button(tr("‹ Back"), lambda: shell.go(back), "link"))
        self.heading_row.insertWidget(2, self.pill)
        self.heading_row.insertWidget(3, self._due)
        for each in (menu_button(tr("More"), self._more), self._amend, self.primary):
            self.actions_row.addWidget(each)
        self.findings, self._count = FindingsList(), label(role="strong")
        self._figures, self._listed = column(), framed(column(self._count, self.findings, spacing=6))
        beside = column(self._figures, self._listed, spacing=12)
        beside.setStretch(1, 1)
        beside.addStretch(0)
        self._panel = framed(beside)
        self._panel.setFixedWidth(270)
        self.body.addWidget(self.banner)
        if draft.form.notice and draft.editable:
            self.body.addWidget(Banner(tr(draft.form.notice), Tone.WARNING))
        self._remedies = Remedies(shell, self.model)
        self.body.addWidget(self._remedies)
        self.after_filing: AfterFiling | None = None
        if draft.form.key == "payday" and _has_paid_anyone(draft.stored):
            self.after_filing = AfterFiling(shell, draft.stored)
            self.body.addWidget(self.after_filing)
        self.grid: Grid | None = None
        self.tools: GridTools | None = None
        self.items: ItemPanel | None = None
        work = row(
            self._lines_part() if draft.form.name_field else self._form_part(), self._panel, spacing=12
        )
        self.body.addLayout(work, 1)
        self.header.set_read_only(not draft.editable)
        if draft.stored.filed and draft.form.day_field in self.header.controls and draft.editable:
            self.header.set_read_only(True, [draft.form.day_field])
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self._look_over)
        self.header.changed.connect(self._set_header)
        self.findings.chosen.connect(self._go_to)
        self.model.edited.connect(self._edited)
        shell.leaving.connect(self._commit)
        for keys, act in (
            ("Ctrl+Return", self._do_main),
            ("Ctrl+Enter", self._do_main),
            ("F8", self.findings.choose_next),
        ):
            QShortcut(QKeySequence(keys), self).activated.connect(act)
        self.setTabOrder(self.grid.view if self.grid else self.findings, self.primary)
        self._list_findings()

    def _lines_part(self) -> QWidget:
        usual = [name for name, field in fields_of(self.draft.form.header_type).items() if not field.rare]
        self.header = RecordForm(self.draft.header, usual, inline=True)
        details = button(tr("Details…"), self._show_details, "link")
        self.period = PayPeriod(self.model) if self.draft.form.key == "payday" else None
        self.body.addLayout(row(self.header, details, None, *filter(None, [self.period])))
        details.setVisible(len(usual) < len(fields_of(self.draft.form.header_type)))
        self.grid = Grid(self.model, self.draft.used_fields)
        if self.draft.form.key != "payday":
            self.tools = GridTools(self.shell, self.grid)
            self.body.addWidget(self.tools)
            return self.grid
        self.items = ItemPanel(self.shell, self.grid)
        self.tools = GridTools(self.shell, self.grid, self.items.enter)
        self.body.addWidget(self.tools)
        QShortcut(QKeySequence("Ctrl+I"), self).activated.connect(self.items.toggle)
        both = column(self.grid, self.items)
        both.setStretch(0, 1)
        both.setStretch(1, 1)
        return framed(both)

    def _form_part(self) -> QWidget:
        self.header = with_lists(RecordForm(self.draft.header))
        page = framed(column(self.header, None, margin=18), "card")
        self._scroll = scrolling(page)
        return self._scroll

    def take_focus(self) -> None:
        if self.tools and self.draft.left_off and not self.draft.stored.filed:
            # The hours of those who have none yet are what there is to type.
            self.tools.go_to(min(self.draft.left_off), "hours")
        elif not self.draft.editable or (
            self.draft.lines and not self.draft.errors and not self.draft.stored.filed
        ):
            self.primary.setFocus()
        elif self.grid:
            self.grid.view.setFocus()
        else:
            fields, hidden = fields_of(self.draft.form.header_type), self.draft.form.hidden(self.draft.header)
            wrong = [each.field for each in self.findings.findings if each.is_error and each.field in fields]
            typed = [name for name, f in fields.items() if isinstance(f.kind, Money) and not f.derived]
            self.header.focus(next(name for name in (*wrong, *typed, *fields) if name not in hidden))

    def retire(self) -> None:
        self.shell.leaving.disconnect(self._commit)
        self._pause.stop()
        self._retired = True
        self.model.retire()
        if self.after_filing:
            self.after_filing.retire()

    def refresh(self) -> None:
        try:
            now = returns.get(self.desk, self.draft.stored.id)
        except Problem:
            self.shell.go(self._back)
            return
        was = self.draft.stored.latest
        # It may have been answered, filed or replaced, by us or by another program.
        now_filed = (now.latest.state == State.FILED) != (was.state == State.FILED)
        if now_filed or not self.draft.catch_up(now):
            self.shell.open_return(now.id)
            return
        self._show_standing()
        if self.after_filing:
            self.after_filing.refresh()

    def _show_standing(self) -> None:
        stored, header = self.draft.stored, self.draft.header
        self.title.setText(stored.title)
        self.pill.set(badge(stored))
        due = stored.due_date if stored.filed is None else None
        if due and due < self.desk.clock.today():
            self._due.setText(tr("Overdue: it was due {day}", day=show_day(due)))
        else:
            self._due.setText(tr("Due {day}", day=show_day(due)) if due else "")
        self.primary.setText(return_commands.main_command(self.shell, stored)[0])
        self._amend.setVisible(
            stored.latest.state == State.FILED and not (stored.reversed or stored.filed_earlier)
        )
        self.header.set_record(header)
        # A reversal goes to IR as a nil return, which is not what the clerk means by one.
        unmeant = {"nil"} if stored.latest.purpose == Purpose.REVERSAL else set()
        self.header.set_hidden({*self.draft.form.hidden(header), *unmeant})
        self.header.show_findings(self.draft.findings_on(None))
        self.banner.say(*self._advice(stored))
        if not self.grid:
            clear(self._figures)
            card = figures(self.draft.form.figures(header, {})[:_FIGURES_IN_VIEW])
            card.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
            self._figures.addWidget(card)

    def _advice(self, stored: StoredReturn) -> tuple[str, Tone, list[Command]]:
        """What happened, whether IR has the return, and what to do."""
        latest, shell = stored.latest, self.shell
        if latest.state == State.UNCONFIRMED:
            text = tr("IR has not said whether it has this, so it is locked and will not be sent twice.")
            record = (
                tr("Record what myIR shows…"),
                lambda: myir_upload.record_what_myir_shows(shell, stored),
            )
            return f"{text} {latest.message}", Tone.WARNING, [record]
        if latest.state == State.EXPORTED and stored.form.one_per_period:
            again = (tr("Show the figures…"), lambda: myir_figures.show_figures(shell, stored))
            not_filed = (
                tr("It was not filed…"),
                lambda: myir_figures.record_entry(shell, stored, filed=False),
            )
            return tr("IR does not have this until you file it in myIR."), Tone.WARNING, [again, not_filed]
        if latest.state == State.EXPORTED:
            undo = (
                tr("Refused or not uploaded…"),
                lambda: myir_upload.record_upload(shell, stored, uploaded=False),
            )
            text = tr("IR does not have this until you upload the file in myIR.")
            return text, Tone.WARNING, [(tr("Open myIR"), lambda: myir_upload.open_myir(shell)), undo]
        if latest.queued:
            return (
                tr(
                    "Queued: it goes as soon as you are signed in and IR is ready. "
                    "An edit takes it out of the queue."
                ),
                Tone.BUSY,
                [],
            )
        if self.draft.editable and self.draft.line_count and getattr(latest.header, "nil", False):
            remove = (tr("Remove every line"), self.model.remove_all)
            return tr("A nil return has no lines."), Tone.WARNING, [remove]
        if latest.why == Why.REFUSED:
            return tr("IR refused this and does not have it. {why}", why=latest.message), Tone.BAD, []
        if latest.message:
            return latest.message, Tone.WARNING, []
        if stored.reversed and latest.state == State.FILED:
            return tr("This was reversed, so IR holds no pay under it."), Tone.NEUTRAL, []
        if latest.state.editable and latest.purpose == Purpose.REVERSAL:
            return tr("This reversal has not been sent. IR still has the return."), Tone.WARNING, []
        if latest.state.editable and stored.filed:
            return (
                tr("You are editing a copy. IR's return changes only when you review and send it."),
                Tone.BUSY,
                [],
            )
        return "", Tone.NEUTRAL, []

    def _commit(self) -> None:
        if self.grid:
            self.grid.view.commit()
        if self.items:
            self.items.view.commit()
        self.header.commit()

    def _do_main(self) -> None:
        self._commit()
        return_commands.main_command(self.shell, self.draft.stored)[1]()

    def _more(self) -> list[Command | None]:
        self._commit()
        stored = self.draft.stored
        commands = return_commands.other_commands(self.shell, stored)
        if (
            stored.form.key == "payday"
            and not stored.withdrawn
            and (stored.state.editable or stored.state == State.FILED)
        ):
            commands.insert(0, (tr("Import a corrected file…"), lambda: import_files(self.shell)))
        if stored.form.key == "payday" and self.draft.editable and not stored.filed:
            commands.insert(0, (tr("Bring up to date"), self._remedies.bring_up_to_date))
        return commands

    def _set_header(self, header: Any) -> None:
        try:
            self.model.set_header(header)
        except Problem:
            self.header.set_record(self.draft.header)
            raise

    def _edited(self) -> None:
        self._show_standing()
        self._pause.start()

    def _look_over(self) -> None:
        """After a pause in typing. For a very long return the rules that span lines wait for the review."""
        if self.shell.busy:
            self._pause.start()
            return
        draft = self.draft
        if draft.editable and len(draft.lines) < MANY_LINES:
            self._take_overview(draft.checker.together(draft.contents()))
            return
        self._list_findings()
        if draft.editable and len(draft.lines) <= _MOST_LOOKED_OVER:
            stored, content = draft.stored, draft.contents()

            def take(found: list[Finding]) -> None:
                if (
                    not (self._retired or self.shell.busy)
                    and draft.stored.latest.edits == stored.latest.edits
                ):
                    self._take_overview(found)

            # A checker of its own, since the draft's is in use on the GUI thread.
            self.shell.run_unseen(lambda _: returns.checker(self.desk, stored).together(content), take)

    def _take_overview(self, found: list[Finding]) -> None:
        self.draft.take_overview(found)
        self.refresh()
        if self.grid:
            self.grid.view.viewport().update()
        self._list_findings()

    def _list_findings(self) -> None:
        draft = self.draft
        self._count.setText(count_words(draft.errors, draft.warnings, draft.queries))
        self.findings.show_findings(draft.findings(), draft.errors + draft.warnings, draft.form, draft.lines)
        self._remedies.offer(draft)
        self._listed.setVisible(bool(self.findings.findings))
        self._panel.setVisible(bool(self.findings.findings) or not self.grid)

    def _go_to(self, finding: Finding) -> None:
        if self.tools and finding.position is not None:
            self.tools.go_to(finding.position, finding.field)
            if self.items:
                self.items.show_finding(finding)
        elif self.header.focus(finding.field):
            if not self.grid:
                self._scroll.ensureWidgetVisible(self.header.controls[finding.field])
        elif finding.field in fields_of(self.draft.form.header_type):
            self._show_details()

    def _show_details(self) -> None:
        rare = [name for name, field in fields_of(self.draft.form.header_type).items() if field.rare]
        dialog, form = (
            Dialog(self, tr("Details of {title}", title=self.draft.stored.title)),
            with_lists(RecordForm(self.draft.header, rare)),
        )
        form.set_read_only(not self.draft.editable)
        form.set_hidden(self.draft.form.hidden(self.draft.header))
        form.show_findings(self.draft.findings_on(None))

        def changed(header: Any) -> None:
            self.model.set_header(header)
            form.show_findings(self.draft.checker.header(header, self.draft.line_count))

        form.changed.connect(changed)
        dialog.add(form)
        dialog.add_close(tr("Done"), primary=True)
        dialog.finished.connect(lambda: form.commit())
        dialog.open()
