from payday_desktop.domain.admin.settings import Settings
from payday_desktop.workflows.admin import provider, settings
from tests.support.office import add_employer


def choose(panel, gateway):
    panel.chooser.setCurrentIndex(panel.chooser.findData(gateway))
    panel.chooser.activated.emit(panel.chooser.currentIndex())


def test_each_gateways_credentials_are_seen_and_edited_apart(desk, launch, qtbot):
    settings.save(desk, Settings(client_id="from before"))
    add_employer(desk, "https://gateway.example")
    user = launch()
    panel = user.go("settings").credentials
    client_id = panel.form.controls["client_id"]
    assert (panel.chooser.currentData(), client_id.text()) == ("https://gateway.example", "from before")
    assert "entered for all gateways at once" in user.text()

    choose(panel, "test")
    client_id.selectAll()
    qtbot.keyClicks(client_id, "for test")
    qtbot.keyClicks(panel.secret, "test secret")
    choose(panel, "production")
    qtbot.waitUntil(lambda: settings.client_secret(desk, "test") == "test secret")
    assert (panel.chooser.currentData(), client_id.text(), panel.secret.text()) == (
        "production",
        "from before",
        "",
    )
    assert settings.client_secret(desk, "production") == ""
    choose(panel, "test")
    assert client_id.text() == settings.saved(desk, "test").client_id == "for test"


def test_built_in_values_are_shown_and_need_no_secret(desk, launch, tmp_path, monkeypatch):
    monkeypatch.setattr(provider, "FILE", tmp_path / "provider.toml")
    provider.FILE.write_text('[production]\nclient_id = "Built"\ntoken_address = "https://provider.example"')
    add_employer(desk, "practice")
    panel = launch().go("settings").credentials
    assert (panel.form.controls["client_id"].placeholderText(), panel.secret.isEnabled()) == ("Built", False)
    choose(panel, "test")
    assert (panel.form.controls["client_id"].placeholderText(), panel.secret.isEnabled()) == ("", True)
