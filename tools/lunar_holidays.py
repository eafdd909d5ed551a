"""Write the `holidays` package's Easter and Matariki into the table that launch reads."""

from pathlib import Path

from payday_desktop.domain.pay import lunar_table
from payday_desktop.domain.pay.deadlines import lunar_holidays

YEARS = range(2014, 2053)
HEADING = '"""Good Friday, Easter Monday and Matariki as (month, day). tools/lunar_holidays.py writes it."""'


def main() -> None:
    rows = [f"    {year}: {[(day.month, day.day) for day in lunar_holidays(year)]}," for year in YEARS]
    lines = [HEADING, "", "LUNAR_HOLIDAYS = {", *rows, "}", ""]
    Path(lunar_table.__file__).write_text("\n".join(lines), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
