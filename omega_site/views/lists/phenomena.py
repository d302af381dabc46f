"""The list of phenomena."""

from dataclasses import replace

from omega_site.core.messages import say
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.labels import label_of
from omega_site.records.models.phenomenon import Phenomenon
from omega_site.views.badges import acceptability_badge, acceptability_of, review_priority
from omega_site.views.lists.columns import (
    BY_FINDING,
    BY_UNIT,
    ID_COLUMN,
    TITLE_COLUMN,
    UNIT_COLUMN,
    field_column,
    frequency_column,
    option_for,
)
from omega_site.views.lists.listing import Column, Facet, StudyList

_Column = Column[PhenomenonResult]
_Facet = Facet[PhenomenonResult]

FREQUENCY_COLUMN = frequency_column(
    lambda result: result.frequency, lambda result: result.excluded and not result.frequency
)
_PROBABILITY = _Column(say("Probability"), lambda result, _: result.probability, narrow=True)
_GRAVITY = _Column(
    say("Gravity"), lambda result, _: result.gravity, lambda result, _: result.gravity.rank if result.gravity else -1
)
_ACCEPTABILITY = _Column(
    say("Acceptability"),
    lambda result, _: acceptability_badge(result),
    lambda result, _: review_priority(result),
    narrow=True,
)
SCENARIOS_COLUMN = _Column(
    say("Scenarios"), lambda result, _: list(dict.fromkeys(source.scenario.id for source in result.sources))
)
_JUDGED = (FREQUENCY_COLUMN, _PROBABILITY, _GRAVITY, _ACCEPTABILITY)

_PER_YEAR = _Column(
    say("Quantitative frequency, a year"), lambda result, _: result.frequency and result.frequency.per_year
)
PHENOMENON_RESULTS = (*_JUDGED, _PER_YEAR, SCENARIOS_COLUMN)

PHENOMENON_LIST = StudyList(
    "phenomena",
    say("Phenomena"),
    lambda evaluation: evaluation.phenomena.values(),
    on_screen=[ID_COLUMN, TITLE_COLUMN, UNIT_COLUMN, *_JUDGED, SCENARIOS_COLUMN],
    facets=[
        BY_UNIT,
        _Facet("probability", _PROBABILITY.label, lambda result, _: [option_for(result.probability)]),
        _Facet("gravity", _GRAVITY.label, lambda result, _: [option_for(result.gravity)]),
        _Facet("acceptability", _ACCEPTABILITY.label, lambda result, _: [acceptability_of(result)]),
        BY_FINDING,
    ],
    on_paper=[ID_COLUMN, TITLE_COLUMN, *_JUDGED],
    in_workbook=[
        replace(ID_COLUMN, label=say("Phenomenon")),
        TITLE_COLUMN,
        *_JUDGED,
        _PER_YEAR,
        _Column(label_of(Phenomenon, "effects"), lambda result, _: result.record.all_effects),
        field_column(Phenomenon, "kinetics"),
        SCENARIOS_COLUMN,
    ],
    order=lambda result: -review_priority(result),
)
