"""Reports, and what is left to do."""
