import ast
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import run


class Checkout:
    """A copy of run.py in a project whose only libraries are tiny wheels in a folder."""

    def __init__(self, root):
        self.root, self.wheels = root, root / "wheels"
        self.wheels.mkdir(parents=True)
        shutil.copy(run.__file__, root)
        for name, version in (("lib", "1"), ("lib", "2"), ("tool", "1")):
            self._make_wheel(name, version)
        self.write("pyproject.toml", '[project]\ndependencies=["lib"]\noptional-dependencies.test=["tool"]')
        self.write("constraints.txt", "lib==1\n")
        self.write(
            "payday_desktop/cli.py",
            "import json, lib, os, sys\n"
            "print(json.dumps([lib.version, sys.argv[1:], os.getcwd(), sys.stdin.read()]))\n"
            "sys.exit(3 if 'fail' in sys.argv else 0)",
        )
        self.write("payday_desktop/__init__.py", "")

    def _make_wheel(self, name, version):
        info = f"{name}-{version}.dist-info"
        with zipfile.ZipFile(self.wheels / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
            wheel.writestr(f"{name}.py", f"version = {version}")
            wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
            wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
            wheel.writestr(f"{info}/RECORD", "")

    def write(self, name, text):
        (self.root / name).parent.mkdir(exist_ok=True)
        (self.root / name).write_text(text, encoding="utf-8")

    def run(self, *arguments):
        command = [sys.executable, self.root / "run.py", *arguments]
        return subprocess.run(command, cwd=self.wheels, input="typed", capture_output=True, encoding="utf-8")


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    made = Checkout(tmp_path / "my checkout")
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", made.wheels.as_uri())
    return made


def test_it_installs_once_and_again_only_when_the_pins_change(checkout):
    first = checkout.run("payday", "list", "--json")
    version, arguments, folder, typed = json.loads(first.stdout)
    assert (version, arguments, typed) == (1, ["list", "--json"], "typed")
    assert checkout.wheels.samefile(folder) and "Installing" in first.stderr

    second = checkout.run("payday", "fail")
    assert (second.returncode, second.stderr) == (3, "")

    checkout.write("constraints.txt", "lib==2\n")
    assert json.loads(checkout.run("payday").stdout)[0] == 2


def test_a_half_made_venv_heals_and_a_failed_extra_does_not_spoil_it(checkout):
    venv = run.Venv(checkout.root)
    venv.python.parent.mkdir(parents=True)
    venv.python.write_bytes(b"cut short")
    assert checkout.run("payday").returncode == 0

    hidden = checkout.wheels.joinpath("tool-1-py3-none-any.whl").rename(checkout.root / "hidden")
    with pytest.raises(SystemExit, match="could not be installed"):
        venv.prepare(["test"])
    assert checkout.run("payday").stderr == ""

    hidden.rename(checkout.wheels / "tool-1-py3-none-any.whl")
    venv.prepare(["test"])
    assert subprocess.call([venv.python, "-c", "import lib, tool"]) == 0


@pytest.mark.parametrize(
    ("platform", "environment", "expected"),
    [
        ("linux", {}, False),
        ("linux", {"DISPLAY": ""}, False),
        ("linux", {"DISPLAY": ":0"}, True),
        ("linux", {"WAYLAND_DISPLAY": "wayland-0"}, True),
        ("win32", {}, True),
        ("darwin", {}, True),
    ],
)
def test_whether_there_is_a_display(platform, environment, expected):
    assert run.has_display(platform, environment) is expected


def test_no_arguments_opens_the_window_or_says_why_it_runs_the_demo(capsys):
    assert run.choose([], display=True) == (run.WINDOW, [])
    assert run.choose([], display=False) == (run.TASKS["payday"], ["demo"])
    assert "no display" in capsys.readouterr().err


def test_an_unknown_command_lists_them_all(capsys):
    with pytest.raises(SystemExit) as stopped:
        run.choose(["tests"], display=True)
    said = capsys.readouterr().err
    assert stopped.value.code == 2 and "no command 'tests'" in said
    assert [name for name in run.TASKS if f"run.py {name} " not in said] == []


def test_every_step_runs_and_the_first_failure_counts(monkeypatch, capfd):
    monkeypatch.setattr("signal.signal", lambda *_: None)
    steps = [["-c", "pass"], ["-c", "exit(4)"], ["-c", "import sys; print(sys.argv[1:])"]]
    assert run.perform(run.Task(steps, in_checkout=False), ["-k", "a b"], Path(sys.executable)) == 4
    assert capfd.readouterr().out.strip() == "['-k', 'a b']"


def test_missing_libraries_and_fonts_are_named_by_package(monkeypatch, tmp_path):
    monkeypatch.setattr(run, "QT_LIBRARIES", {"libnot-here.so.1": "libnot-here1"})
    monkeypatch.setattr(run, "FONT_FOLDERS", [str(tmp_path)])
    assert run.missing_packages() == ["libnot-here1", run.FONT_PACKAGE]
    (tmp_path / "Sans.ttf").touch()
    assert run.missing_packages() == ["libnot-here1"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no apt-get")
class TestSystemPackages:
    @pytest.fixture
    def apt_get(self, tmp_path, monkeypatch):
        """Stands in for apt-get, and gives the file in which it notes its arguments."""
        script = tmp_path / "apt-get"
        script.write_text('#!/bin/sh\necho "$@" >> "$0.log"\nexit ${APT_EXIT:-0}\n', encoding="utf-8")
        script.chmod(0o700)
        monkeypatch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
        monkeypatch.setattr(run, "way_to_root", list)
        return tmp_path / "apt-get.log"

    def test_they_are_installed_when_we_may(self, apt_get):
        run.provide([])
        run.provide(["libegl1", "libgl1"])
        assert apt_get.read_bytes() == b"update\ninstall -y --no-install-recommends libegl1 libgl1\n"

    def test_otherwise_the_one_command_is_printed(self, apt_get, monkeypatch):
        monkeypatch.setattr(run, "way_to_root", lambda: None)
        with pytest.raises(SystemExit, match=r"sudo .*apt-get install .* libegl1"):
            run.provide(["libegl1"])
        assert not apt_get.exists()

    def test_a_failed_install_prints_it_too(self, apt_get, monkeypatch):
        monkeypatch.setenv("APT_EXIT", "100")
        with pytest.raises(SystemExit, match=r"sudo .* libegl1"):
            run.provide(["libegl1"])

    def test_another_distribution_is_told_and_carries_on(self, monkeypatch, tmp_path, capsys):
        monkeypatch.setenv("PATH", str(tmp_path))
        run.provide(["libegl1"])
        assert "libegl1" in capsys.readouterr().err


def test_it_needs_only_the_standard_library_and_an_old_python_can_read_it():
    nodes = list(ast.walk(ast.parse(Path(run.__file__).read_bytes(), feature_version=(3, 8))))
    modules = {each.name for node in nodes if isinstance(node, ast.Import) for each in node.names}
    modules |= {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    assert {name.partition(".")[0] for name in modules} <= sys.stdlib_module_names
