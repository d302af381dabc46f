"""init and build, and plain MkDocs."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.site.pages import all_pages, broken_links, read
from tests.support import project, run, snapshot_of, write

BARRIER = "---\ntype: barrier\ntitle: Valve\nkind: active\nnc: 2\n---\n"


def mkdocs(folder, *flags):
    command = [sys.executable, "-m", "mkdocs", "build", *flags]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace", check=False)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_new_project_is_clean_and_builds_without_touching_its_sources(language, tmp_path):
    assert run("init", tmp_path / "x", "--language", language).exit_code == 0
    sources = snapshot_of(tmp_path / "x")
    assert run("check", tmp_path / "x", "--strict").exit_code == 0
    assert mkdocs(tmp_path / "x", "--strict").returncode == 0
    site = tmp_path / "x" / "site"
    assert ("html", {"lang": language, "class": "no-js"}) in read(site, "index.html").tags
    assert broken_links(site, all_pages(site)) == []
    assert {name: data for name, data in snapshot_of(tmp_path / "x").items() if name.parts[0] != "site"} == sources


def test_init_overwrites_nothing(tmp_path):
    write(tmp_path, {"mkdocs.yml": "mine"})
    assert run("init", tmp_path).exit_code == 1
    assert snapshot_of(tmp_path) == {Path("mkdocs.yml"): b"mine"}


FAILURES = {
    "record": ({"studies/plant/B.md": BARRIER.replace("active", "activ")}, "studies/plant/B.md:4"),
    "link": ({"content/a.md": "[[plant/C]]"}, "content/a.md:1"),
    "our template": ({"overrides/omega/barrier.html": "\n{{ nothing.here }}"}, "barrier.html:2"),
    "the theme's template": ({"overrides/main.html": "{% block %}"}, "main.html"),
    "strict mode": ({"content/a.md": "[gone](gone.md)"}, "gone.md"),
    "a page in the way": ({"content/inventory/barriers.md": "# Mine"}, "inventory/barriers.md"),
}


@pytest.fixture
def built(tmp_path):
    project(tmp_path, {"B.md": BARRIER})
    settings = (tmp_path / "mkdocs.yml").read_text().replace("name: material", "name: material, custom_dir: overrides")
    write(tmp_path, {"mkdocs.yml": settings + "strict: true\n", "overrides/note.txt": ""})
    assert run("build", tmp_path).exit_code == 0
    return tmp_path


@pytest.mark.parametrize(("change", "says"), FAILURES.values(), ids=FAILURES)
def test_a_failed_build_leaves_the_previous_site_whole(change, says, built):
    before = snapshot_of(built / "site")
    write(built, change)
    result = run("build", built)
    assert (result.exit_code, says in result.stderr) == (1, True), result.stderr
    assert snapshot_of(built / "site") == before
    assert mkdocs(built).returncode == 1
    assert snapshot_of(built / "site") == before


def test_a_file_held_open_while_the_site_is_replaced(built, monkeypatch):
    before, rename = snapshot_of(built / "site"), Path.rename
    write(built, {"studies/plant/B.md": BARRIER.replace("nc: 2", "nc: 1")})

    def locked(path, target):
        if path == built / "site" / ".omega-new" / "studies":
            raise PermissionError(13, "In use")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", locked)
    assert run("build", built).exit_code == 1
    assert snapshot_of(built / "site") == before


def test_a_rebuild_drops_old_pages_and_keeps_hidden_files(built):
    write(built, {"site/.htaccess": "Require all granted"})
    (built / "studies/plant/B.md").rename(built / "studies/plant/C.md")
    assert run("build", built).exit_code == 0
    assert [path.name for path in (built / "site/studies/plant/barriers").iterdir()] == ["C.html"]
    assert [path.name for path in (built / "site").glob(".*")] == [".htaccess"]


@pytest.mark.parametrize(
    "folder", [".", "..", "studies", "studies/plant/out", "overrides", "content/out", "documents", "mkdocs.yml"]
)
def test_the_site_never_replaces_sources_or_other_files(folder, built):
    write(built, {"documents/report.docx": "a year's work", "documents/index.html": "another site"})
    before = snapshot_of(built)
    assert run("build", built, "--site-dir", built / folder).exit_code == 1
    assert snapshot_of(built) == before


def test_a_project_without_the_plugin(tmp_path):
    write(project(tmp_path, {}), {"mkdocs.yml": "site_name: a\ndocs_dir: content\n"})
    result = run("build", tmp_path)
    assert (result.exit_code, "Add “omega”" in result.stderr) == (1, True)


def test_settings_of_the_sites_own(tmp_path):
    project(tmp_path, {"B.md": BARRIER})
    settings = "site_name: Été\ndocs_dir: content\ntheme: material\nnav: [Start: index.md]\n"
    settings += "plugins: [offline, search, omega]\n"
    write(tmp_path, {"mkdocs.yml": settings.encode("cp1252")})
    assert run("build", tmp_path).exit_code == 0
    pages = all_pages(tmp_path / "site")
    assert broken_links(tmp_path / "site", pages) == []
    assert "Start Studies Inventory Knowledge base" in pages["index.html"].text
    assert "Été" in pages["index.html"].text
