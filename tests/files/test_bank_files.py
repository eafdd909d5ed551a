from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.banks import BANK
from payday_desktop.files.bank_files import LAYOUTS, Credit, due_date, file_name, hash_total, wages_file

DAY, TODAY = date(2026, 12, 18), date(2026, 12, 17)
CREDITS = [
    Credit("Tāne O'Sample, Jr", "38-9016-0725779-001", 424_75),
    Credit("王伟", "38-9016-0704505-099", 5),
]


def written(bank, credits=CREDITS, day=DAY, today=TODAY):
    return wages_file(bank, "Kōwhai Café", "01-0902-0068389-001", credits, day, today).decode("ascii")


def test_hash_totals_are_the_banks_own():
    anz = ["01-0123-0456789-00", "06-0475-0123456-00", "11-6100-1234567-00", "03-0321-00987654-00"]
    assert hash_total(anz) == "70192802466"
    assert hash_total(["38-9016-0725779-00", "38-9016-0704505-00"]) == "80321430284"


def test_every_bank_has_a_layout():
    assert list(LAYOUTS) == list(BANK.options)


@pytest.mark.parametrize(
    ("bank", "header", "code"),
    [
        ("anz", "1,,,,,,20261218,20261217,", 50),
        ("bnz", "1,,,,010902006838901,7,261218,261217,", 52),
        ("kiwibank", "1,,,,010902006838901,7,261218,261217,", 52),
    ],
)
def test_the_layouts_with_a_trailer(bank, header, code):
    rest = "2026-12-18,PAYDAY,,WAGES,Kowhai Cafe,PAYDAY,2026-12-18,WAGES"
    assert written(bank).split("\r\n") == [
        header,
        f"2,389016072577901,{code},42475,Tane OSample Jr,{rest}",
        f"2,389016070450599,{code},5,Employee,{rest}",
        "3,42480,2,80321430284",
        "",
    ]


def test_a_suffix_has_three_digits_when_it_needs_them():
    assert "2,3890160704505100," in written("anz", [Credit("Ana", "38-9016-0704505-100", 5)])


def test_asb_has_fixed_records():
    header, first, _, trailer, end = written("asb").split("\r")
    assert ({len(header), len(first), len(trailer)}, end) == ({160}, "")
    assert header.rstrip() == "12010902006838901 18122026     Kowhai Cafe"
    assert first[:51] == "1338901607257790010520000042475Tane OSample Jr     "
    assert first[100:120] == "Kowhai Cafe         "
    assert trailer.rstrip() == "139980321430284      0000042480"


def test_westpac_has_no_trailer():
    header, first, second, end = written("westpac").split("\r\n")
    assert (header, end) == ("A,1,03,0902,KOWHAI CAFE,,WAGES,181226,", "")
    assert first == (
        "D,2,38,9016,00725779,0001,52,DC,42475,Tane OSample Jr,WAGES,PAYDAY,2026-12-18,"
        "01,0902,00068389,0001,KOWHAI CAFE,"
    )
    assert second.startswith("D,3,38,9016,00704505,0099,")


def test_a_file_is_never_due_in_the_past_and_kiwibanks_only_on_a_business_day():
    saturday = date(2026, 12, 19)
    assert due_date("anz", DAY, saturday) == saturday
    assert due_date("kiwibank", saturday, TODAY) == DAY
    assert written("kiwibank", today=saturday).startswith("1,,,,010902006838901,7,261221,261218,")


def test_what_a_layout_cannot_hold_is_refused():
    with pytest.raises(Problem, match="cannot hold"):
        written("asb", [CREDITS[0]._replace(cents=10**10)])
    with pytest.raises(Problem, match="65 days"):
        written("kiwibank", day=date(2027, 3, 1))


@settings(max_examples=40)
@given(st.text())
def test_no_name_moves_a_field(name):
    credits = [CREDITS[0]._replace(name=name)]
    fields = written("anz", credits).split("\r\n")[1].split(",")
    assert len(fields) == 13
    assert fields[4][0].isalnum()
    assert len(written("asb", credits)) == 3 * 161


@pytest.mark.parametrize(("bank", "source", "to"), [("asb", "101", "000"), ("kiwibank", "000", "101")])
def test_a_suffix_that_the_bank_would_misread_is_refused(bank, source, to):
    credit, day = Credit("Ana", f"38-9016-0725779-{to}", 1), date(2026, 12, 18)
    with pytest.raises(Problem, match=r"suffix of .*-101"):
        wages_file(bank, "Cafe", f"12-3140-0123401-{source}", [credit], day, day)


def test_a_files_name_has_only_what_kiwibank_takes():
    assert file_name("kiwibank", "Wages 2, Kōwhai (NZ) 王") == "Wages 2, Kowhai NZ.kbb"
