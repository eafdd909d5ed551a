"""Filed history made without a gateway, and reading reports back."""

from datetime import timedelta

from pypdf import PdfReader

from payday_desktop.domain.submission.returns import Reason, Route
from payday_desktop.store import revisions
from payday_desktop.workflows.submission import corrections, returns
from tests.support.office import FRIDAY, a_payday, draft_payday

WEEK = timedelta(weeks=1)


def as_filed(desk, stored):
    revisions.mark_filed(desk.store, stored.latest.id, Route.GATEWAY, desk.clock.now(), "sample.clerk")
    revisions.set_key(desk.store, stored.id, str(1000 + stored.id))
    return returns.get(desk, stored.id)


def filed_payday(desk, employer, people=2, day=FRIDAY):
    return as_filed(desk, draft_payday(desk, employer, people, day))


def draft_amendment(desk, stored, people):
    reason = Reason(key="KEY", details="Hours were mistyped")
    return corrections.amend_to(desk, stored.id, a_payday(people, stored.day), reason)


def reverse(desk, stored):
    return as_filed(desk, corrections.start_reversal(desk, stored.id, "Filed by mistake"))


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]
