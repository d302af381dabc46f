import re
from collections import Counter

import pytest

from tests.site.pages import all_pages, broken_links, target
from tests.support import CASES, ROOT, project, run, snapshot_of, write


@pytest.fixture(scope="module", params=["french_site", "english_site"])
def built(request):
    site = request.getfixturevalue(request.param)
    return site, all_pages(site)


def test_every_link_leads_to_a_file_and_an_anchor(built):
    site, pages = built
    assert sum(len(page.links) for page in pages.values()) > 10_000
    assert broken_links(site, pages) == []


def test_every_page_can_be_reached_from_the_home_page(built):
    _, pages = built
    reached, frontier = set(), {"index.html"}
    while frontier:
        reached |= frontier
        frontier = {target(name, link)[0] for name in frontier for link in pages[name].links} & pages.keys() - reached
    assert pages.keys() - reached == set()


def test_no_anchor_stands_twice_on_a_page(built):
    _, pages = built
    ours = {name: Counter(one for one in page.ids if not one.startswith("__")) for name, page in pages.items()}
    assert [(name, one) for name, ids in ours.items() for one, count in ids.items() if count > 1] == []


def test_every_shape_of_a_bow_tie_is_a_link(built):
    _, pages = built
    tags = pages["studies/reacteur/scenarios/BURST.html"].tags
    shapes = [(tag, given) for tag, given in tags if given.get("class", "").startswith("om-shape")]
    linked = Counter(given["class"].split()[1] for tag, given in shapes if tag == "a")
    assert linked == {
        "om-initiator": 6,
        "om-event": 2,
        "om-gate": 2,
        "om-barrier": 7,
        "om-central": 1,
        "om-condition": 1,
        "om-phenomenon": 3,
        "om-caption": 5,
    }


def test_no_python_object_or_empty_placeholder_is_printed(built):
    _, pages = built
    leak = re.compile(r"Message\(|Fraction\(|Joined\(|\bNone\b|<bound|\{[a-z_]+\}|object at 0x")
    assert [name for name, page in pages.items() if leak.search(page.text) and "knowledge" not in name] == []


@pytest.mark.parametrize("case", ["gates", "technical-barriers", "human-barriers"])
def test_a_study_built_alone(case, tmp_path):
    assert run("build", CASES / case / "study", "--site-dir", tmp_path).exit_code == 0
    assert broken_links(tmp_path, all_pages(tmp_path)) == []


def test_links_images_and_attachments_with_spaces_and_accents(tmp_path):
    barrier = """\
        ---
        type: barrier
        id: AUX
        title: Évent
        kind: active
        references: [../pièces jointes/note n°1 (été).pdf, "[Notes](../Réunion 1.md)", https://example.org/a, Ω10]
        ---
        See [[.x]], ![plan](<../pièces jointes/plan 50%.png>), [notes](../R%C3%A9union%201.md#suite), [gone](gone.pdf).
        """
    files = {
        "b/évent.md": barrier,
        "b/index.md": "---\ntype: barrier\ntitle: Index\nkind: active\n---\n",
        "b/x.md": "---\ntype: barrier\nid: .x\ntitle: Hidden\nkind: active\n---\n",
        "Réunion 1.md": "# Réunion\n\n## Suite\n\n[[AUX]] and [its file](b/évent.md)\n",
        "pièces jointes/note n°1 (été).pdf": "note",
        "pièces jointes/plan 50%.png": "plan",
    }
    project(tmp_path, files, study="Dépôt nord")
    write(tmp_path, {"content/more/a_b.md": "[[Dépôt nord/AUX]], été, and `[[not/one]]`".encode("cp1252")})
    assert run("build", tmp_path).exit_code == 0
    pages, study = all_pages(tmp_path / "site"), "studies/Dépôt nord"
    assert broken_links(tmp_path / "site", pages) == []

    def reached(name):
        return {target(name, address) for address in (*pages[name].links, *pages[name].loads)}

    sheet = f"{study}/barriers/~AUX.html"
    assert reached(sheet) >= {
        (f"{study}/barriers/~.x.html", ""),
        (f"{study}/files/pièces jointes/plan 50%.png", ""),
        (f"{study}/files/pièces jointes/note n°1 (été).pdf", ""),
        (f"{study}/pages/Réunion 1.html", "text-suite"),
    }
    assert "Mentioned in AUX" in pages[f"{study}/barriers/~.x.html"].text.replace("inAUX", "in AUX")
    assert (sheet, "") in reached(f"{study}/pages/Réunion 1.html") & reached("more/a_b.html")
    assert "AUX, été, and [[not/one]]" in pages["more/a_b.html"].text


@pytest.mark.parametrize("setting", ["edit_uri: edit/main/content/", "edit_uri_template: 'edit/main/content/{path}'"])
def test_links_to_the_source_of_a_record(setting, tmp_path):
    project(tmp_path, {"é 1/B.md": "---\ntype: barrier\ntitle: T\nkind: active\nnc: 1\n---\n"})
    with (tmp_path / "mkdocs.yml").open("a") as settings:
        settings.write(f"repo_url: https://git.example.org/plant\n{setting}\n")
    assert run("build", tmp_path).exit_code == 0
    trace = all_pages(tmp_path / "site")["studies/plant/traces/B.html"]
    assert "https://git.example.org/plant/edit/main/studies/plant/%C3%A9%201/B.md#L5" in trace.links
    assert not [given for _, given in trace.tags if given.get("data-md-component") == "source"]


def test_the_same_records_give_the_same_site(tmp_path):
    for name in ("one", "other"):
        assert run("build", ROOT / "studies" / "empilement", "--site-dir", tmp_path / name).exit_code == 0
    assert snapshot_of(tmp_path / "one") == snapshot_of(tmp_path / "other")
