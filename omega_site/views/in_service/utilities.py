"""What a loss of utilities leaves: each barrier's supplies and their autonomy, and what each scenario loses at once."""

from collections.abc import Iterator, Mapping, Sequence

from omega_site.core.messages import Link, formula, say
from omega_site.core.units import Duration
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.in_service.power import OnPowerLoss, PowerNeed, power_need
from omega_site.views.blocks import Block, Heading, Paragraph, Table, caption, narrow
from omega_site.views.inline import Badge, labelled, named, one_per_line, phrase
from omega_site.views.study_view import StudyView

UTILITIES = say("Loss of utilities")
ON_POWER_LOSS = say("On a loss of power")
_TONES = {OnPowerLoss.LOST: "no", OnPowerLoss.UNKNOWN: "mmr-2", OnPowerLoss.AUTONOMOUS: "level"}


def power_behaviour(need: PowerNeed, required: Duration | None) -> object:
    """What a barrier does without power and, on its own supply, for how long."""
    if need.behaviour is not OnPowerLoss.AUTONOMOUS:
        return Badge(_TONES.get(need.behaviour, "lower"), need.behaviour)
    if need.falls_short(required):
        return Badge("no", say("lasts {autonomy}: too short", autonomy=need.autonomy))
    return Badge(_TONES[need.behaviour], say("lasts {autonomy}", autonomy=need.autonomy))


def utilities_overview(view: StudyView) -> Iterator[Block]:
    study, required = view.study, view.study.record.autonomy
    needs = {
        name: power_need(result, study.components)
        for name, result in view.evaluation.barriers.items()
        if result.record.is_in_place
    }
    yield Paragraph(
        say("A barrier that is not fail-safe must outlast a loss of power for {autonomy}.", autonomy=required)
        if required
        else say("The study does not say for how long a barrier that is not fail-safe must outlast a loss of power.")
    )
    if view.evaluation.scenarios:
        yield Heading("scenarios", say("What each scenario loses together"))
        head = (
            say("Scenario"),
            say("Lost at once, or not known"),
            say("Lost later"),
            say("Still there"),
            say("Shared supplies"),
        )
        rows = [_scenario_row(result, needs) for result in view.evaluation.scenarios.values()]
        yield Table(head, rows, scroll_label=say("Scenarios"))
        yield caption(say("Only the barriers that earn credit are listed. A supply that states no autonomy has none."))

    def row(name: str) -> Sequence[object]:
        supplies = (study.components[supply] for supply in needs[name].supplies)
        lines = (
            phrase(named(supply), formula("({time})", time=supply.autonomy or say("autonomy not given")))
            for supply in supplies
        )
        return named(study.barriers[name]), narrow(power_behaviour(needs[name], required)), one_per_line(*lines)

    in_order = sorted(needs, key=lambda name: (not needs[name].falls_short(required), needs[name].behaviour.rank))
    yield Heading("barriers", say("Barriers"))
    yield Table(
        (say("Barrier"), ON_POWER_LOSS, say("Supplies, and their autonomy")),
        list(map(row, in_order)),
        scroll_label=say("Barriers"),
    )


def _scenario_row(result: ScenarioResult, needs: Mapping[str, PowerNeed]) -> Sequence[object]:
    counting = list(dict.fromkeys(use.barrier.record.id for step in result.steps for use in step.uses if use.counts))
    users: dict[Link, list[Link]] = {}
    for name in counting:
        for supply in needs[name].supplies if needs[name].autonomy else ():
            users.setdefault(supply, []).append(name)
    at_once = [name for name in counting if needs[name].behaviour in (OnPowerLoss.LOST, OnPowerLoss.UNKNOWN)]
    later = [
        phrase(name, say("after {time}", time=needs[name].autonomy))
        for name in counting
        if needs[name].behaviour is OnPowerLoss.AUTONOMOUS
    ]
    left = [name for name in counting if needs[name].autonomy is None]
    shared = [labelled(supply, names) for supply, names in users.items() if len(names) > 1]
    return (
        named(result.record),
        at_once or "–",
        one_per_line(*later) if later else "–",
        left or (Badge("no", say("no barrier")) if counting else "–"),
        one_per_line(*shared) if shared else "–",
    )
