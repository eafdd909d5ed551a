"""Comparing, sorting and searching names, whatever their case and macrons."""

import unicodedata


def without_accents(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def folded(text: str) -> str:
    """No case and no macrons, so that Āwhina sorts and is found as Awhina is."""
    return (text if text.isascii() else without_accents(text)).casefold()
