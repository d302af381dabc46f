import json
from xml.etree import ElementTree

import pytest

from tests.site.hostile import TEXT, hostile_project
from tests.site.pages import all_pages, broken_links
from tests.support import run


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = hostile_project(tmp_path_factory.mktemp("hostile"))
    assert run("build", folder).exit_code == 0
    return folder / "site"


def test_no_text_becomes_markup_or_a_request(site):
    pages = all_pages(site)
    tags = [(name, tag, given) for name, page in pages.items() for tag, given in page.tags]
    assert [one for one in tags if one[1] in ("iframe", "img") and one[2].get("src")] == []
    assert [one for one in tags if any(key.startswith("on") for key in one[2])] == []
    assert [
        one for one in tags if "example.org" in one[2].get("style", "") or "javascript:" in one[2].get("href", "")
    ] == []
    assert broken_links(site, pages) == []


@pytest.mark.parametrize(
    "page", ["index", "barriers/B", "scenarios/S", "phenomena/P", "components/C", "traces/S", "barriers"]
)
def test_titles_and_reasons_read_as_written(site, page):
    assert TEXT in all_pages(site)[f"studies/plant/{page}.html"].text


def test_prose_is_no_template_and_loses_no_word(site):
    page = all_pages(site)["studies/plant/barriers/B.html"]
    assert '{{ 7*7 }} and {% include "x" %}. Close <XV-101> if p < 3 bar. H2S.' in page.text
    assert ("sub", {}) in page.tags
    assert "https://example.org/a.png" in page.links


def test_the_bow_tie_is_well_formed_xml(site):
    html = (site / "studies/plant/scenarios/S.html").read_text("utf-8")
    start = html.index('<svg xmlns="http://www.w3.org/2000/svg" class="om-diagram om-bow-tie"')
    svg = ElementTree.fromstring(html[start : html.index("</svg>", start) + len("</svg>")])
    assert TEXT in [title.text for title in svg.iter("{http://www.w3.org/2000/svg}title")]


def test_the_search_index_holds_no_markup_of_the_users(site):
    documents = json.loads((site / "search/search_index.json").read_text("utf-8"))["docs"]
    assert any("&lt;img" in one["title"] for one in documents)
    assert not any("<img" in one["title"] + one["text"] for one in documents)
