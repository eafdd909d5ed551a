import dataclasses

import pytest

from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.values.records import check_fields, to_stored
from tests.support.office import pay_line


def test_a_line_that_leaves_out_its_defaults_is_the_same_as_one_that_holds_them():
    line = pay_line(tax_code="", paye=-1)
    whole = PayLine(**{each.name: getattr(line, each.name) for each in dataclasses.fields(PayLine)})
    assert len(line.held()) < 10 < len(whole.held())
    assert (line, hash(line), repr(line), to_stored(line)) == (
        whole,
        hash(whole),
        repr(whole),
        to_stored(whole),
    )
    assert [each.field for each in check_fields(line)] == ["tax_code", "paye"]
    assert list(check_fields(line)) == list(check_fields(whole))


def test_a_change_makes_a_new_line_and_works_its_net_pay_out_again():
    line = pay_line(gross=500_00, paye=75_25)
    assert line.changed(paye=0) == dataclasses.replace(line, paye=0)
    assert (line.changed(paye=0).net_pay, line.net_pay) == (500_00, 424_75)
    with pytest.raises(dataclasses.FrozenInstanceError):
        line.paye = 0


@pytest.mark.parametrize("make", [PayLine, pay_line().changed])
def test_a_misspelt_field_is_refused(make):
    with pytest.raises(TypeError, match="no field gros"):
        make(gros=1)
