"""Dividing a name that came in one cell. Where there is doubt it is left whole, and the clerk is asked."""

from typing import NamedTuple

_TITLES = frozenset({"mr", "mrs", "ms", "miss", "mx", "dr", "prof", "rev"})
_JOINED_TO_NEXT = frozenset(
    {"te", "ah", "van", "von", "der", "den", "ter", "de", "del", "della", "dela", "di", "da", "dos", "du"}
    | {"la", "le", "mac", "mc", "st", "al", "el"}
)
"""Words that make one name with the word after them, as in Te Rangi or van der Berg."""
_NOT_GIVEN_NAMES = frozenset({"ltd", "limited", "inc", "co", "&", "and", "jr", "jnr", "sr", "snr"})


class NameParts(NamedTuple):
    first_name: str = ""
    middle_name: str = ""
    last_name: str = ""
    title: str = ""


def _plain(word: str) -> str:
    return word.casefold().removesuffix(".")


def _title_and_words(name: str) -> tuple[str, list[str]]:
    words = name.split()
    if len(words) > 1 and _plain(words[0]) in _TITLES:
        return _plain(words[0]).capitalize(), words[1:]
    return "", words


def _names(words: list[str]) -> list[str]:
    names: list[str] = []
    for before, word in zip(["", *words], words, strict=False):
        if _plain(before) in _JOINED_TO_NEXT:
            names[-1] += f" {word}"
        else:
            names.append(word)
    return names


def surname_first(name: str) -> NameParts | None:
    """The parts of a name like “Moss, Rita”, but not of “Moss, Webb & Co” or “Sam Moss, Jr”."""
    last, _, given = name.partition(",")
    title, words = _title_and_words(given)
    if not (words and last.strip()) or "," in given or _NOT_GIVEN_NAMES.intersection(map(_plain, words)):
        return None
    return NameParts(" ".join(words), "", last.strip(), title)


def divided(name: str) -> NameParts:
    """Without a first name if it is not clear which words are the last name."""
    if "," in name:
        return surname_first(name) or NameParts()
    title, words = _title_and_words(name)
    if len(words) == 1:
        return NameParts(last_name=words[0], title=title) if title else NameParts(words[0])
    names = _names(words)
    if len(names) == 2:
        return NameParts(names[0], "", names[1], title)
    return NameParts(title=title)


def readings(name: str) -> list[NameParts]:
    """The ways to divide a name, for the clerk to choose from. In some, the family name comes first."""
    title, words = _title_and_words(name.replace(",", " "))
    if len(words) < 2:
        return []
    ways = [
        NameParts(" ".join(words[:cut]), "", " ".join(words[cut:]), title)
        for cut in range(len(words) - 1, 0, -1)
    ]
    if len(words) > 2:
        ways.insert(0, NameParts(words[0], " ".join(words[1:-1]), words[-1], title))
    return [*ways, NameParts(" ".join(words[1:]), "", words[0], title)]
