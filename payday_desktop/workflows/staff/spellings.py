"""Asking once for the Latin spelling of a name. Records and payslips keep the name itself."""

from collections.abc import Mapping, Sequence

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.field_kinds import tidy
from payday_desktop.files.myir_writer import Upload, needs_spelling
from payday_desktop.i18n import tr
from payday_desktop.store import spellings
from payday_desktop.workflows.desk import Desk


class SpellingNeeded(Problem):
    def __init__(self, employer_id: int, texts: Sequence[str]) -> None:
        super().__init__(
            tr(
                "myIR's file holds only Latin letters, so it needs the Latin spelling of: {names}. "
                "Give each with “payday spell NAME SPELLING”.",
                names=", ".join(texts[:20]),
            )
        )
        self.employer_id, self.texts = employer_id, texts


def require_spelt(employer_id: int, upload: Upload) -> Upload:
    if upload.unspelt:
        raise SpellingNeeded(employer_id, upload.unspelt)
    return upload


def give(desk: Desk, employer_id: int, latin: Mapping[str, str]) -> None:
    with desk.store.writing():
        for text, spelling in latin.items():
            if not needs_spelling(tidy(text)):
                raise Problem(tr("myIR can take “{name}” without another spelling.", name=text))
            if not tidy(spelling) or needs_spelling(spelling):
                raise Problem(tr("Spell “{name}” with the letters A to Z.", name=text))
            spellings.add(desk.store, employer_id, tidy(text), tidy(spelling), desk.clock.now())
