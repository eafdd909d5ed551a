"""Everything plugged into the practice gateway."""

from payday_desktop.simulator.aim import AimForm
from payday_desktop.simulator.ei import OldPaydayForm, PaydayForm
from payday_desktop.simulator.employment import EmploymentService
from payday_desktop.simulator.forms import ReturnForm
from payday_desktop.simulator.gst import GstForm
from payday_desktop.simulator.intermediation import IntermediationService
from payday_desktop.simulator.investment import INVESTMENT_FORMS
from payday_desktop.simulator.plugin import Service

# The Return service is always there, and serves FORMS.
SERVICES: tuple[type[Service], ...] = (EmploymentService, IntermediationService)
FORMS: tuple[type[ReturnForm], ...] = (PaydayForm, OldPaydayForm, GstForm, AimForm, *INVESTMENT_FORMS)
