"""The step that every form's part of the self-test repeats."""

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.i18n import tr
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import compare_with_ir, filing


def file_and_read_back(desk: Desk, return_id: int, progress: Progress) -> None:
    """Raises `Problem` unless the gateway takes the return, gives its status, and shows it as it was sent."""
    (result,) = filing.file(desk, [return_id], progress, wait=True).results
    title = result.stored.title
    if not result.filed:
        raise Problem(tr("{place}: {message}", place=title, message=result.message))
    if not result.stored.ir_status:
        raise Problem(tr("The gateway gave no status for {title}.", title=title))
    if compare_with_ir.compare(desk, return_id, progress).differences:
        raise Problem(tr("The gateway's copy of {title} differs from what was sent.", title=title))
