"""Real second processes, which pause or are killed at a chosen change to the disk."""

import os
import subprocess
import sys
from contextlib import contextmanager

from tests.support import ROOT

# Python announces each of these events just before it happens. "os.rename" also stands for `os.replace`.
_HOOK = """
import os, signal, sys
from pathlib import Path
steps = 0
def kill():
    os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
def pause():
    print("paused", flush=True)
    sys.stdin.readline()
def hook(event, arguments):
    global steps
    changes = event in ("os.rename", "os.remove", "os.rmdir") or (event == "open" and arguments[1] == "x")
    if changes and {word!r} in "".join(map(str, arguments)) and "__pycache__" not in str(arguments[0]):
        steps += 1
        if steps == {step}:
            {action}()
sys.addaudithook(hook)
"""
COMMAND = "from omega_site.cli import main; main()"
# Lets a script import `core` without the rest of the package, which would take most of its time.
CORE_ONLY = """
import sys, types
sys.modules["omega_site"] = types.ModuleType("omega_site")
sys.modules["omega_site"].__path__ = ["omega_site"]
"""


def start(script, *arguments):
    return subprocess.Popen(
        [sys.executable, "-c", script, *map(str, arguments)],
        cwd=ROOT,
        env={**os.environ, "PYTHONIOENCODING": "utf-8"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
    )


def killed_at(step, script, *arguments, word=""):
    """Whether the script reached its `step`th change to a path that holds `word`, and was killed there."""
    process = start(_HOOK.format(step=step, word=word, action="kill") + script, *arguments)
    errors = process.communicate()[1]
    assert "Traceback" not in errors, errors
    return process.returncode != 0


@contextmanager
def paused_at(word, script, *arguments):
    """A process that waits before its first change to a path that holds `word`, and ends well after the block."""
    process = start(_HOOK.format(step=1, word=word, action="pause") + script, *arguments)
    try:
        assert process.stdout.readline() == "paused\n", process.stderr.read()
        yield process
    finally:
        errors = process.communicate("\n")[1]
    assert process.returncode == 0, errors


def listing(folder):
    """Each file's bytes by its exact spelling, which a `Path` ignores on Windows."""
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
