"""The list of components."""

from omega_site.core.messages import Message, say
from omega_site.core.trace import nc
from omega_site.records.models.component import Component
from omega_site.views.badges import Option
from omega_site.views.lists.columns import (
    BY_FINDING,
    BY_UNIT,
    ID_COLUMN,
    TITLE_COLUMN,
    UNIT_COLUMN,
    WARNINGS_COLUMN,
    field_column,
    field_facet,
)
from omega_site.views.lists.listing import Column, Facet, StudyList
from omega_site.views.study_view import StudyView


def _levels(component: Component, view: StudyView) -> list[Message]:
    users = (view.evaluation.barriers[name] for name in view.evaluation.users[component.id])
    levels = {user.components[component.id].level for user in users if component.id in user.components}
    return [nc(level) for level in sorted(levels)]


def _sharing(component: Component, view: StudyView) -> list[Option | None]:
    count = min(len(view.evaluation.users[component.id]), 2)
    return [Option(str(count), (say("no barrier"), say("one barrier"), say("several barriers"))[count])]


_USERS = Column[Component](say("Relied on by"), lambda component, view: view.evaluation.users[component.id])

COMPONENT_LIST = StudyList(
    "components",
    say("Components"),
    lambda evaluation: evaluation.study.components.values(),
    on_screen=[
        ID_COLUMN,
        TITLE_COLUMN,
        UNIT_COLUMN,
        field_column(Component, "role"),
        Column(say("Level"), _levels, narrow=True),
        _USERS,
        WARNINGS_COLUMN,
    ],
    facets=[BY_UNIT, field_facet(Component, "role"), Facet("users", _USERS.label, _sharing), BY_FINDING],
    in_workbook=[_USERS],
)
