import tracemalloc
import zipfile
from contextlib import suppress
from datetime import date, timedelta

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from payday_desktop.domain.errors import Cancelled, Problem
from payday_desktop.domain.progress import Progress
from payday_desktop.files import limits
from payday_desktop.files.tables import read_tables
from tests.support.sheets import edit_part, write_csv, write_ods, write_xls, write_xlsx, write_zip

SHEET = "xl/worksheets/sheet1.xml"
SMALL = [["Name", "Gross"], ["Zoë, O’Sample", "1,234.50"]]


def rows_of(path):
    (table,) = read_tables(path)
    return [(number, list(cells)) for number, cells in table.rows]


def refusal(path):
    """The message, having checked that it took little memory to reach."""
    tracemalloc.start()
    try:
        with pytest.raises(Problem) as caught:
            read_tables(path)
        assert tracemalloc.get_traced_memory()[1] < 30 * limits.MEGABYTE
    finally:
        tracemalloc.stop()
    assert str(caught.value).startswith(f"{path.name}: ")
    return str(caught.value)


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_encoding_and_separator_reads_the_same(tmp_path, encoding, separator):
    path = write_csv(tmp_path / "pay.csv", SMALL, separator, encoding)
    assert rows_of(path) == [(1, SMALL[0]), (2, SMALL[1])]
    assert read_tables(path)[0].remarks == ()


def test_an_unusual_code_page_is_remarked_on(tmp_path):
    path = write_csv(tmp_path / "pay.csv", [["Name", "Gross"], ["Zoë René", "1"]], encoding="mac_roman")
    assert "row 2" in read_tables(path)[0].remarks[0]


def test_letters_added_in_another_encoding_do_not_spoil_the_rest(tmp_path):
    (path := tmp_path / "pay.csv").write_bytes("Tāne,".encode() + "Zoë\n".encode("cp1252"))
    assert rows_of(path) == [(1, ["Tāne", "Zoë"])]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
def test_rows_keep_their_numbers_past_blank_ones(tmp_path, ending):
    (path := tmp_path / "pay.csv").write_bytes(ending.join(["a,b", "", ",", "c,", ",", "\x1a"]).encode())
    assert rows_of(path) == [(1, ["a", "b"]), (4, ["c", ""])]


def test_a_cell_may_run_over_lines_and_a_separator_may_be_named(tmp_path):
    (path := tmp_path / "pay.csv").write_bytes(b'sep=;\n"a\nb";1,5\nc;2,5\n')
    assert rows_of(path) == [(2, ["a\nb", "1,5"]), (3, ["c", "2,5"])]


def test_an_unclosed_quotation_mark_cannot_swallow_rows(tmp_path):
    (path := tmp_path / "pay.csv").write_text('a,b,c\n"d,e,f\ng,h,i\n')
    assert "Row 2 has a quotation mark" in refusal(path)


@pytest.mark.parametrize("write", [write_xlsx, write_xls, write_ods])
def test_a_workbook_is_known_by_its_contents_and_gives_plain_text(tmp_path, write):
    path = write(tmp_path / "misnamed.csv", [["Tāne", 49091850, 1000.10 - 1000, date(2026, 12, 18), 1.005]])
    assert rows_of(path) == [(1, ["Tāne", "49091850", "0.1", "2026-12-18", "1.005"])]


def test_a_table_away_from_the_corner_keeps_its_rows_and_columns(tmp_path):
    assert rows_of(write_xlsx(tmp_path / "pay.xlsx", [["a", True]], corner=(3, 2))) == [
        (4, ["", "", "a", "TRUE"])
    ]


def test_a_duration_is_hours_and_minutes(tmp_path):
    path = write_xlsx(tmp_path / "pay.xlsx", [[timedelta(hours=37, minutes=30)]])
    assert rows_of(edit_part(path, "xl/styles.xml", b"d/mm/yyyy", b"[h]:mm")) == [(1, ["37:30"])]


def test_hidden_and_empty_sheets_are_passed_over(tmp_path):
    path = write_xlsx(tmp_path / "pay.xlsx", SMALL, Empty=[], Old=SMALL)
    edit_part(path, "xl/workbook.xml", b'name="Old"', b'name="Old" state="hidden"')
    assert [table.part for table in read_tables(path)] == ["Pay"]


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (b'<c r="B1" t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"),
        (b'<c r="B1"><f>C1*2</f><v></v></c>', "=C1*2"),
        (b'<c r="B1"><f>C1*2</f></c>', "=C1*2"),
        (b'<c r="B1" t="str"><f>""</f><v></v></c>', ""),
    ],
)
def test_a_broken_xlsx_formula_is_not_read_as_empty(tmp_path, cell, text):
    path = edit_part(write_xlsx(tmp_path / "pay.xlsx", [["a", 7, 8]]), SHEET, b'<c r="B1"><v>7</v></c>', cell)
    assert rows_of(path) == [(1, ["a", text, "8"])]


