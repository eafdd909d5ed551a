"""Reading and checking a rates file."""

import codecs
import tomllib
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from payday_desktop.bundled import RESOURCES
from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.pay.deadlines import tax_year_end
from payday_desktop.domain.payroll import tax
from payday_desktop.domain.payroll.rates import WHOLE, Band, MinimumWage, Rates
from payday_desktop.domain.values.money import dollars, parse_fixed
from payday_desktop.i18n import tr

_FOLDER = RESOURCES / "rates"
_MOST_BYTES = 100_000


class _Section:
    """A table of the file. It notes what has been read, so that a misspelt name is not passed over."""

    def __init__(self, values: dict[str, Any], place: str = "") -> None:
        self._unread, self._place = dict(values), place
        self._inner: list[_Section] = []

    def has(self, name: str) -> bool:
        return name in self._unread

    def wrong(self, name: str, why: str) -> Problem:
        return Problem(f"{self._place}{name}: {why}")

    def _take(self, name: str, advice: str, *types: type) -> Any:
        if name not in self._unread:
            raise self.wrong(name, tr("This is missing. Add it."))
        if type(value := self._unread.pop(name)) not in types:
            raise self.wrong(name, advice)
        return value

    def text(self, name: str) -> str:
        return str(self._take(name, tr("Write this in quotation marks."), str))

    def flag(self, name: str) -> bool:
        return bool(self._take(name, tr("Write true or false."), bool))

    def day(self, name: str) -> date:
        day: date = self._take(name, tr("Write the date like 2027-04-01, without quotation marks."), date)
        return day

    def number(self, name: str, places: int = 0, most: int = 10**8) -> int:
        value = self._take(name, tr("Write a plain number, without quotation marks."), int, Decimal)
        try:
            number = parse_fixed(str(value), places)
        except Unreadable as why:
            raise self.wrong(name, str(why)) from None
        if not 0 <= number <= most * 10**places:
            raise self.wrong(name, tr("This must be from 0 to {most}.", most=f"{most:,}"))
        return number

    def percent(self, name: str) -> int:
        percent = self.number(name, 2, 100)
        if 0 < percent < 100:
            raise self.wrong(name, tr("Write a percentage, such as 17.5, not a fraction."))
        return percent

    def section(self, name: str) -> "_Section":
        values = self._take(name, tr("This should be a heading in square brackets."), dict)
        self._inner.append(_Section(values, f"{self._place}{name}."))
        return self._inner[-1]

    def rows(self, name: str) -> list["_Section"]:
        advice = tr("Lay this list out as in the earlier year's file.")
        rows = self._take(name, advice, list) if name in self._unread else []
        if not all(isinstance(row, dict) for row in rows):
            raise self.wrong(name, advice)
        sections = [_Section(row, f"{self._place}{name}[{n}].") for n, row in enumerate(rows, 1)]
        self._inner += sections
        return sections

    def finish(self) -> None:
        if self._unread:
            raise self.wrong(next(iter(self._unread)), tr("No rate has this name. Check its spelling."))
        for inner in self._inner:
            inner.finish()


def _bands(section: _Section) -> tuple[Band, ...]:
    bands: list[Band] = []
    for row in section.rows("bands"):
        start, percent, offset = row.number("from"), row.percent("percent"), 0
        if bands:
            below = bands[-1]
            if start <= below.start or percent <= below.percent:
                raise row.wrong("from", tr("Each band must start higher, at a higher rate, than the last."))
            offset = below.offset + (start - 1) * (percent - below.percent)
        bands.append(Band(start, percent, offset))
    if not bands or bands[0].start:
        raise section.wrong("bands", tr("The first band must be from 0."))
    return tuple(bands)


def _minimum_wage(section: _Section) -> MinimumWage:
    wage = MinimumWage(section.number("adult", 4, 1000), section.number("starting_out", 4, 1000))
    if wage.starting_out > wage.adult:
        raise section.wrong("starting_out", tr("This cannot be more than the adult rate."))
    return wage


