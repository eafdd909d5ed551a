"""A walk through every screen and the main dialogs, in any language. It yields a name at each stop."""

from functools import partial
from unittest.mock import patch

from PySide6.QtWidgets import QFileDialog

from payday_desktop.domain.bureau.clients import PAYROLL, Link
from payday_desktop.domain.other_forms.aim import AIM
from payday_desktop.domain.other_forms.gst import GST
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.domain.submission.forms import Contents
from payday_desktop.i18n import tr
from payday_desktop.ui import employee_commands
from payday_desktop.ui.dialogs.admin import backups, employer, support
from payday_desktop.ui.dialogs.admin.guide import GuideDialog
from payday_desktop.ui.dialogs.bureau import clients, handover
from payday_desktop.ui.dialogs.joining import set_up
from payday_desktop.ui.dialogs.joining.password_step import PasswordStep
from payday_desktop.ui.dialogs.other_forms import new_return
from payday_desktop.ui.dialogs.pay import new_payday
from payday_desktop.ui.dialogs.reporting import report
from payday_desktop.ui.dialogs.submission import comparison, corrections, history
from payday_desktop.ui.sidebar import PLACES
from payday_desktop.workflows.staff import employees
from payday_desktop.workflows.submission import returns
from tests.support.bureau import BUREAU_IRD, BUREAU_LIST, CLIENT, link
from tests.support.investments import draft_month
from tests.support.joining import STAFF, walk_set_up
from tests.support.office import add_employer
from tests.support.periodic import a_gst, a_statement

SPREADSHEET = """Employee,IRD no,Code,Hours,Gross pay,Tax
Sample Person One,49-091-850,M,40,"$1,200.00",231.39
Sample Person Two,136-410-132,M,20,lots,75.25
"""


def _dialog(user, name, show):
    show()
    user.wait()
    assert user.front is not user.window, f"{name} did not open"
    yield name
    user.front.reject()
    user.wait()


def _payday(user):
    shell = user.shell
    (draft,) = returns.of_employer(shell.desk, shell.employer)
    shell.open_return(draft.id)
    yield "payday"
    user.screen.grid.view.selectRow(1)
    user.press(tr("Items"))
    yield "overtime"
    user.press(tr("Close"))
    user.type_in_cell(1, "ird_number", "123-456-789")
    user.type_in_cell(2, "paye", "13.07")
    user.wait(lambda: len(user.screen.findings.findings) == 2)
    yield "findings"
    yield from _dialog(user, "review-with-errors", partial(shell.file, [draft.id]))
    user.press(tr("Undo"))
    user.press(tr("Undo"))
    user.press(tr("Review and file"))
    yield "review"
    user.press(tr("File now"))
    yield "receipt"
    user.press(tr("Done"))
    filed = returns.get(shell.desk, draft.id)
    for show in (corrections.reverse, corrections.wrong_payday, history.show_history):
        yield from _dialog(user, show.__name__, partial(show, shell, filed))
    yield from _dialog(user, "summary", partial(report.show_summary, shell, filed.id))
    yield from _dialog(user, "payslips", partial(report.show_payslips, shell, filed.id))
    user.press(tr("Amend"))
    user.type_in_cell(1, "hours", "40")
    yield from _dialog(user, "correction", partial(shell.file, [filed.id]))


def _other_returns(user):
    shell = user.shell
    for stored in (
        returns.create(shell.desk, shell.employer, GST, Contents(a_gst())),
        returns.create(shell.desk, shell.employer, AIM, Contents(a_statement())),
        draft_month(shell.desk, shell.employer, form_named("dwt")),
    ):
        shell.open_return(stored.id)
        yield stored.form.key
        yield from _dialog(user, f"review-{stored.form.key}", partial(shell.file, [stored.id]))


def _dialogs(user, folder):
    shell = user.shell
    for show in (
        new_payday.new_payday,
        new_return.new_return,
        employer.edit_employer,
        employee_commands.add,
        comparison.find_elsewhere,
        backups.show_backups,
        support.show_about,
        support.show_shortcuts,
    ):
        yield from _dialog(user, show.__name__, partial(show, shell))
    someone = employees.listed(shell.desk, shell.employer)[0]
    for stop in _dialog(user, "employee", partial(employee_commands.edit, shell, someone)):
        yield stop
        for tab in ("pay", "kiwisaver", "contact"):
            user.press(tr("Next"))
            yield f"employee-{tab}"
    (path := folder / "Pay run.csv").write_text(SPREADSHEET, encoding="utf-8")
    yield from _dialog(user, "import", partial(user.go("paydays").take_files, [path]))


def _bureau(user):
    shell = user.shell
    bureau = add_employer(shell.desk, "practice", name="Sample Bureau", ird=BUREAU_IRD, acts_for_clients=True)
    link(shell.desk, bureau, name="Sample Client")
    shell.employers_changed(bureau.id)
    for place in PLACES:
        user.go(place)
        yield f"bureau-{place}"
    yield from _dialog(
        user, "link", partial(clients.link_client, shell, bureau, Link(BUREAU_LIST, CLIENT, PAYROLL))
    )
    yield from _dialog(user, "hand-over", partial(handover.export_employer, shell))
    drafts = [each.id for each in returns.unfiled(shell.desk)]
    yield from _dialog(user, "batch-review", partial(shell.file, drafts))


def _setting_up(user):
    set_up.set_up_employer(user.shell)
    user.wait()
    yield from walk_set_up(user, staff=STAFF[1:3])
    user.press(tr("Finish"))
    # Only the first employer's set-up has this step.
    password = set_up.SetUpDialog(user.shell, tr("Set up an employer"), user.shell.employer, [PasswordStep])
    yield from _dialog(user, "set-up-password", password.open)
    yield from _dialog(user, "pay-cycle", partial(set_up.change_cycle, user.shell))


def _by_upload(user, folder):
    """The employer that has just been set up."""
    shell = user.shell
    user.go("today").primary.click()
    user.wait(lambda: hasattr(user.screen, "grid"))
    user.type_in_cell(0, "hours", "0")
    yield "no-pay"
    yield from _dialog(user, "pay-period", partial(user.press, tr("Change…")))
    user.press(tr("Items"))
    yield "items"
    user.press(tr("Review and export"))
    yield "review-for-myir"
    with patch.object(QFileDialog, "getSaveFileName", lambda *_: (str(folder / "Sample payday.csv"), "")):
        user.press(tr("Export for myIR…"))
    yield "myir"
    user.press(tr("myIR accepted it"))
    user.wait(lambda: user.screen.after_filing and user.screen.after_filing.ir.words.text())
    yield "after-filing"
    yield from _dialog(user, "pay-ir", partial(user.press, tr("Pay IR…")))
    for place in ("today", "employees", "settings"):
        user.go(place)
        yield f"myir-{place}"
    yield from _dialog(user, "guide", lambda: GuideDialog(shell).open())


def tour(user, folder):
    """Start on a first launch. `folder` is for scratch files."""
    yield "welcome"
    user.press(tr("Try it with a sample employer"))
    yield "first-day"
    yield from _payday(user)
    yield from _other_returns(user)
    user.go("notices")
    user.press(tr("Check for notices"))
    for place in (each for each in PLACES if each != "clients"):
        user.go(place)
        yield place
    yield from _dialogs(user, folder)
    yield from _bureau(user)
    yield from _setting_up(user)
    yield from _by_upload(user, folder)
