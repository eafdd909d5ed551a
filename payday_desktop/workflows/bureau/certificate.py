"""A bureau's client certificate. IR wants a different one for each gateway."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from payday_desktop.domain.admin.employer import PRACTICE
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.values.dates import show_moment
from payday_desktop.i18n import tr
from payday_desktop.workflows.desk import Desk

# `certificates` brings cryptography, which waits until there is a certificate.
if TYPE_CHECKING:
    from payday_desktop.gateway.certificates import Description

VARIABLE, PASSWORD_VARIABLE = "PAYDAY_CLIENT_CERTIFICATE", "PAYDAY_CERTIFICATE_PASSWORD"
MOST_BYTES = 64 * 2**10


def _name(gateway: str) -> str:
    return f"client-certificate {gateway}"


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as failure:
        raise Problem(tr("{place}: {message}", place=path.name, message=failure.strerror)) from failure
    if len(content) > MOST_BYTES:
        raise Problem(tr("{file} is too large to be a certificate.", file=path.name))
    return content


def _read(paths: Sequence[Path], password: str) -> str:
    from payday_desktop.gateway import certificates

    content = b"\n".join(map(_content, paths))
    try:
        return certificates.read(content, password)
    except Problem as problem:
        place = ", ".join(path.name for path in paths)
        raise type(problem)(tr("{place}: {message}", place=place, message=problem)) from problem


def _kept(desk: Desk, gateway: str) -> str:
    if gateway == PRACTICE:
        return ""
    if path := os.environ.get(VARIABLE):
        return _read([Path(path)], os.environ.get(PASSWORD_VARIABLE, ""))
    return desk.vault.get(_name(gateway))


def _describe(secret: str) -> "Description":
    from payday_desktop.gateway import certificates

    try:
        return certificates.describe(secret)
    except ValueError as failure:
        raise Problem(tr("The stored client certificate cannot be read. Give it again.")) from failure


def _current(desk: Desk, secret: str) -> str:
    if secret and (expires := _describe(secret).expires) < desk.clock.now():
        raise Problem(
            tr("The client certificate expired on {when}. Give a new one.", when=show_moment(expires))
        )
    return secret


def to_present(desk: Desk, gateway: str) -> str:
    """The secret, or nothing if the gateway has none."""
    return _current(desk, _kept(desk, gateway))


def described(desk: Desk, gateway: str) -> "Description | None":
    return _describe(secret) if (secret := _kept(desk, gateway)) else None


def in_words(description: "Description | None") -> str:
    if description is None:
        return tr("There is no client certificate, so client lists are asked for at IR's desktop address.")
    return tr(
        "The client certificate is for {subject}, until {when}.",
        subject=description.subject,
        when=show_moment(description.expires),
    )


def keep(desk: Desk, gateway: str, paths: Sequence[Path], password: str = "") -> bool:
    """False if there is no safe keyring, so that it lasts only until the app closes."""
    if gateway == PRACTICE:
        raise Problem(tr("The practice gateway needs no certificate."))
    return desk.vault.put(_name(gateway), _current(desk, _read(paths, password)))


def forget(desk: Desk, gateway: str) -> None:
    desk.vault.put(_name(gateway), "")
