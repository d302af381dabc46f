import socket
import subprocess
import sys
import time
from contextlib import suppress
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.support import project, write

BARRIER = "---\ntype: barrier\ntitle: {}\nkind: active\nnc: {}\n---\n"
SHEET, SCRIPT = "studies/plant/barriers/B.html", "assets/omega/omega.js"


@pytest.mark.parametrize("command", [["omega_site", "serve"], ["mkdocs", "serve"]], ids=" ".join)
def test_serve_rebuilds_once_and_survives_a_bad_edit(command, tmp_path):
    folder, log = project(tmp_path / "project", {"B.md": BARRIER.format("First", 2)}), tmp_path / "log"
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"

    def get(path):
        return build_opener(ProxyHandler({})).open(f"http://{address}/{path}", timeout=60).read().decode()

    def wait_for(path, text):
        for _ in range(600):
            with suppress(OSError):
                if text in get(path):
                    return
            time.sleep(0.1)
        pytest.fail(f"{text} never came:\n{log.read_text()}")

    with log.open("w") as output:
        server = subprocess.Popen(
            [sys.executable, "-m", *command, "-a", address], cwd=folder, stdout=output, stderr=output
        )
    try:
        wait_for(SHEET, "First")
        write(folder, {"studies/plant/B.md": BARRIER.format("Second", "two")})
        wait_for(SCRIPT, "studies/plant/B.md:5")
        assert "First" in get(SHEET)
        write(folder, {"studies/plant/B.md": BARRIER.format("Third", 1)})
        wait_for(SHEET, "Third")
        assert "B.md:5" not in get(SCRIPT)
    finally:
        server.terminate()
        server.wait()
    assert log.read_text().count("Building documentation...") == 3
    assert "Traceback" not in log.read_text()
