"""The page being written: its language, its study, and its links to everything else."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from markupsafe import Markup, escape

from omega_site.language import Language
from omega_site.records.findings import Place
from omega_site.records.messages import Link, Message, StepLink
from omega_site.records.study import Study
from omega_site.records.trace import Cited
from omega_site.results.evaluation import Evaluation
from omega_site.site import addresses
from omega_site.site.finding_names import NAMES

SourceLinks = Callable[[Place], str | None]


@dataclass(frozen=True)
class Scope:
    """`rule_pages` gives the knowledge base's page for each rule. `source` gives a line's address in the repository."""

    language: Language
    rule_pages: Mapping[str, str]
    source: SourceLinks
    path: str = addresses.HOME
    within: Evaluation | None = None
    finding_names: Mapping[str, Message] = field(default_factory=lambda: NAMES)

    def at(self, path: str) -> "Scope":
        return replace(self, path=path)

    def of(self, evaluation: Evaluation) -> "Scope":
        return replace(self, within=evaluation)

    @property
    def evaluation(self) -> Evaluation:
        assert self.within, "this page belongs to no study"
        return self.within

    @property
    def study(self) -> Study:
        return self.evaluation.study

    def href(self, target: str, anchor: str | None = None) -> str:
        return addresses.relative(target, self.path) + (f"#{anchor}" if anchor else "")

    def page(self, record: str, /) -> str:
        return self.href(addresses.record_page(self.study, self.study.records[record]))

    def trace(self, record: str, anchor: str | None = None, /) -> str:
        return self.href(addresses.trace_page(self.study, record), anchor)

    def listing(self, name: str, **filters: object) -> str:
        target = self.href(addresses.listing(self.within.study if self.within else None, name))
        return f"{target}?{urlencode(filters)}" if filters else target

    def guide(self, name: str, anchor: str | None = None) -> str:
        return self.href(addresses.guide_page(name), anchor)

    def rule(self, rule: Cited) -> Markup:
        """The rule's source, linked to its place in the knowledge base."""
        target = self.guide(self.rule_pages[rule.key], rule.key)
        return Markup('<a class="om-source" href="{}">{}</a>').format(target, self.language.text(rule.source))

    def finding_name(self, code: str) -> object:
        return self.finding_names.get(code, code)

    def place(self, place: Place) -> Markup:
        shown = str(place).removeprefix(self.study.prefix if self.within else "")
        if target := self.source(place):
            return Markup('<a class="om-place" href="{}">{}</a>').format(target, shown)
        return Markup('<span class="om-place">{}</span>').format(shown)

    def html(self, value: object) -> Markup:
        """Any message or value, escaped, with each id a link."""
        if isinstance(value, Markup):
            return value
        return Markup("".join([self._piece(piece) for piece in self.language.pieces(value)]))

    def _piece(self, piece: str | StepLink) -> str:
        if isinstance(piece, StepLink):
            return f'<a class="om-id" href="{self.trace(piece.record, piece.anchor)}">{escape(piece.record)}</a>'
        if isinstance(piece, Link) and self.within and (record := self.study.records.get(piece)):
            if record is self.study.record:
                return f'<a href="{self.page(piece)}">{escape(record.title)}</a>'
            return f'<a class="om-id" href="{self.page(piece)}" title="{escape(record.title)}">{escape(piece)}</a>'
        return escape(piece)
