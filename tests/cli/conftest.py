import json

import pytest


@pytest.fixture
def run(payday_command, clock, monkeypatch):
    """Runs a command with --json by the test's clock, and gives what it printed."""
    monkeypatch.setattr("payday_desktop.workflows.desk.Clock", lambda: clock)

    def run(*arguments, code=0):
        result = payday_command(*arguments, "--json")
        assert result.exit_code == code, result.output
        return json.loads(result.stdout)

    return run
