import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from urllib.parse import quote
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.support import ROOT, project, snapshot_of, write

BARRIER = "---\ntype: barrier\ntitle: {}\nkind: active\nnc: {}\n---\n"
SHEET, SCRIPT = "studies/plant/barriers/B.html", "assets/omega/omega.js"


class Server:
    def __init__(self, log):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.address, self.log = f"127.0.0.1:{probe.getsockname()[1]}", log

    def get(self, path):
        return build_opener(ProxyHandler({})).open(f"http://{self.address}/{quote(path)}", timeout=60).read()

    def wait_for(self, path, text):
        for _ in range(600):
            with suppress(OSError):
                if text.encode() in self.get(path):
                    return
            time.sleep(0.1)
        pytest.fail(f"{text} never came:\n{self.log.read_text()}")


@contextmanager
def serving(folder, program="omega_site", *flags):
    server = Server(folder.parent / "log")
    with server.log.open("w") as output:
        command = [sys.executable, "-m", program, "serve", "-a", server.address, *flags]
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
    try:
        yield server
    finally:
        process.terminate()
        process.wait()


@pytest.mark.parametrize("program", ["omega_site", "mkdocs"])
def test_serve_rebuilds_once_and_survives_a_bad_edit(program, tmp_path):
    folder = project(tmp_path / "project", {"B.md": BARRIER.format("First", 2)})
    # With Click 8.3, MkDocs watches nothing unless it is told to.
    with serving(folder, program, "--livereload") as server:
        server.wait_for(SHEET, "First")
        write(folder, {"studies/plant/B.md": BARRIER.format("Second", "two")})
        server.wait_for(SCRIPT, "studies/plant/B.md:5")
        assert b"First" in server.get(SHEET)
        assert b"First" in server.get("studies/plant/traces/B.html")
        write(folder, {"studies/plant/B.md": BARRIER.format("Third", 1)})
        server.wait_for(SHEET, "Third")
        assert b"B.md:5" not in server.get(SCRIPT)
    assert server.log.read_text().count("Building documentation...") == 3
    assert "Traceback" not in server.log.read_text()


@pytest.mark.parametrize("program", ["omega_site", "mkdocs"])
def test_serve_without_reloading_has_every_page(program, tmp_path):
    folder = project(tmp_path / "project", {"B.md": BARRIER.format("First", 2)})
    with serving(folder, program, "--no-livereload") as server:
        server.wait_for(SHEET, "First")
        assert b"First" in server.get("search/search_index.json")


def test_serve_follows_inherited_settings_in_any_encoding(tmp_path):
    folder = project(tmp_path / "project", {"B.md": BARRIER.format("First", 2)})
    parent = (folder / "mkdocs.yml").read_text("utf-8")
    write(folder, {"mkdocs.yml": "INHERIT: group.yml", "group.yml": parent.replace("Test", "Été").encode("cp1252")})
    with serving(folder) as server:
        server.wait_for(SHEET, "Été")
        write(folder, {"group.yml": parent.replace("Test", "Hiver")})
        server.wait_for(SHEET, "Hiver")


def test_after_edits_serve_gives_the_bytes_of_a_clean_build(tmp_path):
    folder = project(tmp_path / "project", {"B.md": BARRIER.format("First", 2), "GONE.md": BARRIER.format("Gone", 1)})
    for study in ("reacteur", "four"):
        shutil.copytree(ROOT / "studies" / study, folder / "studies" / study)
    valve, survey = next(folder.rglob("PSV.md")), next(folder.rglob("*.csv"))
    with serving(folder) as server:
        server.wait_for("studies/reacteur/phenomena/EXPLOSION.html", "F6")
        valve.write_text(valve.read_text("utf-8").replace("kind:", "status: bypassed\nkind:"), "utf-8")
        survey.write_bytes(b"\n".join(survey.read_bytes().splitlines()[:-5]))
        (folder / "studies/plant/GONE.md").unlink()
        write(folder, {"studies/plant/B.md": BARRIER.format("Second", 1)})
        server.wait_for(SHEET, "Second")

        clean = shutil.copytree(folder, tmp_path / "clean")
        with (clean / "mkdocs.yml").open("a") as settings:
            settings.write(f"site_url: http://{server.address}/\n")
        subprocess.run([sys.executable, "-m", "omega_site", "build", clean], check=True, capture_output=True)
        expected = {path.as_posix(): data for path, data in snapshot_of(clean / "site").items()}
        for path in sorted(expected, reverse=True):
            served = server.get(path)
            if path.endswith(".html"):
                before, _, rest = served.rpartition(b"<script>\nvar livereload")
                served = before + rest.partition(b"</script>")[2]
            assert served == expected[path] or path.startswith("sitemap"), path
        with pytest.raises(OSError, match="404"):
            server.get("studies/plant/barriers/GONE.html")
