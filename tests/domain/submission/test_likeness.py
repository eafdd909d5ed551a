from datetime import timedelta

import pytest

from payday_desktop.domain.submission.differences import repeats
from tests.support.office import FRIDAY, a_payday, ird_number, pay_line


def paid(*dollars):
    return a_payday([pay_line(n, gross=each * 100) for n, each in enumerate(dollars, 1) if each])


@pytest.mark.parametrize(
    ("filed", "second", "is_copy"),
    [
        (paid(1000), paid(1250), True),
        (paid(1000), paid(750), True),
        (paid(1000), paid(700), False),
        (paid(1000), paid(1400), False),
        (paid(1000, 1000), paid(1000, 3000), True),
        (paid(1000, 2000), paid(2000, 1000), True),
        (paid(1000), paid(1000, 800), True),
        (paid(1000, 1000, 1000, 1000), paid(0, 1100), True),
        (paid(1000, 1000, 400), paid(400, 400, 400), False),
        (paid(1000, 1000), paid(0, 0, 1000, 1000), False),
        (paid(1000), a_payday([pay_line(gross=600_00), pay_line(gross=450_00)]), True),
        (paid(1000), a_payday([pay_line(gross=1010_00, ird_number=ird_number(9))]), True),
        (paid(1000), a_payday([pay_line(gross=1010_00, period_start=FRIDAY - timedelta(14))]), False),
    ],
)
def test_a_corrected_copy_is_told_from_other_pay(filed, second, is_copy):
    assert repeats(second, filed) == repeats(filed, second) == is_copy
