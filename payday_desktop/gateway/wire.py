"""Which `FormWire` carries each form."""

from payday_desktop.domain.submission.forms import AnyForm
from payday_desktop.gateway import ei, form_wire
from payday_desktop.gateway.form_wire import AnyWire


def wire_for(form: AnyForm) -> AnyWire:
    if form.key == "payday":
        return ei.WIRE
    # Only now, so that filing a payday does not wait for the other forms to load.
    from payday_desktop.gateway import aim, gst, investment

    wires: dict[str, AnyWire] = {
        "gst": gst.WIRE,
        "aim": aim.WIRE,
        "ips": investment.IPS_WIRE,
        "ail": investment.AIL_WIRE,
        "dwt": investment.DWT_WIRE,
        "rwt": investment.RWT_WIRE,
        "nrt": investment.NRT_WIRE,
    }
    return wires[form.key]


Account = form_wire.Account  # released name
Amending = form_wire.Amending  # released name
FormWire = form_wire.FormWire  # released name
