"""The `omega` MkDocs plugin. It only delegates: what a page says is decided in `omega_site.site`."""

from collections.abc import Callable
from pathlib import Path

import jinja2
from mkdocs.config import config_options
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, event_priority
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page
from mkdocs.utils.templates import TemplateContext

from omega_site.archive import SNAPSHOTS
from omega_site.core.garbage_collector import collect_seldom
from omega_site.core.messages import say
from omega_site.core.progress import counted
from omega_site.evaluation.project import ProjectResults
from omega_site.plugin import other_plugins, theme
from omega_site.plugin.live import Live, asked_day, will_reload
from omega_site.plugin.publication import Publication
from omega_site.plugin.reporting import evaluated
from omega_site.plugin.staging import Staging
from omega_site.plugin.theme_shell import ThemeShell
from omega_site.records.location import STUDIES
from omega_site.records.logs.asked_day import AskedDay
from omega_site.site.content import placed
from omega_site.site.site_workers import SiteWorkers


class Options(Config):
    """The plugin's settings in mkdocs.yml."""

    # A study's folder, to publish it alone in place of those of studies/.
    study = config_options.Optional(config_options.Dir(exists=True))


class OmegaPlugin(BasePlugin[Options]):
    """The plugin.

    A caller that has evaluated the project, and reported its findings, may set `results` for one build, and the
    `workers` that it has started on it.
    """

    results: ProjectResults | None = None
    workers: SiteWorkers | None = None
    staging: Staging | None = None
    live: Live | None = None
    as_of: AskedDay | None = None
    publication: Publication
    menu: Navigation
    settings: MkDocsConfig
    builds = True

    def on_startup(self, *, command: str, dirty: bool) -> None:
        collect_seldom()
        self.live = Live() if command == "serve" and will_reload() else None
        self.as_of = asked_day()
        # mike only reads the settings, to learn where another process will put the site.
        self.builds = command != "mike"

    @event_priority(100)
    def on_config(self, config: MkDocsConfig) -> None:
        given, self.results, self.staging, self.settings = self.results, None, None, config
        theme.prepare(config)
        other_plugins.refuse_incompatible(config)
        if not self.builds:
            return
        if self.live:
            results = given or evaluated(config, self.config.study, self.live.records, self.as_of)
            self.publication = Publication(config, results, None)
        else:
            self.workers = self.workers or SiteWorkers()
            results = given or evaluated(config, self.config.study, None, self.as_of, self.workers.on)
            self.publication = Publication(config, results, self.workers.on(results.project, results.as_of))
        self.staging = Staging.begin(config, self.publication.root, self.publication.sources)

    # After the blog, which moves its posts, and before the plugins that read `nav`.
    @event_priority(-75)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        self.publication.add_to(files, config)
        theme.add_assets(files, config)

    @event_priority(-100)
    def on_nav(self, nav: Navigation, /, *, config: MkDocsConfig, files: Files) -> None:
        self.menu = nav
        for entry in self.publication.menu_entries:
            entry.withdraw()

    def on_page_markdown(self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        return self.publication.with_links(markdown, page, files)

    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        return self.publication.content(html, page)

    @event_priority(-100)
    def on_env(self, env: jinja2.Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        self.publication.shell = ThemeShell(env, config, files, self.menu)

    def on_template_context(self, context: TemplateContext, /, *, template_name: str, config: MkDocsConfig) -> None:
        if template_name == "sitemap.xml":
            context["pages"] = [*context["pages"], *self.publication.menu_entries]

    @event_priority(100)
    def on_post_page(self, output: str, /, *, page: Page, config: MkDocsConfig) -> str:
        return placed(output, page.file.dest_uri)

    @event_priority(-1000)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        publication, folder = self.publication, Path(config.site_dir)
        publication.take_over(folder)
        publication.try_theme()
        if self.live is None:
            label = publication.language.text(say("Writing the pages"))
            for _ in counted(publication.write_all(folder), len(publication.site.pages), label):
                pass
        self._dismiss_workers()
        if self.staging and self.staging.finish() and self.live:
            self.live.publication = publication

    def on_build_error(self, *, error: Exception) -> None:
        if self.staging:
            self.staging.abandon()
        self._dismiss_workers()
        other_plugins.blame(error, self.settings, self)

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Callable[[], None]) -> None:
        location = self.publication.results.project.location
        for folder in (location.study or location.root / STUDIES, location.root / SNAPSHOTS, config.theme.custom_dir):
            if folder and Path(folder).is_dir():
                server.watch(str(folder))
        for file in self.publication.results.project.settings.inherited:
            if file.is_file():
                server.watch(str(file))
        if self.live:
            self.live.attach(server, builder)

    def on_shutdown(self) -> None:
        self.live = None
        self._dismiss_workers()

    def _dismiss_workers(self) -> None:
        if self.workers:
            self.workers.close()
        self.workers = None
