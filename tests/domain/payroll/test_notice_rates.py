import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.payroll.notice_rates import RATED_TYPES, is_lawful, read_rates


@pytest.mark.parametrize(
    ("kind", "code", "text", "rate"),
    [
        ("SDRSTART", "", "1.00", 1_00),
        ("SDRSTART", "", "0.10", 10_00),
        ("SDRSTART", "", "0.00", 0),
        ("SDRSTART", "", "12.00", None),
        ("SDRSTART", "", "2.50", None),
        ("SDRSTART", "", "0.50", None),
        ("STRTSLCED", "", "1.00", 1_00),
        ("KSECRCHG", "", "3.5", 3_50),
        ("KSECRCHG", "", "0.035", 3_50),
        ("KSECRCHG", "", "1", None),
        ("INCTAXCHG", "M", "0.10", 10_00),
        ("INCTAXCHG", "WT", "0.50", None),
        ("INCTAXCHG", "WT", "5.00", 5_00),
        ("INCTAXCHG", "STC", "1.00", None),
        ("STRTNNR", "", "46.75", 46_75),
        ("NEWTYPE", "", "0.04", None),
        *(("SDRSTART", "", text, None) for text in ("NaN", "sNaN", "1e999999", "-1", "one", "Infinity")),
    ],
)
def test_a_rate_is_its_one_lawful_reading_or_is_kept_as_received(kind, code, text, rate):
    values, unreadable = read_rates(kind, code, {"rate": text})
    assert (values.get("rate"), [entry[1] for entry in unreadable]) == (rate, [text] * (rate is None))


@pytest.mark.parametrize(("current", "expected"), [("0.80", "3.00"), ("0.008", "0.03")])
def test_the_current_rate_is_in_the_unit_of_the_expected_one(current, expected):
    read = read_rates("KSDEDINC", "", {"current_rate": current, "rate": expected})
    assert read.values == {"current_rate": 80, "rate": 3_00}


@given(st.sampled_from(RATED_TYPES), st.decimals(0, 100, places=2))
def test_whatever_ir_may_send_no_unlawful_rate_is_read(kind, figure):
    rate = read_rates(kind, "", {"rate": str(figure)}).values.get("rate")
    assert rate is None or (is_lawful(kind, "", rate) and rate in (figure * 100, figure * 10_000))
