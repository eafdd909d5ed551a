"""Which figure is IR's gross: the taxable earnings. The file's own PAYE says, if anything does."""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.payroll import tax
from payday_desktop.domain.payroll.rates import Rates
from payday_desktop.files import notation, rates
from payday_desktop.files.cells import RowReader
from payday_desktop.files.headings import Columns, words
from payday_desktop.files.pay_headings import (
    PAY_RUN,
    TAXES,
    is_of_this_pay,
    says_nothing_known,
    sounds_like_earnings,
    sounds_like_gross,
    sounds_untaxed,
)
from payday_desktop.files.tables import SourceTable
from payday_desktop.i18n import tr

_ROWS_JUDGED = 50
_YEARS_TRIED = 2
_NONZERO = re.compile(r"[1-9]")


@cache
def recent_rates() -> list[Rates]:
    return [rates.parse(text) for text in rates.bundled()[-_YEARS_TRIED:]]


@lru_cache(maxsize=4096)
def paye_fits(gross: int, paye: int, tax_code: str = "", how_often: str = "") -> bool:
    """Whether that is the tax on that gross to the cent. With no code or frequency, any will do."""
    code, paye = tax.without_loan(tax_code), abs(paye)
    if gross <= 0 or not paye:
        return False
    if code in ("WT", "STC"):
        half_percents = round(paye * 200 / gross)
        return abs(paye - gross * half_percents // 200) <= 1
    return any(
        abs(paye - tax.regular_paye(gross, each, frequency, year)) <= 1
        for each in ([code] if code else [*tax.MAIN_CODES, *tax.FLAT_CODES])
        for frequency in (tax.PAYS_A_YEAR if each in tax.MAIN_CODES else [""])
        if how_often in ("", frequency) or not frequency
        for year in recent_rates()
    )


class _Pay(NamedTuple):
    gross: int
    other: int
    paye: int
    tax_code: str


class Comparison:
    """The column taken as the gross beside another, on the first rows where the other makes a difference."""

    def __init__(self, table: SourceTable, columns: Columns, gross: int, other: int) -> None:
        self._is_rival = sounds_like_gross(columns.headings[other]) and other != gross
        differing = (
            row
            for row in table.rows[columns.start :]
            if _NONZERO.search(text := row.cell(other + 1))
            and not (self._is_rival and text == row.cell(gross + 1))
        )
        rows = list(islice(differing, _ROWS_JUDGED))
        wanted = {name: columns.names.index(name) for name in (*TAXES, "tax_code") if name in columns.names}
        kinds = {index: PAY_RUN.fields[name].kind for name, index in wanted.items()}
        kinds |= dict.fromkeys((gross, other), PAY_RUN.fields["gross"].kind)
        parsers = notation.parsers(table, rows, kinds, columns.headings)
        read = RowReader(
            (name, n, parsers[n]) for name, n in (wanted | {"gross": gross, "other": other}).items()
        )
        self._pays = []
        for values in (read(row.cells) for row in rows):
            paye = values.get("paye") or values.get("withholding_tax", 0)
            pay = _Pay(values.get("gross", 0), values.get("other", 0), paye, values.get("tax_code", ""))
            if pay.other and not (self._is_rival and pay.other == pay.gross):
                self._pays.append(pay)

    @property
    def matters(self) -> bool:
        return bool(self._pays)

    @property
    def is_taxed_without_other(self) -> bool:
        return self.favours(_GROSS, _PLUS)

    def mostly(self, test: Callable[[int, int], bool]) -> bool:
        """The test is given a row's gross and its other amount."""
        return sum(test(pay.gross, pay.other) for pay in self._pays) * 2 > len(self._pays)

    def fit(self, gross: int, other: int) -> int:
        """On how many rows the PAYE fits so many of the one column and so many of the other."""
        return sum(paye_fits(gross * pay.gross + other * pay.other, *pay[2:]) for pay in self._pays)

    def favours(self, this: tuple[int, int], that: tuple[int, int]) -> bool:
        return self.fit(*this) * 2 >= len(self._pays) > 0 and self.fit(*this) > 2 * self.fit(*that)


_GROSS, _OTHER, _LESS, _PLUS = (1, 0), (0, 1), (1, -1), (1, 1)


def _open_questions(columns: Columns) -> Iterator[tuple[int, str]]:
    for index, heading in enumerate(columns.headings):
        if columns.names[index] in ("", "gross") and index not in columns.settled:
            yield index, heading


def settled(table: SourceTable, columns: Columns) -> Columns:
    """With the gross that the PAYE fits. Where it fits none, a column called taxable is the likeliest."""
    if "gross" not in columns.names or columns.names.index("gross") in columns.settled:
        return columns
    for index, heading in list(_open_questions(columns)):
        gross = columns.names.index("gross")
        if index != gross and sounds_like_gross(heading):
            both = Comparison(table, columns, gross, index)
            likelier = "taxable" in words(heading) and "taxable" not in words(columns.headings[gross])
            if both.favours(_GROSS, _OTHER):
                columns = columns.with_field(gross, "gross")
            elif both.favours(_OTHER, _GROSS) or (likelier and both.matters):
                columns = columns.with_field(index, "gross")
    for index, heading in _open_questions(columns):
        gross = columns.names.index("gross")
        may_be_inside = sounds_untaxed(heading) or "allowance" in heading.casefold()
        undecided = may_be_inside and index != gross and "untaxed_in_gross" not in columns.names
        if undecided and Comparison(table, columns, gross, index).favours(_LESS, _GROSS):
            columns = columns.with_field(index, "untaxed_in_gross")
    return columns


def is_taxed_as_gross(table: SourceTable, columns: Columns, index: int) -> bool:
    return Comparison(table, columns, index, index).favours(_GROSS, (0, 0))


def may_be_partial(heading: str) -> bool:
    """A column of "Wages" beside one of "Bonus" may be only a part of the gross."""
    return {"gross", "total", "taxable"}.isdisjoint(words(heading))


def doubts(table: SourceTable, columns: Columns) -> Iterator[Finding]:
    """About columns left out that could be the gross, be missing from it, or be wrongly inside it."""
    gross = columns.names.index("gross")
    taken = columns.headings[gross]
    partial = may_be_partial(taken)
    has_tax = not set(TAXES).isdisjoint(columns.names)
    untaxed_is_out = "taxable" in words(taken) or "untaxed_in_gross" in columns.names or partial
    for index, heading in _open_questions(columns):
        rival, untaxed = sounds_like_gross(heading), sounds_untaxed(heading)
        earnings = sounds_like_earnings(heading)
        is_unknown = earnings or says_nothing_known(heading)
        # Whatever its heading, the PAYE may show that a column belongs in the gross, or is wrongly in it.
        if index == gross or not (rival or untaxed or is_unknown or (has_tax and is_of_this_pay(heading))):
            continue
        both = Comparison(table, columns, gross, index)
        if not both.matters or (gross in columns.settled and (rival or untaxed)):
            continue
        if rival and not both.favours(_GROSS, _OTHER) and "untaxed_in_gross" not in columns.names:
            message = tr(
                "“{gross}” is taken as the gross, but “{heading}” differs and the PAYE does not settle it. "
                "IR wants taxable earnings, without GST, untaxed allowances or the employer's costs.",
                gross=taken,
                heading=heading,
            )
        elif (untaxed and not untaxed_is_out and not both.favours(_GROSS, _LESS)) or (
            not rival and "untaxed_in_gross" not in columns.names and both.favours(_LESS, _GROSS)
        ):
            message = tr(
                "“{gross}” may include “{heading}”, which is no part of IR's gross. "
                "If so, import that column as “{field}”.",
                gross=taken,
                heading=heading,
                field=PAY_RUN.fields["untaxed_in_gross"].title,
            )
        elif not (rival or untaxed) and (
            both.favours(_PLUS, _GROSS)
            or (partial and (earnings or not has_tax) and not both.favours(_GROSS, _PLUS))
        ):
            message = tr(
                "“{gross}” is taken as the whole gross, and “{heading}” is left out. Check the gross.",
                gross=taken,
                heading=heading,
            )
        else:
            continue
        yield query("", message)
