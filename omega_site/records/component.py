"""A piece of equipment, or an operator, that barriers rely on."""

from fractions import Fraction
from typing import Annotated

from omega_site.records import values
from omega_site.records.choices import RecordType, Role
from omega_site.records.model import Record, reads
from omega_site.records.quantities import Level, Reason, Response, Share, YesOrNo
from omega_site.records.readers import scalar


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


Components = Annotated[tuple[Component, ...], reads(Component.read_entries)]
