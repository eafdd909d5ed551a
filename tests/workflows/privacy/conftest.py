import pytest

from tests.support.privacy import quick_passwords


@pytest.fixture(autouse=True)
def _quick_passwords():
    with quick_passwords():
        yield
