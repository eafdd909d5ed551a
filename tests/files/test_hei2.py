from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.differences import Pair
from payday_desktop.domain.submission.forms import Assistant, Checker
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files import hei2
from payday_desktop.files.myir_export import amendment_file, payday_file
from payday_desktop.files.myir_writer import PACKAGE, as_written
from payday_desktop.files.tables import Row, SourceTable, read_tables
from tests.support.office import EMPLOYER_IRD, FRIDAY, a_payday, pay_line
from tests.support.sheets import CONTACT, hei2_text, unplaced, write_csv, write_xlsx

EMPLOYER = Employer(ird=EMPLOYER_IRD)


def records(text):
    return [line.split(",") for line in text.splitlines()]


def read(text):
    return hei2.read_paydays(
        SourceTable("pay.csv", "", [Row(*each) for each in enumerate(records(text), 1)], ",")
    )


@pytest.fixture
def casebook(ir):
    (table,) = read_tables(ir / "upload-files/casebook-upload-july-2024.csv")
    return table


def errors(found):
    checker = Checker(PAYDAY, Assistant(), FRIDAY)
    return [(each.row, each.field) for each in checker.everything(found.contents) if each.is_error]


def test_the_casebook_has_two_faulty_lines_and_totals_that_add_up(casebook):
    paydays = hei2.read_paydays(casebook)
    lines = [line for found in paydays for line in found.contents.lines]
    assert (len(paydays), len(lines), sum(line.gross for line in lines)) == (34, 308, 656_802_33)
    assert [each for found in paydays for each in errors(found)] == [(190, "ird_number"), (305, "period_end")]
    assert not any(found.notes for found in paydays)


def test_each_fileable_casebook_payday_exports_with_the_same_lines_and_irs_totals(casebook):
    headers = {row.number: row.cells for row in casebook.rows}
    fileable = [found for found in hei2.read_paydays(casebook) if not errors(found)]
    assert len(fileable) == 32
    for found in fileable:
        text = payday_file(Employer(ird=found.account), found.contents).content.decode("ascii")
        (again,) = read(text)
        assert unplaced(again.contents.lines) == unplaced(found.contents.lines)
        assert records(text)[0][:26] == [cell.strip() for cell in headers[found.row][:26]]


def test_irs_small_example_reads_with_warnings_for_its_illustrative_totals(ir):
    (found,) = hei2.read_paydays(read_tables(ir / "upload-files/EI_Test_HEI2_2021_example.csv")[0])
    assert [line.tax_code for line in found.contents.lines] == ["M", "M", "MSL", "M"]
    (gross,) = [note for note in found.notes if note.field == "gross"]
    assert not gross.is_error and "$1,432.57" in gross.message and "$3,341.57" in gross.message


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("EIA_Test_EIA2_2021_example.csv", "amendment"),
        ("ED_Test_HED2_2021_example.csv", "employees"),
        ("investment-income/IPS-example-file.csv", "investment"),
    ],
)
def test_irs_other_files_are_named_for_what_they_are(ir, name, words):
    with pytest.raises(Problem, match=words):
        hei2.read_paydays(read_tables(ir / "upload-files" / name)[0])


def test_the_layout_is_exactly_irs():
    line = pay_line(
        name="Sample",
        ird_number="049091850",
        tax_code="MSL",
        employment_start=date(2026, 12, 12),
        employment_finish=date(2026, 12, 13),
        lump_sum_low_rate=True,
        child_support_code="P",
        hours=10,
        gross=11,
        prior_gross=-12,
        not_liable_for_levy=13,
        paye=15,
        prior_paye=-16,
        child_support=17,
        student_loan=19,
        slcir=20,
        slbor=21,
        kiwisaver_employee=22,
        kiwisaver_employer_net=23,
        esct=24,
        donation_credit=25,
        family_tax_credit=26,
        share_benefit=27,
    )
    assert hei2_text([line], final=True, intermediary="136410132") == (
        "HEI2,049091850,20261218,Y,N,136410132,Sample Clerk,040000000,clerk@example.com,"
        f"1,11,-12,13,15,-16,17,19,20,21,22,23,24,120,25,26,27,{PACKAGE},0001\r\n"
        "DEI,049091850,Sample,MSL,20261212,20261213,20261211,20261217,WK,"
        "10,11,-12,13,1,15,-16,17,P,19,20,21,22,23,24,25,26,27\r\n"
    )


def test_a_nil_return_is_a_header_alone():
    (found,) = read(hei2_text(0))
    assert found.contents.header.nil and not found.contents.lines and not found.notes


