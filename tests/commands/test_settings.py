"""mkdocs.yml, its parents, the theme's overrides and other plugins."""

import zipfile

import pytest
from mkdocs.config import load_config
from mkdocs.exceptions import PluginError

from omega_site.records.location import Location
from omega_site.records.settings import Settings, read_settings
from omega_site.review.versions import Version
from tests.commands.test_building import BARRIER, mkdocs
from tests.review.plant import commit
from tests.site.pages import all_pages, broken_links
from tests.support import SETTINGS, project, run, write

SHEET = "site/studies/plant/barriers/B.html"
INHERITING = {
    "mkdocs.yml": "INHERIT: settings/plant.yml\nsite_name: Été\ntheme: {name: material}\n",
    "settings/plant.yml": "INHERIT: group.yml\ntheme:\n  language: !ENV [OMEGA_TEST_LANGUAGE, fr]\n",
    "settings/group.yml": SETTINGS.format("en")
    + "markdown_extensions:\n  - toc:\n      slugify: !!python/name:markdown.extensions.toc.slugify_unicode\n",
}


@pytest.fixture
def plant(tmp_path):
    return project(tmp_path / "project", {"B.md": BARRIER})


def with_settings(folder, more="", plugins="search, omega", theme=""):
    text = f"site_name: Test\ndocs_dir: content\ntheme: {{name: material{theme}}}\nplugins: [{plugins}]\n{more}"
    return write(folder, {"mkdocs.yml": text})


@pytest.mark.parametrize(("variable", "language", "word"), [(None, "fr", "erreur"), ("en", "en", "error")])
def test_every_command_reads_parents_and_variables(variable, language, word, plant, monkeypatch):
    if variable:
        monkeypatch.setenv("OMEGA_TEST_LANGUAGE", variable)
    write(plant, INHERITING)
    assert load_config(str(plant / "mkdocs.yml")).theme["language"] == language
    assert run("build", plant).exit_code == 0
    assert f'lang="{language}"' in (plant / SHEET).read_text("utf-8")
    write(plant, {"content/a.md": "[[plant/GONE]]"})
    checked = run("check", plant)
    assert (checked.exit_code, f"content/a.md:1: {word}" in checked.output.replace("\xa0", "")) == (1, True)


@pytest.mark.parametrize("part", [".", "studies/plant"])
def test_a_snapshot_keeps_the_parents(part, plant):
    assert run("snapshot", write(plant, INHERITING) / part, "--label", "A").exit_code == 0
    with zipfile.ZipFile(plant / "snapshots/a.zip") as archive:
        assert {f"a/data/sources/{name}" for name in INHERITING} <= set(archive.namelist())
    assert run("verify", plant / "snapshots/a.zip").exit_code == 0


def test_a_snapshot_whose_parent_is_outside_the_project(plant):
    write(plant, {"mkdocs.yml": "INHERIT: ../group.yml\n", "../group.yml": SETTINGS.format("fr")})
    made = run("snapshot", plant, "--label", "A")
    assert (made.exit_code, "group.yml" in made.stderr) == (0, True)
    assert run("verify", plant / "snapshots/a.zip").exit_code == 0


def test_a_commit_is_read_with_its_parents(plant):
    commit(write(plant, INHERITING))
    version = Version.committed(Location(plant), "HEAD", None)
    assert (version.language, version.errors) == ("fr", ())


@pytest.mark.parametrize("command", ["check", "build"])
@pytest.mark.parametrize(
    ("files", "says"),
    [
        ({"mkdocs.yml": "site_name: a\nINHERIT: gone.yml\n"}, "mkdocs.yml:2"),
        ({"mkdocs.yml": "INHERIT: a.yml\n", "a.yml": "INHERIT: mkdocs.yml\n"}, "circle"),
        ({"mkdocs.yml": "INHERIT: a.yml\n", "a.yml": "a: b\n c: d\n"}, "a.yml:2"),
        ({"mkdocs.yml": "<<<<<<< HEAD\na: b\n=======\na: c\n>>>>>>> x\n"}, "conflict markers"),
    ],
)
def test_settings_that_cannot_be_read(command, files, says, plant):
    result = run(command, write(plant, files))
    assert (result.exit_code, says in result.output) == (1, True), result.output


