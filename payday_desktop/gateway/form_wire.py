"""How a form travels through the Return service. Each form's module has one `FormWire`."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any, Generic

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.findings import Finding
from payday_desktop.domain.progress import Progress
from payday_desktop.domain.submission.forms import Contents, H, L
from payday_desktop.domain.submission.returns import Reason
from payday_desktop.gateway.payloads import flag, identify, leaf, namespaces, node, optional, validated
from payday_desktop.gateway.replies import Element, Reply
from payday_desktop.gateway.services import Service, Software
from payday_desktop.i18n import mark

_CODES = {
    100: mark("IR could not read the request."),
    101: mark("IR could not file this because a value is wrong."),
    102: mark("IR has no such account. Check the IRD number."),
    103: mark("IR has no return for that date."),
    104: mark("That is not one of this account's periods. Check the date."),
    105: mark("Nothing is due."),
    106: mark("IR does not offer this for that form."),
    107: mark("IR already has a return for this period. Adopt it from the Returns screen and amend it."),
    108: mark("IR is still processing this return."),
    109: mark("IR did not accept the reason for the amendment."),
    140: mark("IR expects a different type of form for this period."),
    144: mark("IR is still processing this return."),
    145: mark("IR holds a return for this date but will not show it. Look in myIR or ask IR."),
    150: mark("This form takes no credit transfers."),
}


@dataclass(frozen=True, slots=True)
class Account:
    """Whose return it is, and which software is calling."""

    software: Software
    employer: Employer


@dataclass(frozen=True, slots=True)
class Amending(Generic[H, L]):
    submission_key: str | None
    reason: Reason
    at_ir: Contents[H, L]
    """What IR holds now, read just before sending."""
    filed: Contents[H, L]
    """What we last filed, which has the fields that IR does not give back."""


class FormWire(ABC, Generic[H, L]):
    schema: str
    """Its file in `schemas/`."""
    namespace: str
    """The ending of its payload's namespace, such as `ReturnEI.v2`."""
    common = "v2"
    account_type: str
    major_form_type: str
    codes: Mapping[int, str] = {}

    @property
    def service(self) -> Service:
        return Service("returns.wsdl", "/gateway2/gws/returns/", {**_CODES, **self.codes})

    @abstractmethod
    def file_request(
        self, account: Account, contents: Contents[H, L], amending: Amending[H, L] | None, progress: Progress
    ) -> bytes:
        """The validated payload. The same arguments must give the same bytes, so IR can spot a repeat."""

    @abstractmethod
    def lookup(self, operation: str, account: Account, day: date, submission_key: str | None) -> bytes:
        """The validated payload of RetrieveStatus, RetrieveReturn or Prepop."""

    @abstractmethod
    def read_return(self, body: Element, day: date) -> Contents[H, L]:
        """Read one `responseBody` of a RetrieveReturn reply."""

    def older(self) -> "AnyWire | None":
        """The version to ask when IR answers that a return was filed in the other one."""
        return None

    def line_findings(self, reply: Reply, contents: Contents[H, L]) -> tuple[Finding, ...]:
        """Put IR's complaints on the lines they name."""
        return ()

    def identifier(self, employer: Employer) -> tuple[str, str]:
        return employer.identifier(self.account_type)

    def root(self, name: str, *inner: str) -> str:
        """A payload's root. The form's namespace is the default; `rc` and `cmn` are the shared ones."""
        shared = {"rc": f"ReturnCommon.{self.common}", "cmn": f"Common.{self.common}"}
        return node(name, *inner, **namespaces(self.namespace, **shared))

    def heading(self, account: Account, period_end: date | None, minor_form_type: str = "") -> str:
        return (
            identify(account.software, *self.identifier(account.employer), self.account_type)
            + optional("rc:periodEndDate", period_end.isoformat() if period_end else None)
            + leaf("rc:majorFormType", self.major_form_type)
            + optional("rc:minorFormType", minor_form_type)
        )

    def file_root(
        self, heading: str, reason: Reason | None, form_fields: str, *, flags: str = "", transfers: str = ""
    ) -> str:
        """A whole `fileRequest`. `flags` are the nil and final elements."""
        amendment = node(
            "rc:amendmentRequest",
            flag("rc:isAmended", reason is not None),
            leaf("rc:amendReason", reason.key if reason else ""),
            leaf("rc:amendDetails", reason.details if reason else ""),
        )
        typed = {"xmlns:form": namespaces(self.namespace)["xmlns"], "xsi:type": "form:FormFieldsType"}
        body = (
            node("rc:standardFields", flags, amendment, transfers),
            node("rc:formFields", form_fields, **typed),
        )
        return self.root("fileRequest", node("rc:fileHeader", heading), node("rc:fileBody", *body))

    def checked(self, payload: str | bytes) -> bytes:
        return validated(self.schema, payload)


AnyWire = FormWire[Any, Any]
