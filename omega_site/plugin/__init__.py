"""The `omega` MkDocs plugin. It only delegates: what a page says is decided in `omega_site.site`."""

from collections.abc import Callable
from pathlib import Path

from mkdocs.config import config_options
from mkdocs.config.base import Config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

from omega_site.archive import SNAPSHOTS
from omega_site.plugin import live, theme
from omega_site.plugin.publication import Publication, evaluated
from omega_site.plugin.staging import Staging
from omega_site.records.project import STUDIES
from omega_site.results.project import ProjectResults


class Options(Config):
    # A study's folder, to publish it alone in place of those of studies/.
    study = config_options.Optional(config_options.Dir(exists=True))


class OmegaPlugin(BasePlugin[Options]):
    """A caller that has evaluated the project already may set `results`; it then reports the findings itself."""

    results: ProjectResults | None = None
    publication: Publication
    staging: Staging | None = None

    @event_priority(100)
    def on_config(self, config: MkDocsConfig) -> None:
        # Everything that can fail in the records fails here, before the site's folder is touched.
        self.publication = Publication.of(config, self.results or evaluated(config, self.config.study))
        theme.prepare(config)
        self.staging = Staging.begin(config, self.publication.root, self.publication.sources)

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        self.publication.add_to(files, config)
        theme.add_assets(files, config, self.publication.site.style)

    def on_page_markdown(self, markdown: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        return self.publication.with_links(markdown, page)

    def on_page_content(self, html: str, /, *, page: Page, config: MkDocsConfig, files: Files) -> str:
        return self.publication.content(html, page)

    @event_priority(-90)
    def _write_search_index(self, *, config: MkDocsConfig) -> None:
        self.publication.write_search_index(Path(config.site_dir))

    @event_priority(-1000)
    def _publish(self, *, config: MkDocsConfig) -> None:
        if self.staging:
            self.staging.finish()

    on_post_build = CombinedEvent(_write_search_index, _publish)

    def on_build_error(self, *, error: Exception) -> None:
        if self.staging:
            self.staging.abandon()

    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, builder: Callable[[], None]) -> None:
        location = self.publication.results.project.location
        for folder in (location.study or location.root / STUDIES, location.root / SNAPSHOTS, config.theme.custom_dir):
            if folder and Path(folder).is_dir():
                server.watch(str(folder))
        server.builder = live.surviving(builder, Path(config.site_dir), self.publication.language)