def test_a_studys_snapshot_verifies_without_the_parents_that_format_1_left_out(plant, monkeypatch):
    monkeypatch.setattr("omega_site.archive.sources.read_settings", lambda *_: Settings())
    monkeypatch.setattr("omega_site.records.project.read_settings", lambda *_: Settings())
    assert run("snapshot", write(plant, INHERITING) / "studies/plant", "--label", "A").exit_code == 0
    monkeypatch.undo()
    assert run("verify", plant / "snapshots/a.zip").exit_code == 0


def test_reading_the_settings_runs_no_code(plant):
    with_settings(plant, f"extra: !!python/object/apply:os.mkdir ['{plant / 'made'}']\n")
    assert read_settings(Location(plant), []).content == "content"
    assert not (plant / "made").exists()


def test_a_sitemap_needs_the_sites_address(plant):
    assert run("build", plant).exit_code == 0
    assert list((plant / "site").glob("sitemap*")) == []
    assert run("build", with_settings(plant, "site_url: https://example.org/\n")).exit_code == 0
    assert "<loc>https://example.org/inventory/barriers.html</loc>" in (plant / "site/sitemap.xml").read_text("utf-8")


def overridden(plant, blocks):
    write(plant, {"overrides/main.html": '{% extends "base.html" %}' + blocks})
    return with_settings(plant, theme=", custom_dir: overrides")


@pytest.mark.parametrize(
    "content",
    ["Ours", "{{ page.content | striptags }}", "{{ super() | replace('h1', 'h2') }}", "<!-- {{ super() }} -->"],
)
def test_an_override_that_loses_the_content(content, plant):
    result = run("build", overridden(plant, "{% block content %}" + content + "{% endblock %}"))
    assert (result.exit_code, "main.html" in result.stderr) == (1, True)
    assert not (plant / SHEET).exists()


def test_an_override_may_work_on_the_title(plant):
    assert run("build", overridden(plant, "{% block announce %}{{ page.title | upper }}{% endblock %}")).exit_code == 0
    html = (plant / SHEET).read_text("utf-8")
    assert ("VALVE" in html, "OMEGAPAGE" in html) == (True, False)


def test_materials_blog(plant):
    post = "---\ndate: 2026-01-02\n---\n# News\n\n[[plant/B]] [all](../../inventory/barriers.md)\n"
    write(with_settings(plant, plugins="search, omega, blog"), {"content/blog/posts/a.md": post})
    built = mkdocs(plant, "--strict")
    assert built.returncode == 0, built.stderr
    pages = all_pages(plant / "site")
    assert "../../../../studies/plant/barriers/B.html" in pages["blog/2026/01/02/news.html"].links
    assert broken_links(plant / "site", pages) == []


def test_other_plugins_find_a_file_behind_every_page(plant):
    """The plugins that ask git for a page's date need it."""
    hook = "import os\ndef on_page_markdown(markdown, page, **_):\n    os.stat(page.file.abs_src_path)\n"
    write(with_settings(plant, "hooks: [dates.py]\n"), {"dates.py": hook, "content/a.md": "# A"})
    (plant / "content/index.md").unlink()
    assert run("build", plant).exit_code == 0


def test_a_plugin_that_fails_is_named(plant):
    post = "---\ndate: 2026-01-02\n---\n# Été\n".encode("cp1252")
    write(with_settings(plant, plugins="omega, blog"), {"content/blog/posts/a.md": post})
    result = run("build", plant)
    assert (result.exit_code, "“material/blog” failed" in result.stderr) == (1, True), result.stderr


def test_a_plugin_that_cannot_work_is_refused_by_name(plant):
    config = load_config(str(plant / "mkdocs.yml"))
    config.plugins["i18n"] = config.plugins["material/search"]
    with pytest.raises(PluginError, match="“i18n” cannot be used"):
        config.plugins.on_config(config)


def test_mike_is_told_where_the_site_will_be(plant):
    """These are the calls by which mike learns the folder to publish."""
    config = load_config(str(plant / "mkdocs.yml"))
    config.plugins.run_event("startup", command="mike", dirty=False)
    assert config.plugins.run_event("config", config).site_dir == str(plant / "site")
    assert not (plant / "site").exists()
