"""Turning a good request into a bad one. Nothing else in the app makes a request that is meant to fail."""

from collections.abc import Callable

from lxml import etree

from payday_desktop.gateway.replies import Element
from payday_desktop.i18n import tr
from payday_desktop.workflows.admin.onboarding.scenario import Spoil
from payday_desktop.workflows.admin.onboarding.trial import Failed, Message, Trial


def _editing(path: str, edit: Callable[[Element], None]) -> Spoil:
    """Edits the first element at a path of local names, at any depth."""

    def spoil(_: Trial, payload: bytes) -> Message:
        root = etree.fromstring(payload)
        element = root.find(".//" + "/".join(f"{{*}}{name}" for name in path.split("/")))
        if element is None:
            raise Failed(tr("The request has no {element}.", element=path))
        edit(element)
        return Message(etree.tostring(root, encoding="utf-8"))

    return spoil


def _remove(element: Element) -> None:
    for parent in element.iterancestors():
        parent.remove(element)
        return


def without(path: str) -> Spoil:
    return _editing(path, _remove)


def setting(path: str, text: str) -> Spoil:
    return _editing(path, lambda element: setattr(element, "text", text))


def adding(name: str, text: str, *, before: str) -> Spoil:
    def add(neighbour: Element) -> None:
        added = etree.Element(etree.QName(etree.QName(neighbour).namespace, name))
        added.text = text
        neighbour.addprevious(added)

    return _editing(before, add)


def each_of(*spoils: Spoil) -> Spoil:
    def spoil(trial: Trial, payload: bytes) -> Message:
        for each in spoils:
            payload = each(trial, payload).payload
        return Message(payload)

    return spoil


def staying_in_with(kept: str) -> Spoil:
    """Leaves one detail of an opt-out in a request that no longer opts out."""
    details = ("employeeBankAccountNumber", "accountHolderName", "optedOutSignatureDate")
    return each_of(setting("optedOut", "false"), *(without(name) for name in details if name != kept))


def wrong_check_digit(trial: Trial, payload: bytes) -> Message:
    def mistype(number: Element) -> None:
        digits = number.text or "0"
        number.text = f"{digits[:-1]}{(int(digits[-1]) + 1) % 10}"

    return _editing("employeeIRD", mistype)(trial, payload)


def for_a_stranger(trial: Trial, payload: bytes) -> Message:
    return setting("identifier", trial.customers.playing("stranger").ird)(trial, payload)


def unregistered(trial: Trial, payload: bytes) -> Message:
    return setting("softwarePlatform", trial.customers.unregistered_platform)(trial, payload)


def false_token(_: Trial, payload: bytes) -> Message:
    return Message(payload, token="not-a-token")


def no_token(_: Trial, payload: bytes) -> Message:
    return Message(payload, token="")


# The schema takes any form type of up to three letters, and the plans expect the schema to refuse this.
wrong_form = setting("majorFormType", "WRONG")
wrong_date = setting("payDayDate", "2026-02-30")