def test_an_amendment_pairs_each_line_with_a_blank_or_its_other_self():
    old, new = pay_line(name="Tāne"), pay_line(name="Tāne", gross=600_00)
    header = a_payday(**CONTACT).header
    upload = amendment_file(EMPLOYER, header, [Pair(old, new), Pair(None, new), Pair(old, None)])
    rows = upload.content.decode().splitlines()
    blank = ",,,,,,,,,0,0,0,0,0,0,0,0,,0,0,0,0,0,0,0,0,0"
    assert rows[0] == "EIA2,049091850,20261218,,Sample Clerk,040000000,0001"
    assert [(row[0], row[10]) for row in records("\n".join(rows[1:3]))] == [
        ("DTI", "50000"),
        ("DAI", "60000"),
    ]
    assert rows[3:] == [f"DTI{blank}", rows[2], rows[1], f"DAI{blank}"]
    assert upload.folded == (("Tāne", "Tane"),)


def test_the_blank_half_of_a_pair_is_as_in_irs_example(ir):
    theirs = (ir / "upload-files/EIA_Test_EIA2_2021_example.csv").read_text("utf-8-sig").splitlines()
    ours = amendment_file(EMPLOYER, a_payday(**CONTACT).header, [Pair(None, pay_line())])
    assert ours.content.decode().splitlines()[1] in theirs


def test_names_are_folded_and_listed_once():
    names = ["Sample, Māia", 'O’Sample "Bø" [x]', "Plain", "Sample, Māia"]
    upload = payday_file(EMPLOYER, a_payday([pay_line(name=name) for name in names], **CONTACT))
    assert upload.folded == ((names[0], "Sample Maia"), (names[1], "O'Sample 'Bo' (x)"))


@given(st.text())
def test_folded_text_is_always_allowed(text):
    assert all(" " <= each <= "~" and each not in ',[]\\"' for each in as_written(text))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"contact_phone": "", "contact_name": ""}, "Contact name, Contact phone"),
        ({"contact_email": "a+b@example.com"}, "email"),
    ],
)
def test_what_myir_requires_is_asked_for(change, words):
    with pytest.raises(Problem, match=words):
        hei2_text(**change)


AMOUNTS = [name for name, field in fields_of(PayLine).items() if field.column and field.kind.numeric]


@given(st.lists(st.fixed_dictionaries(dict.fromkeys(AMOUNTS, st.integers(-(10**9), 10**13))), max_size=3))
def test_any_amounts_come_back_to_the_cent(amounts):
    lines = [pay_line(**each) for each in amounts]
    (found,) = read(hei2_text(lines))
    assert (unplaced(found.contents.lines), found.notes) == (lines, ())


@pytest.mark.parametrize("write", [write_csv, write_xlsx])
def test_a_file_that_went_through_excel_reads_the_same(tmp_path, write):
    text = hei2_text([pay_line(ird_number="049091850"), pay_line(ird_number="000000000", tax_code="ND")])
    rows = [[int(cell) if cell.isdigit() else cell for cell in [*row, ""][:28]] for row in records(text)]
    (found,) = hei2.read_paydays(read_tables(write(tmp_path / "pay", rows))[0])
    assert replace(found, source="pay.csv") == read(text)[0]


def test_an_account_id_names_the_employer():
    employer = Employer(ird=EMPLOYER_IRD, account_id=f"{EMPLOYER_IRD}EMP002")
    assert read(payday_file(employer, a_payday(**CONTACT)).content.decode())[0].account == "049091850EMP002"


@pytest.mark.parametrize("amount", ["500.00", "$500", "5E+04", "abc"])
def test_dollars_are_never_taken_for_cents(amount):
    (found,) = read(hei2_text(1).replace(",WK,0,50000,", f",WK,0,{amount},"))
    assert errors(found) == [(2, "gross")]
    assert found.contents.lines[0].shown("gross") == amount


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text.replace("Sample Person 2", "Person, Sample"), "Row 3 has 28 values.*comma"),
        (lambda text: text[:-30], "Row 3 has .* cut short"),
        (lambda text: text.replace("DEI", "DIE", 1), "Row 2 starts with “DIE”"),
        (lambda text: text.split("\n", 1)[1], "Row 1 is a pay line with no HEI2"),
        (lambda text: text.replace(EMPLOYER_IRD, "x", 1), "which employer"),
    ],
)
def test_a_record_that_cannot_be_placed_stops_the_file(damage, words):
    with pytest.raises(Problem, match=words):
        read(damage(hei2_text()))


@pytest.mark.parametrize("label", ["Total", ""])
def test_a_totals_row_added_in_excel_is_checked_and_not_imported(label):
    (found,) = read(f"{hei2_text()}{label},,,,,,,,,,100000,0.00,,,15000")
    assert (len(found.contents.lines), [(note.row, note.field) for note in found.notes]) == (2, [(4, "paye")])


def test_a_macron_that_excel_lost_is_a_warning():
    assert "lost a macron" in read(hei2_text([pay_line(name="T?ne")]))[0].notes[0].message


def test_a_missing_line_shows_in_the_count():
    (found,) = read(hei2_text().rsplit("DEI", 1)[0])
    assert found.notes[0].is_error and "counts 2 lines, but it has only 1" in found.notes[0].message
