"""Names for payslips' files. The date comes first, so that a folder of them sorts by payday."""

import os
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import count
from pathlib import Path

from payday_desktop.files.saving import file_stem

_MOST_OF_A_PERSON, _MOST_OF_AN_EMPLOYER = 36, 24
# Windows' 260 includes a closing zero, and a file has a longer name while it is written.
_LONGEST_PATH = 259 - len(".pdf.partial")
# The date and the start of a name. A folder too deep for this is left for the system to refuse.
_SHORTEST_STEM = 16


def stem(day: date, person: str, employer: str) -> str:
    """With the employer, because one person may be paid by two on the same day."""
    return f"{day} {file_stem(person, _MOST_OF_A_PERSON)}, {file_stem(employer, _MOST_OF_AN_EMPLOYER)}"


def paths(folder: Path, stems: Iterable[str]) -> Iterator[Path]:
    """A different path for each, cut to what Windows allows."""
    room = _LONGEST_PATH - len(f"{folder.absolute()}{os.sep}")
    taken = set()
    for each in stems:
        for number in count(1):
            ending = f" ({number})" if number > 1 else ""
            name = file_stem(each, max(room - len(ending), _SHORTEST_STEM)) + ending
            # Two people may share a name, and Windows and macOS take no notice of its case.
            if name.casefold() not in taken:
                break
        taken.add(name.casefold())
        yield folder / f"{name}.pdf"
