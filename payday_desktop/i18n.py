"""Translation for every layer, read from the Qt Linguist files without importing Qt."""

from payday_desktop.bundled import TRANSLATIONS

SOURCE_LANGUAGE = "en_NZ"
LANGUAGES = (SOURCE_LANGUAGE, "mi_NZ")

_catalogue: dict[str, str] = {}
_language = SOURCE_LANGUAGE


def read_catalogue(language: str) -> dict[str, str]:
    """Each source string of a language's file with its translation, which may be empty."""
    # English needs no file, and so starts without an XML parser.
    from xml.etree import ElementTree

    messages = ElementTree.parse(TRANSLATIONS / f"payday_{language}.ts").iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def use_language(language: str) -> None:
    global _language
    _language = language if language in LANGUAGES else SOURCE_LANGUAGE
    _catalogue.clear()
    if _language != SOURCE_LANGUAGE:
        _catalogue.update(read_catalogue(language))


def language() -> str:
    return _language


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
