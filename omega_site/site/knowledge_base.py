"""The knowledge base: Markdown pages shipped in the package, with tables and sources drawn from the engine."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import markdown
from markupsafe import Markup

from omega_site.analysis.all_rules import all_rules
from omega_site.core.messages import Joined, Message, formula, say
from omega_site.core.rules import Rule, ruling
from omega_site.i18n import language
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Method
from omega_site.records.models.criteria import Criteria
from omega_site.records.models.labels import labelled_fields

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
    "in-service",
    "working-group",
    "factor-k",
    "rulings",
    "limits",
    "findings",
    "report-map",
    "glossary",
    "human-reliability",
    "error-taxonomies",
    *(method.value for method in Method),
)
_TABLE = re.compile(r"<!-- table: ([\w-]+) -->")
_QUESTION = re.compile(r"<!-- question: (criteria\.)?(\w+) -->")
_ANCHOR = re.compile(r"\{ *#([\w-]+) *\}")
_HEADING = re.compile(rf"^#+ (.*?) *{_ANCHOR.pattern}", re.MULTILINE)
_BEFORE_HEADING = re.compile(r"^(?=##+ )", re.MULTILINE)


@dataclass(frozen=True)
class Article:
    """A page of the guide. `text` is its Markdown, in which each rule's section ends with the rule's source."""

    name: str
    title: str
    text: str

    @property
    def headings(self) -> dict[str, str]:
        """The words of each heading, by its anchor."""
        return {anchor: words for words, anchor in _HEADING.findall(self.text)}

    def html(self, table: Callable[[str], str]) -> Markup:
        """The page as HTML. `table` renders the table that a `<!-- table: NAME -->` line asks for."""
        return Markup(_TABLE.sub(lambda match: table(match[1]), _converted(self.text)))


@cache
def articles(code: str) -> tuple[Article, ...]:
    folder = files("omega_site.site") / "guide" / code
    texts = {
        name: _with_sources(_with_questions((folder / f"{name}.md").read_text("utf-8"), code), code) for name in PAGES
    }
    return tuple(Article(name, text.partition("\n")[0].lstrip("# "), text) for name, text in texts.items())


@cache
def rule_pages(code: str) -> dict[str, str]:
    """The page of each heading's anchor. A rule's key is the anchor of exactly one."""
    return {key: article.name for article in articles(code) for key in _ANCHOR.findall(article.text)}


def convert_articles(code: str) -> None:
    """Do ahead the slow part of writing the guide's pages."""
    for article in articles(code):
        _converted(article.text)


@cache
def _converted(text: str) -> str:
    html = markdown.markdown(text, extensions=["tables", "attr_list", "admonition", "fenced_code", "toc"])
    return re.sub(r'(href="[\w-]+)\.md(?=["#])', r"\1.html", html)


def _with_questions(text: str, code: str) -> str:
    """A `<!-- question: KEY -->` stands for the question that the worksheet asks about that field of a barrier."""

    def question(match: re.Match[str]) -> str:
        asked = language(code).text(labelled_fields(Criteria if match[1] else Barrier)[match[2]].declared.question)
        return asked[0].lower() + asked[1:]

    return _QUESTION.sub(question, text)


def _with_sources(text: str, code: str) -> str:
    """A section is a rule's when its heading's anchor is the rule's key. It ends at the next heading of any depth."""
    sections = []
    for section in _BEFORE_HEADING.split(text):
        anchor = _ANCHOR.search(section.partition("\n")[0])
        rule = all_rules().get(anchor[1]) if anchor else None
        sections.append(f"{section.rstrip()}\n\n*{_source_line(rule, code)}*\n\n" if rule else section)
    return "".join(sections)


def _source_line(rule: Rule, code: str) -> str:
    citations = Joined(tuple(map(_linked, rule.source.items)), rule.source.separator)
    return language(code).text(say("Source: {citations}.", citations=citations))


def _linked(citation: object) -> object:
    """A ruling links to its text. The reports are not part of the site."""
    if isinstance(citation, Message) and citation.key == ruling(0).key:
        return formula("[{ruling}](rulings.md#ruling-{number})", ruling=citation, number=citation.args["number"])
    return citation
