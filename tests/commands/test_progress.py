import os
import subprocess
import sys
from contextlib import suppress

import pytest

from tests.support import project


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("ci", "shown"), [("", True), ("true", False)])
def test_progress_shows_on_a_terminal_but_not_in_ci(ci, shown, tmp_path):
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "omega_site", "build", project(tmp_path, {})]
    process = subprocess.Popen(command, stderr=terminal, env={**os.environ, "CI": ci, "TERM": "xterm"})
    os.close(terminal)
    written = b""
    with suppress(OSError):
        while data := os.read(screen, 4096):
            written += data
    os.close(screen)
    assert process.wait() == 0
    assert [label in written for label in (b"Evaluating the records", b"Writing the pages")] == [shown, shown]
