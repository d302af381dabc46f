"""The page being written: its language, its study, and its links to everything else."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from urllib.parse import urlencode

from markupsafe import Markup, escape

from omega_site.core.findings import Place
from omega_site.core.messages import Link, Message, StepLink
from omega_site.core.rules import Rule
from omega_site.evaluation.results import Evaluation
from omega_site.i18n import Language, language
from omega_site.i18n.wording import Piece
from omega_site.records.study import Study
from omega_site.site import addresses
from omega_site.views.study_view import StudyView

SourceLinks = Callable[[Place], str | None]


def no_source(_: Place) -> None:
    return None


@lru_cache(maxsize=20_000)
def escaped(text: str) -> str:
    """A text as HTML, in a plain string: that is quicker to make and to join than `Markup`."""
    return str(escape(text))


@lru_cache(maxsize=8192)
def _label(key: str, code: str) -> str:
    return escaped(language(code).text(Message(key)))


@dataclass(frozen=True, eq=False)
class Scope:
    """The page being written, and the study that it is in, if any.

    `rule_pages` gives the knowledge base's page for each rule. `source` gives a line's address in the repository.
    """

    language: Language
    rule_pages: Mapping[str, str]
    source: SourceLinks
    path: str = addresses.HOME
    view: StudyView | None = None
    # HTML that is the same for all the pages of one study in one folder. Scopes made from this one share it.
    remembered: dict[tuple[int, str], dict[object, Markup]] = field(default_factory=dict, repr=False, compare=False)

    def at(self, path: str) -> "Scope":
        return replace(self, path=path)

    def of(self, view: StudyView) -> "Scope":
        return replace(self, view=view)

    @property
    def evaluation(self) -> Evaluation:
        assert self.view, "this page belongs to no study"
        return self.view.evaluation

    @property
    def study(self) -> Study:
        return self.evaluation.study

    @cached_property
    def _memory(self) -> dict[object, Markup]:
        return self.remembered.setdefault((id(self.view and self.view.evaluation), self.path.rpartition("/")[0]), {})

    def once(self, key: object, html: Callable[[], str]) -> Markup:
        """HTML that depends on nothing but `key`, the study and the page's folder."""
        known = self._memory.get(key)
        return self._memory.setdefault(key, Markup(html())) if known is None else known

    def href(self, target: str, anchor: str | None = None) -> str:
        return addresses.relative(target, self.path) + (f"#{anchor}" if anchor else "")

    def page(self, record: str, /) -> str:
        return self.href(addresses.record_page(self.study, self.study.records[record]))

    def trace(self, record: str, anchor: str | None = None, /) -> str:
        return self.href(addresses.trace_page(self.study, record), anchor)

    def listing(self, name: str, **filters: object) -> str:
        target = self.href(addresses.listing(self.view.study if self.view else None, name))
        return f"{target}?{urlencode(filters)}" if filters else target

    def guide(self, name: str, anchor: str | None = None) -> str:
        return self.href(addresses.guide_page(name), anchor)

    def rule(self, rule: Rule) -> Markup:
        """The rule's source, linked to its place in the knowledge base."""
        key = rule.key
        if known := self._memory.get((Rule, key)):
            return known
        link = '<a class="om-source" href="{}">{}</a>'
        return self.once(
            (Rule, key), lambda: link.format(self.guide(self.rule_pages[key], key), self.raw_html(rule.source))
        )

    def place(self, place: Place) -> Markup:
        return Markup(self.raw_place(place))

    def raw_place(self, place: Place) -> str:
        shown = f"{escaped(place.file.removeprefix(self.study.prefix if self.view else ''))}:{place.line}"
        if target := self.source(place):
            return f'<a class="om-place" href="{escaped(target)}">{shown}</a>'
        return f'<span class="om-place">{shown}</span>'

    def html(self, value: object) -> Markup:
        """Any message or value, escaped, with each id a link."""
        return value if isinstance(value, Markup) else Markup(self.raw_html(value))

    def raw_html(self, value: object) -> str:
        """The HTML of `html` as a plain string: quicker to join, and not safe from being escaped again."""
        if type(value) is str:
            return escaped(value)
        if type(value) is Message and not value.args:
            return _label(value.key, self.language.code)
        return "".join(
            [escaped(piece) if type(piece) is str else self._link(piece) for piece in self.language.pieces(value)]
        )

    def plain_html(self, value: object) -> str:
        """A value, escaped, with no link in it."""
        return escaped(self.language.text(value))

    def _link(self, piece: Piece) -> str:
        if isinstance(piece, Link) and (known := self._memory.get(piece)):
            return known
        if isinstance(piece, StepLink):
            return f'<a class="om-id" href="{self.trace(piece.record, piece.anchor)}">{escaped(piece.record)}</a>'
        if not isinstance(piece, Link) or not self.view or piece not in self.study.records:
            return escape(piece)
        return self.once(piece, lambda: self._record_link(piece))

    def _record_link(self, name: str) -> str:
        record = self.study.records[name]
        if record is self.study.record:
            return f'<a href="{self.page(name)}">{escaped(record.title)}</a>'
        return f'<a class="om-id" href="{self.page(name)}" title="{escaped(record.title)}">{escaped(name)}</a>'
