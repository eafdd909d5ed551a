"""Employers, settings and looking after the app's data."""
