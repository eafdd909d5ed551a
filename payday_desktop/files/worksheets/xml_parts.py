"""The XML inside a workbook, parsed a piece at a time so that a large sheet is never held whole."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZipFile

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.files import limits
from payday_desktop.i18n import tr

_PIECE = 16 * 1024
_LARGEST_ELEMENT = 8 * limits.MEGABYTE
_ENTITY = b"<!ENTITY"

Found = tuple[str, Element, tuple[Element, ...]]
"""An element's name, the element, and those that it stands inside."""


@lru_cache(maxsize=512)
def local(name: str) -> str:
    """Without its namespace, of which each format has several editions."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}


def never_written() -> Problem:
    return Problem(tr("It holds XML entities or padding that no spreadsheet writes. Save it again."))


def elements(archive: ZipFile, part: str, wanted: Collection[str], progress: Progress) -> Iterator[Found]:
    """Each whole element that has one of the `wanted` names, in order."""
    builder = TreeBuilder()
    top = builder.start("part", {})
    parser, waiting, tail = XMLParser(target=builder), 0, b""
    with archive.open(part) as stream:
        while piece := stream.read(_PIECE):
            progress.check()
            waiting += len(piece)
            if _ENTITY in tail + piece:
                raise never_written()
            parser.feed(piece)
            tail = piece[-len(_ENTITY) :]
            for found in _finished((top,), wanted, is_open=True):
                waiting = 0
                if found[0] in wanted:
                    yield found
            if waiting > _LARGEST_ELEMENT:
                raise limits.long_row()
    builder.end("part")
    parser.close()
    yield from (found for found in _finished((top,), wanted, is_open=False) if found[0] in wanted)


def _finished(path: tuple[Element, ...], wanted: Collection[str], *, is_open: bool) -> Iterator[Found]:
    """Take out of the tree all that the parser has finished with. It may still be in the last child."""
    parent = path[-1]
    children = parent[:-1] if is_open else parent[:]
    del parent[: len(children)]
    for child in children:
        name = local(child.tag)
        if name not in wanted and len(child):
            yield from _finished((*path, child), wanted, is_open=False)
        else:
            yield name, child, path
    if len(parent) and local(parent[0].tag) not in wanted:
        yield from _finished((*path, parent[0]), wanted, is_open=True)
