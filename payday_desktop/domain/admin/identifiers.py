"""The names, other than its IRD number, by which IR knows a business and its accounts."""

import re

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values.field_kinds import Kind, Text
from payday_desktop.i18n import mark, tr

ACCOUNT_TYPES = ("GST", "INC", "IPS", "AIL", "DWT", "RWT", "NRT")
"""Those, beside payroll, that the app files for."""

_SEPARATORS = re.compile(r"[\s\-]")
_ACCOUNT_ID = re.compile(r"([0-9]{8,9})([A-Z]{3})([0-9]{3})")


class _Nzbn(Kind):
    def parse(self, text: str) -> str:
        return _SEPARATORS.sub("", text)

    def problem(self, value: str) -> str | None:
        from stdnum import ean

        # An NZBN is a GS1 location number with New Zealand's prefix.
        if re.fullmatch(r"94[0-9]{11}", value) and ean.is_valid(value):
            return None
        return tr("This is not an NZBN, which has 13 digits and starts with 94. Look for a mistyped digit.")


class _AccountIds(Kind):
    """Held as text, with a comma between one and the next."""

    def parse(self, text: str) -> str:
        packed = re.sub(r"[\s\-,;]", "", text).upper()
        if _ACCOUNT_ID.sub("", packed):
            raise Unreadable(tr("Write each account id like 123456785GST002, with commas between."))
        return ", ".join(ird.zfill(9) + kind + number for ird, kind, number in _ACCOUNT_ID.findall(packed))

    def problem(self, value: str) -> str | None:
        kinds = [each[9:12] for each in value.split(", ")]
        if not set(kinds) <= set(ACCOUNT_TYPES):
            return tr("These can be only for the accounts {types}.", types=", ".join(ACCOUNT_TYPES))
        if len(set(kinds)) < len(kinds):
            return tr("Give only one id for each type of account.")
        return None


NZBN, ACCOUNT_IDS = _Nzbn(), _AccountIds()
CUSTOMER_ID = Text(30, pattern=r"[0-9]+", advice=mark("Write the customer id as digits alone."))


def by_type(account_ids: str) -> dict[str, str]:
    return {each[9:12]: each for each in account_ids.split(", ") if each}
