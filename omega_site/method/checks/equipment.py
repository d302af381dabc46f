"""Findings on equipment that keeps its credit despite a doubt: an incomplete chain, its power, unsupported claims."""

from collections.abc import Container, Iterator, Mapping
from fractions import Fraction

from omega_site.core.findings import Finding, warning
from omega_site.core.messages import Message, all_of, say
from omega_site.core.units import Percent
from omega_site.method.barrier.component_level import component_level
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.second_kind import as_each_kind
from omega_site.method.barrier.selection import NEED_NO_POWER, power_block
from omega_site.records.errors.fields import GIVE_A_REASON
from omega_site.records.models.architecture import components_of, groups_of, works_without
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Answer, Kind, Role
from omega_site.records.models.component import Component
from omega_site.records.parsing.fillers import is_filler

LOWEST_USUAL_BETA = Fraction(5, 1000)
HIGHEST_USUAL_COVERAGE = Fraction(99, 100)


def on_equipment(
    result: BarrierResult, components: Mapping[str, Component], unused: Container[str]
) -> Iterator[Finding]:
    """The doubts on one barrier's equipment. `unused` has the components on which no barrier relies."""
    if not result.nc:
        return
    yield from _chain(result.record, components, unused)
    yield from _loss_of_power(result, components)
    yield from _low_betas(result.record)
    for name, rated in result.components.items():
        yield from _claims(rated.component, _gains_as_proven_in_use(name, result))


def _chain(barrier: Barrier, components: Mapping[str, Component], unused: Container[str]) -> Iterator[Finding]:
    name, place = barrier.id, barrier.origin("architecture").place
    left_out = [part.id for part in barrier.components if part.id in unused and part.role is not Role.OPERATOR]
    if left_out:
        message = say(
            "{barrier} defines {components}, which no architecture has.", barrier=name, components=all_of(left_out)
        )
        hint = say("Add to “architecture” all that must work, or remove what is not needed.")
        yield warning("chain-incomplete", place, message, hint, name)
    if barrier.kind not in (Kind.INSTRUMENTED, Kind.CONTROL) or not barrier.architecture:
        return
    parts = [
        (ref, components[ref].role, part.name) for part in barrier.architecture for ref in components_of(part.block)
    ]
    sensing = {ref for ref, role, stage in parts if role is Role.SENSOR or (stage, role) == ("detection", Role.DEVICE)}
    acting = {ref for ref, role, stage in parts if _acts(role, stage)}
    hint = say("A chain is as weak as its weakest link: list it from the sensor to what acts on the process.")
    for needed, missing in (
        (sensing, say("The architecture of {barrier} has no sensor.", barrier=name)),
        (acting, say("The architecture of {barrier} has nothing that acts.", barrier=name)),
    ):
        if not needed:
            yield warning("chain-incomplete", place, missing, hint, name)
        elif all(works_without(part.block, needed) for part in barrier.architecture):
            message = say(
                "As it is written, {barrier} would work without {components}: something else stands in parallel.",
                barrier=name,
                components=all_of(sorted(needed)),
            )
            yield warning("chain-incomplete", place, message, hint, name)


def _acts(role: Role, stage: str | None) -> bool:
    return (
        role is Role.ACTUATOR
        or (role is Role.DEVICE and stage != "detection")
        or (stage, role) == ("action", Role.RELAY)
    )


def _loss_of_power(result: BarrierResult, components: Mapping[str, Component]) -> Iterator[Finding]:
    barrier, judged = result.record, as_each_kind(result.record, result.second_kinds)
    if barrier.criteria is None or all(as_kind.kind in NEED_NO_POWER for as_kind in judged):
        return
    answer, origin, power = barrier.criteria.fail_safe, barrier.criteria.origin("fail_safe"), power_block(barrier)
    if answer is Answer.NO and power is not None:
        second_supply = any(
            all(works_without(group, {name}) for name in components_of(group)) for group in groups_of(power)
        )
        if second_supply or any(components[name].autonomy for name in components_of(power)):
            return
        message = say(
            "{barrier} needs power to act, and its supply has neither a spare nor an autonomy.", barrier=barrier.id
        )
        hint = say("Add the second supply with “any:”, or give the supply its “autonomy:”.")
    elif (
        answer is Answer.NOT_APPLICABLE
        and power is None
        and barrier.kind is Kind.INSTRUMENTED
        and is_filler(origin.why)
    ):
        message = say("{barrier} is instrumented, and nothing says why it need not be fail-safe.", barrier=barrier.id)
        hint = say("Give the reason. If it needs power to act, answer no and add “power:” to its architecture.")
    else:
        return
    yield warning("not-fail-safe", origin.place, message, hint, barrier.id)


def _low_betas(barrier: Barrier) -> Iterator[Finding]:
    groups = (group for part in barrier.architecture for group in groups_of(part.block))
    for beta in (beta for group in groups for beta in (group.beta, group.beta_detected) if beta):
        if beta.share < LOWEST_USUAL_BETA and is_filler(beta.origin.why):
            message = say(
                "{barrier} claims a β of {beta}, under {least}, with no reason.",
                barrier=barrier.id,
                beta=Percent(beta.share),
                least=Percent(LOWEST_USUAL_BETA),
            )
            yield warning("claim-unsupported", beta.origin.place, message, GIVE_A_REASON, barrier.id)


def _gains_as_proven_in_use(name: str, result: BarrierResult) -> bool:
    """Whether being proven in use raises a component's level, at a fault tolerance at which it may be read."""
    rated = result.components[name]
    if not (rated.component.proven_in_use and result.architecture):
        return False
    unproven = component_level(rated.component.model_copy(update={"proven_in_use": False}), result.demand.mode)
    read_at = {0, *(tolerance for level, tolerance in result.architecture.whole.cells() if level is rated)}
    # Active barriers of one function are put in parallel by their curves.
    tolerances = range(len(rated.curve)) if result.record.kind is Kind.ACTIVE else read_at
    return any(rated.curve[tolerance] > unproven.curve[tolerance] for tolerance in tolerances)


def _claims(component: Component, gains_as_proven: bool) -> Iterator[Finding]:
    name = component.id

    def unsupported(key: str, message: Message, hint: Message) -> Iterator[Finding]:
        if is_filler(component.origin(key).why):
            yield warning("claim-unsupported", component.origin(key).place, message, hint, name)

    if gains_as_proven and not component.has_failure_data:
        message = say("{component} gains a level as proven in use, with no reason and no data.", component=name)
        hint = say("Add its “experience:”, or write {{value: yes, why: …}}.")
        yield from unsupported("proven_in_use", message, hint)
    unassessed = component.sil is None and not component.has_failure_data and is_filler(component.origin("nc").why)
    if component.role is Role.FIELDBUS and unassessed:
        message = say("{component} is a fieldbus with no SIL, and nothing shows that it reaches NC 1.", component=name)
        yield from unsupported("role", message, say("Give its “sil:”, or its “nc:” with the assessment as the reason."))
    if isinstance(component.diagnostics, Fraction) and component.diagnostics > HIGHEST_USUAL_COVERAGE:
        message = say(
            "{component} claims a coverage of {coverage}, over {most}, with no reason.",
            component=name,
            coverage=Percent(component.diagnostics),
            most=Percent(HIGHEST_USUAL_COVERAGE),
        )
        yield from unsupported("diagnostics", message, GIVE_A_REASON)
