"""Starting a GST, AIM or investment income return."""

from dataclasses import dataclass, replace
from datetime import date

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.obligations import FORMS_WITH_OBLIGATIONS, Obligation
from payday_desktop.domain.submission.form_catalogue import OTHER_FORMS, form_named
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.domain.values.field_kinds import DAY, YES_NO, Choice
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr
from payday_desktop.ui.dialogs.dialog import FormDialog
from payday_desktop.ui.dialogs.other_forms.investment import start_investment
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.workflows.other_forms import gst_and_aim
from payday_desktop.workflows.other_forms.gst_and_aim import Started


@dataclass(frozen=True, slots=True, kw_only=True)
class _Wanted(Record):
    form: str = cell(
        mark("Return"),
        Choice({key: form_named(key).label for key in OTHER_FORMS}),
        default="gst",
        required=True,
    )
    period_end: date | None = cell(mark("Period ending"), DAY, required=True)
    joining: bool = cell(mark("We are joining AIM part-way through the year"), YES_NO)
    ask: bool = cell(mark("Ask IR what it expects for this period"), YES_NO, default=True)


class NewReturnDialog(FormDialog[_Wanted]):
    def __init__(self, shell: Shell, wanted: _Wanted) -> None:
        title = tr("New return for {name}", name=shell.employer.name)
        super().__init__(shell.window, title, wanted, tr("Start"), self._start)
        self._shell, self._shown = shell, wanted
        self._notice = Banner()
        self.add(self._notice)
        self.form.changed.connect(self._follow)
        self.setMinimumHeight(self.sizeHint().height())
        self._follow(wanted)

    def _follow(self, wanted: _Wanted) -> None:
        before, self._shown = self._shown, wanted
        if wanted.form != before.form and wanted.period_end == _suggested(self._shell, before.form):
            self.form.set_record(replace(wanted, period_end=_suggested(self._shell, wanted.form)))
        notice = form_named(wanted.form).notice
        self._notice.say(tr(notice) if notice else "", Tone.WARNING)
        online = self._shell.desk.sessions.can_use(self._shell.employer)
        applies = {"joining": wanted.form == "aim", "ask": online and wanted.form in FORMS_WITH_OBLIGATIONS}
        self.form.set_hidden([name for name, shown in applies.items() if not shown])

    def _start(self, wanted: _Wanted) -> bool:
        self.accept()
        _start(self._shell, wanted)
        return False


def _suggested(shell: Shell, form_key: str) -> date:
    return gst_and_aim.suggested_period(shell.desk, shell.employer, form_named(form_key))


def new_return(shell: Shell) -> None:
    NewReturnDialog(shell, _Wanted(period_end=_suggested(shell, "gst"))).open()


def start_obligation(shell: Shell, obligation: Obligation) -> None:
    if obligation.return_id:
        shell.open_return(obligation.return_id)
        return
    if obligation.employer_id != shell.employer.id:
        shell.employers_changed(obligation.employer_id)
    _start(shell, _Wanted(form=obligation.form.key, period_end=obligation.period_end))


def _start(shell: Shell, wanted: _Wanted) -> None:
    form, employer, day = form_named(wanted.form), shell.employer, wanted.period_end
    assert day
    if form.key not in FORMS_WITH_OBLIGATIONS:
        start_investment(shell, form, day)
        return

    def try_again(problem: Problem) -> None:
        dialog = NewReturnDialog(shell, wanted)
        dialog.trouble.say(str(problem), Tone.BAD)
        dialog.open()

    shell.run(
        tr("Starting the return"),
        lambda progress: gst_and_aim.start(
            shell.desk, employer, form, day, progress, ask=wanted.ask, joining=wanted.joining
        ),
        lambda started: _show(shell, started),
        try_again,
    )


def ask_ir(shell: Shell, stored: StoredReturn) -> None:
    shell.leaving.emit()
    shell.run(
        tr("Checking with IR"),
        lambda progress: gst_and_aim.check_with_ir(shell.desk, stored.id, progress),
        lambda started: _show(shell, started),
        changes=False,
    )


def _show(shell: Shell, started: Started) -> None:
    stored = started.stored
    shell.open_return(stored.id)
    # The GST form that IR chose is in plain view, so it needs no dialog.
    if started.new and stored.form.key == "gst" and not stored.latest.warnings:
        shell.announce(started.remark)
    elif started.remark:
        shell.tell(stored.title, started.remark)
