"""`python -m tests.support.dying STEP ARGUMENTS` runs `payday`, and is killed at that step of sending."""

import os
import signal
import sys
import webbrowser

from payday_desktop.cli.main import main
from payday_desktop.gateway import soap
from payday_desktop.store import journal, revisions
from payday_desktop.workflows.admin.sessions import visit
from payday_desktop.workflows.submission import outbox

# Each step: where it happens, and whether death comes before or after that call.
STEPS = {
    "before-claiming": (revisions, "claim", "before"),
    "claimed-but-not-journalled": (journal, "begin", "before"),
    "journalled-but-not-committed": (journal, "begin", "after"),
    "committed-but-not-sent": (soap, "post", "before"),
    "sent-but-not-recorded": (soap, "post", "after"),
    "half-recorded": (revisions, "record_outcome", "before"),
    "recorded": (outbox, "conclude", "after"),
}


def die_at(module, name, when):
    real = getattr(module, name)

    def fatal(*arguments, **options):
        if name == "post" and arguments[0].operation != "File":
            return real(*arguments, **options)
        if when == "after":
            real(*arguments, **options)
        return os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))

    setattr(module, name, fatal)


if __name__ == "__main__":
    webbrowser.open = visit
    if (step := sys.argv.pop(1)) != "never":
        die_at(*STEPS[step])
    main()
