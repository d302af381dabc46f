"""The menu at the top of a study's pages, and of the whole site's lists."""

from typing import Any, NamedTuple

from omega_site.core.messages import Message, say
from omega_site.site import addresses
from omega_site.views.lists.inventory import INVENTORY
from omega_site.views.lists.listing import StudyList
from omega_site.views.overviews.catalogue import Overview, overviews
from omega_site.views.study_view import StudyView


class MenuEntry(NamedTuple):
    """A link of the menu. `name` is what a page gives to be marked as the current one."""

    name: str
    path: str
    label: Message


def menu_entries(view: StudyView | None) -> list[MenuEntry]:
    study = view.study if view else None
    matrix, *others = overviews(view) if view else (None,)
    pages: list[Overview | StudyList[Any] | None] = [matrix, *INVENTORY, *others]
    entries = [MenuEntry(page.name, addresses.listing(study, page.name), page.title) for page in pages if page]
    return [*entries, MenuEntry("workbook", addresses.workbook(study), say("Workbook (xlsx)"))] if study else entries
