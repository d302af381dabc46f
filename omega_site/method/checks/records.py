"""Findings on what components and other records leave unsaid or unjustified."""

from collections.abc import Iterator, Mapping, Sequence

from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import all_of, say
from omega_site.core.trace import nc
from omega_site.method.barrier.component_level import reads_a_table
from omega_site.method.barrier.level import BarrierResult
from omega_site.records.errors.fields import GIVE_A_REASON
from omega_site.records.models.barrier import Human
from omega_site.records.models.base import Model, Record
from omega_site.records.models.choices import Answer, Role
from omega_site.records.models.component import Component
from omega_site.records.models.criteria import Criteria
from omega_site.records.models.labels import name_of
from omega_site.records.models.quantities import FromTask
from omega_site.records.models.tasks.task import Task
from omega_site.records.parsing.fillers import is_filler

# The judgements that an inspector asks about first. Times and counts usually speak for themselves.
_JUDGEMENTS = {
    *Criteria.model_fields,
    *("nc", "pfd", "failure_rate", "frequency", "probability", "gravity"),
    *("information", "availability", "guidance", "stress", "task"),
    *("segregation", "diversity", "environment", "organisation"),
}
_NOT_OF_AN_OPERATOR = ("nc", "sil", "response_time", "failure_rate", "repair_time", "experience")


def on_reasons(record: Record) -> Iterator[Finding]:
    """Note the judgements that have no `why`: one note for each record, at the first of them.

    A task's analyses make their own note.
    """
    if isinstance(record, Task):
        return
    unjustified = [
        (origin.place, name_of(type(model), key))
        for model in record.parts()
        for key, origin in model.origins.items()
        if _needs_reason(model, key) and is_filler(origin.why)
    ]
    if unjustified:
        keys = dict.fromkeys(key for _, key in sorted(unjustified))
        message = say("{record} gives no reason for {keys}.", record=record.id, keys=all_of(keys))
        yield note("unjustified", min(unjustified)[0], message, GIVE_A_REASON, record.id)


def _needs_reason(model: Model, key: str) -> bool:
    if key == "proven_in_use":
        return getattr(model, key) is True
    is_judgement = key in _JUDGEMENTS and not isinstance(model, Human | FromTask)
    return is_judgement and getattr(model, key) is not Answer.NOT_APPLICABLE


def on_component(
    component: Component, users: Sequence[str], barriers: Mapping[str, BarrierResult]
) -> Iterator[Finding]:
    name = component.id
    if not users:
        yield note(
            "unused-component", component.place, say("No barrier relies on {component}.", component=name), None, name
        )
        return
    if component.role is Role.OPERATOR:
        if ignored := [name_of(Component, key) for key in _NOT_OF_AN_OPERATOR if key in component.origins]:
            message = say("{keys} of the operator {component} is not used.", keys=all_of(ignored), component=name)
            hint = say("An operator's level and time belong to each barrier: give them there.")
            yield warning("ignored-field", component.origin(ignored[0]).place, message, hint, name)
        return
    level = min(barriers[user].components[name].level for user in users)
    if component.nc is not None and component.nc > level:
        message = say(
            "{component} is stated as {stated}, and is only {level}.",
            component=name,
            stated=nc(component.nc),
            level=nc(level),
        )
        hint = say("A higher level needs a “why”, and never overrides a SIL or the limit on programmable logic.")
        yield warning("stated-above-computed", component.origin("nc").place, message, hint, name)
    if reads_a_table(component) and component.nc is None and component.proven_in_use is None:
        message = say("{component} does not say whether it is proven in use, so it is taken not to be.", component=name)
        yield note("proven-not-given", component.place, message, None, name)
