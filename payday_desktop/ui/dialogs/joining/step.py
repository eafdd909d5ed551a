"""One step of setting an employer up."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from PySide6.QtWidgets import QWidget

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.record_form import RecordForm
from payday_desktop.workflows.admin import employers

FORM_WIDTH = 680


@dataclass(slots=True)
class Subject:
    """The employer being set up, which has no id until it is first saved."""

    shell: Shell
    employer: Employer

    def save(self, employer: Employer) -> None:
        self.employer = employers.save(self.shell.desk, employer)
        self.shell.employers_changed(self.employer.id)


class Step(QWidget):
    name: ClassVar[str]
    """A word or two, marked for translation."""
    question: ClassVar[str]

    def __init__(self, subject: Subject) -> None:
        super().__init__()
        self.subject, self.shell, self.desk = subject, subject.shell, subject.shell.desk

    @property
    def unsaved(self) -> bool:
        """Whether closing now would lose more than a few answers."""
        return False

    def enter(self) -> None:
        """It is about to be shown. An earlier step may have changed the employer."""

    def keep(self, then: Callable[[], None]) -> None:
        """Store the answers and call `then`. If they will not do, show why or raise a `Problem`."""
        raise NotImplementedError


class EmployerForm(RecordForm[Employer]):
    """Some of an employer's fields, with their findings."""

    def __init__(
        self, employer: Employer, names: Sequence[str], check: Callable[[Employer], Iterable[Finding]]
    ) -> None:
        super().__init__(employer, names)
        self._check, self._tried = check, False
        self.setMaximumWidth(FORM_WIDTH)
        self.setFocusProxy(self.controls[names[0]])
        self.changed.connect(self.check)

    def check(self) -> list[Finding]:
        found = [each for each in self._check(self.record) if each.field in self.controls]
        self.show_findings(each for each in found if self._tried or self.record.shown(each.field))
        return found

    def right(self) -> Employer | None:
        """The employer as filled in, or None with the keyboard on its first error."""
        self._tried = True
        employer = self.commit()
        if errors := [each for each in self.check() if each.is_error]:
            self.focus(errors[0].field)
            return None
        return employer
