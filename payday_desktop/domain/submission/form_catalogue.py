"""Every form the app files. Each is imported when first wanted, so that a payday never pays for the rest."""

from functools import cache
from importlib import import_module

from payday_desktop.domain.submission.forms import AnyForm

_FORMS = {
    "payday": "pay.payday_form",
    "gst": "other_forms.gst",
    "aim": "other_forms.aim",
    **dict.fromkeys(("ips", "ail", "dwt", "rwt", "nrt"), "other_forms.investment"),
}
OTHER_FORMS = tuple(key for key in _FORMS if key != "payday")


@cache
def form_named(key: str) -> AnyForm:
    form: AnyForm = getattr(import_module(f"payday_desktop.domain.{_FORMS[key]}"), key.upper())
    return form
