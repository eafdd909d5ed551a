"""Building the bundle and the installers. See docs/building.md."""
