"""Settings. The environment overrides what is stored, and that overrides what the provider built in.

With no gateway named, these read and write the one set of credentials that version 1.0.0 kept. Nothing says
which gateway that set was for, so it serves each gateway until that one is given its own.
"""

import math
import os
import re
from contextlib import suppress
from pathlib import Path

from payday_desktop.domain.admin.settings import Settings
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.records import check_fields
from payday_desktop.i18n import SOURCE_LANGUAGE, tr
from payday_desktop.store import settings as stored
from payday_desktop.store.database import dump, load
from payday_desktop.workflows.admin import provider
from payday_desktop.workflows.workplace import Workplace

_LANGUAGE_FILE = "language"
VARIABLES = {
    name: f"PAYDAY_{name.upper()}"
    for name in (
        "client_id",
        "software_provider",
        "software_platform",
        "redirect_ports",
        "token_address",
        "timeout",
        "intermediation_path",
        "proxy",
    )
}
_SECRET = "client-secret"


def _own(desk: Workplace, gateway: str) -> str:
    return stored.get(desk.store, f"gateway {gateway}")


def saved(desk: Workplace, gateway: str = "") -> Settings:
    shared = load(Settings, stored.get(desk.store, "gateway", "{}"))
    if own := _own(desk, gateway):
        return shared.changed(**load(Settings, own).credentials)
    return shared


def is_shared(desk: Workplace, gateway: str) -> bool:
    """Whether the gateway goes by credentials that were entered for all gateways."""
    return not _own(desk, gateway) and any(saved(desk).credentials.values())


def built_in_for(settings: Settings, gateway: str) -> Settings | None:
    """The provider's values, unless `settings` are for another client, which they would not suit."""
    built = provider.built_in(gateway)
    return built if built and settings.client_id in ("", built.client_id) else None


def overridden() -> list[str]:
    return [name for name, variable in VARIABLES.items() if os.environ.get(variable)]


def current(desk: Workplace, gateway: str = "") -> Settings:
    settings = saved(desk, gateway)
    for name in overridden():
        text = os.environ[VARIABLES[name]]
        if name == "timeout" and re.fullmatch(r"[0-9]{0,9}\.[0-9]+", text):
            text = str(math.ceil(float(text)))
        settings = settings.typed(name, text)
    for finding in check_fields(settings):
        raise Problem(tr("{place}: {message}", place=VARIABLES[finding.field], message=finding.message))
    if built := built_in_for(settings, gateway):
        given = {name: value for name, value in settings.credentials.items() if value}
        return settings.changed(**built.credentials | given)
    return settings


def save(desk: Workplace, settings: Settings, gateway: str = "") -> None:
    for finding in check_fields(settings):
        raise Problem(finding.message)
    with desk.store.writing():
        if gateway:
            if settings.credentials != saved(desk, gateway).credentials:
                stored.put(desk.store, f"gateway {gateway}", dump(Settings().changed(**settings.credentials)))
            settings = settings.changed(**saved(desk).credentials)
        stored.put(desk.store, "gateway", dump(settings))


def _secret_name(gateway: str) -> str:
    return f"{_SECRET} {gateway}".strip()


def client_secret(desk: Workplace, gateway: str = "") -> str:
    if secret := os.environ.get("PAYDAY_CLIENT_SECRET") or desk.vault.get(_secret_name(gateway)):
        return secret
    # The shared secret belongs to the shared client id, and goes with no other.
    same_client = saved(desk, gateway).client_id == saved(desk).client_id
    return desk.vault.get(_SECRET) if same_client else ""


def save_client_secret(desk: Workplace, secret: str, gateway: str = "") -> bool:
    """False if there is no safe keyring, so that it lasts only until the app closes."""
    return desk.vault.put(_secret_name(gateway), secret.strip())


def language(desk: Workplace) -> str:
    return os.environ.get("PAYDAY_LANGUAGE") or stored.get(desk.store, "language", SOURCE_LANGUAGE)


def language_before_opening(folder: Path) -> str:
    """For the dialogs that come while the data is still locked or damaged."""
    return os.environ.get("PAYDAY_LANGUAGE") or _language_beside(folder)


def _language_beside(folder: Path) -> str:
    try:
        return (folder / _LANGUAGE_FILE).read_text("utf-8", "replace").strip()
    except OSError:
        return SOURCE_LANGUAGE


def copy_language_out(desk: Workplace) -> None:
    """A disk that is full costs only the language of those dialogs."""
    chosen = stored.get(desk.store, "language", SOURCE_LANGUAGE)
    if chosen != _language_beside(desk.folder):
        with suppress(OSError):
            (desk.folder / _LANGUAGE_FILE).write_text(chosen, "utf-8", "replace")


def choose_language(desk: Workplace, chosen: str) -> None:
    stored.put(desk.store, "language", chosen)
    copy_language_out(desk)


def preference(desk: Workplace, name: str) -> str:
    """Something the window remembers, such as the employer last shown."""
    return stored.get(desk.store, name)


def remember(desk: Workplace, name: str, value: str) -> None:
    stored.put(desk.store, name, value)
