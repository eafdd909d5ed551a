from datetime import date

from payday_desktop.domain.joining.opening import OpeningBalance
from payday_desktop.store import employers, opening_balances


def test_balances_go_with_their_employer(desk, employer):
    balance = OpeningBalance(name="Sample Person", ird_number="112300414", gross=100_00)
    opening_balances.put(desk.store, employer.id, date(2026, 11, 13), [balance])
    assert opening_balances.of_year(desk.store, employer.id, date(2027, 3, 31)) == [balance]
    assert opening_balances.of_year(desk.store, employer.id, date(2027, 4, 1)) == []
    employers.remove(desk.store, employer.id)
    assert desk.store.rows("SELECT * FROM opening_balances") == []