def test_an_xls_error_is_not_read_as_empty(tmp_path):
    path = write_xls(tmp_path / "pay.xls", [["a", True]], lambda sheet: sheet.row(0).set_cell_error(2, 0x17))
    assert rows_of(path) == [(1, ["a", "TRUE", "#REF!"])]


def test_an_ods_error_is_not_read_as_empty(tmp_path):
    before = b'office:value-type="string"'
    after = before + b' office:string-value="" xmlns:calcext="urn:calc" calcext:value-type="error"'
    assert rows_of(edit_part(write_ods(tmp_path / "pay.ods", [["#N/A"]]), "content.xml", before, after)) == [
        (1, ["#N/A"])
    ]


def test_a_zip_gives_each_file_and_names_what_it_left(tmp_path):
    workbook = write_xlsx(tmp_path / "b.xlsx", SMALL).read_bytes()
    members = {"a.csv": "x,y", "in/b.xlsx": workbook, "__MACOSX/._a.csv": "\0", "slips.pdf": "%PDF"}
    tables = read_tables(write_zip(tmp_path / "all.zip", members))
    assert [table.title for table in tables] == ["all.zip (a.csv)", "all.zip (in/b.xlsx, Pay)"]
    assert "slips.pdf" in tables[0].remarks[0]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"\r\n,,,\r\n", "empty"),
        (b"%PDF-1.7", "not a CSV"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a CSV"),
        (b"<html><table>", "not a CSV"),
        (b"PK\3\4 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0 and no more", "damaged"),
        ("a,b".encode("utf-16")[:-1], "damaged"),
    ],
)
def test_what_is_not_a_table_is_refused(tmp_path, content, words):
    (path := tmp_path / "pay.csv").write_bytes(content)
    assert words in refusal(path)


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    assert "no such file" in refusal(tmp_path / "gone.csv")
    assert "folder" in refusal(tmp_path)


def test_a_file_past_the_size_limit_is_not_read(tmp_path):
    with (path := tmp_path / "pay.csv").open("wb") as file:
        file.truncate(limits.MOST_BYTES + 1)
    assert "100 MB" in refusal(path)


@pytest.mark.parametrize(
    ("piece", "times", "words"),
    [
        (b"a,b\r\n", limits.MOST_ROWS + 2, "500,000 rows"),
        (b"a\r", limits.MOST_ROWS + 2, "500,000 rows"),
        (b"a,", 600, "500 columns"),
        (b"a", 3 * limits.MEGABYTE, "row longer"),
        (b"a,b\n" * 200_000 + b"a" * (limits.MEGABYTE + 1) + b"\n", 1, "row longer"),
        (b"," * 400 + b"a\n", 60_000, "cells"),
    ],
    ids=range(6),
)
def test_text_past_a_limit_is_refused(tmp_path, piece, times, words):
    (path := tmp_path / "pay.csv").write_bytes(piece * times)
    assert words in refusal(path)


def test_the_empty_rows_that_excel_leaves_do_not_count(tmp_path):
    (path := tmp_path / "pay.csv").write_bytes(b"a,b\r\n" + b",\r\n" * 1_048_575)
    assert rows_of(path) == [(1, ["a", "b"])]


