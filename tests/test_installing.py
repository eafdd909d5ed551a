"""Installing with pip. What is installed is the last commit, as anyone else would get it."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from importlib.metadata import packages_distributions, requires
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
SYSTEMS = {"win32": ("nt", "Windows"), "darwin": ("posix", "Darwin"), "linux": ("posix", "Linux")}


def output_of(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def clone(tmp_path):
    if not (shutil.which("git") and (ROOT / ".git").exists()):
        pytest.skip("This is not a git checkout")
    output_of("git", "clone", "--quiet", ROOT, "clone", cwd=tmp_path)
    return tmp_path / "clone"


def wheel(clone):
    output_of(sys.executable, "-m", "build", "--no-isolation", cwd=clone)
    return next(clone.glob("dist/*.whl"))


def git_url(clone):
    return f"git+{clone.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_demo_works_outside_the_checkout(source, clone, tmp_path):
    home = tmp_path / "venv"
    pytest.importorskip("venv").create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": home, "platbase": home})
    # The libraries are borrowed, so that nothing is downloaded. The tests below keep their list honest.
    Path(paths["purelib"], "libraries.pth").write_text(sysconfig.get_path("purelib"), encoding="locale")
    python, payday, window = (
        Path(paths["scripts"], name + sysconfig.get_config_var("EXE"))
        for name in ("python", "payday", "payday-desktop")
    )
    options = ("--no-index", "--no-deps", "--no-build-isolation", "--ignore-installed", "--no-compile")
    output_of(python, "-m", "pip", "install", *options, source(clone), cwd=home)
    clone.rename(tmp_path / "gone")

    (filed,) = json.loads(output_of(payday, "demo", "--json", cwd=home))["paydays"]
    assert (filed["state"], bool(filed["submission_key"])) == ("filed", True)
    code = "from payday_desktop import bundled, i18n; i18n.use_language('mi_NZ'); print(bundled.RESOURCES)"
    resources = Path(output_of(python, "-X", "utf8", "-c", code, cwd=home).strip())
    assert resources.is_relative_to(home.resolve()) and (resources / "icons" / "app.svg").exists()
    assert window.exists()


def test_every_library_that_the_app_imports_is_declared():
    nodes = [
        n for path in ROOT.glob("payday_desktop/**/*.py") for n in ast.walk(ast.parse(path.read_bytes()))
    ]
    modules = {each.name for node in nodes if isinstance(node, ast.Import) for each in node.names}
    modules |= {node.module for node in nodes if isinstance(node, ast.ImportFrom) and not node.level}
    libraries = {name.partition(".")[0] for name in modules} - sys.stdlib_module_names - {"payday_desktop"}
    declared = {canonicalize_name(Requirement(each).name) for each in PROJECT["dependencies"]}
    providers = packages_distributions()
    assert [n for n in libraries if declared.isdisjoint(map(canonicalize_name, providers[n]))] == []


@pytest.mark.parametrize("system", SYSTEMS)
def test_everything_that_a_system_needs_is_pinned(system):
    lines = [line for line in (ROOT / "constraints.txt").read_text("utf-8").splitlines() if line[0] != "#"]
    assert [line for line in lines if not re.fullmatch(r"[\w.-]+==[\w.]+", line)] == []
    pins = {canonicalize_name(name): version for name, version in (line.split("==") for line in lines)}
    markers = {"sys_platform": system, "os_name": SYSTEMS[system][0], "platform_system": SYSTEMS[system][1]}
    markers |= {"python_version": "3.11", "python_full_version": "3.11.0", "extra": ""}
    installed = {canonicalize_name(name) for names in packages_distributions().values() for name in names}

    extras = [each for extra in PROJECT["optional-dependencies"].values() for each in extra]
    # These two come with the venv, in whichever versions suit that Python.
    waiting, seen = [*PROJECT["dependencies"], *extras], {"pip", "setuptools"}
    while waiting:
        wanted = Requirement(waiting.pop())
        name = canonicalize_name(wanted.name)
        if name not in seen and (not wanted.marker or wanted.marker.evaluate(markers)):
            seen.add(name)
            assert name in pins and pins[name] in wanted.specifier, wanted
            waiting += (name in installed and requires(name)) or []


def test_a_bundle_over_its_size_fails_the_build(tmp_path):
    from installer.build import check_size

    (tmp_path / "library").write_bytes(bytes(1_500_000))
    check_size(tmp_path, 2)
    with pytest.raises(SystemExit, match=r"1\.5 MB, and may be at most 1 MB"):
        check_size(tmp_path, 1)
