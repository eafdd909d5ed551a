"""Who is doing the work, for the history."""

import getpass


def clerk() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""
