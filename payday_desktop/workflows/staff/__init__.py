"""Employees, and IR's notices about them."""
