"""A program or script written against any release still works."""

from inspect import signature
from pathlib import Path
from types import SimpleNamespace

import click
import pytest

from tools.releases import commands, interface

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob(f"*/{interface.NAMES}"))
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def test_the_first_release_is_kept():
    assert "1.0.0" in [each.name for each in RELEASES]


@each_release
def test_every_module_name_and_signature_still_works(release):
    assert list(interface.broken_names((release / interface.NAMES).read_text("utf-8"))) == []


@each_release
def test_every_command_and_flag_is_still_taken(release):
    assert list(interface.broken_options((release / interface.OPTIONS).read_text("utf-8"))) == []


@each_release
def test_every_command_still_prints_its_json_keys(release, tmp_path):
    assert commands.broken_keys((release / commands.KEYS).read_text("utf-8"), tmp_path / "office") == []


@pytest.mark.parametrize(
    ("now", "broken"),
    [
        (lambda a, b=1, *, c, d=1: 0, []),
        (lambda a=1, b=1, more=1, *, d=1, c=1, other=1, **rest: 0, []),
        (lambda a, b=1, c=1, d=1: 0, []),
        (lambda a, *, c, d=1: 0, ["b is gone"]),
        (lambda a, /, b=1, *, c, d=1: 0, ["a is gone", "a is new and required"]),
        (lambda z, b=1, *, c, d=1: 0, ["a is gone", "z is new and required"]),
        (lambda b=1, a=1, *, c, d=1: 0, ["a has moved", "b has moved"]),
        (lambda a, more=1, b=1, *, c, d=1: 0, ["b has moved"]),
        (lambda a, *, b=1, c, d=1: 0, ["b has moved"]),
        (lambda a, b=1, *, c, d: 0, ["d is now required"]),
        (lambda a, b=1, *, c, d=1, e: 0, ["e is new and required"]),
    ],
)
def test_a_signature_may_grow_but_not_break(now, broken):
    (entry,) = interface.entries("work", lambda a, b=1, *, c, d=1: 0)
    assert list(interface.broken_entry(SimpleNamespace(work=now), entry)) == [
        f"work: {why}" for why in broken
    ]


def test_an_argument_may_not_take_the_place_of_the_rest():
    old, new = signature(lambda a, *rest: 0), signature(lambda a, b=1, *rest: 0)
    assert list(interface.incompatibilities(old, new)) == ["*rest no longer takes what it took"]


def test_a_lost_module_name_field_or_enum_value_is_reported():
    frozen = {
        "payday_desktop.absent": [],
        "payday_desktop.domain.findings": ["absent", "Severity.ERROR = 'fault'"],
        "payday_desktop.domain.pay.payday": ["PayLine(*, gross=, absent=)"],
    }
    assert [
        why.removeprefix("payday_desktop.") for why in interface.broken_names(interface.outline(frozen))
    ] == [
        "absent is gone",
        "domain.findings.absent is gone",
        "domain.findings.Severity.ERROR is no longer 'fault'",
        "domain.pay.payday.PayLine: absent is gone",
    ]


def test_a_command_may_gain_options_but_not_lose_or_require_them():
    def command(*choices, flag="--all", **more):
        options = [
            click.Option([flag], is_flag=True),
            click.Option(["--as"], type=click.Choice(choices), **more),
        ]
        return click.Command("payday", params=options)

    frozen = interface.describe_options(command("csv", "pdf"))
    assert list(interface.broken_options(frozen, command("csv", "pdf", "xlsx"))) == []
    assert list(interface.broken_options(frozen, command("csv", flag="--every", required=True))) == [
        "payday --all is gone",
        "payday --as has lost: =pdf",
        "payday --as is now required",
    ]


def test_a_lost_json_key_is_reported(tmp_path):
    frozen = interface.outline({"list": ["exit 0", ". paydays absent"]})
    assert commands.broken_keys(frozen, tmp_path / "office") == ["payday list: . has lost absent"]
