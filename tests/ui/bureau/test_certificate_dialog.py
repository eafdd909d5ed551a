import trustme

from payday_desktop.workflows.bureau import certificate
from tests.support.bureau import add_bureau
from tests.support.servers import SmallKeyring


def test_a_certificate_is_given_shown_and_removed(desk, gateway, launch, tmp_path):
    desk.vault.backend = SmallKeyring()
    bureau, user = add_bureau(desk, gateway), launch()
    issued = trustme.CA().issue_cert("bureau.example", common_name="Sample Bureau")
    issued.cert_chain_pems[0].write_to_path(tmp_path / "ours.crt")
    issued.private_key_pem.write_to_path(tmp_path / "ours.key")
    user.go("clients")
    user.press("Certificate")
    for names in (["ours.crt"], ["ours.crt", "ours.key"]):
        assert ("private key are needed" in user.text()) == (len(names) == 2)
        user.picks(*(tmp_path / name for name in names))
        user.press("Choose")
        user.press("Use this certificate")
    user.press("Certificate")
    assert "is for Sample Bureau" in user.text()
    user.press("Remove it")
    assert certificate.described(desk, bureau.gateway) is None
