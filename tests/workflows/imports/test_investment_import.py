from datetime import date

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from xlsxwriter import Workbook

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.investment import AIL, DWT, IPS, NRT, RWT
from payday_desktop.domain.submission.returns import Purpose, Reason
from payday_desktop.simulator.investment import INVESTMENT_FORMS, IpsForm
from payday_desktop.workflows.imports import investment_import
from payday_desktop.workflows.other_forms import investment
from payday_desktop.workflows.reporting import reports, return_reports
from payday_desktop.workflows.submission import filing, returns, review
from tests.support import ir_schemas
from tests.support.investments import EACH_FORM, NOVEMBER, draft_month
from tests.support.office import add_employer

ANA = "RWTP,A1,Sample Ana,136410132,19700101,,ana@example.com,,T,2,10000,3300,3300"
PARTNER = "RWTC,Sample Partner,000000000,,,,"
BEN = "RWTP,A2,Sample Ben,000000000,,1 Sample St,,,F,1,20000,2100,1050"


def header(tax=5400, gross=30000, mode="O", code="RWTI", payer="049091850"):
    return f"{code},{payer},20261130,Sample Clerk,040000000,{tax},{gross},{mode},0001"


@pytest.fixture
def load(desk, employer, clerk, tmp_path):
    def load(*rows, **options):
        (path := tmp_path / "income.csv").write_text("\r\n".join(rows), encoding="utf-8")
        return investment_import.import_file(desk, employer, path, clerk, **options)

    return load


@pytest.fixture
def lines(desk):
    return lambda stored: returns.contents(desk, stored).lines


def test_all_of_irs_example_files_import_and_file(desk, gateway, clerk, ir, tmp_path):
    payer = add_employer(desk, gateway.url, ird="049098576")
    paths = sorted((ir / "upload-files" / "investment-income").glob("*.csv"))
    assert len(paths) == 10
    for form in INVESTMENT_FORMS:
        gateway.form(form).register(payer.ird, multi_filer=True)
    for path in paths:
        (stored,) = investment_import.import_file(desk, payer, path, clerk, multi_filer=True)
        top, *rows = path.read_text().splitlines()
        totals = stored.latest.totals
        assert stored.form.key == path.name[:3].lower()
        assert [totals.get("tax", totals.get("levy")), totals["gross"]] == [*map(int, top.split(",")[5:7])]
        assert sum(1 + len(line.holders) for line in returns.contents(desk, stored).lines) == len(rows)
        # One example has April's dividends in May's return, which the gateway refuses.
        faulty = path.name.startswith("NRT-AU-resident-Dividends")
        assert [each.code for each in returns.findings(desk, stored) if each.field] == [971, 971] * faulty
        assert filing.file(desk, [stored.id], clerk, repeats_allowed=True).results[0].filed != faulty, path
    for request in gateway.requests:
        ir_schemas.validate(ir, request.body)


def test_an_upload_file_gives_accounts_with_their_holders(load, lines):
    (stored,) = load(header(), ANA, PARTNER, BEN)
    ana, ben = lines(stored)
    assert (stored.form, stored.day, stored.latest.warnings) == (IPS, NOVEMBER, 0)
    assert (ana.gross, ana.tax, ana.rate, ana.birth_date) == (100_00, 33_00, 33_00, date(1970, 1, 1))
    assert [(each.name, each.ird_number) for each in ana.holders] == [("Sample Partner", "")]
    assert (ben.ird_number, ben.source_row) == ("", 4)


def test_each_run_of_columns_with_an_amount_is_an_income_block(load, lines):
    row = "NRTP,A1,Sample,,,,a@example.com,,AU,F,1,1000,100,1000,2000,300,1500,50,2800,9142,0,0,0,400,20,500"
    (stored,) = load(header(420, 3400, code="NRWT"), row + ",70,20261115,20261101,F")
    (line,) = lines(stored)
    assert [(i.income_type, i.gross, i.australian) for i in line.incomes] == [
        ("NRINT", 10_00, False),
        ("NRDIV", 20_00, True),
        ("ROYALT", 4_00, False),
    ]
    assert (line.shares, line.more_income[0].exchange_rate, stored.latest.errors) == (70, 9142, 0)


