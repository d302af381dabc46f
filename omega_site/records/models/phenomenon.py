"""A dangerous phenomenon, and how grave it is."""

from fractions import Fraction
from typing import Annotated

from omega_site.core.messages import formula, say
from omega_site.records.models.base import Model, Record, reads
from omega_site.records.models.choices import Gravity, Kinetics, PhysicalEffect, RecordType
from omega_site.records.models.labels import Labelled
from omega_site.records.models.quantities import YesOrNo
from omega_site.records.parsing import values
from omega_site.records.parsing.field_parsers import many, scalar

LETHAL_ZONES = ("sels", "sel")
ZONES = (*LETHAL_ZONES, "sei")

People = Annotated[Fraction | None, reads(scalar(values.amount))]
Metres = Annotated[Fraction | None, reads(scalar(values.distance))]


class Exposed(Model):
    """The people off site in the zones of significant lethal (SELS), lethal (SEL) and irreversible (SEI) effects."""

    EXAMPLE = "{sels: 0, sel: 1, sei: 12}"

    sels: Annotated[People, Labelled(formula("SELS"))] = None
    sel: Annotated[People, Labelled(formula("SEL"))] = None
    sei: Annotated[People, Labelled(formula("SEI"))] = None


class Distances(Model):
    """The distance, in metres, that each zone of effects reaches."""

    EXAMPLE = "{sels: 40, sel: 60, sei: 150}"

    sels: Annotated[Metres, Labelled(formula("SELS"))] = None
    sel: Annotated[Metres, Labelled(formula("SEL"))] = None
    sei: Annotated[Metres, Labelled(formula("SEI"))] = None


class Phenomenon(Record):
    """The record of a dangerous phenomenon, such as a pool fire, with its effects and its gravity."""

    TYPE = RecordType.PHENOMENON
    EXAMPLE = "{title: Pool fire, gravity: serious}"

    gravity: Annotated[Gravity | None, reads(scalar(Gravity.parse)), Labelled(say("Stated gravity"))] = None
    exposed: Annotated[Exposed | None, reads(Exposed.read), Labelled(say("People exposed"))] = None
    distances: Annotated[Distances | None, reads(Distances.read), Labelled(say("Distance (m)"))] = None
    lethal_off_site: Annotated[YesOrNo, Labelled(say("Lethal effects off site"))] = None
    effects: Annotated[
        tuple[PhysicalEffect, ...], reads(many(scalar(PhysicalEffect.parse))), Labelled(say("Effects"))
    ] = ()
    kinetics: Annotated[Kinetics | None, reads(scalar(Kinetics.parse)), Labelled(say("Kinetics"))] = None


Phenomena = Annotated[tuple[Phenomenon, ...], reads(Phenomenon.read_entries)]
