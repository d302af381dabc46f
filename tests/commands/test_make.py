"""The steps behind `make site` and `make test`, which Windows runs without make."""

import os
import subprocess
from pathlib import Path

import pytest

from tests.support import write
from tools import make


@pytest.fixture
def programs(tmp_path, monkeypatch):
    """The programs that were started. mypy fails."""
    started = []

    def run(command, **options):
        started.append(command[2] if command[1:2] == ["-m"] else Path(command[0]).name)
        write(tmp_path, {".venv/programs/pip": ""})
        return subprocess.CompletedProcess(command, 3 * (started[-1] == "mypy"))

    os.utime(write(tmp_path, {"pyproject.toml": ""}) / "pyproject.toml", (0, 0))
    for name, path in {"ROOT": "", "VENV": ".venv", "PROGRAMS": ".venv/programs"}.items():
        monkeypatch.setattr(make, name, tmp_path / path)
    monkeypatch.setattr(subprocess, "run", run)
    return started


def test_it_installs_again_only_when_the_dependencies_change(programs, tmp_path):
    make.main(["site"])
    make.main(["site"])
    assert programs == ["venv", "pip", "omega-site", "omega-site"]
    os.utime(tmp_path / "pyproject.toml", (4e9, 4e9))
    make.main(["site"])
    assert programs[4:] == ["pip", "omega-site"]


def test_it_stops_at_the_first_failure_with_its_status(programs):
    with pytest.raises(SystemExit, match="3"):
        make.main(["test"])
    assert programs == ["venv", "pip", "ruff", "ruff", "mypy"]
