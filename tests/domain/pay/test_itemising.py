import re
from datetime import date
from itertools import pairwise
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.pay import itemising
from payday_desktop.domain.pay.item_kinds import ITEM_KIND, KINDS
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.item_editing import ItemEditor
from payday_desktop.domain.payroll.line_calculator import Calculator
from payday_desktop.domain.values.records import fields_of
from payday_desktop.store.database import dump, load
from payday_desktop.workflows.pay import rates
from tests.support.office import FRIDAY

CALCULATOR = Calculator(rates.book(None), EmployerRecords())
SETTINGS = {"kiwisaver_employee_percent": 400, "esct_percent": 1750, "child_support": 120_00, "slbor": 10_00}
PERSON = PayLine(
    name="Sample Person",
    tax_code="MSL",
    frequency="WK",
    period_start=date(2026, 12, 7),
    period_end=date(2026, 12, 13),
    hourly_rate=24_5555,
    calculated=True,
    carried=tuple(SETTINGS.items()),
    annualised_income=60_000_00,
    overridden=("annualised_income",),
)
SIZES = st.integers(1, 2000)


def paid(*items):
    return CALCULATOR.with_items(PERSON, items, FRIDAY)


def figures(line):
    return {name: getattr(line, name) for name in fields_of(PayLine) if name != "items"}


@st.composite
def whole_and_parts(draw):
    """One item, and the same thing entered as up to three."""
    kind = draw(st.sampled_from(list(KINDS)))
    sizes = draw(st.lists(SIZES, min_size=1, max_size=3))
    if KINDS[kind].percent:
        return PayItem(kind=kind), [PayItem(kind=kind) for _ in sizes]
    if KINDS[kind].taxed and draw(st.booleans()):
        rate = draw(st.sampled_from([0, 36_8333]))
        parts = [PayItem(kind=kind, hours=size, rate=rate) for size in sizes]
        return PayItem(kind=kind, hours=sum(sizes), rate=rate), parts
    return PayItem(kind=kind, amount=sum(sizes) * 37), [PayItem(kind=kind, amount=n * 37) for n in sizes]


@settings(max_examples=150)
@given(st.lists(whole_and_parts(), min_size=1, max_size=5), st.randoms(use_true_random=False))
def test_however_a_pay_is_split_into_items_or_rows_its_line_is_the_same(pay, chance):
    whole = paid(*(item for item, _ in pay))
    parts = [part for _, split in pay for part in split]
    chance.shuffle(parts)
    assert figures(paid(*parts)) == figures(whole)
    cuts = sorted({0, len(parts), *(chance.randrange(len(parts)) for _ in range(3))})
    rows = [paid(*parts[first:last]) for first, last in pairwise(cuts)]
    (one_pay,) = itemising.grouped(rows)
    assert figures(CALCULATOR.combined(one_pay, FRIDAY)) == figures(whole)
    assert load(PayLine, dump(whole)) == whole == paid(*itemising.items_of(whole))


# What $100 of each adds to: the gross, pay without the levy, KiwiSaver at 4%, and cash before deductions.
@pytest.mark.parametrize(
    ("kinds", "expected"),
    [
        ("ordinary overtime public_holiday annual_leave other_leave casual_holiday_pay", (100, 0, 4, 100)),
        ("taxable_allowance commission bonus back_pay cashed_up_leave final_holiday_pay", (100, 0, 4, 100)),
        ("redundancy retiring_allowance", (100, 100, 0, 100)),
        ("accommodation", (100, 0, 0, 0)),
        ("accommodation_allowance", (100, 0, 0, 100)),
        ("non_taxable_allowance reimbursement gst", (0, 0, 0, 100)),
        ("deduction", (0, 0, 0, -100)),
    ],
)
def test_what_each_kind_counts_for(kinds, expected):
    for kind in kinds.split():
        line = paid(PayItem(kind=kind, amount=100_00))
        taken = line.paye + line.student_loan + line.slbor + line.kiwisaver_employee + line.child_support
        found = (line.gross, line.not_liable_for_levy, line.kiwisaver_employee, line.net_pay + taken)
        assert found == tuple(100 * each for each in expected), kind


def test_the_manual_has_the_same_table():
    page = Path(__file__).parents[3] / "docs" / "provider" / "calculations.md"
    rows = re.findall(r"\| (`[^|]+) \| [^|]+" + r" \| (yes|no)" * 4, page.read_text(encoding="utf-8"))
    listed = {key: said for keys, *said in rows for key in re.findall(r"`(\w+)`", keys)}
    assert {key: [each == "yes" for each in said] for key, said in listed.items()} == {
        key: [kind.levy, kind.kiwisaver, kind.hours, kind.earns_holiday_pay] for key, kind in KINDS.items()
    }


@pytest.mark.parametrize("name", ["Holiday pay", "Allowance"])
def test_a_name_that_could_be_taxed_two_ways_is_not_guessed(name):
    with pytest.raises(Unreadable, match="not a kind of pay item"):
        ITEM_KIND.parse(name)


def test_ordinary_hours_alone_make_a_plain_line():
    line = paid(PayItem(kind="ordinary", hours=10_00))
    assert (line.items, line.hours, line.gross) == ((), 10_00, 245_56)


@settings(max_examples=50)
@given(st.integers(100_00, 3000_00))
def test_a_gross_typed_over_a_casuals_items_is_met_to_the_cent(gross):
    casual = paid(
        PayItem(kind="ordinary", hours=10_00),
        PayItem(kind="taxable_allowance", amount=15_55),
        PayItem(kind="casual_holiday_pay"),
    )
    line = ItemEditor(CALCULATOR, FRIDAY).after_cell(casual.changed(gross=gross), "gross")
    ordinary, allowance, holiday = (item.cents for item in line.items)
    assert (line.gross, allowance) == (gross, 15_55)
    assert abs(100 * holiday - 8 * (ordinary + allowance)) <= 150
