"""Settings, with the environment overriding what is stored."""

import math
import os
import re

from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.records import check_fields
from payday_desktop.i18n import SOURCE_LANGUAGE, tr
from payday_desktop.store import settings as stored
from payday_desktop.store.database import dump, load
from payday_desktop.workflows.workplace import Workplace

VARIABLES = {
    name: f"PAYDAY_{name.upper()}"
    for name in (
        "client_id",
        "software_provider",
        "software_platform",
        "redirect_ports",
        "timeout",
        "intermediation_path",
        "proxy",
    )
}
_SECRET = "client-secret"


def saved(desk: Workplace) -> Settings:
    return load(Settings, stored.get(desk.store, "gateway", "{}"))


def overridden() -> list[str]:
    return [name for name, variable in VARIABLES.items() if os.environ.get(variable)]


def current(desk: Workplace) -> Settings:
    settings = saved(desk)
    for name in overridden():
        text = os.environ[VARIABLES[name]]
        if name == "timeout" and re.fullmatch(r"[0-9]{0,9}\.[0-9]+", text):
            text = str(math.ceil(float(text)))
        settings = settings.typed(name, text)
    for finding in check_fields(settings):
        raise Problem(tr("{place}: {message}", place=VARIABLES[finding.field], message=finding.message))
    return settings


def save(desk: Workplace, settings: Settings) -> None:
    for finding in check_fields(settings):
        raise Problem(finding.message)
    stored.put(desk.store, "gateway", dump(settings))


def client_secret(desk: Workplace) -> str:
    return os.environ.get("PAYDAY_CLIENT_SECRET") or desk.vault.get(_SECRET)


def save_client_secret(desk: Workplace, secret: str) -> bool:
    """False if there is no safe keyring, so that it lasts only until the app closes."""
    return desk.vault.put(_SECRET, secret.strip())


def language(desk: Workplace) -> str:
    return os.environ.get("PAYDAY_LANGUAGE") or stored.get(desk.store, "language", SOURCE_LANGUAGE)


def preference(desk: Workplace, name: str) -> str:
    """Something the window remembers, such as the employer last shown."""
    return stored.get(desk.store, name)


def remember(desk: Workplace, name: str, value: str) -> None:
    stored.put(desk.store, name, value)
