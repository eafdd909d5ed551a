from datetime import timedelta

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QLineEdit

from payday_desktop.simulator import Fault
from payday_desktop.workflows.admin import employers
from payday_desktop.workflows.bureau import client_links, handover
from payday_desktop.workflows.submission import returns
from tests.support.bureau import (
    AGENT_LIST,
    AGENT_LIST_WITHOUT_REFUNDS,
    BOOKKEEPER_LIST,
    BUREAU_LIST,
    CLIENT,
    PAYE_LIST,
    add_bureau,
    catch_up,
    link,
)
from tests.support.office import FRIDAY, add_employer, draft_payday, ird_number

MAIL, REFUNDS = "IR's mail for the client comes to us", "The client's refunds come to our refund account"


@pytest.fixture
def bureau(desk, gateway):
    return add_bureau(desk, gateway)


def column(user, number):
    model = user.screen.table.rows
    return [model.columns[number].text(each) for each in model.items]


def statuses(user):
    return column(user, -1)


def choose_in_menu(user, words):
    (action,) = [each for each in user.window.findChildren(QAction) if words in each.text()]
    action.trigger()
    user.wait()


def test_an_ordinary_employer_never_sees_clients(user):
    assert not user.window.sidebar.buttons["clients"].isVisible()


def test_a_client_is_linked_approved_filed_for_and_delinked(bureau, launch, desk, gateway, clock):
    user = launch()
    user.go("clients")
    user.press("Fetch from IR")
    user.press("Link a client")
    user.fill(ird=CLIENT, name="Sample <b>Client</b>")
    user.press("Link")
    assert "signed authority" in user.front.trouble.words.text()
    user.fill(authority=True)
    user.press("Link")
    assert statuses(user) == ["Awaiting approval"] and "Add as employer" not in user.buttons()

    user.press("Check for approval")
    assert statuses(user) == ["Awaiting approval"]
    clock.sleep(60)
    user.press("Check for approval")
    assert statuses(user) == ["Linked"]

    user.press("Add as employer")
    assert user.shell.employer == bureau
    client = employers.choose(desk, CLIENT)
    payday = draft_payday(desk, client)
    user.press("Show their paydays")
    assert user.shell.employer == client
    user.screen.table.opened.emit(user.screen.table.current())
    user.press("Review and file")
    user.press("File now")
    user.press("Done")
    assert [each.submission_key for each in gateway.returns(CLIENT)] == [
        returns.get(desk, payday.id).submission_key
    ]

    draft_payday(desk, client, day=FRIDAY + timedelta(days=7))
    user.go("clients")
    user.press("Delink")
    assert "Still to be sent" in user.text() and "25 Dec 2026" in user.text()
    assert user.front.focusWidget().text() == "Cancel"
    user.press("Delink anyway")
    clock.sleep(200)
    user.press("Fetch from IR")
    assert statuses(user) == [] and "No clients yet" in user.text()


def test_a_request_awaiting_approval_is_withdrawn(bureau, launch, desk):
    link(desk, bureau)
    user = launch()
    user.go("clients")
    assert column(user, 0) == ["Not named"]
    user.press("Withdraw the request")
    user.press("Withdraw")
    assert catch_up(desk, bureau) == []


def test_the_dialog_offers_only_what_each_kind_of_list_allows(bureau, launch, desk, clerk):
    client_links.refresh(desk, bureau, clerk)
    user = launch()
    user.go("clients")
    user.press("Link a client")
    accounts = user.front.findChild(QComboBox, "account")
    offered = {}
    for list_id in (BUREAU_LIST, BOOKKEEPER_LIST, PAYE_LIST, AGENT_LIST, AGENT_LIST_WITHOUT_REFUNDS):
        user.fill(list=list_id)
        offered[list_id] = (accounts.count(), MAIL in user.buttons(), REFUNDS in user.buttons())
    assert list(offered.values()) == [
        (1, False, False),
        (33, False, False),
        (1, False, True),
        (34, True, True),
        (34, True, False),
    ]
    user.fill(ird="100-000-000", authority=True)
    user.press("Link")
    assert "check digit" in user.text()


def test_a_move_never_drops_a_redirection_unnoticed(bureau, launch, desk, clerk):
    link(desk, bureau, AGENT_LIST, mail=True, refunds=True)
    user = launch()
    user.go("clients")
    user.press("Change")
    user.fill(list=AGENT_LIST_WITHOUT_REFUNDS)
    user.press("Send the change")
    assert "no refund account" in user.text()
    user.fill(refunds=False)
    user.press("Send the change")
    catch_up(desk, bureau)
    (moved,) = client_links.look_up(desk, bureau, CLIENT, clerk)
    assert (moved.list_id, moved.mail, moved.refunds) == (AGENT_LIST_WITHOUT_REFUNDS, True, False)


