from payday_desktop.simulator import PracticeGateway
from payday_desktop.workflows.admin import settings
from tests.support.office import add_employer
from tests.support.proxy import proxying


def test_the_connection_is_tested_from_settings(user):
    user.go("settings")
    user.press("Test the connection")
    assert "127.0.0.1 answered" in user.text()


def test_a_proxy_still_being_typed_is_stored_tried_and_explained(desk, launch):
    add_employer(desk, "https://gateway.example")
    user = launch()
    screen = user.go("settings")
    with proxying(407) as proxy:
        screen.form.controls["proxy"].setText(proxy.address)
        user.press("Test the connection")
    assert settings.saved(desk).proxy == proxy.address and "wants a sign-in" in user.text()

    user.fill(proxy="proxy.example")
    user.press("Test the connection")
    assert "like proxy.example:8080" in user.text() and "wants a sign-in" not in user.text()


def test_the_gateway_shown_is_the_one_tested(desk, employer, launch, tmp_path):
    with PracticeGateway(tmp_path / "other") as other:
        stopped = add_employer(desk, other.url, name="Sample Other").gateway
    user = launch()
    user.shell.employers_changed(employer.id)
    chooser = user.go("settings").credentials.chooser
    for shown, answers in ((stopped, False), (employer.gateway, True)):
        chooser.setCurrentIndex(chooser.findData(shown))
        chooser.activated.emit(chooser.currentIndex())
        assert chooser.currentData() == shown
        user.press("Test the connection")
        assert ("127.0.0.1 answered" in user.text()) == answers