def test_a_levy_rate_of_zero_is_not_taken_for_zero_rated_interest(load, lines):
    rows = (f"AILP,A{rate},Sample,,,,a@example.com,,F,1,10000,{rate},{rate}" for rate in (0, 200))
    (stored,) = load(header(200, 20000, code="AILI"), *rows)
    assert [(line.zero_rated, line.levy) for line in lines(stored)] == [(0, 0), (0, 2_00)]
    assert stored.latest.queries == 1


def test_a_file_that_has_lost_a_row_is_held(desk, clerk, load):
    (stored,) = load(header(), ANA, PARTNER)
    assert filing.file(desk, [stored.id], clerk).results[0].held


def test_bad_values_are_kept_and_pointed_out_by_row(desk, load, lines):
    (stored,) = load(header(), ANA, BEN.replace("20000", "200.00"))
    found = {(each.row, each.field, each.is_error) for each in returns.findings(desk, stored)}
    assert found == {(1, "gross", False), (2, "holders", False), (3, "gross", True)}
    assert lines(stored)[1].shown("gross") == "200.00"


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([ANA], "Row 1 has no header"),
        ([header()], "no accounts"),
        ([header(), PARTNER], "Row 2 is a joint holder"),
        ([header(), BEN.replace("Sample St", "Sample St, Town")], "Row 2 has 14 values"),
        ([header(), BEN.replace("RWTP", "DWTP")], "Row 2 starts with “DWTP”"),
        ([header(mode="X"), BEN], "Row 1 has “X”"),
        ([header(payer="136410132"), BEN], "136-410-132"),
        ([header(mode="A"), BEN], "not here"),
        ([header(), BEN, header(), ANA], "already a return"),
        (["Name,Gross", "Sample,1"], "which form and month"),
    ],
)
def test_a_file_that_cannot_be_used_says_why_and_stores_nothing(desk, load, rows, said):
    with pytest.raises(Problem, match=f"income.csv.*{said}"):
        load(*rows)
    assert returns.unfiled(desk) == []


@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(0, 21), st.text(max_size=12))
def test_any_text_in_any_cell_is_read_or_explained(desk, clerk, tmp_path, index, text):
    cells = f"{header()},{BEN}".split(",")
    cells[index] = text
    (path := tmp_path / "any.csv").write_text(
        f"{','.join(cells[:9])}\n{','.join(cells[9:])}", encoding="utf-8"
    )
    try:
        (found,) = investment_import.read_file(desk, path, clerk)
    except Problem as problem:
        assert "any.csv" in str(problem)
    else:
        assert len(found.contents.lines) == 1


def test_importing_again_adds_nothing_even_for_a_multi_filer(desk, load):
    assert load(header(), BEN, multi_filer=True) == load(header(), BEN)
    assert len(returns.unfiled(desk)) == 1
    (second,) = load(header(2100, 20001), BEN.replace("20000", "20001"))
    assert ["adds to return number" in each.message for each in returns.findings(desk, second)] == [True]


def test_the_commands_import_file_and_amend_from_files(payday_command, gateway, tmp_path):
    path = tmp_path / "income.csv"
    payday_command("employer", "add", "--ird", "049091850", "--name", "Sample", "--gateway", gateway.url)
    path.write_text(f"{header(3300, 10000)}\n{ANA}")
    assert payday_command("other", "import", path).exit_code == 0
    assert payday_command("file", "1").exit_code == 0
    amend = ("other", "amend", 1, "--from", path, "--reason", "KEY", "--details", "Missed one")
    path.write_text(f"{header(mode='A')}\n{BEN}")
    assert "Held by 2 queries" in payday_command(*amend).output
    path.write_text(f"{header(2100, 20000, 'A')}\n{BEN}")
    amended = payday_command(*amend)
    assert amended.exit_code == 0, amended.output
    assert [line["externalID"] for line in gateway.returns()[0].lines] == ["A1", "A2"]


