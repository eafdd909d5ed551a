"""A sample bureau with the practice gateway's usual client lists."""

from payday_desktop.domain.bureau.clients import LAG, PAYROLL, Link
from payday_desktop.workflows.bureau import client_links, client_lists
from tests.support.office import Clerk, add_employer, ird_number

BUREAU_IRD = ird_number(9000)
CLIENT = ird_number(9001)
BUREAU_LIST, OTHER_BUREAU_LIST, BOOKKEEPER_LIST = "1000001", "1000002", "1000003"
PAYE_LIST, AGENT_LIST, AGENT_LIST_WITHOUT_REFUNDS = "100000005", "100000006", "100000007"


def add_bureau(desk, gateway):
    return add_employer(desk, gateway.url, name="Sample Bureau", ird=BUREAU_IRD, acts_for_clients=True)


def link(desk, bureau, list_id=BUREAU_LIST, ird=CLIENT, account=PAYROLL, name="", **flags):
    return client_links.link(
        desk, bureau, Link(list_id, ird, account, **flags), Clerk(), authority=True, name=name
    )


def catch_up(desk, bureau):
    """The clients as IR shows them once it has had all the time it may take."""
    desk.clock.sleep(2 * LAG.total_seconds())
    client_links.refresh(desk, bureau, Clerk())
    return client_lists.listed(desk, bureau)
