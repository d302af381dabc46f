"""The parts of a record that are about life in service: a setpoint, protections, degradation factors and logs."""

from dataclasses import replace
from fractions import Fraction
from typing import Annotated, NamedTuple

from omega_site.core.choice import Choice
from omega_site.core.findings import Origin
from omega_site.core.messages import Justification, say
from omega_site.core.spelling import word_key
from omega_site.records.models.base import Model, judgement, reads
from omega_site.records.models.labels import Labelled
from omega_site.records.models.quantities import Line
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.field_parsers import line, many, scalar, sentence
from omega_site.records.parsing.nodes import Mapping, Node, is_blank
from omega_site.records.parsing.parse_context import ParseContext, TextOrId

_STOP = {"stop", "arret"}


class Trips(Choice):
    """The side of its setpoint on which a barrier acts."""

    ABOVE = "above", say("above the setpoint"), "au-dessus, haut, high"
    BELOW = "below", say("below the setpoint"), "en dessous, au-dessous, bas, low"


def _reading(text: str) -> Fraction:
    """A per cent sign is only the unit here: as a share, 98 % would be under a limit of 95."""
    return values.number(text.removesuffix("%").rstrip())


Reading = Annotated[Fraction | None, reads(scalar(_reading))]


class Setpoint(Model):
    """The value at which a barrier acts, and the limit that the study sets for it."""

    EXAMPLE = "{value: 8, limit: 10, unit: bar, trips: above}"

    value: Annotated[Reading, Labelled(say("Set to"))] = None
    limit: Annotated[Reading, Labelled(say("The study's limit"))] = None
    unit: Annotated[Line, Labelled(say("Unit of measure"))] = None
    trips: Annotated[Trips | None, reads(scalar(Trips.parse)), Labelled(say("Trips"))] = None


def read_setpoint(node: Node, context: ParseContext) -> Setpoint:
    """Read a setpoint, whose `value` is a key like the others and not the value that a `why` is about."""
    if isinstance(node, Mapping) and "why" in node.items:
        _, why = judgement(Mapping(node.place, node.key, {"value": node, "why": node.items["why"]}), context)
        node = replace(node.without(["why"]), why=why)
    return Setpoint.read(node, context)


class Protection(NamedTuple):
    """How a barrier withstands one outside hazard."""

    how: str
    origin: Origin


def read_protections(node: Node, context: ParseContext) -> dict[str, Protection]:
    protections = {}
    for hazard, entry in field_parsers.mapping(node, context, "{lightning: Surge arresters}").items.items():
        how, why = judgement(entry, context)
        protections[hazard] = Protection("" if is_blank(how) else sentence(how, context), Origin(entry.place, why))
    return protections


def read_measures(node: Node, context: ParseContext) -> str:
    """Read what is done while a barrier is unavailable: one text, or a list of them."""
    return "; ".join(many(sentence)(node, context))


def says_stop(text: str | None) -> bool:
    return word_key(text or "") in _STOP


def shown_measures(text: str) -> object:
    return say("stop the installation") if says_stop(text) else Justification(text)


def _control(node: Node, context: ParseContext) -> TextOrId:
    context.texts_or_ids.append(control := TextOrId(sentence(node, context)))
    return control


class DegradationFactor(Model):
    """A thing that can weaken a barrier, with what keeps it in check. A control is a text, or a barrier's id."""

    EXAMPLE = "{factor: The sensor fouls, controls: [Cleaned each month]}"

    factor: Annotated[str, reads(line), Labelled(say("Degradation factor"))]
    controls: Annotated[tuple[TextOrId, ...], reads(many(_control)), Labelled(say("Controls"))] = ()


Paths = Annotated[tuple[str, ...], reads(many(line))]


class LogPaths(Model):
    """The CSV files of each of a study's logs."""

    EXAMPLE = "{tests: logs/tests.csv, bypasses: logs/bypasses.csv}"

    tests: Annotated[Paths, Labelled(say("Tests"))] = ()
    bypasses: Annotated[Paths, Labelled(say("Bypasses"))] = ()
    events: Annotated[Paths, Labelled(say("Events"))] = ()
    actions: Annotated[Paths, Labelled(say("Actions"))] = ()
