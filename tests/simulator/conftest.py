import pytest

from payday_desktop.simulator import PracticeGateway
from tests.support.raw_client import RawClient, Time


@pytest.fixture
def time():
    return Time()


@pytest.fixture
def practice(tmp_path, time):
    with PracticeGateway(tmp_path / "practice", now=time.now, processing_seconds=300) as running:
        yield running


@pytest.fixture
def raw(practice):
    return RawClient(practice.url).sign_in()
