"""The myIR route: a file to upload by hand, kept in the same ledger as the gateway."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import pair_lines
from payday_desktop.domain.submission.outcomes import Attempt, Filed, NotTaken
from payday_desktop.domain.submission.returns import Route, State, StoredReturn, Why
from payday_desktop.domain.values.field_kinds import tidy
from payday_desktop.files.myir_export import amendment_file, payday_file
from payday_desktop.files.myir_writer import Upload
from payday_desktop.files.saving import replacing
from payday_desktop.i18n import tr, trn
from payday_desktop.store import journal, possible_filings, revisions
from payday_desktop.store.returns import replacement_of
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.submission import outbox, return_channel, returns, review
from payday_desktop.workflows.submission.answering import clerk, require_answered

MYIR_ADDRESS = "https://myir.ird.govt.nz/"


def clerks_word(at_ir: bool) -> str:
    """For the journal."""
    if at_ir:
        return tr("{who} recorded that IR has it.", who=clerk())
    return tr("{who} recorded that IR does not have it.", who=clerk())


def suggested_name(desk: Desk, stored: StoredReturn) -> str:
    layout = "EIA2" if stored.filed else "HEI2"
    return f"{layout}-{employers.get(desk, stored.employer_id).ird}-{stored.day}-{stored.id}.csv"


def prepare(desk: Desk, stored: StoredReturn, progress: Progress = QUIET) -> Upload:
    """The file as it would be exported: HEI2 for a payday, EIA2 for a correction."""
    if stored.form is not PAYDAY:
        raise Problem(tr("Only paydays can be exported for myIR."))
    if stored.latest.state != State.EXPORTED:
        review.require_sendable(desk, stored)
    payday = returns.contents(desk, stored, progress=progress)
    findings = returns.findings(desk, stored, payday, progress)
    if errors := sum(finding.is_error for finding in findings):
        raise Problem(
            trn(
                "Not exported: {n} error needs mending first.",
                "Not exported: {n} errors need mending first.",
                errors,
            )
        )
    require_answered(findings)
    employer = employers.get(desk, stored.employer_id)
    payday = replace(payday, header=returns.with_employer_details(payday.header, employer))
    if stored.filed is None:
        return payday_file(employer, payday)
    filed = returns.contents(desk, stored, stored.filed, progress)
    changed = [pair for pair in pair_lines(filed.lines, payday.lines, PAYDAY.name_field) if pair.changed]
    if not changed:
        raise Problem(tr("No line has been changed, so there is nothing to upload."))
    return amendment_file(employer, payday.header, changed)


def doubt(desk: Desk, stored: StoredReturn) -> str:
    """Why the clerk must look in myIR before this is exported. myIR does not notice a repeat."""
    if stored.latest.state == State.EXPORTED:
        return ""
    if stored.doubtful or possible_filings.any_beside(desk.store, stored):
        return tr("IR may already have this return. Look in myIR, and export it only if it is not there.")
    if stored.filed is None and review.sent_twin(desk, stored, returns.contents(desk, stored)):
        return tr(
            "Another return for this date has the same people and amounts, or nearly. "
            "Uploading both counts them twice."
        )
    return ""


@contextmanager
def saving(path: Path, content: bytes) -> Iterator[None]:
    """The file takes its name only once the block has put it in the ledger, so none goes unrecorded."""
    with replacing(path) as partial:
        partial.write_bytes(content)
        yield


def export(
    desk: Desk, return_id: int, path: Path, progress: Progress = QUIET, *, checked: bool = False
) -> Upload:
    """Write the file and close the gateway to this return. `checked` answers a `doubt`."""
    with outbox.exclusive(desk, progress):
        stored = returns.get(desk, return_id)
        upload = prepare(desk, stored, progress)
        if not checked and (message := doubt(desk, stored)):
            raise Problem(message)
        with saving(path, upload.content), desk.store.writing():
            if stored.latest.state != State.EXPORTED:
                revisions.claim(desk.store, stored.latest, Route.MYIR)
                _journal(desk, stored, upload.content)
    return upload


def _journal(desk: Desk, stored: StoredReturn, content: bytes) -> Attempt:
    return journal.begin(
        desk.store,
        employer_id=stored.employer_id,
        kind=return_channel.KIND,
        subject=stored.uid,
        operation="myIR",
        title=return_channel.attempt_title(stored),
        memo=str(stored.day or ""),
        who=clerk(),
        when=desk.clock.now(),
        request=content,
        state=State.EXPORTED,
    )


def record(
    desk: Desk, return_id: int, *, at_ir: bool, note: str = "", progress: Progress = QUIET
) -> StoredReturn:
    """Take the clerk's word for what myIR shows, of a return that is exported, unconfirmed or in doubt."""
    note = tidy(note)
    with outbox.exclusive(desk, progress), desk.store.writing():
        stored = returns.get(desk, return_id)
        attempt = outbox.open_attempt(desk, stored.employer_id, stored.uid)
        exported = stored.latest.state == State.EXPORTED
        if attempt is None and not (stored.doubtful and stored.latest.state.editable):
            raise Problem(tr("There is no doubt about this return, so there is nothing to record."))
        if not note and not exported:
            raise Problem(tr("Write a note of what myIR shows. It is kept in the history."))
        message = f"{clerks_word(at_ir)} {note}".strip()
        attempt = attempt or _journal(desk, stored, b"")
        outbox.conclude(
            desk, attempt, Filed(message=message) if at_ir else NotTaken(Why.NOT_RECEIVED, message)
        )
        if not at_ir:
            revisions.reopen(desk.store, stored.latest)
            revisions.set_doubtful(desk.store, stored.id, False)
            for lead in possible_filings.of_employer(desk.store, stored.employer_id):
                if lead.uid == stored.uid:
                    possible_filings.drop(desk.store, lead)
    return returns.get(desk, return_id)


def to_refile(desk: Desk, stored: StoredReturn) -> StoredReturn | None:
    """The same pay under the right date, once the wrong payday has been reversed."""
    right = replacement_of(desk.store, stored) if stored.reversed else None
    return right if right and right.latest.state.editable else None
