"""Reading a payday that was filed in version 1. IR takes no new ones, and the last is too old to amend."""

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine
from payday_desktop.domain.progress import Progress
from payday_desktop.gateway.ei_lookup import PaydayLookup
from payday_desktop.gateway.form_wire import Account, Amending
from payday_desktop.i18n import tr


class OldPaydayWire(PaydayLookup):
    schema = "ei_v1.xsd"
    namespace = "ReturnEI.v1"
    common = "v1"
    major_form_type = "EI"

    def file_request(
        self,
        account: Account,
        contents: Payday,
        amending: Amending[PaydayHeader, PayLine] | None,
        progress: Progress,
    ) -> bytes:
        raise Problem(tr("This return was filed in IR's older format, which can no longer be amended."))


WIRE = OldPaydayWire()
