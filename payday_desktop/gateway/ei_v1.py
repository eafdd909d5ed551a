"""Reading a payday that was filed in version 1. IR takes no new ones, and the last is too old to amend."""

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import Payday, PaydayHeader, PayLine
from payday_desktop.domain.progress import Progress
from payday_desktop.gateway.ei import PaydayWire
from payday_desktop.gateway.wire import Account, Amending, AnyWire
from payday_desktop.i18n import tr


class OldPaydayWire(PaydayWire):
    """Version 2 kept every element name of version 1, so its look-ups and its reader serve for both."""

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

    def older(self) -> AnyWire | None:
        return None


WIRE = OldPaydayWire()