def test_a_lost_request_is_shown_settled_and_can_be_sent_again(bureau, launch, desk, gateway, clock):
    gateway.fail(Fault.REQUEST_LOST, operation="Link")
    link(desk, bureau, BOOKKEEPER_LIST)
    user = launch()
    user.go("clients")
    assert statuses(user) == ["Unconfirmed"] and "Delink" not in user.buttons()
    clock.sleep(300)
    user.press("Ask IR what happened")
    assert "safe to try again" in user.text()
    user.press("Link again")
    user.fill(authority=True)
    user.press("Link")
    assert (statuses(user), column(user, 3)) == (["Linked"], [f"Bookkeeper list {BOOKKEEPER_LIST}"])


def test_filters_and_search_narrow_the_list_and_the_fetch(bureau, launch, desk, gateway):
    link(desk, bureau, name="Alpha")
    link(desk, bureau, BOOKKEEPER_LIST, ird_number(7), "GST", name="Beta")
    user = launch()
    search = user.go("clients").findChild(QLineEdit, "search")
    search.setText("alp")
    assert column(user, 0) == ["Alpha"]
    search.clear()
    user.fill(account="GST")
    user.press("Fetch from IR")
    fetches = [each.body for each in gateway.requests if each.operation == "RetrieveClientList"]
    assert column(user, 0) == ["Beta"] and b"<filterAccountType>GST<" in fetches[-1]


def test_an_employer_is_handed_over_taken_back_and_taken_over(employer, bureau, launch, desk, tmp_path):
    user = launch()
    user.shell.employers_changed(employer.id)
    draft = draft_payday(desk, employer)
    user.picks(tmp_path / "sample.payday")
    for then in ("Take it back", "Close"):
        choose_in_menu(user, "Hand this employer over")
        user.press("Save the file")
        user.press("OK")
        choose_in_menu(user, "Hand this employer over")
        user.press(then)
        assert bool(employers.handed_at(desk, employer)) == (then == "Close")

    choose_in_menu(user, "Take an employer over")
    assert "A backup is made first" in user.text()
    user.press("Take over")
    assert [each.uid for each in returns.of_employer(desk, user.shell.employer)] == [draft.uid]
    assert employers.handed_at(desk, user.shell.employer) is None

    choose_in_menu(user, "Take an employer over")
    assert "already kept" in user.text()


def test_clients_are_found_without_macrons_and_all_added_at_once(bureau, launch, desk):
    for n, name in enumerate(["Pai Sample", "Ōtaki Sample Dental", "Ōtaki Sample Motors"]):
        link(desk, bureau, BOOKKEEPER_LIST, ird_number(500 + n), name=name)
    link(desk, bureau, BOOKKEEPER_LIST, ird_number(501), "GST")
    link(desk, bureau, name="Ōtaki Sample Pending")
    user = launch()
    choose_in_menu(user, "Clients")
    assert column(user, 0)[-1] == "Pai Sample"
    assert user.screen.table.isColumnHidden(4) and user.screen.table.rows.columns[4].title == "Comes to us"
    user.fill(search="otaki")
    user.press("Add all 2 as employers")
    assert column(user, -2) == ["Added", "Added", "Added", ""]
    assert [each.name for each in user.shell.employers] == [
        "Ōtaki Sample Dental",
        "Ōtaki Sample Motors",
        bureau.name,
    ]
    assert user.shell.employer == bureau and not any("Add all" in each for each in user.buttons())


def test_a_payroll_client_has_its_gst_linked_without_typing_it_again(bureau, launch, desk):
    link(desk, bureau, name="Sample Client")
    user = launch()
    user.go("clients")
    user.press("Link another account")
    user.fill(authority=True)
    user.press("Link")
    assert (column(user, 0), column(user, 2)) == (["Sample Client"] * 2, ["Payroll", "GST"])


def test_the_keyboard_stays_in_the_list_when_its_button_goes(bureau, launch, desk, qtbot):
    link(desk, bureau)
    user = launch()
    user.go("clients").table.setFocus()
    user.window.focusNextChild()
    assert user.window.focusWidget().text() == "Check for approval"
    user.press("Check for approval")
    assert user.window.focusWidget() is user.screen.table


def test_a_client_taken_over_from_a_bureau_says_so(launch, desk, gateway, clerk, tmp_path):
    client = add_employer(desk, gateway.url, via_bureau=True)
    handover.export(desk, client, path := tmp_path / "sample.payday", clerk)
    add_bureau(desk, gateway)
    user = launch()
    user.shell.employers_changed(client.id)
    assert "To take it back" in user.text()
    user.picks(path)
    choose_in_menu(user, "Take an employer over")
    assert "filed by a bureau" in user.text()
    user.press("Cancel")


def test_history_shows_the_whole_of_a_note(bureau, launch, desk, gateway):
    gateway.answer(4, operation="Link")
    refused = link(desk, bureau)
    user = launch()
    user.go("history")
    assert refused.message and refused.message in user.text()


def test_a_lone_employer_is_offered_hand_over_only_to_take_it_back(employer, launch, desk, clerk, tmp_path):
    def offered(user):
        (action,) = [each for each in user.window.findChildren(QAction) if "Hand this" in each.text()]
        return action.isVisible()

    assert not offered(launch())
    handover.export(desk, employer, tmp_path / "sample.payday", clerk)
    assert offered(launch())
