"""The practice gateway: a stand-in for Inland Revenue on this computer's loopback address."""

from payday_desktop.simulator.faults import Fault
from payday_desktop.simulator.gateway import PracticeGateway
from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.oauth import CLIENT_ID, CLIENT_SECRET

__all__ = ["CLIENT_ID", "CLIENT_SECRET", "Fault", "HeldReturn", "PracticeGateway"]
