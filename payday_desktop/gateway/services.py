"""What describes one of IR's services, and the codes they all share."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from payday_desktop.domain.admin.employer import PRODUCTION, TEST
from payday_desktop.gateway.failures import StatusMessage
from payday_desktop.i18n import mark, tr

IR_ADDRESSES = {PRODUCTION: "https://services.ird.govt.nz", TEST: "https://test5.services.ird.govt.nz"}

INTERNAL_ERROR = -1
TOKEN_CODES = frozenset({1, 2, 6})
ACCESS_CODES = frozenset({3, 4, 5})

_COMMON = {
    -1: mark("Something went wrong inside IR's system."),
    3: mark("This myIR logon may not use the gateway. Ask the owner of the myIR account to allow it."),
    4: mark(
        "This myIR logon has no access to this account. Check the IRD number, or sign in as someone who has."
    ),
    5: mark("IR does not recognise the software provider. Check the provider and platform in Settings."),
    7: mark("IR does not offer this for that type of account."),
    8: mark("IR has retired this version of the service. Install the latest Payday Desktop."),
    20: mark("IR did not recognise the request. Install the latest Payday Desktop."),
    21: mark("IR found a value in the wrong form."),
    22: mark("An IRD number fails its check digit. Look for a mistyped digit."),
}


@dataclass(frozen=True, slots=True)
class Service:
    wsdl: str
    """Its file in `schemas/`."""
    path: str
    codes: Mapping[int, str]
    """Untranslated advice for each code from 100 up. The same number differs between services."""
    base: str = ""
    """Where it is, if that is not the gateway's own address."""
    certificate: str = field(default="", repr=False)
    """The client certificate and key to present. See `certificates`."""

    def explain(self, status: StatusMessage) -> str:
        """Our advice, followed by exactly what IR said. An unknown code is shown as received."""
        advice = self.codes.get(status.code) or _COMMON.get(status.code)
        said = " ".join(filter(None, (status.text, status.description)))
        quoted = tr("IR code {code}: {text}", code=status.code, text=said).rstrip(": ")
        return f"{tr(advice)} ({quoted})" if advice else quoted


@dataclass(frozen=True, slots=True)
class Software:
    """How the software provider is known to IR."""

    provider: str
    platform: str