def test_append_and_replace_files_draft_amendments(desk, gateway, clerk, load, lines):
    def send(stored):
        review.give_reason(desk, stored, Reason(key="KEY", details="Sample"))
        assert filing.file(desk, [stored.id], clerk, wait=True).results[0].filed
        return [line["externalID"] for line in gateway.returns()[0].lines]

    assert send(*load(header(3300, 10000), ANA)) == ["A1"]
    load(header(2100, 20000, "A"), BEN)
    (stored,) = load(header(2100, 20000, "A"), BEN)
    assert (stored.latest.purpose, len(lines(stored))) == (Purpose.AMENDMENT, 2)
    with pytest.raises(Problem, match="replace the edits"):
        load(header(mode="R"), BEN)
    assert send(stored) == ["A1", "A2"]
    assert send(*load(header(2100, 20000, "R"), BEN)) == ["A2"]


def test_a_spreadsheets_repeated_accounts_become_further_income_and_joint_holders(desk, load, lines):
    (stored,) = load(
        "Interest paid in November",
        "Investor,Account no,IRD,Gross interest,RWT,RWT rate,Email,Branch",
        'Sample Ana,A1,136-410-132,"$1,000.00",330,33%,ana@example.com,North',
        "Sample Partner,A1,49-098-576,,,,,North",
        "Sample Ben,A2,,50,5.25,10.5%,ben@example.com,South",
        "Sample Ana,A1,,200,21,10.5%,,North",
        "Sample Other,A2,,10,1.05,10.5%,other@example.com,South",
        "Total,,,1260,357.30,,,",
        form=IPS,
        period_end=date(2026, 11, 3),
    )
    ana, ben, other = lines(stored)
    assert [(i.gross, i.rate) for i in ana.incomes] == [(1000_00, 33_00), (200_00, 10_50)]
    assert [(each.name, each.ird_number) for each in ana.holders] == [("Sample Partner", "049098576")]
    assert (stored.day, ben.more_income, other.gross) == (NOVEMBER, (), 10_00)
    assert [each.message for each in returns.findings(desk, stored)] == [
        "These columns are left out: Branch."
    ]


def test_a_name_and_an_address_in_several_columns_are_joined(load, lines):
    (stored,) = load(
        "First name,Surname,Account,Gross,RWT,Address 1,Address 2,Suburb,City,Postcode",
        "Ana,Sample,A1,100,33,Flat 2,1 Sample St,,Ōtaki,0512",
        "Partner,Sample,A1,,,,,,,",
        form=IPS,
        period_end=NOVEMBER,
    )
    (line,) = lines(stored)
    assert (line.name, line.address) == ("Ana Sample", "Flat 2, 1 Sample St, Ōtaki, 0512")
    assert [each.name for each in line.holders] == ["Partner Sample"]


@pytest.mark.parametrize("form", [IPS, NRT], ids=["ips", "nrt"])
def test_interest_paid_in_another_month_is_pointed_out(load, desk, form):
    (stored,) = load(
        "Name,Account,Type,Date paid,Gross,Tax,Email,Country",
        "Sample Ana,A1,Interest,31/10/2026,100,10,ana@example.com,AU",
        "Sample Ben,A2,Interest,30/11/2026,100,10,ben@example.com,AU",
        form=form,
        period_end=NOVEMBER,
    )
    (stray,) = [each for each in returns.findings(desk, stored) if each.row]
    assert (stray.row, stray.is_error, "31 Oct 2026" in stray.message) == (2, False, True)


def test_rates_as_fractions_and_tax_as_a_debit_are_pointed_out(load, desk):
    (stored,) = load(
        "Name,Account,Type,Gross,RWT,Tax rate,Ratio,Email",
        "Sample Ana,A1,Māori,100,17.50,0.33,0.28,ana@example.com",
        "Sample Ben,A2,Māori,100,(17.50),,,ben@example.com",
        form=RWT,
        period_end=NOVEMBER,
    )
    found = {(each.row, each.field): each.message for each in returns.findings(desk, stored)}
    assert found.keys() == {(2, "rate"), (2, "credit_ratio"), (3, "tax")}
    assert "33%" in found[2, "rate"]


