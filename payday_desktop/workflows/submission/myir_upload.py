"""The myIR route: a file to upload by hand, kept in the same ledger as the gateway."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.progress import QUIET, Progress
from payday_desktop.domain.submission.differences import pair_lines
from payday_desktop.domain.submission.discrepancies import Kind
from payday_desktop.domain.submission.outcomes import Attempt, Filed, NotTaken
from payday_desktop.domain.submission.queries import with_answers
from payday_desktop.domain.submission.returns import Purpose, Route, State, StoredReturn, Why
from payday_desktop.domain.values.field_kinds import tidy
from payday_desktop.files.myir_export import amendment_file, payday_file
from payday_desktop.files.myir_writer import Upload
from payday_desktop.files.saving import save, saving
from payday_desktop.i18n import tr, trn
from payday_desktop.store import (
    answers,
    date_checks,
    discrepancies,
    handovers,
    journal,
    possible_filings,
    revisions,
    spellings,
)
from payday_desktop.store.returns import replacement_of
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.clerk import clerk
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.staff.spellings import require_spelt
from payday_desktop.workflows.submission import (
    answering,
    checking,
    outbox,
    repeats,
    return_channel,
    returns,
    review,
)

MYIR_ADDRESS = "https://myir.ird.govt.nz/"


def clerks_word(at_ir: bool) -> str:
    """For the journal."""
    if at_ir:
        return tr("{who} recorded that IR has it.", who=clerk())
    return tr("{who} recorded that IR does not have it.", who=clerk())


def suggested_name(desk: Desk, stored: StoredReturn) -> str:
    layout = "EIA2" if stored.filed else "HEI2"
    if stored.form is not PAYDAY:
        layout = stored.form.key.upper() + ("-amendment" if stored.filed else "")
    return f"{layout}-{employers.get(desk, stored.employer_id).ird}-{stored.day}-{stored.id}.csv"


def prepare(desk: Desk, stored: StoredReturn, progress: Progress = QUIET) -> Upload:
    """The file as it would be exported: for a payday HEI2, and for its correction EIA2."""
    return _prepared(desk, stored, progress)[0]


def _prepared(desk: Desk, stored: StoredReturn, progress: Progress) -> tuple[Upload, list[Finding]]:
    if stored.latest.state != State.EXPORTED:
        review.require_sendable(desk, stored)
    content, findings = checking.read_and_check(desk, stored, progress)
    if errors := sum(each.is_error and not stored.form.gateway_only(each) for each in findings):
        raise Problem(
            trn(
                "Not exported: {n} error needs mending first.",
                "Not exported: {n} errors need mending first.",
                errors,
            )
        )
    if stored.latest.state != State.EXPORTED:
        review.require_no_unconfirmed_twin(desk, stored, content)
    answering.require_answered_but_for_repeats(findings)
    employer = employers.get(desk, stored.employer_id)
    if stored.form is not PAYDAY:
        from payday_desktop.workflows.other_forms import by_hand

        return by_hand.for_myir(desk, employer, stored, content, progress), findings
    payday = replace(content, header=returns.with_employer_details(content.header, employer))
    latin = spellings.of_employer(desk.store, employer.id)
    if stored.filed is None:
        return require_spelt(employer.id, payday_file(employer, payday, latin)), findings
    filed = returns.contents(desk, stored, stored.filed, progress)
    changed = [pair for pair in pair_lines(filed.lines, payday.lines, PAYDAY.name_field) if pair.changed]
    if not changed:
        raise Problem(tr("No line has been changed, so there is nothing to upload."))
    latin_filed = spellings.of_employer(desk.store, employer.id, stored.filed.filed_at)
    upload = amendment_file(employer, payday.header, changed, latin, latin_filed)
    return require_spelt(employer.id, upload), findings


def _doubts(desk: Desk, stored: StoredReturn) -> list[Finding]:
    """What the gateway would settle by asking IR, and an upload cannot."""
    found = discrepancies.on(desk.store, stored.employer_id, stored.form.key, stored.day)
    if stored.doubtful or possible_filings.any_beside(desk.store, stored):
        message = tr("IR may already have this return. Look in myIR, and export it only if it is not there.")
    elif stored.filed is None and any(each.kind in (Kind.UNKNOWN, Kind.DOUBLE) for each in found):
        message = tr(
            "IR has a return for this date that is not in your records. "
            "Look in myIR, and export this only if it is other pay."
        )
    elif stored.discrepancy == Kind.CHANGED:
        message = tr("IR's figures are not the ones that this corrects. Look in myIR before you export it.")
    else:
        return []
    return [repeats.doubt_query(desk, stored, message)]


def doubt(desk: Desk, stored: StoredReturn) -> str:
    """The queries about a repeat that hold an export, in words. myIR does not notice one."""
    if not stored.latest.state.editable:
        return ""
    twins = repeats.twin_check(desk, stored)(returns.contents(desk, stored))
    queries = with_answers([*_doubts(desk, stored), *twins], answers.keys(desk.store, stored.id))
    return " ".join(dict.fromkeys(each.message for each in queries if each.holds))


def export(
    desk: Desk, return_id: int, path: Path, progress: Progress = QUIET, *, checked: bool = False
) -> Upload:
    """Write the file and close the gateway to this return. `checked` answers a `doubt`."""
    with outbox.exclusive(desk, progress):
        stored = returns.get(desk, return_id)
        upload, findings = _prepared(desk, stored, progress)
        if stored.latest.state == State.EXPORTED:
            handovers.require_kept(desk.store, stored.employer_id)
            save(path, upload.content)
            return upload
        answering.require_no_repeat(desk, stored, [*_doubts(desk, stored), *findings], allowed=checked)
        with saving(path, upload.content), desk.store.writing():
            revisions.claim(desk.store, stored.latest, Route.MYIR)
            _journal(desk, stored, upload.content)
    return upload


def start_entering(
    desk: Desk, return_id: int, progress: Progress = QUIET, *, checked: bool = False
) -> Upload:
    """As `export`, for a return whose figures are typed into myIR, so that there is no file."""
    with outbox.exclusive(desk, progress):
        stored = returns.get(desk, return_id)
        if not stored.form.one_per_period:
            raise Problem(tr("This kind of return goes to myIR as a file. Export it."))
        figures, findings = _prepared(desk, stored, progress)
        if stored.latest.state != State.EXPORTED:
            answering.require_no_repeat(desk, stored, [*_doubts(desk, stored), *findings], allowed=checked)
            with desk.store.writing():
                revisions.claim(desk.store, stored.latest, Route.MYIR)
                _journal(desk, stored, figures.content)
    return figures


def _journal(desk: Desk, stored: StoredReturn, content: bytes, operation: str = "myIR") -> Attempt:
    return journal.begin(
        desk.store,
        employer_id=stored.employer_id,
        kind=return_channel.KIND,
        subject=stored.uid,
        operation=operation,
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
    """Take the clerk's word for what myIR shows, of a return that is exported, unconfirmed or in doubt.

    An upload that was recorded as filed can be taken back in the same way.
    """
    note = tidy(note)
    with outbox.exclusive(desk, progress), desk.store.writing():
        stored = returns.get(desk, return_id)
        if at_ir and stored.form.one_per_period and stored.latest.state.editable and not stored.doubtful:
            start_entering(desk, return_id, progress)
            stored = returns.get(desk, return_id)
        if stored.uploaded and not at_ir:
            return _refused_after_all(desk, stored, note)
        attempt = outbox.open_attempt(desk, stored.employer_id, stored.uid)
        exported = stored.latest.state == State.EXPORTED
        if attempt is None and not (stored.doubtful and stored.latest.state.editable):
            raise Problem(tr("There is no doubt about this return, so there is nothing to record."))
        if not note and not exported:
            raise Problem(tr("Write a note of what myIR shows. It is kept in the history."))
        message = f"{clerks_word(at_ir)} {note}".strip()
        if attempt is None:
            revisions.claim(desk.store, stored.latest, Route.MYIR)
            attempt = _journal(desk, stored, b"")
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


def _refused_after_all(desk: Desk, stored: StoredReturn, note: str) -> StoredReturn:
    if (
        stored.latest.purpose == Purpose.ORIGINAL
        and stored.submission_key
        and stored.discrepancy != Kind.MISSING
    ):
        raise Problem(
            tr(
                "IR has shown this under key {key}, so the upload was taken. Amend or reverse it instead.",
                key=stored.submission_key,
            )
        )
    return undo_filing(desk, stored, note)


@contextmanager
def _noted_as_absent(desk: Desk, stored: StoredReturn, note: str) -> Iterator[None]:
    if not (note := tidy(note)):
        raise Problem(tr("Write a note of what myIR shows. It is kept in the history."))
    with desk.store.writing():
        attempt = _journal(desk, stored, b"", "Undo")
        yield
        journal.finish(desk.store, attempt, State.REJECTED, f"{clerks_word(False)} {note}", desk.clock.now())


def keep_note(desk: Desk, stored: StoredReturn, note: str) -> None:
    """Put in the history the clerk's word that IR does not have a filed return."""
    with _noted_as_absent(desk, stored, note):
        date_checks.want(desk.store, stored.employer_id, stored.form.key, stored.day)


def undo_filing(desk: Desk, stored: StoredReturn, note: str) -> StoredReturn:
    """Make the latest revision a draft again, since IR never had it. What was sent stays in the journal."""
    with _noted_as_absent(desk, stored, note):
        discrepancies.clear(desk.store, stored.id, Kind.MISSING, Kind.CHANGED)
        revisions.unfile(desk.store, stored)
        returns.findings(desk, returns.get(desk, stored.id))
    return returns.get(desk, stored.id)


def to_refile(desk: Desk, stored: StoredReturn) -> StoredReturn | None:
    """The same pay under the right date, once the wrong payday has been reversed."""
    right = replacement_of(desk.store, stored) if stored.reversed else None
    return right if right and right.latest.state.editable else None
