"""The knowledge base's tables of typical equipment."""

from omega_site.core.messages import formula, say
from omega_site.i18n import Language
from omega_site.method.barrier.typical_equipment import (
    TYPICAL_EQUIPMENT,
    EquipmentName,
    TypicalComponent,
    TypicalPassive,
)
from omega_site.views.blocks import Cell, Table, narrow
from omega_site.views.inline import Marked, bulleted, hint, one_per_line, strong

_EQUIPMENT, _QUESTIONS = say("Equipment, and its names"), say("Questions to answer")


def typical_components(language: Language) -> Table:
    rows = [
        (
            _named(name, language),
            one_per_line(typical.level, say("Response: {time}", time=typical.response_time), hint(typical.source)),
            bulleted(typical.checks),
        )
        for name, typical in TYPICAL_EQUIPMENT.items()
        if isinstance(typical, TypicalComponent)
    ]
    return Table((_EQUIPMENT, say("What Ω10 gives it"), _QUESTIONS), rows)


def typical_passives(language: Language) -> Table:
    rows = [
        (
            _named(name, language),
            formula("{best}\xa0–\xa0{worst}", best=typical.best_pfd, worst=typical.worst_pfd),
            typical.lopa_pfd,
            bulleted(typical.checks),
        )
        for name, typical in TYPICAL_EQUIPMENT.items()
        if isinstance(typical, TypicalPassive)
    ]
    return Table((_EQUIPMENT, say("PFD in the literature"), say("PFD in LOPA"), _QUESTIONS), rows)


def _named(name: EquipmentName, language: Language) -> Cell:
    return narrow(one_per_line(strong(language.heading(name)), Marked("code", name.value), Marked("code", name.french)))
