"""The client certificate that IR's cloud address asks for. With its private key it is one secret, in PEM."""

import secrets
import ssl
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.types import PrivateKeyTypes
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, pkcs12

from payday_desktop.domain.errors import Problem
from payday_desktop.i18n import tr


class PasswordNeeded(Problem):
    """None was given, or not the right one."""


@dataclass(frozen=True, slots=True)
class Description:
    subject: str
    expires: datetime


def _pem(key: PrivateKeyTypes, chain: list[x509.Certificate], password: bytes = b"") -> bytes:
    lock = serialization.BestAvailableEncryption(password) if password else NoEncryption()
    certificates = b"".join(each.public_bytes(Encoding.PEM) for each in chain)
    return certificates + key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, lock)


def _locked(password: bytes | None) -> PasswordNeeded:
    if password:
        return PasswordNeeded(tr("That password does not open it, or it is not a certificate file."))
    return PasswordNeeded(tr("It needs its password, or it is not a certificate file."))


def _from_pem(
    content: bytes, password: bytes | None
) -> tuple[PrivateKeyTypes | None, list[x509.Certificate]]:
    chain = x509.load_pem_x509_certificates(content) if b"BEGIN CERTIFICATE" in content else []
    if b"PRIVATE KEY-----" not in content:
        return None, chain
    if b"ENCRYPTED" not in content:
        return serialization.load_pem_private_key(content, None), chain
    try:
        return serialization.load_pem_private_key(content, password), chain
    except (TypeError, ValueError) as failure:
        raise _locked(password) from failure


def _from_pkcs12(
    content: bytes, password: bytes | None
) -> tuple[PrivateKeyTypes | None, list[x509.Certificate]]:
    try:
        key, own, others = pkcs12.load_key_and_certificates(content, password)
    except ValueError as failure:
        raise _locked(password) from failure
    return key, [own, *others] if own else others


def read(content: bytes, password: str = "") -> str:
    """The secret to keep, from a PKCS #12 file or from PEM text that has both certificate and key."""
    try:
        key, chain = (_from_pem if b"-----BEGIN" in content else _from_pkcs12)(
            content, password.encode() or None
        )
    except (ValueError, UnsupportedAlgorithm) as failure:
        raise Problem(tr("It is damaged, or of a kind that cannot be read. Export it again.")) from failure
    if key is None or not chain:
        raise Problem(tr("Both the certificate and its private key are needed. Choose the file of each."))
    own = [each for each in chain if each.public_key() == key.public_key()]
    if not own:
        raise Problem(tr("That private key does not belong to that certificate."))
    # TLS wants the key's own certificate first.
    return _pem(key, [own[0], *(each for each in chain if each != own[0])]).decode()


def describe(secret: str) -> Description:
    own = x509.load_pem_x509_certificates(secret.encode())[0]
    names = own.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)
    subject = str(names[0].value) if names else own.subject.rfc4514_string()
    return Description(subject, own.not_valid_after_utc)


def present(context: ssl.SSLContext, secret: str) -> None:
    """`ssl` loads a key only from a file, so it is written under a password that is used this once."""
    key = serialization.load_pem_private_key(secret.encode(), None)
    password = secrets.token_hex(32).encode()
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder) / "certificate.pem"
        path.write_bytes(_pem(key, x509.load_pem_x509_certificates(secret.encode()), password))
        context.load_cert_chain(path, password=password)
