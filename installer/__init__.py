"""Building the bundle and the installers. See docs/developer/building.md."""
