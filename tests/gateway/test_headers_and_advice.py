import pytest
from lxml import etree

from payday_desktop.gateway import soap
from payday_desktop.gateway.ei import WIRE
from payday_desktop.gateway.employment import EMPLOYMENT
from payday_desktop.gateway.failures import StatusMessage
from payday_desktop.gateway.intermediation import service


@pytest.mark.parametrize(
    ("to", "operation"), [(WIRE.service, "File"), (EMPLOYMENT, "Create"), (service("/path/"), "Link")]
)
def test_the_only_soap_header_is_action(to, operation):
    envelope = etree.fromstring(soap.prepare("https://gateway.example", to, operation, b"<x/>").body)
    assert [each.tag for each in envelope.find("{*}Header")] == [
        "{http://www.w3.org/2005/08/addressing}Action"
    ]


def test_code_102_for_an_employee_says_where_to_mend_the_duplicate():
    said = EMPLOYMENT.explain(StatusMessage(102, "Not specific enough"))
    assert "Remove the duplicate in myIR" in said and "IR code 102: Not specific enough" in said
