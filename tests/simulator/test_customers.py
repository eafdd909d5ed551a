from datetime import date

import pytest

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.progress import QUIET
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.form_wire import Account
from payday_desktop.gateway.services import Software
from payday_desktop.simulator.customers import INTERMEDIARY, SAMPLES
from tests.support.office import EMPLOYER_IRD, FRIDAY, a_payday, pay_line

CLOSED = next(account for account, each in SAMPLES.items() if each.closed)
CLIENT = next(account for account, each in SAMPLES.items() if INTERMEDIARY in each.logons)


@pytest.fixture
def file(desk, gateway, clerk):
    def file(account, day=FRIDAY, logon="", platform="Any name"):
        employer = Employer(ird=account[:9], account_id=account if account[9:] else "")
        payday = a_payday([pay_line(reference="a")], day)
        payload = WIRE.file_request(Account(Software("Sample", platform), employer), payday, None, QUIET)
        connection = desk.sessions.connection(gateway.url, clerk)
        request = connection.prepare(WIRE.service, "File", payload)
        return connection.post(request, desk.sessions.new_token(gateway.url, clerk, logon)).codes

    return file


def test_an_intermediary_reaches_only_its_client(file):
    assert (file(CLIENT, logon=INTERMEDIARY), file(EMPLOYER_IRD, logon=INTERMEDIARY)) == ((), (4,))


def test_an_unapproved_platform_files_nothing(file, gateway):
    assert (file(EMPLOYER_IRD, platform="Sample Unapproved"), gateway.returns()) == ((5,), [])


def test_a_closed_account_is_apart_from_the_open_one(file, gateway):
    assert (file(CLOSED), file(CLOSED, date(2025, 10, 22)), file(CLOSED[:9])) == ((173,), (), ())
    assert [each.day for each in gateway.returns(CLOSED[:9])] == [FRIDAY]
