from payday_desktop.domain.staff.notices import Notice
from payday_desktop.store import notices
from tests.support.office import FRIDAY, ird_number
from tests.support.payroll import employ
from tests.support.user import column


def test_the_next_pay_shows_before_apply_and_an_unlawful_rate_offers_none(user, desk, employer):
    employ(desk, employer, details={"tax_codes": ("SBSL",)}, salary=52_000_00)
    usual = {"type": "SDRSTART", "issued": FRIDAY, "ird_number": ird_number(1)}
    unlawful, lawful = Notice(event_id="1", rate=50_00, **usual), Notice(event_id="2", rate=1_00, **usual)
    notices.add(desk.store, employer.id, [unlawful, lawful])
    user.go("notices")
    assert all(text in user.text() for text in ("Their pay on 18 Dec 2026", "$120.00", "$10.00", "$867.50"))
    user.press("Apply this change")
    assert column(user.screen.table, 0) == ["New", "Applied"]
    assert "the law does not allow" in user.text()
    assert "Without it" not in user.text()
    assert "Apply this change" not in user.buttons()