def _rates(file: _Section) -> Rates:
    extra, flat, levy = file.section("extra_pay"), file.section("flat_percent"), file.section("earners_levy")
    credit, loan = file.section("independent_earner_credit"), file.section("student_loan")
    kiwisaver = file.section("kiwisaver")
    return Rates(
        first_pay_date=file.day("first_pay_date"),
        last_pay_date=file.day("last_pay_date"),
        source=file.text("source"),
        tax_bands=_bands(file.section("tax")),
        extra_pay_bands=_bands(extra),
        separate_rule_on_leaving=extra.flag("separate_rule_on_leaving"),
        flat_percent={code: flat.percent(code) for code in tax.FLAT_CODES},
        levy_percent=levy.percent("percent"),
        levy_cap=levy.number("earnings_cap"),
        levy_maximum=levy.number("maximum", 2),
        credit=credit.number("amount", 2),
        credit_from=credit.number("from"),
        credit_abates_above=credit.number("abates_above"),
        credit_abatement_percent=credit.percent("abatement_percent"),
        credit_ends_at=credit.number("ends_at"),
        loan_percent=loan.percent("percent"),
        loan_threshold=loan.number("threshold"),
        kiwisaver_minimum=kiwisaver.percent("minimum_percent"),
        employer_contributes_from_age=kiwisaver.number("employer_contributes_from_age", most=65),
        esct_bands=_bands(file.section("esct")),
        minimum_wage=_minimum_wage(file.section("minimum_wage")) if file.has("minimum_wage") else None,
    )


def _contradictions(rates: Rates) -> Iterator[tuple[str, str]]:
    first, last = rates.first_pay_date, rates.last_pay_date
    if first.year > 2999 or not first <= last <= tax_year_end(first):
        yield "last_pay_date", tr("This must be after the first pay date, and by the next 31 March.")
    full_levy = rates.levy_cap * rates.levy_percent
    if abs(rates.levy_maximum * 100 - full_levy) >= 100:
        message = tr(
            "The cap and the rate give about {amount}. Check all three.", amount=dollars(full_levy // 100)
        )
        yield "earners_levy.maximum", message
    abated = (rates.credit_ends_at - rates.credit_abates_above) * rates.credit_abatement_percent
    if not 0 <= rates.credit * 100 - abated < WHOLE:
        yield "independent_earner_credit.ends_at", tr("The credit should abate to nothing at this income.")
    for code in tax.SECONDARY_CODES:
        if all(band.percent != rates.flat_percent[code] for band in rates.extra_pay_bands):
            yield f"flat_percent.{code}", tr("This must be the rate of one of the extra pay bands.")


def _try_example(example: _Section, rates: Rates) -> None:
    code, frequency = (
        tax.without_loan(example.text("tax_code").replace(" ", "").upper()),
        example.text("frequency").upper(),
    )
    if code not in (*tax.MAIN_CODES, *tax.FLAT_CODES):
        raise example.wrong("tax_code", tr("Use a code from IR's tables, such as M."))
    if frequency not in tax.PAYS_A_YEAR:
        raise example.wrong("frequency", tr("Write WK, FT, 4W or MT."))
    paye = tax.regular_paye(example.number("pay", 2), code, frequency, rates)
    if paye != example.number("paye", 2):
        message = tr(
            "These rates give {paye}. Check them and the example against IR's tables.", paye=dollars(paye)
        )
        raise example.wrong("paye", message)


@lru_cache(maxsize=64)
def parse(text: str) -> Rates:
    try:
        file = _Section(tomllib.loads(text, parse_float=Decimal))
    except (ValueError, ArithmeticError, RecursionError) as why:
        raise Problem(tr("This is not laid out as a rates file: {why}.", why=why)) from None
    rates = _rates(file)
    for name, contradiction in _contradictions(rates):
        raise file.wrong(name, contradiction)
    for example in file.rows("example"):
        _try_example(example, rates)
    file.finish()
    return rates


def read(path: Path) -> str:
    """A file's text, however Notepad or TextEdit saved it."""
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
    except OSError as failure:
        raise Problem(tr("It could not be opened: {cause}.", cause=failure.strerror)) from None
    if len(data) > _MOST_BYTES:
        raise Problem(tr("It is too large to be a rates file."))
    try:
        text = data.decode(
            "utf-16" if data[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "utf-8-sig"
        )
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    return "\n".join(text.replace("\xa0", " ").splitlines()) + "\n"


@cache
def bundled() -> tuple[str, ...]:
    """The text of each file that comes with the app."""
    return tuple(read(path) for path in sorted(_FOLDER.glob("*.toml")))
