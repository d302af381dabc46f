"""Set up .venv if need be, then build, serve, lint or test: `py tools/make.py site`.

The Makefile calls this too. It needs only the standard library, and activates nothing.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
# What pip installs for each kind of set-up. Each holds the ones before it.
INSTALLS = {"runtime": ".", "development": ".[dev]"}
LINT = ["ruff check .", "ruff format --check .", "mypy", "lint-imports"]
TARGETS = {
    "site": ("runtime", ["omega-site build"]),
    "serve": ("runtime", ["omega-site serve"]),
    "lint": ("development", LINT),
    "test": ("development", [*LINT, "pytest --numprocesses auto --maxprocesses 4"]),
}


def run(program: Path, *arguments: str) -> None:
    print(program.name, *arguments, flush=True)
    if status := subprocess.run([program, *arguments], cwd=ROOT, check=False).returncode:
        raise SystemExit(status)


def set_up(kind: str) -> None:
    """Make .venv and install in it, unless that was done since pyproject.toml last changed."""
    if not any(PROGRAMS.glob("pip*")):
        run(Path(sys.executable), "-m", "venv", str(VENV))
    stamp = VENV / f".{kind}"
    if stamp.exists() and stamp.stat().st_mtime >= (ROOT / "pyproject.toml").stat().st_mtime:
        return
    run(PROGRAMS / "python", "-m", "pip", "install", "--quiet", "--editable", INSTALLS[kind])
    for installed in ("runtime", kind):
        (VENV / f".{installed}").touch()


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    kind, commands = TARGETS[parser.parse_args(arguments).target]
    set_up(kind)
    for program, *options in map(str.split, commands):
        run(PROGRAMS / program, *options)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        raise SystemExit(130) from None
