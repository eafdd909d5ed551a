"""The window. The only layer that imports Qt."""

# PySide6 reads the source of every module imported after it. What a launch needs anyway therefore goes first.
from payday_desktop.workflows import employers, outbox, returns, support, today  # noqa: F401
