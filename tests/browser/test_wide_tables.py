"""An author's tables are whole on paper, however many columns they have."""

import re

import pytest

from tests.browser.test_layout import OVERHANG
from tests.support import project, record, run

WORDS = ["Équipement", "Responsable", "Périodicité", "PSV-101", "Maintenance", "2026-03-09"]


def table(columns):
    cells = [WORDS[column % len(WORDS)] for column in range(columns - 1)]
    rows = [[*cells, "Observations"], ["---"] * columns, [*cells, "Essai complet de la chaîne de sécurité. " * 4]]
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    files = {f"B-{count}.md": record("barrier", {"kind": "active"}, table(count)) for count in (7, 12, 30)}
    root = project(tmp_path_factory.mktemp("tables"), files)
    assert run("build", root).exit_code == 0
    return (root / "site").as_uri() + "/"


@pytest.mark.parametrize("scripts", [True, False])
@pytest.mark.parametrize("columns", [7, 12, 30])
def test_no_column_is_cut(visit, site, columns, scripts):
    page = visit(site, f"studies/plant/barriers/B-{columns}.html", java_script_enabled=scripts)
    page.emulate_media(media="print")
    width = float(re.search(rb"/MediaBox \[0 0 ([\d.]+)", page.pdf(prefer_css_page_size=True, page_ranges="1"))[1])
    page.set_viewport_size({"width": int((width / 72 - 24 / 25.4) * 96), "height": 700})
    assert page.evaluate(OVERHANG, True) <= 1
    assert page.locator(".om-prose table").evaluate("table => table.scrollWidth - table.clientWidth") <= 1
