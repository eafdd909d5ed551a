"""Paydays, pay cycles and paying out."""
