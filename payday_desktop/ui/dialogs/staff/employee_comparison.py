"""Our employees beside IR's, with a way to mend each difference."""

from collections.abc import Callable, Sequence

from payday_desktop.domain.progress import Progress
from payday_desktop.domain.staff.comparison import Mismatch
from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.submission.statuses import Badge, Tone
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr
from payday_desktop.ui.dialogs.dialog import Dialog
from payday_desktop.ui.models.rows import Column
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.basics import button, label, row
from payday_desktop.ui.widgets.table import RowsView
from payday_desktop.workflows.staff import employee_comparison


def compare_with_ir(shell: Shell) -> None:
    employer = shell.employer

    def show(found: list[Mismatch]) -> None:
        if found:
            ComparisonDialog(shell, found).open()
        else:
            shell.tell(tr("No differences"), tr("IR's list of employees is the same as yours."))

    shell.run(
        tr("Comparing with IR"),
        lambda progress: employee_comparison.mismatches(shell.desk, employer, progress),
        show,
    )


def _kind(mismatch: Mismatch) -> Badge:
    if mismatch.ours is None:
        return Badge(tr("Only at IR"), Tone.BUSY)
    if mismatch.theirs is None:
        return Badge(tr("Not at IR"), Tone.WARNING)
    return Badge(tr("Differs") if mismatch.fields else tr("Already at IR"), Tone.NEUTRAL)


def _side(person: Employee | None, names: Sequence[str]) -> str:
    if person is None:
        return ""
    if not names:
        return ", ".join(filter(None, map(person.shown, ("ird_number", "tax_codes"))))
    titles = fields_of(Employee)
    return "; ".join(
        tr("{field}: {message}", field=titles[name].title, message=person.shown(name) or tr("none"))
        for name in names
    )


def _explained(mismatch: Mismatch) -> str:
    """In full, which a cell has no room for."""
    ours, theirs = mismatch.ours, mismatch.theirs
    if ours is None:
        return tr("“Use IR's” adds them to your list.")
    if theirs is None:
        return tr("“Keep ours” makes them a starter, to go with the next sending.")
    differences = (
        tr(
            "{field}: “{ours}” here, “{theirs}” at IR.",
            field=fields_of(Employee)[name].title,
            ours=ours.employee.shown(name),
            theirs=theirs.shown(name),
        )
        for name in mismatch.fields
    )
    return "  ".join(differences) or tr("IR has them already. Either button stops them going as a starter.")


class ComparisonDialog(Dialog):
    def __init__(self, shell: Shell, found: list[Mismatch]) -> None:
        text = tr("IR's list has no addresses, phones or KiwiSaver details, so those are not compared.")
        super().__init__(shell.window, tr("Compare with IR"), text, width=1060)
        self.setMinimumHeight(600)
        self._shell, self._employer, self._found = shell, shell.employer, found
        self.table: RowsView[Mismatch] = RowsView(
            tr("Differences"),
            [
                Column(tr("Name"), lambda each: each.name),
                Column(tr("Difference"), _kind),
                Column(
                    tr("Here"),
                    lambda each: _side(each.ours.employee if each.ours else None, each.fields),
                    stretch=True,
                ),
                Column(tr("At IR"), lambda each: _side(each.theirs, each.fields), stretch=True),
            ],
            several=True,
        )
        self._theirs = button(tr("Use IR's"), lambda: self._take(self.table.chosen()))
        self._ours = button(tr("Keep ours"), self._keep)
        self._all = button("", lambda: self._take([each for each in self._found if each.ours is None]))
        self._explanation = label(wrap=True, selectable=True)
        self.body.addWidget(self.table, 1)
        self.add(self._explanation, row(self._theirs, self._ours, None, self._all))
        self.add_close(tr("Close"), primary=True)
        self.table.chosen_changed.connect(self._offer)
        self._drop(())
        self.table.setFocus()

    def _offer(self) -> None:
        chosen = self.table.chosen()
        self._explanation.setText(_explained(chosen[0]) if len(chosen) == 1 else "")
        self._theirs.setEnabled(any(each.theirs for each in chosen))
        self._ours.setEnabled(any(each.ours for each in chosen))

    def _drop(self, mended: Sequence[Mismatch]) -> None:
        gone = set(map(id, mended))
        self._found = [each for each in self._found if id(each) not in gone]
        self.table.set_items(self._found)
        missing = sum(each.ours is None for each in self._found)
        self._all.setText(tr("Add everyone whom only IR has ({n:,})", n=missing))
        self._all.setVisible(bool(missing))
        if not self._found:
            self.accept()
            self._shell.announce(tr("No differences are left to decide."))

    def _mend(self, chosen: list[Mismatch], work: Callable[[Progress], None]) -> None:
        self._shell.run(tr("Saving"), work, lambda _: self._drop(chosen))

    def _take(self, chosen: list[Mismatch]) -> None:
        desk, chosen = self._shell.desk, [each for each in chosen if each.theirs]
        self._mend(
            chosen, lambda progress: employee_comparison.take_theirs(desk, self._employer, chosen, progress)
        )

    def _keep(self) -> None:
        chosen = [each for each in self.table.chosen() if each.ours]
        self._mend(chosen, lambda _: employee_comparison.keep_ours(self._shell.desk, chosen))
