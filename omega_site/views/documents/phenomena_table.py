"""The table of phenomena of a hazard study, with a row for each effect that has its own distances."""

from collections.abc import Iterable, Iterator

from omega_site.core.messages import joined, say
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.choices import PhysicalEffect
from omega_site.records.models.labels import label_of
from omega_site.records.models.phenomenon import ZONES, ZONES_WITH_GLASS, Exposed, Phenomenon, ZoneDistances
from omega_site.views.badges import acceptability_badge
from omega_site.views.blocks import Cell, Table
from omega_site.views.documents.gaps import field_gap
from omega_site.views.inline import hint, own_title, phrase, strong
from omega_site.views.lists.phenomena import FREQUENCY_COLUMN, SCENARIOS_COLUMN
from omega_site.views.study_view import StudyView

_DISTANCES, _EXPOSED = label_of(Phenomenon, "distances"), label_of(Phenomenon, "exposed")


def phenomena_table(results: Iterable[PhenomenonResult], view: StudyView) -> Table:
    def tall(*labels: object) -> list[Cell]:
        return [Cell(label, rows=2) for label in labels]

    zones = [label_of(Exposed, zone) for zone in ZONES]
    head = (
        *tall(say("Phenomenon"), say("Scenarios"), say("Probability"), label_of(Phenomenon, "effects")),
        Cell(_DISTANCES, columns=len(ZONES_WITH_GLASS)),
        Cell(_EXPOSED, columns=len(ZONES)),
        *tall(say("Gravity"), label_of(Phenomenon, "kinetics"), say("Acceptability")),
    )
    rows = [row for result in results for row in _rows(result, view)]
    return Table(head, rows, say("Dangerous phenomena"), subhead=(*zones, "20\xa0mbar", *zones))


def _rows(result: PhenomenonResult, view: StudyView) -> list[list[object]]:
    record = result.record
    first, *others = _effect_rows(record)

    def tall(content: object, columns: int = 1) -> Cell:
        return Cell(content, rows=1 + len(others), columns=columns)

    exposed = [tall(field_gap(record, "exposed"), len(ZONES))]
    if record.exposed:
        exposed = [
            tall(field_gap(record, "exposed") if (people := getattr(record.exposed, zone)) is None else people)
            for zone in ZONES
        ]
    name = phrase(strong(record.id), own_title(record))
    probability = phrase(
        result.probability and strong(result.probability), hint(FREQUENCY_COLUMN.content(result, view))
    )
    before = (name, SCENARIOS_COLUMN.content(result, view) or "–", probability)
    after = (
        result.gravity or field_gap(record, "gravity"),
        record.kinetics or field_gap(record, "kinetics"),
        acceptability_badge(result),
    )
    return [[*map(tall, before), *first, *exposed, *map(tall, after)], *others]


def _effect_rows(record: Phenomenon) -> Iterator[list[object]]:
    """Distances that name no effect are those of the effects that have none of their own."""
    distances, unnamed = record.distances_by_effect, field_gap(record, "effects")
    without = [effect for effect in record.all_effects if effect not in distances]
    if without or None in distances or not distances:
        yield [joined(", ", without) if without else unnamed, *_distances(record, distances.get(None), without)]
    for effect, zones in distances.items():
        if effect:
            yield [effect, *_distances(record, zones, [effect])]


def _distances(record: Phenomenon, zones: ZoneDistances | None, effects: list[PhysicalEffect]) -> list[object]:
    missing = field_gap(record, "distances")
    if zones is None:
        return [Cell(missing, columns=len(ZONES_WITH_GLASS))]
    needed = ZONES_WITH_GLASS if PhysicalEffect.OVERPRESSURE in effects else ZONES
    metres = {zone: getattr(zones, zone, None) for zone in ZONES_WITH_GLASS}
    return [reach if reach is not None else missing if zone in needed else "–" for zone, reach in metres.items()]
