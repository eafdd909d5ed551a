"""Countries by their ISO 3166 two-letter codes."""

from importlib.resources import files

from payday_desktop.domain.values.field_kinds import Choice
from payday_desktop.i18n import mark, tr


def _names() -> dict[str, str]:
    # The time zone database carries the list, and keeps it up to date.
    table = (files("tzdata") / "zoneinfo" / "iso3166.tab").read_text(encoding="utf-8")
    return dict(row.split("\t") for row in table.splitlines() if not row.startswith("#"))


class Country(Choice):
    def _unknown(self, text: str) -> str:
        return tr(
            "“{text}” is not a country IR knows. Enter its two letters, like AU, or XX if it is unknown.",
            text=text,
        )


COUNTRY = Country(
    {**_names(), "XX": mark("Unknown")},
    synonyms={
        **dict.fromkeys(("UK", "United Kingdom", "Great Britain", "England", "Scotland", "Wales"), "GB"),
        **dict.fromkeys(("USA", "United States of America"), "US"),
        **dict.fromkeys(("NZL", "Aotearoa"), "NZ"),
        "AUS": "AU",
        "Samoa": "WS",
        "South Korea": "KR",
        "UAE": "AE",
    },
    as_code=True,
)
