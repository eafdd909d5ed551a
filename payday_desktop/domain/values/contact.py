"""Phones, countries and bank accounts: typed any usual way, kept in one."""

import re
from dataclasses import dataclass
from functools import cache

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.values.field_kinds import Kind
from payday_desktop.domain.values.names import folded
from payday_desktop.i18n import tr

NEW_ZEALAND = "NZL"
_NZ_PREFIX = "+64 "


@dataclass(frozen=True, slots=True)
class _Country:
    name: str
    alpha_2: str


@cache
def _countries() -> dict[str, _Country]:
    """ISO 3166 by three-letter code. The holidays package already carries the list."""
    from holidays.registry import COUNTRIES

    return {
        alpha_3: _Country(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).replace(" And ", " and "), alpha_2)
        for name, alpha_2, alpha_3, *_ in COUNTRIES.values()
    }


def _spelling(country: str) -> str:
    return "".join(word for word in re.findall(r"[a-z]+", folded(country)) if word not in ("and", "the"))


@cache
def _country_codes() -> dict[str, str]:
    spellings = {"uk": "GBR", "england": "GBR", "scotland": "GBR", "wales": "GBR", "aotearoa": NEW_ZEALAND}
    for code, country in _countries().items():
        spellings |= {_spelling(each): code for each in (code, country.alpha_2, country.name)}
    return spellings | {"unitedstatesofamerica": "USA"}


def two_letters(country: str) -> str:
    return "NZ" if country == NEW_ZEALAND else _countries()[country].alpha_2


class Country(Kind):
    """A three-letter ISO code."""

    def parse(self, text: str) -> str:
        if _spelling(text) in ("nzl", "nz", "newzealand"):
            return NEW_ZEALAND
        if code := _country_codes().get(_spelling(text)):
            return code
        raise Unreadable(
            tr("“{text}” is not a country we know. Try its three-letter code, like AUS.", text=text)
        )

    def show(self, value: str) -> str:
        if value in ("", NEW_ZEALAND):
            return value and "New Zealand"
        return _countries()[value].name


@dataclass(frozen=True, slots=True)
class PhoneParts:
    calling_code: int
    area: str
    number: str
    extension: str
    country: str
    """Three letters, or empty for a number that belongs to no country."""
    in_service: bool
    """Whether its country gives out such numbers."""
    national: str
    """The digits as dialled within its country."""


class Phone(Kind):
    """Kept in international form, such as `+64 21 123 4567 ext. 5`."""

    def parse(self, text: str, country: str = NEW_ZEALAND) -> str:
        import phonenumbers

        try:
            number = phonenumbers.parse(text, two_letters(country))
            usable = phonenumbers.is_possible_number_with_reason(number) == 0
        except phonenumbers.NumberParseException:
            usable = False
        # The library accepts New Zealand's short service numbers, but a person's has at least eight digits.
        if not usable or (number.country_code == 64 and len(str(number.national_number)) < 8):
            raise Unreadable(
                tr(
                    "“{text}” is not a whole phone number. Write it like 021 123 4567, 04 123 4567 "
                    "or +61 2 1234 5678.",
                    text=text,
                )
            )
        return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.INTERNATIONAL)

    def show(self, value: str) -> str:
        return value.replace(_NZ_PREFIX, "0")

    def problem(self, value: str) -> str | None:
        too_long = len(phone_parts(value).extension) > 9
        return tr("Shorten the extension to 9 digits.") if too_long else None


def phone_parts(phone: str) -> PhoneParts:
    import phonenumbers

    number = phonenumbers.parse(phone)
    calling_code = number.country_code or 0
    digits = phonenumbers.national_significant_number(number)
    area = phonenumbers.length_of_national_destination_code(number)
    if calling_code == 64:
        # The library cannot divide a number that is not in service.
        area, country = area or (2 if digits.startswith("2") else 1), NEW_ZEALAND
    else:
        region = phonenumbers.region_code_for_number(number)
        region = region or phonenumbers.region_code_for_country_code(calling_code)
        country = _country_codes().get(region.lower(), "")
    extension, number.extension = number.extension or "", None
    national = re.sub(r"\D", "", phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.NATIONAL))
    return PhoneParts(
        calling_code,
        digits[:area],
        digits[area:],
        extension,
        country,
        phonenumbers.is_valid_number(number),
        f"0{digits}" if calling_code == 64 else national,
    )


class BankAccount(Kind):
    """A New Zealand account, kept as `01-0902-0068389-000`."""

    _WIDTHS = (2, 4, 7, 3)

    def parse(self, text: str) -> str:
        parts = re.split(r"[\s\-‐‑–]+", text)
        if len(parts) != len(self._WIDTHS) and len(digits := "".join(parts)) in (15, 16):
            parts = [digits[:2], digits[2:6], digits[6:13], digits[13:]]
        if len(parts) == len(self._WIDTHS) and all(re.fullmatch("[0-9]{1,8}", part) for part in parts):
            padded = [part.lstrip("0").zfill(width) for part, width in zip(parts, self._WIDTHS, strict=True)]
            if tuple(map(len, padded)) == self._WIDTHS:
                return "-".join(padded)
        raise Unreadable(tr("“{text}” is not a bank account. Write it like 01-0902-0068389-00.", text=text))

    def problem(self, value: str) -> str | None:
        from stdnum.exceptions import InvalidChecksum, InvalidComponent
        from stdnum.nz import bankaccount

        try:
            bankaccount.validate(value)
        except InvalidChecksum:
            return tr("This account number fails the bank's check. Look for a mistyped digit.")
        except InvalidComponent:
            # Branches open faster than the library's list grows, so only an unknown bank is wrong.
            if "bank" not in bankaccount.info(value):
                return tr("No bank's accounts start with {digits}. Check the number.", digits=value[:2])
        return None


COUNTRY = Country()
PHONE = Phone()
BANK_ACCOUNT = BankAccount()
