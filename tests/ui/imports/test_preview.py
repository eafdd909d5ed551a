from pathlib import Path

from payday_desktop.ui.dialogs.imports.importing import import_files

FILES = Path(__file__).parent.parent.parent / "cases" / "pay-files"


def test_the_preview_says_the_shape_and_shows_each_persons_pay(user, employer):
    import_files(user.shell, [FILES / "pay-items.csv"])
    user.wait()
    assert [picker.currentText() for picker in user.front.mapper.pickers.values()][-3:] == [
        "Pay item",
        "Type of item",
        "Amount",
    ]
    user.fill(period_start="07/12/2026", period_end="13/12/2026")
    user.press("Continue")
    assert user.text().count("a row for each pay item") == 1
    rows = user.front.people.rows
    assert [[rows.cell(row, column) for column in (0, 3, 4, 8)] for row in range(len(rows.items))] == [
        ["Tamsin Oakhurst", "$1,000.00", "$171.50", "$793.50"],
        ["Rewi Pendleton", "$900.00", "$152.25", "$663.93"],
    ]
    user.press("Cancel")


def test_a_panic_leaves_the_worker_serving(user, qtbot):
    class PanicException(BaseException):
        pass

    def panic(_):
        raise PanicException

    ended = []
    for work in (panic, lambda _: "next"):
        user.shell.worker.submit(work, lambda *ending: ended.append(ending), attended=False)
    qtbot.waitUntil(lambda: len(ended) == 2)
    assert isinstance(ended[0][1], RuntimeError) and ended[1] == ("next", None)
