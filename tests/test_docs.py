"""The manual's links lead somewhere, and what it names is in the app."""

import re
from functools import cache
from pathlib import Path

import click
import pytest

from payday_desktop.cli.main import payday
from tools import strings

ROOT = Path(__file__).parents[1]
README = ROOT / "README.md"
PAGES = sorted((ROOT / "docs").rglob("*.md"))
CLERKS = [page for page in PAGES if page.parent.name == "clerk"]
PROVIDERS = [page for page in PAGES if page.parent.name == "provider"]
GUIDE = ROOT / "docs" / "clerk" / "guide.md"


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page):
    """As GitHub makes them."""
    headings = re.findall(r"^#+ (.+)", prose(page), flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Each relative link's file and anchor."""
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose(page)):
        yield (page.parent / path).resolve() if path else page, anchor


@pytest.mark.parametrize("page", [README, *PAGES], ids=lambda page: page.name)
def test_every_link_resolves(page):
    broken = [
        (target.name, anchor)
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_the_guide_lists_every_page_for_clerks_and_the_readme_the_rest():
    assert set(CLERKS) <= {GUIDE, *(target for target, _ in links(GUIDE))}
    assert set(PAGES) - set(CLERKS) <= {target for target, _ in links(README)}


def test_every_picture_is_shown():
    assert set((ROOT / "docs" / "images").iterdir()) <= {
        target for page in (README, *PAGES) for target, _ in links(page)
    }


@cache
def words_of_the_window():
    """Without a menu's shortcut mark, and with an ellipsis for each placeholder."""
    return {re.sub(r"\{.*?\}", "…", text.replace("&", "")) for text in strings.extract()}


@pytest.mark.parametrize("page", [*CLERKS, *PROVIDERS], ids=lambda page: page.name)
def test_what_is_in_bold_is_in_the_window(page):
    bold = re.findall(r"\*\*(.+?)\*\*", " ".join(prose(page).split()))
    assert [each for path in bold for each in path.split(" › ") if each not in words_of_the_window()] == []


@pytest.mark.parametrize("page", CLERKS, ids=lambda page: page.name)
def test_a_clerk_meets_no_response_code_or_command(page):
    assert (
        re.findall(r"[Cc]odes? -?\d+|JSON|Python|`payday |`--|`\w+_\w+`|```", page.read_text("utf-8")) == []
    )


def flags_of_commands(command=payday, name=""):
    if isinstance(command, click.Group):
        context = click.Context(command)
        for each in command.list_commands(context):
            yield from flags_of_commands(command.get_command(context, each), f"{name}{each} ")
    else:
        yield (
            name,
            {"--help", *(flag for each in command.params for flag in (*each.opts, *each.secondary_opts))},
        )


def test_every_flag_that_is_shown_with_a_command_is_one_of_its_own():
    commands = dict(flags_of_commands())
    text = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    shown = re.findall(r"(?:`(?:payday )?|^payday )([^`\n]+)", text, flags=re.MULTILINE)
    used = [
        (name, flag)
        for line in shown
        for name in commands
        if line.startswith(name)
        for flag in re.findall(r"--[a-z-]+", line)
    ]
    assert len(used) > 50
    assert [(name, flag) for name, flag in used if flag not in commands[name]] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_module_that_is_named_exists(page):
    named = re.findall(r"`((?:[a-z_]+/)+[a-z_0-9]+\.py)`", prose(page))
    assert [
        each for each in named if not any(ROOT.glob(f"[pt]*/{each}")) and not (ROOT / each).exists()
    ] == []
