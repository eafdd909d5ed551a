"""What IR gives a software provider at onboarding, and the way to IR. The client secret is in the keyring."""

import re
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import urlsplit

from payday_desktop.domain.admin.employer import GATEWAY
from payday_desktop.domain.values.field_kinds import Number, Text
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.i18n import mark, tr

NO_PROXY = "none"
CREDENTIALS = ("client_id", "software_provider", "software_platform", "redirect_ports", "token_address")
"""The fields kept for each gateway. The rest serve them all."""
_EVERY_GATEWAY = mark("For every gateway")
_HOST_AND_PORT = re.compile(
    r"(?:http://)?((?:[\w-]{1,63}\.)*[\w-]{1,63}|\[[0-9a-f:]+\]):([0-9]{1,5})/?", re.I | re.A
)


class _Proxy(Text):
    def problem(self, value: str) -> str | None:
        if value.lower() == NO_PROXY:
            return None
        if "@" in value:
            return tr("Leave out the user name and password. A password is never kept in Settings.")
        if value.lower().endswith((".pac", "wpad.dat")):
            return tr("This is a set-up script, which the app cannot follow. Ask IT for the proxy's address.")
        with suppress(ValueError):
            if (parts := _HOST_AND_PORT.fullmatch(value)) and urlsplit(f"//{parts[1]}:{parts[2]}").port:
                return super().problem(value)
        return tr("Write the proxy's name and port, like proxy.example:8080.")


class _Ports(Text):
    def problem(self, value: str) -> str | None:
        if all(re.fullmatch(r"[0-9]{1,5}", port) and 0 < int(port) < 2**16 for port in _split(value)):
            return None
        return tr("Write the ports as numbers with commas between, like 49200, 49201.")


class _TokenAddress(Text):
    def problem(self, value: str) -> str | None:
        if "://" not in value or GATEWAY.problem(value):
            return tr("Write the address like https://provider.example/ir. It must start with https://.")
        return super().problem(value)


def _split(ports: str) -> list[str]:
    return ports.replace(",", " ").split()


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings(Record):
    client_id: str = cell(mark("Client id"), Text(255))
    software_provider: str = cell(mark("Software provider"), Text(50))
    software_platform: str = cell(mark("Software platform"), Text(50))
    redirect_ports: str = cell(
        mark("Redirect ports"),
        _Ports(255),
        hint=mark("The ports registered with IR, with commas between. The first free one is used."),
    )
    token_address: str = cell(
        mark("Token address"),
        _TokenAddress(255),
        hint=mark("Only if your provider keeps the secret on its own server, which then sees each sign-in."),
    )
    timeout: int = cell(
        mark("Seconds to wait for IR"),
        Number(0, most=3600),
        default=90,
        required=True,
        rare=True,
        group=_EVERY_GATEWAY,
    )
    intermediation_path: str = cell(
        mark("Intermediation service path"),
        Text(255, pattern=r"/[\w/.-]*", advice=mark("Write the path like /gateway2/gws/intermediation/.")),
        default="/gateway2/gws/intermediation/",
        required=True,
        rare=True,
        group=_EVERY_GATEWAY,
        hint=mark("IR no longer lists a desktop address for this service. Ask IR if this one fails."),
    )
    proxy: str = cell(
        mark("Proxy"),
        _Proxy(255),
        group=_EVERY_GATEWAY,
        hint=mark("Leave this empty to use the computer's own fixed proxy. Write none to go without one."),
    )

    @property
    def credentials(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in CREDENTIALS}

    @property
    def ports(self) -> list[int]:
        return [int(port) for port in _split(self.redirect_ports)]
