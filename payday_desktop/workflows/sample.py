"""The sample employer, for trying the app at the practice gateway."""

import json
from datetime import timedelta

from payday_desktop.bundled import RESOURCES
from payday_desktop.domain.employer import PRACTICE, Employer
from payday_desktop.domain.forms import Contents
from payday_desktop.domain.payday import PaydayHeader, PayLine
from payday_desktop.domain.payday_form import PAYDAY
from payday_desktop.domain.records import from_texts
from payday_desktop.domain.returns import StoredReturn
from payday_desktop.workflows import employers, returns
from payday_desktop.workflows.desk import Desk


def set_up(desk: Desk) -> tuple[Employer, StoredReturn]:
    """Add the sample employer, with a payday ready to file."""
    sample = json.loads((RESOURCES / "sample" / "employer.json").read_text(encoding="utf-8"))
    today = desk.clock.today()
    period = {"period_start": today - timedelta(days=7), "period_end": today - timedelta(days=1)}
    with desk.store.writing():
        employer = employers.save(desk, from_texts(Employer, sample["employer"], gateway=PRACTICE))
        lines = [from_texts(PayLine, line, **period) for line in sample["lines"]]
        return employer, returns.create(desk, employer, PAYDAY, Contents(PaydayHeader(pay_date=today), lines))
