from tests.support.joining import PAY_ITEMS

TIMESHEET = """Name,IRD number,Payday,Period start,Period end,Hours
Tama Sample,112300414,18/12/2026,7/12/2026,13/12/2026,31:30
Sophie Example,112300821,18/12/2026,7/12/2026,13/12/2026,{hours}
Jack Specimen,112301232,18/12/2026,7/12/2026,13/12/2026,0
"""


def imported(run, tmp_path, hours):
    run("employees", "import", PAY_ITEMS / "staff.csv", "--known")
    (path := tmp_path / "hours.csv").write_text(TIMESHEET.format(hours=hours))
    return run("import", path)["paydays"][0]


def grosses(run, payday):
    lines = run("show", payday["id"])["paydays"][0]["lines"]
    return {line["name"].split()[0]: "left off" if line.get("left_off") else line["gross"] for line in lines}


def test_a_timesheet_has_minutes_a_sum_and_someone_who_did_not_work(run, employer, tmp_path):
    first = imported(run, tmp_path, "=30+1:20+0:40")
    assert first["line_count"] == 2
    assert grosses(run, first) == {"Tama": "945.00", "Sophie": "880.00", "Jack": "left off"}
    (second,) = run("new")["paydays"]
    assert grosses(run, second) == {
        "Tama": "1200.00",
        "Sophie": "880.00",
        "Dov": "left off",
        "Jack": "left off",
    }


def test_minutes_that_would_need_rounding_are_an_error_on_their_row(run, employer, tmp_path):
    errors = [each for each in imported(run, tmp_path, "31:20")["findings"] if each["severity"] == "error"]
    assert [(each["row"], each["field"], "like 31.33" in each["message"]) for each in errors] == [
        (3, "hours", True)
    ]
