"""Failures a clerk can act on. Their text is ready to show; anything else is a bug."""

from collections.abc import Iterable

from payday_desktop.i18n import tr


class Problem(Exception):
    """Something could not be done. The message says what happened and what to do."""


class Unreadable(Problem):
    """Text that is not a value of the kind wanted."""


class NewerRecord(Problem):
    """A stored record names something unknown here. Going on without it could file a wrong figure."""

    def __init__(self, unknown: Iterable[str]) -> None:
        super().__init__(
            tr(
                "Some of this data was written by a newer version of Payday Desktop: this one does not know "
                "“{names}”. That record has not been changed or sent. Install the latest version to use it.",
                names=", ".join(sorted(unknown)),
            )
        )


class Cancelled(Exception):
    """The clerk stopped the work before it changed anything."""
