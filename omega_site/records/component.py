"""A piece of equipment, or an operator, that barriers rely on."""

from fractions import Fraction
from functools import partial
from typing import Annotated

from omega_site.records import values
from omega_site.records.choices import RecordType, Role
from omega_site.records.model import Model, Record, reads
from omega_site.records.quantities import Level, Period, Reason, Response, Share, YesOrNo
from omega_site.records.readers import scalar
from omega_site.records.values import PerHour


class Experience(Model):
    """`hours` is the time in service of each unit, and `failures` counts the dangerous ones of all units together."""

    EXAMPLE = "{units: 12, hours: 87600, failures: 1}"

    units: Annotated[int, reads(scalar(partial(values.count, 1)))]
    hours: Annotated[Fraction, reads(scalar(values.hours))]
    failures: Annotated[int, reads(scalar(partial(values.count, 0)))]


class Component(Record):
    TYPE = RecordType.COMPONENT
    EXAMPLE = "{role: sensor}"

    role: Annotated[Role, reads(scalar(Role.parse))]
    proven_in_use: YesOrNo = None
    diagnostics: Annotated[bool | Fraction | None, reads(scalar(values.coverage))] = None
    sil: Annotated[int | None, reads(scalar(values.sil))] = None
    nc: Level = None
    claim_upper: Reason = None
    response_time: Response = None
    efficiency: Share = None
    failure_rate: Annotated[PerHour | None, reads(scalar(values.failure_rate))] = None
    repair_time: Period = None
    experience: Annotated[Experience | None, reads(Experience.read)] = None

    @property
    def has_failure_data(self) -> bool:
        return self.failure_rate is not None or self.experience is not None


Components = Annotated[tuple[Component, ...], reads(Component.read_entries)]
