"""The window. The only layer that imports Qt."""

# ruff: noqa: F401
# PySide6 reads the source of every module imported after it. What a launch needs anyway therefore goes first.
from payday_desktop.workflows.admin import backup_reminder, diagnostics, employers
from payday_desktop.workflows.reporting import today
from payday_desktop.workflows.submission import starting
