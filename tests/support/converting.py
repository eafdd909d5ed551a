"""`python -m tests.support.converting N ARGUMENTS` runs `payday`, and is killed before its Nth step.

A step is renaming or removing a file in the data folder, or starting to copy a table of lines.
"""

import os
import signal
import sys
from itertools import count
from pathlib import Path

from payday_desktop.cli.main import main
from payday_desktop.store import connecting
from payday_desktop.workflows.privacy import password
from tests.support.privacy import RECOVERY, stretch_passwords


def die_at(fatal):
    steps, copy_table = count(1), connecting._copy_table

    def step():
        if next(steps) == fatal:
            os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))

    def watch(event, arguments):
        if event in ("os.rename", "os.remove"):
            path = Path(arguments[0])
            if path.is_relative_to(os.environ["PAYDAY_DATA"]) and path.exists() and "busy-" not in path.name:
                step()

    def copying(source, destination, table):
        if table == "lines":
            step()
        copy_table(source, destination, table)

    connecting._copy_table = copying
    sys.addaudithook(watch)


if __name__ == "__main__":
    password.new_recovery_key = lambda: RECOVERY
    stretch_passwords(2)
    die_at(int(sys.argv.pop(1)))
    main()
