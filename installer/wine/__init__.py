"""Running the project on Windows Python, under Debian's Wine. See docs/developer/windows.md."""
