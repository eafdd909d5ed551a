"""Our schemas, which the practice gateway shares with the client, against IR's."""

import copy

import pytest
import zeep
from lxml import etree

from payday_desktop.bundled import SCHEMAS
from tests.support.ir_schemas import nesting, payload_of, validate

SAMPLES = {
    "File": "returnfile",
    "Prepop": "returnprepop",
    "RetrieveStatus": "returnstatus",
    "RetrieveReturn": "retrievereturn",
    "RetrieveFilingObligations": "filingobligation",
}
AWKWARD = [
    *("", "-1", "0", "1.005", "10000000000000", "true", "1850-01-01", "1850-01-02", "a@b", "o'b+c@d-e.nz"),
    *("A" * length for length in (1, 2, 3, 4, 6, 7, 12, 13, 20, 21, 30, 31, 50, 51, 255, 256, 1000, 1001)),
]


def sample(ir, operation, kind="request", version=2):
    return (ir / f"samples/ei-v{version}/body-ei-{SAMPLES[operation]}-{kind}.xml").read_bytes()


@pytest.mark.parametrize(("operation", "version"), [*((name, 2) for name in SAMPLES), ("RetrieveStatus", 1)])
def test_our_schema_and_irs_agree_on_awkward_values_and_missing_elements(ir, operation, version):
    ours = etree.XMLSchema(file=str(SCHEMAS / f"ei_v{version}.xsd"))
    theirs = etree.XMLSchema(file=str(ir / f"schemas/ReturnEI.v{version}.xsd"))
    payload = copy.deepcopy(payload_of(sample(ir, operation, version=version)))
    assert ours.validate(payload), ours.error_log
    for element in {each.tag: each for each in payload.iterdescendants(etree.Element)}.values():
        original, parent = element.text, element.getparent()
        for element.text in AWKWARD:
            assert ours.validate(payload) == theirs.validate(payload), (element.tag, element.text)
        element.text = original
        without = copy.deepcopy(payload)
        gone = without.find(".//" + element.tag) if parent is not payload else without.find(element.tag)
        gone.getparent().remove(gone)
        assert ours.validate(without) == theirs.validate(without), element.tag


@pytest.mark.parametrize("operation", SAMPLES)
def test_the_wsdl_nests_a_payload_as_irs_samples_do(ir, operation):
    theirs = sample(ir, operation)
    payload = payload_of(theirs)
    wrapper, message = (etree.QName(each).localname for each in list(payload.iterancestors())[:2])
    client = zeep.Client(str(SCHEMAS / "returns.wsdl"))
    ours = client.create_message(client.service, operation, **{message: {wrapper: {"_value_1": payload}}})
    assert nesting(etree.tostring(ours)) == nesting(theirs)
    assert ours.findtext(".//{*}Action") == etree.fromstring(theirs).findtext(".//{*}Action")


def test_the_check_against_irs_schemas_can_fail(ir):
    reply = sample(ir, "RetrieveReturn", "response")
    validate(ir, reply)
    with pytest.raises(AssertionError, match="grossEarnings"):
        validate(ir, reply.replace(b">1000.00<", b">-1<"))
