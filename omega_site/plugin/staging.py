"""Build beside the previous site, and replace it only with a whole one.

MkDocs empties the site's folder before it builds. So it is pointed at a hidden folder inside, whose entries then take
the place of the old ones. The folder itself stays, with its permissions, its shares and its hidden files.
"""

import logging
import shutil
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.utils import CountHandler

from omega_site.core.messages import Message, say
from omega_site.plugin.reporting import language_of
from omega_site.site.addresses import ASSETS

_NEW, _OLD, _ALL_MOVED = ".omega-new", ".omega-old", ".all-moved"


@dataclass
class Staging:
    """A build in progress, in a hidden folder of the site."""

    site: Path
    existed: bool
    warnings: CountHandler
    config: MkDocsConfig

    @classmethod
    def begin(cls, config: MkDocsConfig, root: Path, sources: list[Path]) -> "Staging":
        site = Path(config.site_dir).resolve()
        if refusal := _unfit(site, root, sources):
            raise PluginError(language_of(config).text(refusal))
        staging = cls(site, site.exists(), CountHandler(), config)
        staging.recover()
        staging.warnings.setLevel(logging.WARNING)
        logging.getLogger("mkdocs").addHandler(staging.warnings)
        config.site_dir = str(site / _NEW)
        return staging

    def finish(self) -> bool:
        """Whether the site was replaced. In strict mode it is not after a warning, as MkDocs is about to fail."""
        sound = not (self.config.strict and self.warnings.get_counts())
        if sound:
            (self.site / _OLD).mkdir()
            _move_all(self.site, self.site / _OLD)
            (self.site / _OLD / _ALL_MOVED).touch()
            _move_all(self.site / _NEW, self.site)
            for hidden in (self.site / _NEW).iterdir():
                _replace(hidden, self.site / hidden.name)
            (self.site / _NEW).rmdir()
        self.abandon()
        return sound

    def abandon(self) -> None:
        logging.getLogger("mkdocs").removeHandler(self.warnings)
        self.config.site_dir = str(self.site)
        self.recover()
        if not self.existed:
            with suppress(OSError):
                self.site.rmdir()

    def recover(self) -> None:
        """Undo a replacement that stopped half way, and clear up."""
        new, old = self.site / _NEW, self.site / _OLD
        if old.is_dir() and new.is_dir():
            if (old / _ALL_MOVED).exists():
                _move_all(self.site, new)
            _move_all(old, self.site)
        for folder in (old, new):
            shutil.rmtree(folder, ignore_errors=True)


def _unfit(site: Path, root: Path, sources: list[Path]) -> Message | None:
    if root.is_relative_to(site) or any(
        site.is_relative_to(source) or source.is_relative_to(site) for source in sources
    ):
        return say(
            "The site cannot go in “{folder}”, among its own sources. Choose another folder with --site-dir.",
            folder=str(site),
        )
    if site.exists() and not site.is_dir():
        return say("“{folder}” is not a folder.", folder=str(site))
    signs = (ASSETS, _OLD, "index.html") if site == root / "site" else (ASSETS, _OLD)
    if _visible(site) and not any((site / name).exists() for name in signs):
        return say(
            "“{folder}” holds files that are not a site, and a build would delete them. Choose an empty folder.",
            folder=str(site),
        )
    return None


def _visible(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if not path.name.startswith(".")) if folder.is_dir() else []


def _move_all(source: Path, target: Path) -> None:
    for path in _visible(source):
        path.rename(target / path.name)


def _replace(source: Path, target: Path) -> None:
    if target.is_dir():
        shutil.rmtree(target)
    source.replace(target)
