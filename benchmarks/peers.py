"""The same amount of content for other generators. Each function writes a project and returns its build command."""

import random
import sys
from pathlib import Path

from benchmarks.plant import Records, sentence, write_files

PAGE_BYTES = 6000


def ordinary_page(chance: random.Random, number: int) -> str:
    """Headings, paragraphs, a list and a table."""
    parts = [f"# Page {number}"]
    while sum(map(len, parts)) < PAGE_BYTES - 700:
        rows = "".join(f"| {sentence(chance, 2)} | {sentence(chance, 4)} |\n" for _ in range(3))
        items = "".join(f"- **{sentence(chance, 1)}** {sentence(chance, 6)}\n" for _ in range(3))
        parts += [f"## {sentence(chance, 3)}", sentence(chance, 60) + ".", items, f"| A | B |\n| - | - |\n{rows}"]
        parts.append(sentence(chance, 40) + ".")
    return "\n\n".join(parts) + "\n"


def ordinary_pages(count: int) -> dict[str, str]:
    chance = random.Random(1)
    return {f"pages/{number}.md": ordinary_page(chance, number) for number in range(count)}


def material(folder: Path, pages: int) -> list[str]:
    settings = "site_name: Plain\ntheme: {name: material, language: fr}\nnav: [index.md]\nnot_in_nav: pages/*\n"
    files = {f"docs/{name}": text for name, text in ordinary_pages(pages - 1).items()}
    write_files(folder, {"mkdocs.yml": settings, "docs/index.md": "# Home\n", **files})
    return [sys.executable, "-m", "mkdocs", "build", "--quiet"]


def hugo(folder: Path, pages: int) -> list[str]:
    layout = "<!doctype html><title>{{ .Title }}</title>{{ .TableOfContents }}{{ .Content }}"
    files = {f"content/{name}": f"---\ntitle: {name}\n---\n{text}" for name, text in ordinary_pages(pages).items()}
    layouts = {"layouts/_default/single.html": layout, "layouts/_default/list.html": layout}
    write_files(folder, {"hugo.toml": 'disableKinds = ["taxonomy", "term", "rss"]\n', **layouts, **files})
    return [str(Path(sys.executable).with_name("hugo")), "--quiet"]


def _texts(value: object) -> list[str]:
    if isinstance(value, dict | list):
        return [text for item in (value.values() if isinstance(value, dict) else value) for text in _texts(item)]
    return [str(value)]


def sphinx_needs(folder: Path, records: Records, listed: bool) -> list[str]:
    """Each record is an item on a page of its own, with its links, its fields as a list, and its prose.

    Each type has one table of its items. `listed` puts the pages in a hidden toctree, as Sphinx expects.
    """
    ids = {Path(name).stem for name in records}
    types = sorted({header["type"] for header, _ in records.values()})
    files, orphan = {}, "" if listed else ":orphan:\n\n"
    for name, (header, body) in records.items():
        links = ", ".join(sorted(ids.intersection(_texts(header)) - {"study"}))
        fields = "".join(f"   - {key}: {' '.join(_texts(value))}\n" for key, value in header.items())
        item = f".. {header['type']}:: {header['title']}\n   :id: {Path(name).stem}\n" + (
            f"   :links: {links}\n" if links else ""
        )
        files[f"items/{Path(name).stem}.rst"] = (
            f"{orphan}{Path(name).stem}\n{'=' * 20}\n\n{item}\n{fields}\n   {body}\n"
        )
    tables = "".join(f".. needtable::\n   :types: {one}\n\n" for one in types)
    tables += ".. toctree::\n   :hidden:\n   :glob:\n\n   items/*\n" * listed
    declared = [{"directive": one, "title": one, "prefix": one, "color": "#eeeeee", "style": "node"} for one in types]
    settings = f"extensions = ['sphinx_needs']\nneeds_types = {declared}\nneeds_id_regex = '.+'\n"
    write_files(folder, {"conf.py": settings, "index.rst": f"Plant\n=====\n\n{tables}", **files})
    return [sys.executable, "-m", "sphinx", "--quiet", "-b", "html", ".", "_site"]
