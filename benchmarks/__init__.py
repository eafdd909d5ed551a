"""Each speed the app promises, measured beside its baseline. docs/performance.md has the method."""
