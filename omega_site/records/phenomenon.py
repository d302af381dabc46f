"""A dangerous phenomenon, and how grave it is."""

from fractions import Fraction
from typing import Annotated

from omega_site.records import values
from omega_site.records.choices import Effect, Gravity, Kinetics, RecordType
from omega_site.records.model import Model, Record, reads
from omega_site.records.quantities import YesOrNo
from omega_site.records.readers import many, scalar

ZONES = ("sels", "sel", "sei")

People = Annotated[Fraction | None, reads(scalar(values.amount))]
Metres = Annotated[Fraction | None, reads(scalar(values.distance))]


class Exposed(Model):
    EXAMPLE = "{sels: 0, sel: 1, sei: 12}"

    sels: People = None
    sel: People = None
    sei: People = None


class Distances(Model):
    EXAMPLE = "{sels: 40, sel: 60, sei: 150}"

    sels: Metres = None
    sel: Metres = None
    sei: Metres = None


class Phenomenon(Record):
    TYPE = RecordType.PHENOMENON
    EXAMPLE = "{title: Pool fire, gravity: serious}"

    gravity: Annotated[Gravity | None, reads(scalar(Gravity.parse))] = None
    exposed: Annotated[Exposed | None, reads(Exposed.read)] = None
    distances: Annotated[Distances | None, reads(Distances.read)] = None
    lethal_off_site: YesOrNo = None
    effects: Annotated[tuple[Effect, ...], reads(many(scalar(Effect.parse)))] = ()
    kinetics: Annotated[Kinetics | None, reads(scalar(Kinetics.parse))] = None


Phenomena = Annotated[tuple[Phenomenon, ...], reads(Phenomenon.read_entries)]