@pytest.mark.parametrize(**EACH_FORM)
def test_an_export_has_a_row_for_each_payment_and_reads_back(desk, employer, clerk, tmp_path, form):
    stored = draft_month(desk, employer, form)
    document, path = return_reports.summary(desk, stored.id), tmp_path / "export.csv"
    headings = [column.heading for column in document.table.columns]
    assert document.table.total()[headings.index("Gross")] == stored.latest.totals["gross"]
    reports.save(document, reports.Format.CSV, path)
    (found,) = investment_import.read_file(desk, path, clerk, form=form, period_end=NOVEMBER)
    assert [line.more_income for line in found.contents.lines] == [
        line.more_income for line in returns.contents(desk, stored).lines
    ]
    assert form.totals(found.contents.lines) == stored.latest.totals


def test_a_bare_amount_is_not_taken_for_the_gross(load):
    with pytest.raises(Problem, match="No column was found for: Gross"):
        load("Name,Account,Amount,Tax", "Sample Ana,A1,50000,33", form=IPS, period_end=NOVEMBER)


def test_a_workbook_of_dividends(desk, employer, clerk, tmp_path, lines):
    with Workbook(path := tmp_path / "dividends.xlsx") as book:
        book.add_worksheet("About").write(0, 0, "Sample notes")
        sheet, day = book.add_worksheet("Paid"), book.add_format({"num_format": "d/m/yy"})
        headings = "Shareholder,Holder no,Gross dividend,Tax,Shares held,Phone,FX rate,Record date,Date paid"
        sheet.write_row(0, 0, headings.split(","))
        sheet.write_row(1, 0, ["Sample Ana", 17, 600.1, 198.03, 1000, "040000000", 0.9142])
        sheet.write_row(1, 7, [date(2026, 11, 2), date(2026, 11, 9)], day)
    (stored,) = investment_import.import_file(desk, employer, path, clerk, form=DWT, period_end=NOVEMBER)
    (line,) = lines(stored)
    assert (line.account, line.gross, line.shares, line.paid) == ("17", 600_10, 1000, date(2026, 11, 9))
    assert (line.australian, line.exchange_rate, returns.findings(desk, stored)) == (True, 9142, [])


def test_a_sheet_without_a_levy_has_it_worked_out(load, lines):
    (stored,) = load("Name,Account,Gross,Zero-rated", "Sample,A1,150,50", form=AIL, period_end=NOVEMBER)
    assert lines(stored)[0].levy == 2_00


def test_a_sheet_needs_names_and_amounts_and_an_upload_must_be_the_form_asked_for(load):
    with pytest.raises(Problem, match="No column was found for: Gross"):
        load("Name,Account,Paid out", "Sample,A1,150", form=RWT, period_end=NOVEMBER)
    with pytest.raises(Problem, match=r"is for Interest \(IPS\) Nov 2026"):
        load(header(), BEN, form=NRT)


def test_starting_carries_standing_forward_and_guards_the_month(desk, employer):
    draft_month(desk, employer, DWT, period_end=date(2026, 10, 31), custodian=True)
    started = investment.start(desk, employer, DWT)
    assert (started.day, started.latest.header.custodian) == (NOVEMBER, True)
    with pytest.raises(investment.MonthTaken):
        investment.start(desk, employer, DWT, date(2026, 11, 1))
    investment.start(desk, employer, DWT, NOVEMBER, multi_filer=True)
    assert investment.start(desk, employer, DWT).latest.header.multi_filer


def test_past_5000_lines_is_explained_then_split_and_filed(desk, employer, gateway, clerk, load):
    rows = [header(2100 * 5001, 20000 * 5001), *(BEN.replace("A2", f"A{n}") for n in range(5001))]
    (whole,) = load(*rows)
    assert any(
        "Only a multi-filer" in each.message for each in returns.findings(desk, whole) if each.is_error
    )
    with pytest.raises(Problem, match="Only a multi-filer"):
        investment.split(desk, whole.id)

    parts = investment.split(desk, whole.id, multi_filer=True)
    assert [(part.latest.line_count, part.latest.errors) for part in parts] == [(5000, 0), (1, 0)]
    assert [part.id for part in load(*rows)] == [part.id for part in parts]

    gateway.form(IpsForm).register(employer.ird, multi_filer=True)
    assert all(each.filed for each in filing.file(desk, [part.id for part in parts], clerk).results)
    assert [len(held.lines) for held in gateway.returns()] == [5000, 1]
