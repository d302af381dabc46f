"""Every page that the site generates."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from omega_site.diagrams.blocks import block_diagram
from omega_site.diagrams.bow_tie import bow_tie
from omega_site.diagrams.legend import legend
from omega_site.diagrams.timeline import timeline
from omega_site.language import Language
from omega_site.method.verdicts import available_time
from omega_site.records.choices import RecordType
from omega_site.records.messages import joined, say
from omega_site.records.model import Record
from omega_site.records.trace import numbered
from omega_site.results.evaluation import Evaluation
from omega_site.results.summary import summary
from omega_site.site import addresses, coverage, dashboard, glossary, knowledge_base, prose, search
from omega_site.site.extension import Extension
from omega_site.site.finding_names import NAMES
from omega_site.site.inventory import REGISTERS
from omega_site.site.page import Page
from omega_site.site.renderer import Renderer
from omega_site.site.scope import Scope, SourceLinks
from omega_site.site.tasks import reference, sheet


@dataclass(frozen=True)
class Site:
    """`menu` gives each section's pages, and `home` what goes under the site's own welcome."""

    pages: Sequence[Page]
    files: Mapping[str, Path | bytes]
    menu: Mapping[str, Sequence[Page]]
    home: str
    style: str


def build_site(
    evaluations: Sequence[Evaluation],
    language: Language,
    overrides: Sequence[Path] = (),
    source: SourceLinks = lambda _: None,
    extensions: Sequence[Extension] = (),
) -> Site:
    names = NAMES | {code: name for one in extensions for code, name in one.FINDING_NAMES.items()}
    scope = Scope(language, knowledge_base.rule_pages(language.code), source, finding_names=names)
    writer = _Writer(Renderer(scope, overrides, extensions), extensions)
    studies = [list(writer.study(scope.of(evaluation))) for evaluation in evaluations]
    inventory = list(writer.registers(scope, evaluations))
    added = list(writer.added(scope))
    guide = list(writer.guide(scope))
    menu = {
        language.text(say("Studies")): [pages[0] for pages in studies],
        language.text(say("Inventory")): [*inventory, *(page for page in added if page.path in writer.listed(scope))],
        language.text(say("Knowledge base")): guide,
    }
    files: dict[str, Path | bytes] = {
        addresses.attachment(evaluation.study, name): path
        for evaluation in evaluations
        for name, path in evaluation.study.attachments.items()
    }
    for within in (scope, *map(scope.of, evaluations)):
        files |= {path: data for one in extensions for path, data in one.files(within).items()}
    home = writer.html("home.html", scope, evaluations=evaluations, dashboard=dashboard)
    pages = [*(page for pages in studies for page in pages), *inventory, *added, *guide]
    return Site(pages, files, {title: its for title, its in menu.items() if its}, home, writer.renderer.style())


@dataclass(frozen=True)
class _Writer:
    renderer: Renderer
    extensions: Sequence[Extension]

    def listed(self, scope: Scope) -> list[str]:
        return [path for one in self.extensions for path, _ in one.menu(scope)]

    def added(self, scope: Scope) -> Iterator[Page]:
        for page in (page for one in self.extensions for page in one.pages(scope, self.renderer.render)):
            yield replace(page, html=glossary.with_tooltips(str(page.html), scope.language.code))

    def html(self, template: str, scope: Scope, **context: object) -> str:
        return glossary.with_tooltips(str(self.renderer.render(template, scope, **context)), scope.language.code)

    def table_page(self, template: str, scope: Scope, title: object, **context: object) -> Page:
        study = scope.within.study.record.title if scope.within else None
        html = self.html(template, scope, title=title, **context)
        return Page(scope.path, scope.language.text(joined(" · ", filter(None, (title, study)))), html, wide=True)

    def study(self, scope: Scope) -> Iterator[Page]:
        """The study's own page comes first."""
        evaluation, study = scope.evaluation, scope.study
        yield self.record(study.record, scope)
        yield from self.registers(scope, [evaluation])
        at = scope.at(addresses.listing(study, "matrix"))
        yield self.table_page("matrix.html", at, say("Risk matrix"), dashboard=dashboard)
        at = scope.at(addresses.listing(study, "coverage"))
        yield self.table_page(
            "coverage.html", at, say("Barriers × scenarios"), blocks=list(coverage.blocks(evaluation))
        )
        yield from self.added(scope)
        for record in study.records.values():
            if record is not study.record:
                yield self.record(record, scope)
            if record.id in evaluation.traces:
                yield self.trace(record, scope.at(addresses.trace_page(study, record.id)))
        for path, text in study.pages.items():
            at, (title, rest) = scope.at(addresses.plain_page(study, path)), prose.split_title(text, path)
            body = prose.body_html(rest, path, at, top_heading=2)
            yield Page(
                at.path,
                title,
                self.html("plain.html", at, title=title, body=body),
                search.Entry(title, prose.plain_text(body)),
            )

    def registers(self, scope: Scope, evaluations: Sequence[Evaluation]) -> Iterator[Page]:
        for register in REGISTERS:
            at = scope.at(addresses.listing(scope.within.study if scope.within else None, register.name))
            yield self.table_page(
                "register.html", at, register.title, name=register.name, listing=register.listing(at, evaluations)
            )

    def record(self, record: Record, scope: Scope) -> Page:
        evaluation, study = scope.evaluation, scope.study
        scope, source = scope.at(addresses.record_page(study, record)), study.path_of(record)
        body = prose.body_html(record.body, source, scope)
        html = self.html(
            f"{record.TYPE.value}.html",
            scope,
            record=record,
            body=body,
            references=[prose.reference_html(text, source, scope) for text in record.references],
            findings=evaluation.findings_on(record.id),
            notices=[html for one in self.extensions for html in one.notices(record, scope, self.renderer.render)],
            sections=[html for one in self.extensions for html in one.sections(record, scope, self.renderer.render)],
            **self.details(record, scope),
        )
        title = record.title if record is study.record or record.title == record.id else f"{record.id} · {record.title}"
        entry = search.record_entry(
            record, title, scope.language.text(summary(evaluation, record)), prose.plain_text(body), study
        )
        return Page(scope.path, title, html, entry, wide=record.TYPE in (RecordType.SCENARIO, RecordType.STUDY))

    def details(self, record: Record, scope: Scope) -> dict[str, object]:
        evaluation, name, language = scope.evaluation, record.id, scope.language
        if barrier := evaluation.barriers.get(name):
            times = (available_time(one.use.use, barrier) for one in evaluation.placements[name])
            available = min(filter(None, (barrier.record.available_time, *times)), default=None)
            return {
                "result": barrier,
                "blocks": barrier.architecture and block_diagram(barrier.architecture, language, scope),
                "timeline": available and timeline(barrier.response, available, language),
                "placements": evaluation.placements[name],
            }
        if scenario := evaluation.scenarios.get(name):
            return {"result": scenario, "bow_tie": bow_tie(evaluation, scenario, language, scope), "legend": legend()}
        if phenomenon := evaluation.phenomena.get(name):
            return {"result": phenomenon}
        if task := evaluation.tasks.get(name):
            return sheet.details(task, language)
        if name in evaluation.users:
            users = [evaluation.barriers[user] for user in evaluation.users[name]]
            return {"users": users, "steps": numbered(evaluation.trace_of(name))}
        plain = {
            addresses.plain_page(scope.study, path): prose.split_title(text, path)[0]
            for path, text in scope.study.pages.items()
        }
        files = {addresses.attachment(scope.study, path): path for path in scope.study.attachments}
        return {"dashboard": dashboard, "documents": plain | files}

    def trace(self, record: Record, scope: Scope) -> Page:
        steps, verdict = numbered(scope.evaluation.traces[record.id]), summary(scope.evaluation, record)
        html = self.html("trace.html", scope, record=record, steps=steps, summary=verdict)
        return Page(scope.path, scope.language.text(say("Trace of {record}", record=record.id)), html, wide=True)

    def guide(self, scope: Scope) -> Iterator[Page]:
        for article in knowledge_base.articles(scope.language.code):
            at = scope.at(addresses.guide_page(article.name))
            body = article.html(partial(self.guide_table, at))
            html = self.html("article.html", at, body=body)
            yield Page(at.path, article.title, html, search.Entry(article.title, prose.plain_text(body)), in_menu=True)

    def guide_table(self, scope: Scope, name: str) -> str:
        if name in reference.TABLES:
            return self.renderer.render("tables/reliability.html", scope, exhibits=reference.TABLES[name])
        return self.renderer.render(f"tables/{name}.html", scope, glossary=glossary)
