from hypothesis import given, settings
from hypothesis import strategies as st

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.pay import wage_journal
from payday_desktop.domain.pay.item_kinds import KINDS
from payday_desktop.domain.pay.itemising import with_items
from payday_desktop.domain.pay.items import PayItem
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.records import fields_of

CENTS = st.integers(-10_000_00, 10_000_00)
AMOUNTS = {name: CENTS for name, field in fields_of(PayLine).items() if field.kind.numeric}
LINES = st.builds(
    lambda amounts, items: with_items(PayLine(**amounts), items) if items else PayLine(**amounts),
    st.fixed_dictionaries(AMOUNTS | {"tax_code": st.sampled_from(["M", "WT"])}),
    st.lists(st.builds(PayItem, kind=st.sampled_from(list(KINDS)), amount=CENTS), max_size=5),
)


@settings(max_examples=60)
@given(st.lists(LINES, max_size=3))
def test_every_journal_balances_and_net_wages_are_one_line(lines):
    journal = wage_journal.coded(wage_journal.amounts(lines), Employer(net_wages_code="NET"))
    assert sum(each.cents for each in journal) == 0
    net = sum(line.net_pay for line in lines)
    assert [each.cents for each in journal if each.code == "NET"] == ([-net] if net else [])


def test_each_amount_goes_to_its_own_account():
    def pay(amounts, **fields):
        return with_items(PayLine(**fields), [PayItem(kind=k, amount=v) for k, v in amounts.items()])

    lines = [
        pay(
            {"ordinary": 1000_00, "reimbursement": 30_00, "deduction": 5_00},
            paye=170_00,
            kiwisaver_employee=35_00,
            kiwisaver_employer_net=28_88,
            esct=6_12,
        ),
        pay({"ordinary": 200_00, "gst": 30_00}, tax_code="WT", paye=40_00),
    ]
    journal = wage_journal.coded(wage_journal.amounts(lines), Employer(contractors_code="412"))
    assert [each[1:] for each in journal] == [
        ("477", 1000_00),
        ("412", 200_00),
        ("478", 35_00),
        ("429", 30_00),
        ("820", 30_00),
        ("825", -280_00),
        ("816", -5_00),
        ("814", -1010_00),
    ]
