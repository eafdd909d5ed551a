"""Failures a clerk can act on. Their text is ready to show; anything else is a bug."""


class Problem(Exception):
    """Something could not be done. The message says what happened and what to do."""


class Unreadable(Problem):
    """Text that is not a value of the kind wanted."""


class Cancelled(Exception):
    """The clerk stopped the work before it changed anything."""
