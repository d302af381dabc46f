"""The tables and charts of the methods that give a probability. THERP's have their own module."""

from collections.abc import Iterator
from fractions import Fraction

from omega_site.core.arithmetic import total
from omega_site.core.messages import formula, say
from omega_site.core.units import Percent
from omega_site.human_reliability import hcr, teseo
from omega_site.human_reliability.atheana import AtheanaResult
from omega_site.human_reliability.cream import CONDITIONS, CreamResult
from omega_site.human_reliability.heart import HeartResult
from omega_site.human_reliability.mermos import MermosResult, chance
from omega_site.human_reliability.slim import SlimResult
from omega_site.human_reliability.worksheet import exact
from omega_site.i18n import Language
from omega_site.records.models.tasks.cream import Cognition
from omega_site.records.models.tasks.task import Task
from omega_site.views.diagrams.charts import Bar, bars
from omega_site.views.diagrams.task_charts import calibration, mode_chart, numbered_points, time_curve
from omega_site.views.tasks.exhibits import (
    FACTOR,
    NOMINAL,
    PROBABILITY,
    RATING,
    STEP,
    Chart,
    Exhibit,
    ExhibitTable,
    JustifiedValue,
    dot_joined,
    step_name,
    with_own_reason,
    with_reasons,
)


def teseo_factors(task: Task, result: teseo.TeseoResult, language: Language) -> Iterator[Exhibit]:
    assert task.teseo
    rows = [(teseo.NAMES[key], with_own_reason(task.teseo, key), factor) for key, factor in result.factors.items()]
    yield ExhibitTable(say("The five factors"), (FACTOR, RATING, say("Value")), rows)


def slim(task: Task, result: SlimResult, language: Language) -> Iterator[Exhibit]:
    assert task.slim
    line = result.line
    note = say(
        "log P({scale}) = a × index + b, with a = {a} and b = {b}.", scale=line.scale, a=exact(line.a), b=exact(line.b)
    )
    yield Chart(say("Calibration line"), calibration(result, language), note)
    points = numbered_points(result)
    rows = [
        (with_reasons(dot_joined(name, rated.entry.title), rated.entry), rated.index, rated.probability)
        for name, rated in points.items()
    ]
    yield ExhibitTable(
        say("Anchors (A) and scenarios (S)"), (say("Title"), say("Success likelihood index"), PROBABILITY), rows
    )
    ratings = [
        (with_reasons(weight.name, weight), weight.value, *(rated.entry.ratings[at].value for rated in points.values()))
        for at, weight in enumerate(task.slim.weights)
    ]
    yield ExhibitTable(say("Ratings, from 1 (worst) to 9 (best)"), (FACTOR, say("Weight"), *points), ratings)


def hcr_curve(task: Task, result: hcr.HcrResult, language: Language) -> Iterator[Exhibit]:
    assert task.hcr
    yield Chart(say("No response against time"), time_curve(result, language))
    rows = [
        (
            say("Behaviour"),
            with_own_reason(task.hcr, "behaviour"),
            formula("β = {beta} · γ = {gamma} · η = {eta}", **result.curve._asdict()),
        ),
        *(
            (hcr.NAMES[key], with_own_reason(task.hcr, key), formula("× {k}", k=1 + correction))
            for key, correction in result.factors.items()
        ),
        (say("Median time"), with_own_reason(task.hcr, "median_time"), formula("T = {time}", time=result.median)),
        (
            say("Time available"),
            with_own_reason(task.hcr, "available_time"),
            formula("t/T = {ratio}", ratio=result.available.seconds / result.median.seconds),
        ),
    ]
    yield ExhibitTable(say("The curve's inputs"), (FACTOR, RATING, say("Value")), rows)


def heart(task: Task, result: HeartResult, language: Language) -> Iterator[Exhibit]:
    assert task.heart
    kind = task.heart.task_type
    rows = [
        (JustifiedValue(dot_joined(kind.value, kind), with_own_reason(task.heart, "task_type").reasons), result.nominal)
    ]
    yield ExhibitTable(say("Generic task"), (say("Type"), NOMINAL), rows)
    if not result.effects:
        return
    most, brief = max(effect.share for effect in result.effects), language.brief
    shares = [
        Bar(
            brief.text(dot_joined(effect.entry.number, effect.label)),
            float(effect.share),
            brief.text(Percent(effect.share)),
            effect.share == most,
        )
        for effect in result.effects
    ]
    yield Chart(
        say("Each condition's share"),
        bars(shares, 1),
        say("A share is the condition's effect over the sum of the effects."),
    )
    head = (say("Condition"), say("Greatest effect"), say("Proportion"), say("Effect"))
    effects = [
        (
            with_reasons(dot_joined(effect.entry.number, effect.label), effect.entry),
            effect.most,
            effect.entry.proportion,
            effect.effect,
        )
        for effect in result.effects
    ]
    yield ExhibitTable(say("Error-producing conditions"), head, effects)


