"""The seven other forms for someone with no gateway credentials."""

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.other_forms.investment import AIL, DWT, IPS, NRT
from payday_desktop.domain.other_forms.investment_lines import TaxedIncome
from payday_desktop.domain.submission.differences import identical
from payday_desktop.domain.submission.returns import Reason, Route, State
from payday_desktop.workflows.imports import investment_import
from payday_desktop.workflows.other_forms import by_hand, gst_and_aim
from payday_desktop.workflows.staff import spellings
from payday_desktop.workflows.submission import corrections, myir_upload, returns
from tests.support.investments import EACH_FORM, NOVEMBER, a_month, account, draft_month
from tests.support.office import add_employer, file_one
from tests.support.periodic import APRIL, MAY, amend, fill, transfer


@pytest.fixture
def payer(desk):
    return add_employer(desk, "production", ird="049098576", contact_phone="04 000 0000")


@pytest.fixture
def export(desk, tmp_path):
    def export(stored, **options):
        myir_upload.export(desk, stored.id, tmp_path / "out.csv", **options)
        return [
            row.split(",") for row in (tmp_path / "out.csv").read_bytes().decode("ascii").split("\r\n")[:-1]
        ]

    return export


def test_irs_examples_are_imported_exported_and_read_back_the_same(ir, desk, payer, clerk, tmp_path, export):
    same, refused = [], []
    for path in sorted((ir / "upload-files" / "investment-income").glob("*.csv")):
        (stored,) = investment_import.import_file(desk, payer, path, clerk)
        try:
            top, *rows = export(stored)
        except Problem:
            refused.append((path.name[:25], {each.code for each in returns.findings(desk, stored)}))
        else:
            (back,) = investment_import.read_file(desk, tmp_path / "out.csv", clerk)
            assert identical(back.contents, returns.contents(desk, stored)) and not back.notes, path
            theirs, *their_rows = (row.split(",") for row in path.read_text().splitlines())
            assert top[:3] + top[5:] == theirs[:3] + theirs[5:]
            for ours, their in zip(rows, their_rows, strict=True):
                # One example gives a credit ratio where there is no dividend, and one has a comma too many.
                if path.name.startswith("NRT-AU-resident-Interest"):
                    their[18] = "0"
                assert ours == their[: len(ours)] and not any(their[len(ours) :]), path
            same.append(path)
            myir_upload.record(desk, stored.id, at_ir=False)
        returns.discard(desk, stored.id)
    assert (len(same), refused) == (9, [("NRT-AU-resident-Dividends", {971})])


@pytest.mark.parametrize(**EACH_FORM)
def test_a_month_with_everything_keeps_its_totals_in_the_file(desk, payer, clerk, tmp_path, export, form):
    stored = draft_month(desk, payer, form)
    assert not any("," in cell or '"' in cell for row in export(stored) for cell in row)
    (back,) = investment_import.read_file(desk, tmp_path / "out.csv", clerk)
    unwritten = {"zero_rated": 0} if form is AIL else {}
    assert (form.totals(back.contents.lines), back.notes) == (stored.latest.totals | unwritten, ())


def test_payments_are_totalled_at_the_last_rate_and_a_missing_rate_is_worked_out(desk, payer, export):
    unrated = account(IPS, 2, holders=(), phone="+64 (0)4 000-0000").with_incomes(
        [TaxedIncome(gross=12_34, tax=4_07)]
    )
    top, first, _, _, second = export(draft_month(desk, payer, IPS, [account(IPS), unrated]))
    assert ",".join(top) == "RWTI,049098576,20261130,Sample Clerk,040000000,35507,121234,O,0001"
    assert first[8:] == ["T", "3", "120000", "35100", "1050"]
    assert second[7:] == ["+6440000000", "F", "1", "1234", "407", "3300"]


def test_zero_rated_interest_is_a_record_of_its_own(desk, payer, export):
    rows = export(draft_month(desk, payer, AIL, [account(AIL, holders=())]))
    assert [row[-3:] for row in rows[1:]] == [["115000", "2300", "200"], ["5000", "0", "0"]]


@pytest.mark.parametrize(
    ("form", "fields", "said"),
    [
        (IPS, {"phone": "0800 SAMPLE"}, "only digits in a phone number"),
        (NRT, {"exchange_rate": 1_0500}, "cannot hold 1.0500 as Exchange rate"),
        (DWT, {"gross": -1000_00, "tax": -50_00, "imputation_credits": -280_00}, "cannot hold -.280.00"),
    ],
)
def test_what_the_file_cannot_hold_is_named_and_nothing_is_exported(desk, payer, export, form, fields, said):
    stored = draft_month(desk, payer, form, [account(form, **fields)])
    with pytest.raises(Problem, match=f"Sample Investor 1: .*{said}"):
        export(stored)
    assert returns.get(desk, stored.id).state == State.DRAFT


