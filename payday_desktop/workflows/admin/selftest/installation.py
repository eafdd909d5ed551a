"""The self-test's look at what this installation can find. Each says what it found, or raises."""

import ssl

from lxml import etree

from payday_desktop.bundled import DOCS, SCHEMAS
from payday_desktop.domain.errors import Problem
from payday_desktop.gateway.http import trust_context
from payday_desktop.i18n import LANGUAGES, SOURCE_LANGUAGE, read_catalogue, tr, trn
from payday_desktop.workflows.admin import manual
from payday_desktop.workflows.desk import Desk


def keyring(desk: Desk) -> str:
    """Having none is not a failure: secrets are then kept in memory."""
    if (backend := desk.vault.backend) is None:
        return tr("None that is safe, so a sign-in lasts only until the app closes.")
    return f"{type(backend).__module__}.{type(backend).__name__}"


def trust_store(desk: Desk) -> str:
    library = type(trust_context()).__module__.partition(".")[0]
    return tr("The system's own, through {library} and {tls}", library=library, tls=ssl.OPENSSL_VERSION)


def schemas(desk: Desk) -> str:
    found = sorted(SCHEMAS.glob("*.xsd"))
    if not found:
        raise Problem(tr("{path} is missing or empty. Install the app again.", path=SCHEMAS))
    for path in found:
        document = etree.parse(path)
        # A file without a namespace is only a part, and is checked where it is included.
        if document.getroot().get("targetNamespace"):
            etree.XMLSchema(document)
    return ", ".join(path.name for path in (*found, *sorted(SCHEMAS.glob("*.wsdl"))))


def guide(desk: Desk) -> str:
    pages = manual.pages()
    for path in (DOCS / manual.GUIDE, *(page.path.parent / name for page in pages for name in page.pictures)):
        if not path.is_file():
            raise Problem(tr("{path} is missing or empty. Install the app again.", path=path))
    return trn("{n} page", "{n} pages", len(pages))


def translations(desk: Desk) -> str:
    found = [SOURCE_LANGUAGE]
    for language in (each for each in LANGUAGES if each != SOURCE_LANGUAGE):
        try:
            catalogue = read_catalogue(language)
        except OSError as failure:
            raise Problem(
                tr("{path} is missing or empty. Install the app again.", path=failure.filename)
            ) from failure
        found.append(f"{language} ({sum(map(bool, catalogue.values()))}/{len(catalogue)})")
    return ", ".join(found)