def atheana(task: Task, result: AtheanaResult, language: Language) -> Iterator[Exhibit]:
    assert task.atheana
    actions = {id(action): number for number, action in enumerate(task.atheana.unsafe_actions, start=1)}
    ranked = [
        Bar(
            f"{forced.context.title} (UA{actions[id(forced.action)]})",
            float(forced.probability),
            language.brief.text(forced.probability),
            forced.probability == result.contexts[0].probability,
        )
        for forced in result.contexts
    ]
    yield Chart(say("Contexts, the most likely first"), bars(ranked))
    for action in task.atheana.unsafe_actions:
        contexts = [forced for forced in result.contexts if forced.action is action]
        rows = [
            (with_reasons(forced.context.title, forced.context), forced.chance, forced.failure, forced.probability)
            for forced in contexts
        ]
        sum_row = (
            say("Total"),
            None,
            None,
            JustifiedValue(total([forced.probability for forced in contexts]), strong=True),
        )
        head = (say("Context"), PROBABILITY, say("Unsafe action, in this context"), say("Product"))
        yield ExhibitTable(dot_joined(f"UA{actions[id(action)]}", action.title), head, [*rows, sum_row])


def cream(task: Task, result: CreamResult, language: Language) -> Iterator[Exhibit]:
    assert task.cream
    rows = [
        (
            language.heading(CONDITIONS[condition.key].label),
            with_own_reason(task.cream.conditions, condition.key),
            condition.given.influence,
            JustifiedValue(condition.adjusted.influence, strong=condition.adjusted is not condition.given),
        )
        for condition in result.conditions
    ]
    yield ExhibitTable(
        say("Common performance conditions"),
        (say("Condition"), RATING, say("Initial effect"), say("Adjusted effect")),
        rows,
    )
    yield Chart(
        say("Control mode"), mode_chart(result, language), say("This is the usual approximation of Hollnagel's chart.")
    )
    if task.cream.mode:
        yield ExhibitTable(say("Stated control mode"), (say("Control mode"),), [(with_own_reason(task.cream, "mode"),)])
    if not result.steps:
        return
    yield Chart(say("Profile of cognitive demands"), bars(_profile(result.demands, language), 1))
    yield Chart(say("Profile of cognitive failures"), bars(_profile(result.failures, language), 1))
    steps = [
        (
            with_reasons(step_name(task, weighed.entry), weighed.entry),
            weighed.entry.activity,
            dot_joined(weighed.entry.failure.value, weighed.entry.failure),
            weighed.nominal,
            weighed.weight,
            JustifiedValue(weighed.probability, strong=weighed.probability == result.probability),
        )
        for weighed in result.steps
    ]
    head = (STEP, say("Activity"), say("Failure mode"), NOMINAL, say("Weight"), PROBABILITY)
    yield ExhibitTable(say("Steps, by the {approach} approach", approach=task.cream.approach), head, steps)


def _profile(counts: dict[Cognition, int], language: Language) -> list[Bar]:
    shares = {cognition: Fraction(count, sum(counts.values())) for cognition, count in counts.items()}
    return [
        Bar(language.heading(cognition), float(share), f"{language.brief.text(Percent(share))} ({counts[cognition]})")
        for cognition, share in shares.items()
    ]


def mermos(task: Task, result: MermosResult, language: Language) -> Iterator[Exhibit]:
    for scenario, probability in result.scenarios:
        rows = [
            *(
                (say("Context"), with_reasons(element.name, element), chance(element.value))
                for element in scenario.context
            ),
            *(("CICA", with_reasons(element.name, element), chance(element.value)) for element in scenario.cicas),
            (
                say("No reconfiguration"),
                JustifiedValue(None, with_own_reason(scenario, "non_reconfiguration").reasons),
                chance(scenario.non_reconfiguration),
            ),
            (say("Product"), None, JustifiedValue(probability, strong=True)),
        ]
        title = dot_joined(scenario.title, scenario.function) if scenario.function else scenario.title
        yield ExhibitTable(title, (say("Element"), say("Description"), PROBABILITY), rows)
