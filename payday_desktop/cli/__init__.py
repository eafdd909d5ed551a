"""The `payday` command."""
