import os
from pathlib import Path

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.fail.Keyring"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def ir():
    """The folder of Inland Revenue's published schemas and samples."""
    if not (folder := os.environ.get("PAYDAY_IR_FILES")):
        pytest.skip("PAYDAY_IR_FILES does not name the folder of IR's published files")
    return Path(folder).resolve()
