"""The credentials that a provider has built in, so that a clerk types none of them."""

from functools import cache
from pathlib import Path

from payday_desktop.bundled import RESOURCES
from payday_desktop.domain.admin.employer import PRODUCTION, TEST
from payday_desktop.domain.admin.settings import CREDENTIALS, Settings
from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr

FILE = RESOURCES / "provider.toml"


def built_in(gateway: str) -> Settings | None:
    return _read(FILE).get(gateway)


@cache
def _read(path: Path) -> dict[str, Settings]:
    if not path.exists():
        return {}
    from payday_desktop.files import toml_tables

    found = {}
    for gateway, table in toml_tables.read(path).items():
        place = f"{path.name} [{gateway}]"
        if gateway not in (PRODUCTION, TEST) and "://" not in gateway:
            raise Problem(tr("{place}: name a table production, test or a gateway's address.", place=place))
        if isinstance(table, dict) and "client_secret" in table:
            raise Problem(
                tr("{place}: anyone can read a secret in a build. Give a token_address instead.", place=place)
            )
        found[gateway.rstrip("/")] = toml_tables.record(Settings, table, place, CREDENTIALS)
    return found
