"""Where the files shipped with the app are, in a checkout, a wheel and a frozen build."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel and a frozen build both carry these folders inside the package.
_ROOT = _PACKAGE.parent if (_PACKAGE.parent / "schemas" / "returns.wsdl").exists() else _PACKAGE / "_bundled"

SCHEMAS = _ROOT / "schemas"
DOCS = _ROOT / "docs"
RESOURCES = _ROOT / "resources"
TRANSLATIONS = _ROOT / "i18n"
