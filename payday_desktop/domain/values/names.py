"""Comparing, sorting and searching names, whatever their case and macrons."""

import re
import unicodedata
from collections.abc import Sequence

_TITLES = frozenset({"mr", "mrs", "ms", "miss", "mx", "dr"})
_WORD = re.compile(r"\w+")


def without_accents(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def folded(text: str) -> str:
    """No case and no macrons, so that Āwhina sorts and is found as Awhina is."""
    return (text if text.isascii() else without_accents(text)).casefold()


def _words(name: str) -> list[str]:
    words = _WORD.findall(folded(name).replace("'", "").replace("’", ""))
    return words[1:] if len(words) > 2 and words[0] in _TITLES else words


def name_key(name: str) -> str:
    """The same in either order and any case: "OAKHURST, Tamsin" is "Tamsin Oakhurst"."""
    return " ".join(sorted(_words(name)))


def could_be_one_person(one: str, other: str) -> bool:
    """Whether they differ only by order, spacing, initials or a name left out. Dan is not Daniela."""
    if one == other:
        return True
    short, long = sorted((_words(one), _words(other)), key=len)
    if "".join(short) == "".join(long):
        return True
    if not any(len(word) > 1 and word in long for word in short):
        return False
    spare = [word for word in long if word not in short]
    for word in (word for word in short if word not in long):
        initial = (each for each in spare if each[0] == word[0] and 1 in (len(each), len(word)))
        if (found := next(initial, None)) is None:
            return False
        spare.remove(found)
    return True


def in_a_row(names: Sequence[str], most: int | None = None) -> str:
    """With semicolons if a name has a comma, or "Moss, Rita" would read as two people."""
    shown = names[:most]
    text = ("; " if any("," in name for name in shown) else ", ").join(shown)
    return text if len(shown) == len(names) else f"{text}…"
