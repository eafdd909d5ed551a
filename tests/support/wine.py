"""A pytest plugin for `run.py windows`. It skips the tests that fail for Wine's reasons, not ours."""

import pytest

_CERTIFICATES = "unlike Windows, Wine trusts a certificate whose issuer it does not know"
_NO_OWN_AUTHORITY = "Wine's CertCreateCertificateChainEngine fails, so a test cannot add an authority"
_NO_VENV = "the embeddable Python that runs under Wine has no venv"
_ADDING_AN_AUTHORITY = {"trusted", "front"}
"""The fixtures that do."""

SKIPPED = {
    "tests/gateway/test_http.py::test_an_untrusted_certificate_gets_no_byte": _CERTIFICATES,
    "tests/test_installing.py::test_the_demo_works_outside_the_checkout": _NO_VENV,
    "tests/test_run.py::test_it_installs_once_and_again_only_when_the_pins_change": _NO_VENV,
    "tests/test_run.py::test_a_half_made_venv_heals_and_a_failed_extra_does_not_spoil_it": _NO_VENV,
}


def pytest_collection_modifyitems(items):
    for item in items:
        if _ADDING_AN_AUTHORITY.intersection(item.fixturenames):
            item.add_marker(pytest.mark.skip(reason=_NO_OWN_AUTHORITY))
        elif reason := SKIPPED.get(item.nodeid.partition("[")[0]):
            item.add_marker(pytest.mark.skip(reason=reason))
