"""Translation for every layer, read from the Qt Linguist files without importing Qt."""

from xml.etree import ElementTree

from payday_desktop.bundled import TRANSLATIONS

SOURCE_LANGUAGE = "en_NZ"
LANGUAGES = (SOURCE_LANGUAGE, "mi_NZ")

_catalogue: dict[str, str] = {}


def read_catalogue(language: str) -> dict[str, str]:
    """Each source string of a language's file with its translation, which may be empty."""
    messages = ElementTree.parse(TRANSLATIONS / f"payday_{language}.ts").iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def use_language(language: str) -> None:
    _catalogue.clear()
    if language in LANGUAGES and language != SOURCE_LANGUAGE:
        _catalogue.update(read_catalogue(language))


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its {placeholders}."""
    translated = _catalogue.get(text) or text
    return translated.format(**values) if values else translated


def trn(one: str, many: str, n: int, /, **values: object) -> str:
    """Translate whichever form suits `n`, which is also the placeholder {n}."""
    return tr(one if n == 1 else many, n=f"{n:,}", **values)


def mark(text: str) -> str:
    """Put a string of a module-level table in the catalogue. Pass it to `tr` where it is shown."""
    return text
