"""The manual's pages, as they are shipped with the app."""

import re
from dataclasses import dataclass
from pathlib import Path

from payday_desktop.bundled import DOCS
from payday_desktop.domain.values.names import folded

_TITLE = re.compile(r"^# +(.+)", re.MULTILINE)
_PICTURE = re.compile(r"!\[[^]]*\]\(([^)]+)\)")
_LINK = re.compile(r"\]\(([^)#:]+\.md)")
GUIDE = Path("clerk", "guide.md")
"""The page that Help opens at. The rest of the clerk's part is beside it."""


@dataclass(frozen=True, slots=True)
class Page:
    path: Path
    text: str

    @property
    def title(self) -> str:
        heading = _TITLE.search(self.text)
        return heading[1].replace("`", "") if heading else self.path.stem

    @property
    def for_clerks(self) -> bool:
        return self.path.parent.name == GUIDE.parent.name

    @property
    def pictures(self) -> list[str]:
        return _PICTURE.findall(self.text)

    def mentions(self, words: str) -> bool:
        text = folded(self.text)
        return all(word in text for word in folded(words).split())


def pages(folder: Path = DOCS) -> list[Page]:
    """The guide, then the pages that it leads to, then the rest."""
    found = {path.resolve(): path.read_text(encoding="utf-8") for path in sorted(folder.rglob("*.md"))}
    order = [path for path in found if path == (folder / GUIDE).resolve()]
    order += [(page.parent / link).resolve() for page in order for link in _LINK.findall(found[page])]
    return [Page(path, found[path]) for path in dict.fromkeys([*order, *found]) if path in found]


def anchor(heading: str) -> str:
    """What a link calls a heading."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