def test_a_zip_bomb_is_refused_without_unpacking_it(tmp_path):
    with (
        zipfile.ZipFile(path := tmp_path / "pay.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("pay.csv", "w") as member,
    ):
        for _ in range(251):
            member.write(bytes(limits.MEGABYTE))
    assert "250 MB" in refusal(path)


def test_a_zip_that_understates_its_size_is_damaged(tmp_path):
    data = write_zip(path := tmp_path / "pay.zip", {"pay.csv": "a,b\n" * 100_000}).read_bytes()
    path.write_bytes(data.replace((400_000).to_bytes(4, "little"), (40).to_bytes(4, "little")))
    assert "damaged" in refusal(path)


def test_a_zip_in_a_zip_is_refused(tmp_path):
    inner = write_zip(tmp_path / "inner.zip", {"pay.csv": "a,b"}).read_bytes()
    assert "zip inside a zip" in refusal(write_zip(tmp_path / "outer.zip", {"inner.zip": inner}))


def with_far_cell(tmp_path, column, row, text):
    cell = b'<c r="%b%d" t="inlineStr"><is><t xml:space="preserve">%b</t></is></c>' % (column, row, text)
    far = b'<row r="%d">%b</row></sheetData>' % (row, cell)
    return edit_part(write_xlsx(tmp_path / "pay.xlsx", SMALL), SHEET, b"</sheetData>", far)


def test_a_value_past_the_last_column_allowed_is_refused(tmp_path):
    assert "500 columns" in refusal(with_far_cell(tmp_path, b"XFD", 1048576, b"x"))


@pytest.mark.parametrize(("column", "row"), [(b"XFD", 1048576), (b"A", 1048576), (b"AZ", 300000)])
def test_a_blank_cell_far_away_costs_nothing(tmp_path, column, row):
    assert rows_of(with_far_cell(tmp_path, column, row, b" ")) == [(1, SMALL[0]), (2, SMALL[1])]


def test_formatting_far_away_is_harmless(tmp_path):
    far = b'<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'
    assert len(rows_of(edit_part(write_xlsx(tmp_path / "pay.xlsx", SMALL), SHEET, b"</sheetData>", far))) == 2


def test_a_stray_cell_far_away_in_an_xls_is_refused(tmp_path):
    assert "limit" in refusal(
        write_xls(tmp_path / "pay.xls", SMALL, lambda sheet: sheet.write(65535, 255, "x"))
    )


@pytest.mark.parametrize(
    ("tag", "repeat"),
    [
        (b"<table:table-row", b' table:number-rows-repeated="900000"'),
        (b"<table:table-cell", b' table:number-columns-repeated="16000"'),
    ],
)
def test_repeated_ods_cells_count_towards_the_limits(tmp_path, tag, repeat):
    assert "limit" in refusal(
        edit_part(write_ods(tmp_path / "pay.ods", SMALL), "content.xml", tag, tag + repeat)
    )


def test_the_empty_rows_that_libreoffice_repeats_do_not_count(tmp_path):
    empty = (
        b'<table:table-row table:number-rows-repeated="1048574">'
        b'<table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>'
    )
    assert (
        len(
            rows_of(
                edit_part(write_ods(tmp_path / "pay.ods", SMALL), "content.xml", b"</table:table>", empty)
            )
        )
        == 2
    )


def test_a_long_text_shown_in_many_cells_counts_as_unpacked_size(tmp_path):
    assert "250 MB" in refusal(write_xlsx(tmp_path / "pay.xlsx", [["x" * 30_000] * 100] * 100))
    row = b"<table:table-row"
    path = write_ods(tmp_path / "pay.ods", [["x" * 30_000]])
    assert "250 MB" in refusal(
        edit_part(path, "content.xml", row, row + b' table:number-rows-repeated="10000"')
    )


def test_padding_is_dropped_but_a_blanked_block_is_damage(tmp_path):
    (path := tmp_path / "pay.csv").write_bytes(b"a,b\0\0\nc,d\n")
    assert rows_of(path) == [(1, ["a", "b"]), (2, ["c", "d"])]
    path.write_bytes(b"a,b\n" * 1000 + bytes(512) + b"c,d\n")
    assert "damaged" in refusal(path)


def test_entities_are_refused(tmp_path):
    declared = b'<!DOCTYPE sst [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><sst'
    assert "entities" in refusal(
        edit_part(write_xlsx(tmp_path / "pay.xlsx", SMALL), "xl/sharedStrings.xml", b"<sst", declared)
    )


def test_reading_can_be_cancelled_part_way(tmp_path):
    class Impatient(Progress):
        def show(self, text, done, total):
            self.cancelled = done >= 1000

    with pytest.raises(Cancelled):
        read_tables(write_xlsx(tmp_path / "pay.xlsx", [[1]] * 2500), Impatient())


@pytest.mark.parametrize("write", [write_csv, write_xlsx, write_xls, write_ods])
@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(place=st.floats(0, 1), junk=st.binary(min_size=1, max_size=4), cut=st.booleans())
def test_damage_gives_rows_or_a_message(tmp_path, write, place, junk, cut):
    data = write(path := tmp_path / "pay", SMALL).read_bytes()
    at = int(place * len(data))
    path.write_bytes(data[:at] + junk + (b"" if cut else data[at + len(junk) :]))
    with suppress(Problem):
        assert all(table.rows for table in read_tables(path))
