"""Build beside the previous site, and replace it only with a whole one.

MkDocs empties the site's folder before it builds. So it is pointed at the hidden folder of a `FolderSwap`, and the
site's lock is held from the first page to the swap.
"""

import atexit
import logging
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.utils import CountHandler

from omega_site.core.folder_swap import FolderSwap, replaceable
from omega_site.core.locks import exclusive, write_failure
from omega_site.core.messages import Message, say
from omega_site.plugin.reporting import language_of
from omega_site.site.addresses import ASSETS


@dataclass
class Staging:
    """A build in progress, in a hidden folder of the site. `cleanup` undoes all that `begin` did, once."""

    swap: FolderSwap
    warnings: CountHandler
    config: MkDocsConfig
    cleanup: ExitStack

    @classmethod
    def begin(cls, config: MkDocsConfig, root: Path, sources: list[Path]) -> "Staging":
        site, language = Path(config.site_dir).resolve(), language_of(config)
        with _explained(config), ExitStack() as cleanup:
            if refusal := _misplaced(site, root, sources):
                raise PluginError(language.text(refusal))
            # The notice is not logged: as a warning, it would fail a strict build.
            cleanup.enter_context(exclusive(site, lambda notice: print(language.text(notice), file=sys.stderr)))
            swap = FolderSwap.prepare(site)
            if refusal := _foreign(site, root):
                raise PluginError(language.text(refusal))
            cleanup.callback(swap.clear)
            warnings = CountHandler()
            warnings.setLevel(logging.WARNING)
            logging.getLogger("mkdocs").addHandler(warnings)
            cleanup.callback(logging.getLogger("mkdocs").removeHandler, warnings)
            config.site_dir = str(swap.new)
            cleanup.callback(setattr, config, "site_dir", str(site))
            staging = cls(swap, warnings, config, cleanup.pop_all())
        # MkDocs tells its plugins nothing of a Ctrl+C.
        atexit.register(staging.cleanup.close)
        return staging

    def finish(self) -> bool:
        """Whether the site was replaced. In strict mode it is not after a warning, as MkDocs is about to fail."""
        sound = not (self.config.strict and self.warnings.get_counts())
        try:
            with _explained(self.config):
                if sound:
                    self.swap.commit()
        finally:
            self.abandon()
        return sound

    def abandon(self) -> None:
        atexit.unregister(self.cleanup.close)
        with _explained(self.config):
            self.cleanup.close()


@contextmanager
def _explained(config: MkDocsConfig) -> Iterator[None]:
    try:
        yield
    except OSError as problem:
        raise PluginError(language_of(config).text(write_failure(problem))) from problem


def _misplaced(site: Path, root: Path, sources: list[Path]) -> Message | None:
    if root.is_relative_to(site) or any(
        site.is_relative_to(source) or source.is_relative_to(site) for source in sources
    ):
        return say(
            "The site cannot go in “{folder}”, among its own sources. Choose another folder with --site-dir.",
            folder=str(site),
        )
    if site.exists() and not site.is_dir():
        return say("“{folder}” is not a folder.", folder=str(site))
    return None


def _foreign(site: Path, root: Path) -> Message | None:
    signs = (ASSETS, "index.html") if site == root / "site" else (ASSETS,)
    if replaceable(site) and not any((site / name).exists() for name in signs):
        return say(
            "“{folder}” holds files that are not a site, and a build would delete them. Choose an empty folder.",
            folder=str(site),
        )
    return None
