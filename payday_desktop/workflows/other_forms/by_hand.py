"""What the myIR route takes for GST, AIM and investment income. `myir_upload` keeps its ledger."""

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.investment import InvestmentForm
from payday_desktop.domain.other_forms.myir_figures import Figure, as_text, myir_figures
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.differences import identical
from payday_desktop.domain.submission.forms import AnyContents
from payday_desktop.domain.submission.returns import StoredReturn
from payday_desktop.domain.values.ird import show_ird
from payday_desktop.files.investment import Mode
from payday_desktop.files.investment_export import amendment, investment_file
from payday_desktop.files.myir_writer import Upload
from payday_desktop.i18n import tr
from payday_desktop.store import spellings
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff.spellings import require_spelt
from payday_desktop.workflows.submission import repeats, returns


def figures(stored: StoredReturn) -> list[Figure]:
    return myir_figures(stored.form, stored.latest.header)


def for_myir(
    desk: Desk, employer: Employer, stored: StoredReturn, content: AnyContents, progress: Progress
) -> Upload:
    """An investment income file, or the figures of a GST return or AIM statement as text."""
    filed = returns.contents(desk, stored, stored.filed, progress) if stored.filed else None
    if not isinstance(stored.form, InvestmentForm):
        if filed and identical(filed, content):
            raise Problem(tr("Nothing has been changed, so there is nothing to enter in myIR."))
        title = f"{stored.title} · {employer.name} ({show_ird(employer.ird)})"
        return Upload(as_text(title, figures(stored)).encode())
    mode, month = amendment(filed, content) if filed else (Mode.ORIGINAL, content)
    if mode == Mode.REPLACE and repeats.beside(desk, stored, content):
        raise Problem(
            tr(
                "A file that changes or removes a line replaces all that IR holds for the month, and this "
                "month has other returns. Add a line that makes up the difference instead, or ask IR."
            )
        )
    latin = spellings.of_employer(desk.store, employer.id)
    return require_spelt(employer.id, investment_file(employer, stored.form, month, mode, latin))
