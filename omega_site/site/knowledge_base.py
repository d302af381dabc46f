"""The knowledge base: Markdown pages shipped in the package, with tables drawn from the engine's own data."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import markdown
from markupsafe import Markup

from omega_site.records.models.choices import Method

# In reading order.
PAGES = (
    "index",
    "technical-barriers",
    "failure-data",
    "human-barriers",
    "several-barriers",
    "frequencies",
    "acceptability",
    "analyses",
    "working-group",
    "factor-k",
    "rulings",
    "limits",
    "glossary",
    "human-reliability",
    "error-taxonomies",
    *(method.value for method in Method),
)
_TABLE = re.compile(r"<!-- table: ([\w-]+) -->")
_ANCHOR = re.compile(r"\{ *#([\w-]+) *\}")


@dataclass(frozen=True)
class Article:
    name: str
    title: str
    text: str

    def html(self, table: Callable[[str], str]) -> Markup:
        """`table` renders the table that a `<!-- table: NAME -->` line asks for."""
        html = markdown.markdown(self.text, extensions=["tables", "attr_list", "admonition", "fenced_code", "toc"])
        html = re.sub(r'(href="[\w-]+)\.md(?=["#])', r"\1.html", html)
        return Markup(_TABLE.sub(lambda match: table(match[1]), html))


@cache
def articles(code: str) -> tuple[Article, ...]:
    folder = files("omega_site.site") / "guide" / code
    texts = {name: (folder / f"{name}.md").read_text("utf-8") for name in PAGES}
    return tuple(Article(name, text.partition("\n")[0].lstrip("# "), text) for name, text in texts.items())


@cache
def rule_pages(code: str) -> dict[str, str]:
    """The page of each heading's anchor. A rule's key is the anchor of exactly one."""
    return {key: article.name for article in articles(code) for key in _ANCHOR.findall(article.text)}
