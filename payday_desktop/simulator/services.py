"""Everything plugged into the practice gateway."""

from payday_desktop.simulator.ei import OldPaydayForm, PaydayForm
from payday_desktop.simulator.forms import ReturnForm
from payday_desktop.simulator.plugin import Service

# The Return service is always there, and serves FORMS.
SERVICES: tuple[type[Service], ...] = ()
FORMS: tuple[type[ReturnForm], ...] = (PaydayForm, OldPaydayForm)
