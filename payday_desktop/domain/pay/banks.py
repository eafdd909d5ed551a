"""The banks whose wages files can be written."""

from payday_desktop.domain.values.field_kinds import Choice
from payday_desktop.i18n import mark

BANK = Choice(
    {
        "anz": mark("ANZ"),
        "asb": mark("ASB"),
        "bnz": mark("BNZ"),
        "kiwibank": mark("Kiwibank"),
        "westpac": mark("Westpac"),
    }
)
_BY_NUMBER = {
    "01": "anz",
    "06": "anz",
    "11": "anz",
    "12": "asb",
    "02": "bnz",
    "38": "kiwibank",
    "03": "westpac",
}


def bank_of(account: str) -> str:
    """Going by its first two digits, which some smaller banks share with these. Empty if it is none."""
    return _BY_NUMBER.get(account[:2], "")
