"""A client that shares nothing with the app's, for sending the practice gateway what the app never would."""

import secrets
from base64 import urlsafe_b64encode
from calendar import monthrange
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from hashlib import sha256
from urllib.parse import parse_qsl, urlsplit

import requests
from lxml import etree

EMPLOYER = "049091850"
PAYDAY = date(2026, 6, 12)
REDIRECT = "http://127.0.0.1:50000/callback"
VERIFIER = "v" * 43

_TYPES = "urn:www.ird.govt.nz/GWS:types/"
_RETURNS = "https://services.ird.govt.nz/GWS/Returns/"
_MESSAGES = {
    "File": "ReturnFileRequestMsg",
    "Prepop": "ReturnPrepopRequestMsg",
    "RetrieveStatus": "ReturnStatusRequestMsg",
    "RetrieveReturn": "RetrieveReturnRequestMsg",
}


@dataclass
class Time:
    """Starts at noon on PAYDAY in New Zealand."""

    moment: datetime = datetime(2026, 6, 12, tzinfo=UTC)

    def now(self):
        return self.moment

    def go_on(self, **length):
        self.moment += timedelta(**length)


@dataclass
class Answer:
    body: bytes

    def all(self, name):
        return [each.text or "" for each in etree.fromstring(self.body).iter(f"{{*}}{name}")]

    @property
    def codes(self):
        return [int(code) for code in self.all("statusCode")]

    @property
    def key(self):
        assert self.codes == [0], self.all("errorMessage")
        return self.all("submissionKey")[0]


def elements(prefix="", **values):
    return "".join(
        f"<{prefix}{name}>{value}</{prefix}{name}>" for name, value in values.items() if value is not None
    )


def line(reference="a", **changes):
    usual = {
        "referenceId": reference,
        "irdNumber": "049098576",
        "employeeName": "Sample Tāne",
        "taxCode": "M",
        "payPeriodStartDate": "2026-06-01",
        "payPeriodEndDate": "2026-06-07",
        "employmentFinishDate": None,
        "employeePayFrequency": "WK",
        "grossEarnings": "1000.00",
        "payeSchedularTaxDeductions": "170.00",
    }
    return elements(employee=elements(**usual | changes))


def _root(name, version, inner):
    return (
        f'<{name} xmlns="{_TYPES}ReturnEI.v{version}" xmlns:c="{_TYPES}Common.v{version}" '
        f'xmlns:rc="{_TYPES}ReturnCommon.v{version}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">'
        f"{inner}</{name}>"
    )


def _heading(ird, day, version=2):
    software = elements("c:", softwareProvider="Test", softwarePlatform="Test", softwareRelease="1")
    period_end = day.replace(day=monthrange(day.year, day.month)[1])
    return (
        elements("c:", softwareProviderData=software)
        + f'<c:identifier IdentifierValueType="ACCIRD">{ird}</c:identifier>'
        + elements("c:", accountType="EMP")
        + elements("rc:", periodEndDate=period_end, majorFormType="EI2" if version == 2 else "EI")
    )


def payday(*lines, ird=EMPLOYER, day=PAYDAY, nil=False, amends=None, replace=False):
    amendment = elements(
        "rc:",
        isAmended=int(bool(amends)),
        amendReason="KEY" if amends else "",
        amendDetails="Mistyped" if amends else "",
    )
    standard = elements("rc:", isNilReturn=int(nil), amendmentRequest=amendment)
    fields = elements(
        submissionKey=amends,
        isReverseReplace=int(replace),
        payDayDate=day,
        employeeFields="".join(lines),
        totalGrossEarnings=f"{1000 * len(lines)}.00",
    )
    body = (
        elements("rc:", standardFields=standard)
        + f'<rc:formFields xsi:type="FormFieldsType">{fields}</rc:formFields>'
    )
    return _root("fileRequest", 2, elements("rc:", fileHeader=_heading(ird, day), fileBody=body))


def envelope(operation, payload):
    message, wrapper = _MESSAGES[operation], f"w:{operation}RequestWrapper"
    return (
        '<s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope"><s:Header>'
        f'<Action xmlns="http://www.w3.org/2005/08/addressing">{_RETURNS}Return/{operation}</Action>'
        f'</s:Header><s:Body><{operation} xmlns="{_RETURNS}"><{message}>'
        f'<{wrapper} xmlns:w="{_RETURNS}:types/{operation}Request">{payload}</{wrapper}>'
        f"</{message}></{operation}></s:Body></s:Envelope>"
    ).encode()


def redirected_with(response):
    return dict(parse_qsl(urlsplit(response.headers["Location"]).query))


class RawClient:
    def __init__(self, url):
        self.url = url
        self.token = ""

    def authorize(self, method="GET", **changes):
        query = {
            "response_type": "code",
            "client_id": "any",
            "redirect_uri": REDIRECT,
            "scope": "MYIR.Services",
            "state": secrets.token_hex(8),
            "code_challenge": urlsafe_b64encode(sha256(VERIFIER.encode()).digest()).decode().rstrip("="),
            "code_challenge_method": "S256",
        } | changes
        where = {"params" if method == "GET" else "data": query}
        return requests.request(
            method, f"{self.url}/gateway3/oauth/authorize", allow_redirects=False, **where
        )

    def oauth(self, end_point, auth=("any", "thing"), **form):
        return requests.post(f"{self.url}/gateway3/oauth/{end_point}", form, auth=auth)

    def exchange(self, code, **changes):
        usual = {"grant_type": "authorization_code", "redirect_uri": REDIRECT, "code_verifier": VERIFIER}
        return self.oauth("token", code=code, **usual | changes)

    def sign_in(self):
        self.token = self.exchange(redirected_with(self.authorize())["code"]).json()["access_token"]
        return self

    def post(self, body, path="/gateway2/gws/returns/"):
        headers = {"Content-Type": "application/soap+xml", "Authorization": f"Bearer {self.token}"}
        return requests.post(self.url + path, body, headers=headers)

    def send(self, operation, payload):
        return Answer(self.post(envelope(operation, payload)).content)

    def file(self, *lines, **about):
        return self.send("File", payday(*lines, **about))

    def ask(self, operation, key=None, *, ird=EMPLOYER, day=PAYDAY, version=2):
        inner = _heading(ird, day, version) + elements(payDayDate=day, submissionKey=key)
        return self.send(operation, _root("retrieveEIRequest", version, inner))
