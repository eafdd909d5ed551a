"""The licence of everything that went into the bundle, found from the files that were collected."""

import os
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, distributions
from pathlib import Path

from installer.product import NAME, VERSION

# Qt's wheels do not carry the texts that its licence asks us to pass on.
_COMMON_TEXTS = Path(os.environ.get("LICENCE_TEXTS", "/usr/share/common-licenses"))
_QT = """Qt and Qt for Python are copyright The Qt Company Ltd and other contributors, and are used under
the GNU Lesser General Public License, version 3: https://www.gnu.org/licenses/lgpl-3.0.txt
They are separate libraries in this folder, which you may replace with your own builds.
Their source is at https://download.qt.io/official_releases/
The parts by others that Qt contains, ICU among them: https://doc.qt.io/qt-6/licenses-used-in-qt.html"""
# These are compiled into sqlcipher3, whose wheels carry only its own licence.
_SQLCIPHER = """SQLCipher is copyright Zetetic LLC, all rights reserved, and is used under the conditions and
disclaimer of the three-clause BSD licence, given below: https://www.zetetic.net/sqlcipher/license/
It contains SQLite, which is in the public domain, and OpenSSL, which is copyright The OpenSSL Project
Authors and is used under the Apache License, version 2.0."""

Notice = tuple[str, str]


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace").strip()


def _files(library: Distribution) -> list[Path]:
    return [Path(str(each.locate())) for each in library.files or ()]


def _of_library(library: Distribution) -> Notice:
    texts = [
        _read(path)
        for path in _files(library)
        if any(part.endswith(".dist-info") for part in path.parts)
        and path.name.upper().startswith(("LICEN", "COPYING", "NOTICE"))
    ]
    named = [*library.metadata.get_all("License-Expression", []), *library.metadata.get_all("License", [])]
    if not (texts or named):
        sys.exit(f"{library.name} is in the bundle, but does not say what its licence is.")
    return f"{library.name} {library.version}", "\n\n".join(texts or named)


def _of_python() -> Notice:
    places = (Path(folder, "LICENSE.txt") for folder in (sysconfig.get_path("stdlib"), sys.base_prefix))
    text = next((_read(path) for path in places if path.exists()), "https://docs.python.org/3/license.html")
    return f"Python {sys.version.split()[0]}", text


def _of_debian(sources: set[Path]) -> Iterator[Notice]:
    names = [f"*/{path.name}" for path in sources if path.parts[1:2] in (("lib",), ("usr",))]
    if not (names and shutil.which("dpkg-query")):
        return
    owners = subprocess.run(["dpkg-query", "--search", *names], capture_output=True, text=True).stdout
    for package in sorted({line.partition(":")[0] for line in owners.splitlines()}):
        if (path := Path("/usr/share/doc", package, "copyright")).exists():
            yield package, _read(path)


def _common_texts() -> Iterator[Notice]:
    for name in ("LGPL-3", "GPL-3", "LGPL-2.1", "Apache-2.0", "BSD"):
        if (path := _COMMON_TEXTS / name).exists():
            yield f"The text of {name}", _read(path)
        else:
            print(f"Do not distribute this build: {path} is missing. Set LICENCE_TEXTS.", file=sys.stderr)


def write(path: Path, collected: Iterable[str | None]) -> None:
    sources = {Path(each) for each in collected if each}
    used = {each.name: each for each in distributions() if not sources.isdisjoint(_files(each))}
    used["pyinstaller"] = distribution("pyinstaller")
    notices = [
        (f"{NAME} {VERSION} includes the following software.", ""),
        _of_python(),
        ("Qt", _QT),
        ("SQLCipher", _SQLCIPHER),
        *(_of_library(used[name]) for name in sorted(used, key=str.lower)),
        *_of_debian(sources),
        *_common_texts(),
    ]
    path.write_text("".join(f"{title}\n{'=' * len(title)}\n{text}\n\n\n" for title, text in notices), "utf-8")
