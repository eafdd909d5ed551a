"""Runs first in both frozen programs."""

import os
import sys
from types import ModuleType

# ReportLab imports Pillow whether or not it is given pictures, and our reports have none.
sys.modules["PIL"] = ModuleType("PIL")
vars(sys.modules["PIL"])["Image"] = None

# The loader has already read this. The browser that we start must not be given our libraries.
if sys.platform == "linux":
    os.environ.pop("LD_LIBRARY_PATH", None)
    if usual := os.environ.get("LD_LIBRARY_PATH_ORIG"):
        os.environ["LD_LIBRARY_PATH"] = usual

# A windowed program on Windows has neither, and libraries assume both.
for name in ("stdout", "stderr"):
    if getattr(sys, name) is None:
        setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
