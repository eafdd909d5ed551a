"""What any release stored still opens, with everything that the release itself read from it."""

from pathlib import Path

import pytest

from tools.releases import reading

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob(f"*/{reading.DATABASE}"))


@pytest.mark.parametrize("name", reading.FILES)
@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_everything_is_found(release, name, tmp_path):
    then, now = reading.recorded(release / name), reading.read(release / name, tmp_path / "office")
    assert then["added rates"] if name == reading.RATES else then["049091850 returns"]
    assert list(reading.lost(then, now)) == []


def test_a_record_may_gain_fields_but_not_lose_or_change_them():
    then = {"lines": [{"gross": 1, "paye": 2}]}
    assert list(reading.lost(then, {"lines": [{"gross": 1, "paye": 2, "new": 3}], "leave": []})) == []
    assert list(reading.lost(then, {"lines": [{"gross": 5}]})) == [
        "/lines/0/gross was 1, and is 5",
        "/lines/0/paye is gone",
    ]
    assert list(reading.lost(then, {"lines": []}))
