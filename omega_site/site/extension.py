"""How a layer above `site` adds to it."""

from collections.abc import Iterable, Mapping
from typing import ClassVar, Protocol

from markupsafe import Markup

from omega_site.core.messages import Message
from omega_site.records.models.base import Record
from omega_site.site.page import Page
from omega_site.site.scope import Scope


class Render(Protocol):
    def __call__(self, template: str, scope: Scope, **context: object) -> Markup: ...


class Extension:
    """Each method is called for each study. Every path of `pages` and `files` must be in `menu`."""

    # The package whose `templates` folder has its templates and, if it needs one, its `style.css`.
    PACKAGE: ClassVar[str | None] = None
    FINDING_NAMES: ClassVar[Mapping[str, Message]] = {}

    def notices(self, record: Record, scope: Scope, render: Render) -> Iterable[Markup]:
        """Short lines under the verdict of a record's page."""
        return ()

    def sections(self, record: Record, scope: Scope, render: Render) -> Iterable[Markup]:
        """Sections of a record's page, each starting with an `<h2 id=…>`."""
        return ()

    def menu(self, scope: Scope) -> Iterable[tuple[str, Message]]:
        """Paths in the site, with their labels, for the study's menu."""
        return ()

    def pages(self, scope: Scope, render: Render) -> Iterable[Page]:
        return ()

    def files(self, scope: Scope) -> Mapping[str, bytes]:
        """Downloads, by their path in the site."""
        return {}
