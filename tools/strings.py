"""Bring the Qt Linguist files in i18n/ up to date with the source: `python3 run.py strings`.

Qt's lupdate does not know our `trn` and `mark`, nor that the app looks a string up by its text alone.
"""

import ast
import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "payday_desktop"
CATALOGUES = ROOT / "i18n"
SOURCE_LANGUAGE = "en_NZ"
PROVENANCE = {
    SOURCE_LANGUAGE: "Generated from the source. To change the English, change the source.",
    "mi_NZ": "Model-translated and not reviewed by a speaker of te reo Māori.",
}
# The app has one translation for each text, so a text that several modules use is listed once, here.
SHARED = "shared"
# How many leading arguments of each function are text to translate.
_TEXTS = {"tr": 1, "trn": 2, "mark": 1}


class NotLiteral(Exception):
    """Text that is put together before it is looked up, so that no catalogue could hold it."""


@dataclass(frozen=True)
class Translation:
    text: str = ""
    finished: bool = False
    comment: str = ""


def called(call: ast.Call) -> str:
    """The name in `tr(...)` or `i18n.tr(...)`. Anything else's `.mark(...)` is not ours."""
    match call.func:
        case ast.Name(name) | ast.Attribute(ast.Name("i18n"), name):
            return name
    return ""


def _literals(argument: ast.expr, place: str, may_be_marked: bool) -> Iterator[str]:
    match argument:
        case ast.Constant(str(text)):
            yield text
        case ast.IfExp(_, first, second) | ast.BoolOp(_, [first, second]):
            yield from _literals(first, place, may_be_marked)
            yield from _literals(second, place, may_be_marked)
        case ast.JoinedStr() | ast.BinOp() | ast.Call(ast.Attribute(attr="format")):
            raise NotLiteral(f"{place}: pass a literal with {{placeholders}}, not {ast.unparse(argument)}")
        case _ if not may_be_marked:
            raise NotLiteral(f"{place}: pass a literal, not {ast.unparse(argument)}")


def texts_of(call: ast.Call, name: str) -> Iterator[str]:
    function = called(call)
    for argument in call.args[: _TEXTS.get(function, 0)]:
        yield from filter(None, _literals(argument, f"{name}:{call.lineno}", function != "mark"))


def texts_in(source: str, name: str) -> Iterator[str]:
    """Each text that a module asks to have translated, in reading order."""
    calls = [node for node in ast.walk(ast.parse(source, name)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda each: (each.lineno, each.col_offset)):
        yield from texts_of(call, name)


def extract(package: Path = PACKAGE) -> dict[str, list[str]]:
    """Every text in the package, with the modules that use it."""
    users: dict[str, list[str]] = defaultdict(list)
    for path in sorted(package.rglob("*.py"), key=lambda each: each.parts):
        module = ".".join(path.relative_to(package).with_suffix("").parts).removesuffix(".__init__")
        for text in dict.fromkeys(texts_in(path.read_text(encoding="utf-8"), str(path))):
            users[text].append(module)
    return dict(users)


def read(path: Path) -> dict[str, Translation]:
    if not path.exists():
        return {}
    return {
        message.findtext("source", ""): Translation(
            message.findtext("translation", ""),
            finished=message.find("translation[@type]") is None,
            comment=message.findtext("translatorcomment", ""),
        )
        for message in ElementTree.parse(path).iter("message")
    }


def _message(text: str, modules: list[str], translation: Translation) -> Element:
    message = Element("message")
    SubElement(message, "source").text = text
    if len(modules) > 1:
        packages = dict.fromkeys(module.split(".")[0] for module in modules)
        SubElement(message, "extracomment").text = "Used in " + ", ".join(packages)
    if translation.comment:
        SubElement(message, "translatorcomment").text = translation.comment
    state = {} if translation.finished and translation.text else {"type": "unfinished"}
    SubElement(message, "translation", state).text = translation.text
    return message


def render(language: str, users: Mapping[str, list[str]], known: Mapping[str, Translation]) -> str:
    contexts: dict[str, list[Element]] = defaultdict(list)
    for text, modules in users.items():
        name = modules[0] if len(modules) == 1 else SHARED
        contexts[name].append(_message(text, modules, known.get(text, Translation())))
    root = Element("TS", version="2.1", language=language, sourcelanguage=SOURCE_LANGUAGE)
    # Linguist keeps an extra-… element when it saves, where it would drop an XML comment.
    SubElement(root, "extra-provenance").text = PROVENANCE[language]
    for name in sorted(contexts):
        context = SubElement(root, "context")
        SubElement(context, "name").text = name
        context.extend(contexts[name])
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'


def update(package: Path = PACKAGE, catalogues: Path = CATALOGUES) -> Iterator[str]:
    """Rewrite each language's file, and say how far along it is."""
    users = extract(package)
    for language in PROVENANCE:
        path = catalogues / f"payday_{language}.ts"
        if language == SOURCE_LANGUAGE:
            known = {text: Translation(text, finished=True) for text in users}
        else:
            known = read(path)
        path.write_text(render(language, users, known), encoding="utf-8", newline="\n")
        missing = sum(not known.get(text, Translation()).text for text in users)
        yield f"{path.name}: {len(users)} strings, {missing} untranslated"


if __name__ == "__main__":
    try:
        print(*update(), sep="\n")
    except NotLiteral as problem:
        sys.exit(str(problem))
