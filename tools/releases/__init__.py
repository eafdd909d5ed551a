"""Freezing a release, so that tests can hold later code to it. See docs/developer/releases.md."""
