"""The password, and erasing old records."""