def test_an_amendment_appends_when_it_only_adds_and_otherwise_replaces(desk, payer, export):
    def amended(*lines):
        corrections.amend_to(desk, stored.id, a_month(IPS, lines), Reason(key="KEY", details="Sample"))
        top, *rows = export(stored)
        myir_upload.record(desk, stored.id, at_ir=True)
        return top[7], top[6], [row[1] for row in rows if row[0] == "RWTP"]

    export(stored := draft_month(desk, payer, IPS, 1))
    myir_upload.record(desk, stored.id, at_ir=True)
    assert amended(account(IPS, 1), account(IPS, 2)) == ("A", "120000", ["SAMPLE-2"])
    assert amended(account(IPS, 1, phone="041"), account(IPS, 2)) == ("R", "240000", ["SAMPLE-1", "SAMPLE-2"])
    assert amended(account(IPS, 2)) == ("R", "120000", ["SAMPLE-2"])
    export(draft_month(desk, payer, IPS, [account(IPS, 3)], multi_filer=True))
    with pytest.raises(Problem, match="this month has other returns"):
        amended(account(IPS, 4))


def test_an_export_closes_the_gateway_to_that_return(desk, gateway, employer, clerk, export):
    export(stored := draft_month(desk, employer, DWT))
    assert "exported for myIR" in file_one(desk, stored, clerk).message
    assert not gateway.returns()


def test_a_file_has_no_limit_of_lines(desk, payer, monkeypatch, export):
    monkeypatch.setattr("payday_desktop.domain.other_forms.investment.MOST_LINES", 2)
    assert len(export(draft_month(desk, payer, IPS, 3))) == 10


def test_gst_is_listed_in_the_order_of_its_boxes_and_recorded(desk, payer, clerk):
    started = gst_and_aim.start(desk, payer, GST, NOVEMBER, clerk).stored
    stored = fill(desk, started, sales=2300_00, purchases=11_500_00, transfers=(transfer(200_00),))
    assert returns.findings(desk, stored) == []
    boxes = [
        (each.label.split(":")[0], each.to_copy) for each in by_hand.figures(stored) if "Box" in each.label
    ]
    amounts = "2300.00 0.00 2300.00 300.00 0.00 300.00 11500.00 1500.00 0.00 1500.00 -1200.00"
    assert boxes == [(f"Box {n}", amount) for n, amount in enumerate(amounts.split(), 5)]
    assert by_hand.figures(stored)[-1].to_copy == "200.00"
    filed = myir_upload.record(desk, stored.id, at_ir=True)
    assert (filed.state, filed.filed.route) == (State.FILED, Route.MYIR)
    assert b"11500.00" in returns.exchange(desk, returns.attempts(desk, payer, filed)[0])[0]


def test_a_draft_with_errors_cannot_be_recorded_as_filed(desk, payer, clerk):
    stored = gst_and_aim.start(desk, payer, GST, NOVEMBER, clerk).stored
    with pytest.raises(Problem, match="needs mending"):
        myir_upload.record(desk, stored.id, at_ir=True)


def test_aim_follows_the_statement_recorded_before_it_and_otherwise_asks(desk, payer, clerk):
    def started(period, liability):
        stored = gst_and_aim.start(desk, payer, AIM, period, clerk).stored
        return fill(desk, stored, sales=1_00, liability=liability)

    april, may = started(APRIL, 7000_00), started(MAY, 14_000_00)
    with pytest.raises(Problem, match="previous statement, which is not known"):
        myir_upload.start_entering(desk, may.id)
    myir_upload.record(desk, april.id, at_ir=True)
    assert returns.get(desk, may.id).headline == 7000_00
    myir_upload.record(desk, amend(desk, april, liability=4000_00).id, at_ir=True)
    myir_upload.start_entering(desk, may.id)
    figures = {each.field: each.to_copy for each in by_hand.figures(returns.get(desk, may.id))}
    assert figures["instalment"] == "10000.00"


def test_an_investors_name_is_spelt_and_not_written_as_question_marks(desk, payer, tmp_path):
    stored = draft_month(desk, payer, IPS, [account(IPS, name="王伟")])
    with pytest.raises(spellings.SpellingNeeded):
        myir_upload.export(desk, stored.id, tmp_path / "interest.csv")
    spellings.give(desk, payer.id, {"王伟": "Wang Wei"})
    assert b",Wang Wei," in myir_upload.export(desk, stored.id, tmp_path / "interest.csv").content
