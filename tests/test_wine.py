"""`run.py windows`, as far as it can be tried without Wine."""

import json
import subprocess
import sys
import zipfile
from importlib.metadata import distributions
from pathlib import Path

import pytest

from installer.wine import interpreter, stages
from installer.wine.__main__ import choose, perform
from tests.support.wine import SKIPPED

ROOT = Path(__file__).parents[1]


def test_which_stages_run():
    assert list(choose([])) == ["smoke", "quick"]
    assert list(choose(["--all"])) == ["smoke", "tests", "screens", *stages.DELIVERY]
    chosen = choose(["upgrade", "tests", "--", "-k", "--all"])
    assert (list(chosen), chosen["tests"].args) == (["tests", "upgrade"], (["-k", "--all"],))
    with pytest.raises(SystemExit):
        choose(["upgrades"])


def test_a_failure_stops_only_the_stages_that_need_it():
    def fails(_):
        raise subprocess.CalledProcessError(1, "python.exe")

    chosen = {"tests": fails, "bundle": id, "installer": fails, "install": id, "file": id}
    results = [result for _, result, _ in perform(chosen, None)]
    assert results == ["FAILED", "passed", "FAILED", "not run", "not run"]


def test_the_tests_that_it_names_exist():
    assert [name for name in stages.QUICK_TESTS if not (ROOT / name).exists()] == []
    named = (each.split("::") for each in SKIPPED)
    assert [test for file, test in named if f"def {test}(" not in (ROOT / file).read_text("utf-8")] == []


def make_wheel(folder, name, version, *needs):
    info = f"{name}-{version}.dist-info"
    files = {
        f"shared/{name}{version}/__init__.py": "",
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
        + "".join(f"Requires-Dist: {each}\n" for each in needs),
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-win_amd64\n",
        f"{info}/RECORD": "",
    }
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-win_amd64.whl", "w") as wheel:
        for path, text in files.items():
            wheel.writestr(path, text)


@pytest.mark.skipif(sys.platform == "win32", reason="the libraries are put together on Linux")
def test_only_the_difference_is_installed_and_markers_are_read_as_windows(tmp_path, monkeypatch, capsys):
    (site := tmp_path / "site").mkdir()
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", tmp_path.as_uri())
    make_wheel(tmp_path, "lib", 1, "win; sys_platform == 'win32'", "lin; sys_platform == 'linux'")
    for name, version in (("lib", 2), ("win", 1), ("tool", 1)):
        make_wheel(tmp_path, name, version)

    def install(pins, *needed):
        extras = "optional-dependencies = {test = ['tool'], package = []}"
        project = f"[project]\ndependencies = {json.dumps(needed)}\n{extras}"
        (tmp_path / "pyproject.toml").write_text(project, "utf-8")
        (tmp_path / "constraints.txt").write_text("\n".join(["# Pins", *pins.split()]), "utf-8")
        interpreter.install_libraries(tmp_path, site)
        held = sorted(each.name + each.version for each in distributions(path=[str(site)]))
        assert held == sorted(path.name for path in (site / "shared").iterdir())
        return held, [word for word in capsys.readouterr().out.split() if "==" in word]

    assert install("lib==1 win==1 tool==1", "lib")[0] == ["lib1", "tool1", "win1"]
    assert install("lib==1 win==1 tool==1", "lib")[1] == []
    assert install("lib==2 win==1 tool==1", "lib") == (["lib2", "tool1"], ["lib==2"])
    with pytest.raises(SystemExit, match="Windows needs new"):
        install("lib==2 tool==1", "lib", "new")
