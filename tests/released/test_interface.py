"""Programs written for release 0.1.0 (commit 10f7a66) keep working.

`interface.json` is what `interface.py` saw of that release. A later one may add to each list, and may take nothing out.
"""

import json
import re
from pathlib import Path

import pytest

from tests.released import interface
from tests.site.pages import read
from tests.support import ROOT, project, run, write

RELEASED = json.loads((Path(__file__).parent / "interface.json").read_text("utf-8"))


def lost(part, present):
    assert RELEASED[part]
    return sorted(set(RELEASED[part]) - set(present))


def test_the_exported_names_and_their_signatures():
    present = set(interface.signatures())
    assert lost("signatures", present) == []
    assert {entry for entry in present if "required" in entry and entry.split("(")[0] in RELEASED["signatures"]} <= set(
        RELEASED["signatures"]
    )


def test_what_they_return(released_project):
    assert lost("returned", interface.returned(released_project / "studies")) == []


def test_the_commands_and_their_flags():
    assert lost("flags", interface.flags()) == []


def test_the_json_keys(released_project, tmp_path):
    snapshot = ROOT / "tests" / "archive" / "kept" / "release-0.1.0.zip"
    assert lost("json keys", interface.json_keys(released_project, snapshot, tmp_path)) == []


def test_the_finding_codes():
    source = "".join(file.read_text("utf-8") for file in (ROOT / "omega_site").rglob("*.py"))
    assert lost("finding codes", re.findall(r'"([a-z0-9-]+)"', source)) == []


def test_the_addresses_of_pages_and_sections(released_project, tmp_path):
    assert run("build", released_project, "--site-dir", tmp_path / "site").exit_code == 0
    # With no `site_url`, the release shipped the sitemap's template in its place.
    assert lost("addresses", interface.addresses(tmp_path / "site")) == ["sitemap.xml"]


def built_with(folder, templates):
    project(folder, {"B.md": "---\ntype: barrier\ntitle: Relief valve\nkind: active\nnc: 1\n---\nIts prose.\n"})
    settings = (folder / "mkdocs.yml").read_text().replace("name: material", "name: material, custom_dir: overrides")
    write(folder, {"mkdocs.yml": settings, **templates})
    assert run("build", folder).exit_code == 0
    return read(folder / "site", "studies/plant/barriers/B.html").text


def test_the_template_override_of_the_manual(tmp_path):
    released = """{# overrides/omega/barrier.html #}
{% extends "omega/barrier.html" %}
{% block record %}{{ super() }}<p>Report a bypass to the shift supervisor.</p>{% endblock %}
"""
    assert released in (ROOT / "docs" / "publishing.md").read_text("utf-8")
    text = built_with(tmp_path, {"overrides/omega/barrier.html": released})
    assert re.search(r"What limits it.*Its prose\..*Source ?B\.md:2.*Report a bypass to the shift supervisor\.", text)


@pytest.mark.parametrize("block", ["verdict", "content", "sections", "findings", "prose", "record"])
def test_an_override_keeps_each_block_and_sees_the_record(block, tmp_path):
    added = "<p>{{ record.title }} is {{ nc(result.nc) }} in {{ here().study.name }}.</p>"
    template = '{% extends "omega/barrier.html" %}{% block ' + block + " %}" + added + "{% endblock %}"
    assert "Relief valve is NC 1 in plant." in built_with(tmp_path, {"overrides/omega/barrier.html": template})
