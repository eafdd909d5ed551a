import subprocess
import sys

SCRIPT = """
import builtins
from payday_desktop.ui import launch

plain = builtins.__import__
launch.load()
from PySide6 import QtPrintSupport
print(builtins.__import__ is plain)
"""


def test_pysides_import_hook_is_taken_out_and_stays_out():
    assert subprocess.check_output([sys.executable, "-c", SCRIPT], text=True, timeout=120).strip() == "True"
