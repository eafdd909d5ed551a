"""Payday Desktop: keep New Zealand paydays offline and file them with Inland Revenue."""

import sys

from payday_desktop.moved import MovedModules

__version__ = "1.0.0"

# First, or a moved package's own modules would be found under its old name and loaded a second time.
sys.meta_path.insert(0, MovedModules())
