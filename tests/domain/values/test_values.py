"""Money, dates, IRD numbers and the kinds of field."""

import json
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.errors import Unreadable
from payday_desktop.domain.pay.payday import CHILD_SUPPORT_CODE, FREQUENCY, HOURLY_RATE, TAX_CODE, PayLine
from payday_desktop.domain.values import field_kinds, money
from payday_desktop.domain.values.dates import (
    add_months,
    month_end,
    parse_date,
    show_date,
    show_day,
    show_moment,
)
from payday_desktop.domain.values.ird import is_valid_ird, parse_ird, show_ird
from payday_desktop.domain.values.records import check_fields, fields_of, from_stored, to_stored
from tests.support.office import ird_number, pay_line

CENTS = st.integers(money.LEAST_CENTS, money.MOST_CENTS)
DAYS = st.dates(date(1851, 1, 1), date(2999, 12, 31))
TYPING = st.text() | st.text("0123456789 ,.-/$()%٣²eE", max_size=12)


@given(CENTS)
def test_an_amount_reads_back_to_the_cent(cents):
    assert Decimal(money.plain(cents)) * 100 == cents
    assert money.parse_fixed(money.plain(cents)) == money.parse_fixed(money.dollars(cents)) == cents


@given(st.decimals(-(10**9), 10**9, places=4))
def test_an_amount_is_exact_or_refused_but_never_rounded(amount):
    if amount * 100 % 1:
        with pytest.raises(Unreadable, match="decimal places"):
            money.parse_fixed(f"{amount:f}")
    else:
        assert money.parse_fixed(f"{amount:f}") == amount * 100


@pytest.mark.parametrize(
    ("text", "cents"),
    [
        *(
            (each, 1234_50)
            for each in ("1234.5", "$1,234.50", "NZ$ 1 234.50", "1\u00a0234.500 NZD", "+1234.50")
        ),
        *((each, -12_00) for each in ("-12", "(12.00)", "-$12", "$-12", "12-", "−12", "($12)")),
        (".5", 50),
        ("5.", 5_00),
    ],
)
def test_amounts_as_people_write_them(text, cents):
    assert money.parse_fixed(text) == cents


@pytest.mark.parametrize(
    "text",
    ["", ".", "$", "12,50", "1.234,50", "0,500", "1,23,456", "1e3", "NaN", "--1", "(-1)", "٣", "9" * 5000],
)
def test_an_amount_in_doubt_is_refused(text):
    with pytest.raises(Unreadable):
        money.parse_fixed(text)


@given(DAYS)
def test_a_date_reads_back_in_every_shape(day):
    shapes = ("%Y-%m-%d", "%Y%m%d", "%d/%m/%Y", "%d.%m.%Y", "%d-%b-%Y", "%B %d, %Y", "%Y-%m-%dT00:00:00")
    for text in (show_date(day), show_day(day), *map(day.strftime, shapes)):
        assert parse_date(text) == day


def test_the_day_comes_first():
    assert {parse_date(each) for each in ("3/4/26", "03-04-2026", "3rd April 2026")} == {date(2026, 4, 3)}


@pytest.mark.parametrize(
    "text", ["12/18/2026", "29/2/2026", "0/1/2026", "18/12", "18/12/202", "1 Foo 2026", "1/1/1850", "46374"]
)
def test_a_date_in_doubt_is_refused(text):
    with pytest.raises(Unreadable, match="day first"):
        parse_date(text)


@given(DAYS, st.integers(-60, 60))
def test_adding_months(day, months):
    moved = add_months(day, months)
    assert (moved.year - day.year) * 12 + moved.month - day.month == months
    is_last = (day + timedelta(days=1)).day == 1
    assert moved.day == (month_end(moved).day if is_last else min(day.day, month_end(moved).day))


@pytest.mark.parametrize(("month", "hour"), [(12, 11), (6, 12)], ids=["summer", "winter"])
def test_today_is_new_zealands(clock, month, hour):
    clock.moment = datetime(2026, month, 17, hour, tzinfo=UTC)
    assert (clock.today().day, show_moment(clock.now())[-5:]) == (18, "00:00")
    clock.sleep(-1)
    assert clock.today().day == 17


def check_digit(base):
    """IR's modulus 11, worked apart from the library that the app uses."""
    for weights in ((3, 2, 7, 6, 5, 4, 3, 2), (7, 4, 3, 2, 5, 2, 7, 6)):
        if (digit := -sum(int(each) * weight for each, weight in zip(base, weights, strict=True)) % 11) < 10:
            return str(digit)
    return None


@given(
    st.integers(900_000, 21_000_000)
    | st.sampled_from([999_999, 1_000_000, 15_000_001, 19_999_999, 20_000_001])
)
def test_at_most_one_check_digit_fits_and_only_in_range(number):
    base = f"{number:08}"
    fitting = [digit for digit in "0123456789" if is_valid_ird(base + digit)]
    digit = check_digit(base)
    assert fitting == ([digit] if digit and 10_000_000 <= int(base + digit) <= 200_000_000 else [])


@given(st.integers(10_000_000, 200_000_000))
def test_an_ird_number_reads_back(number):
    assert parse_ird(str(number)) == parse_ird(show_ird(f"{number:09}")) == f"{number:09}"


@pytest.mark.parametrize("text", ["1234567", "1234567890", "12345678x", "1.23E+08", "-", "١٢٣٤٥٦٧٨٩"])
def test_what_is_not_an_ird_number(text):
    with pytest.raises(Unreadable, match="8 or 9 digits"):
        parse_ird(text)


VALUES = [
    (field_kinds.SIGNED_MONEY, CENTS),
    (field_kinds.Number(0), st.integers(0, 10**9)),
    (field_kinds.Percent(), st.integers(0, 100_00)),
    (HOURLY_RATE, st.integers(1, 10**9)),
    (field_kinds.DAY, DAYS),
    (field_kinds.YES_NO, st.booleans()),
    (field_kinds.IRD, st.integers(0, 10**6).map(ird_number)),
    *(
        (choice, st.sampled_from(list(choice.options)))
        for choice in (TAX_CODE, FREQUENCY, CHILD_SUPPORT_CODE)
    ),
]


@pytest.mark.parametrize(("kind", "values"), VALUES, ids=[type(kind).__name__ for kind, _ in VALUES])
@given(data=st.data())
def test_a_value_survives_showing_sending_and_storing(kind, values, data):
    value = data.draw(values)
    assert kind.problem(value) is None
    assert kind.parse(kind.show(value)) == kind.from_plain(kind.plain(value)) == value
    assert kind.restored(json.loads(json.dumps(kind.stored(value)))) == value


@given(TYPING)
def test_anything_typed_anywhere_is_read_or_kept_with_an_error(text):
    for name in (name for name, field in fields_of(PayLine).items() if not field.derived):
        line = pay_line().typed(name, text)
        assert from_stored(PayLine, json.loads(json.dumps(to_stored(line)))) == line
        if line.unreadable:
            assert line.shown(name) == field_kinds.tidy(text)
            assert [(each.field, each.is_error) for each in check_fields(line)] == [(name, True)]


@given(TYPING)
def test_no_digit_of_an_amount_is_dropped(text):
    with suppress(Unreadable):
        cents = money.parse_fixed(text)
        assert abs(cents) == Decimal("".join(each for each in text if each in "0123456789.")) * 100
