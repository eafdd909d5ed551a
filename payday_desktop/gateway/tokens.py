"""An access token. IR gives desktop apps no refresh token, so after expiry the person signs in again."""

from dataclasses import dataclass, field
from datetime import datetime


@dataclass(frozen=True, slots=True)
class Token:
    value: str = field(repr=False)
    expires_at: datetime
    username: str
