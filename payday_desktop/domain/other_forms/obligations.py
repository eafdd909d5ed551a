"""A return that IR says it is waiting for."""

from dataclasses import dataclass
from datetime import date

from payday_desktop.domain.submission.forms import AnyForm

FORMS_WITH_OBLIGATIONS = ("gst", "aim")


@dataclass(frozen=True, slots=True)
class Obligation:
    employer_id: int
    form: AnyForm
    period_end: date
    due_date: date
    status: str
    """In IR's words, such as "Overdue"."""
    return_id: int | None = None
    """The return that has been started for it here."""

    @property
    def title(self) -> str:
        return self.form.title(self.form.header_type(**{self.form.day_field: self.period_end}))
