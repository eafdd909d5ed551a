from operator import itemgetter

import pytest

from payday_desktop.workflows.admin import sample


@pytest.fixture(autouse=True)
def first(desk):
    return sample.set_up(desk)[1]


def test_show_gives_the_samples_overtime_casual_and_allowance(run, first, payday_command):
    (payday,) = run("show", first.id)["paydays"]
    aroha, ben, marama, sione = payday["lines"]
    assert [(item["kind"], item["amount"]) for item in aroha["items"]] == [("ordinary", "1200.00")]
    assert [(line["items"][1]["kind"], line["items"][1]["amount"]) for line in (ben, marama, sione)] == [
        ("overtime", "90.00"),
        ("taxable_allowance", "15.00"),
        ("casual_holiday_pay", "25.44"),
    ]
    assert (sione["gross"], sione["paye"], sione["net_pay"]) == ("343.44", "66.02", "277.42")
    assert payday["findings"] == []
    assert "Overtime: Saturday close" in payday_command("show", first.id).stdout


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_an_exported_payday_with_items_reads_back_with_its_figures(run, first, tmp_path, kind):
    run("export", first.id, "--format", kind, "--output", path := tmp_path / f"pay.{kind}")
    (read,), (shown,) = run("read", path)["paydays"], run("show", first.id)["paydays"]
    figures = itemgetter("name", "hours", "gross", "paye", "net_pay")
    assert list(map(figures, read["lines"])) == list(map(figures, shown["lines"]))
    assert read["findings"] == []


def test_new_starts_the_next_payday_due(run):
    (payday,) = run("new")["paydays"]
    assert (payday["pay_date"], payday["state"], payday["gross"]) == ("2026-12-25", "draft", "3613.44")


@pytest.mark.parametrize(
    ("start", "lines", "errors"), [("last", 4, 0), ("usual", 4, 0), ("blank", 0, 1), ("nil", 0, 0)]
)
def test_new_starts_in_each_of_the_windows_ways(run, start, lines, errors):
    (payday,) = run("new", "--pay-date", "24/12/2026", "--from", start)["paydays"]
    found = sum(each["severity"] == "error" for each in payday["findings"])
    assert (payday["pay_date"], payday["line_count"], found) == ("2026-12-24", lines, errors)


def test_a_taken_date_is_mentioned_and_what_cannot_be_done_is_refused(run):
    assert "second one" in run("new", "--pay-date", "2026-12-18", "--from", "blank")["remarks"][0]
    assert "no earlier payday" in run("new", "--pay-date", "2026-01-02", "--from", "last", code=1)["error"]
    assert "error" in run("show", 99, code=1)
