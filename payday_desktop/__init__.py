"""Payday Desktop: keep New Zealand paydays offline and file them with Inland Revenue."""

__version__ = "1.0.0"
