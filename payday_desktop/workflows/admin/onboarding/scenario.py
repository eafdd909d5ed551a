"""What a row of a test plan says."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from payday_desktop.gateway.replies import Reply
from payday_desktop.workflows.admin.onboarding.trial import Message, Trial

Build = Callable[[Trial], bytes]
Step = Callable[[Trial], None]
Check = Callable[[Trial, Reply], None]
Spoil = Callable[[Trial, bytes], Message]

SUCCESS, BAD_TOKEN, NO_TOKEN, NO_ACCESS, BAD_VENDOR, INVALID = (0,), (1,), (2,), (4,), (5,), (21,)
NOW_OPTIONAL = "IR's schema now makes {} optional here, so leaving it out cannot fail validation."


@dataclass(frozen=True, slots=True)
class Scenario:
    id: str
    operation: str
    about: str
    """In English, like the rest of the report that goes to IR."""
    build: Build
    """Makes a good request with the app's own builder."""
    spoil: Spoil | None = None
    codes: tuple[int, ...] = SUCCESS
    """Any of these passes. IR's plans name messages, so the numbers come from its build packs."""
    role: str = "employer"
    """Which customer in the data file it is for."""
    before: Step | None = None
    says: Mapping[str, str] = field(default_factory=dict)
    """What the good request must hold, by element, where no look-up would show it."""
    check: Check | None = None
    after: Step | None = None
    note: str = ""
    excluded: str = ""
    """Why it is never run."""
