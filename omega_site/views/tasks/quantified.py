"""The tables and charts of the eight methods that give a probability."""

from collections.abc import Iterator
from fractions import Fraction

from omega_site.core.messages import formula, joined, say
from omega_site.core.units import Percent
from omega_site.human_reliability import hcr, teseo
from omega_site.human_reliability.atheana import AtheanaResult
from omega_site.human_reliability.cream import CONDITIONS, CreamResult
from omega_site.human_reliability.heart import HeartResult
from omega_site.human_reliability.mermos import MermosResult, chance
from omega_site.human_reliability.slim import SlimResult
from omega_site.human_reliability.therp import TherpResult
from omega_site.human_reliability.worksheet import exact, total
from omega_site.i18n import Language
from omega_site.records.models.tasks.cream import Cognition
from omega_site.records.models.tasks.fields import OnStep
from omega_site.records.models.tasks.task import Task
from omega_site.views.diagrams.charts import Bar, bars
from omega_site.views.diagrams.task_charts import calibration, mode_chart, time_curve
from omega_site.views.diagrams.task_trees import event_tree
from omega_site.views.tasks.exhibits import Chart, Exhibit, ExhibitTable, ReasonedValue, reasoned, with_own_reason

STEP, PROBABILITY, FACTOR, RATING, NOMINAL = (
    say("Step"),
    say("Probability"),
    say("Factor"),
    say("Rating"),
    say("Nominal probability"),
)


def step(task: Task, entry: OnStep) -> object:
    return joined(" ", (entry.step, task.all_steps[entry.step].title))


def coded(code: object, label: object) -> object:
    return joined(" · ", (code, label))


def therp(task: Task, result: TherpResult, language: Language) -> Iterator[Exhibit]:
    note = say("Success runs down the stem, and a dashed branch is a recovery. The thick branch fails most often.")
    yield Chart(say("Event tree"), event_tree(task, result, language), note)
    head = (STEP, NOMINAL, FACTOR, say("Error"), say("Recovery"), say("Failure here"))
    rows = [
        (
            reasoned(step(task, one.entry), one.entry),
            one.nominal,
            one.factor or "–",
            one.error,
            one.recovery,
            one.failure,
        )
        for one in result.branches
    ]
    yield ExhibitTable(say("Errors and recoveries"), head, rows)


def five_factors(task: Task, result: teseo.TeseoResult, language: Language) -> Iterator[Exhibit]:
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
    every = {
        f"{letter}{number}": one
        for letter, group in (("A", result.anchors), ("S", result.scenarios))
        for number, one in enumerate(group, start=1)
    }
    rows = [
        (reasoned(coded(name, one.entry.title), one.entry), one.index, one.probability) for name, one in every.items()
    ]
    yield ExhibitTable(
        say("Anchors (A) and scenarios (S)"), (say("Title"), say("Success likelihood index"), PROBABILITY), rows
    )
    ratings = [
        (reasoned(weight.name, weight), weight.value, *(one.entry.ratings[at].value for one in every.values()))
        for at, weight in enumerate(task.slim.weights)
    ]
    yield ExhibitTable(say("Ratings, from 1 (worst) to 9 (best)"), (FACTOR, say("Weight"), *every), ratings)


def time_reliability(task: Task, result: hcr.HcrResult, language: Language) -> Iterator[Exhibit]:
    assert task.hcr
    yield Chart(say("No response against time"), time_curve(result, language))
    rows = [
        (
            say("Behaviour"),
            with_own_reason(task.hcr, "behaviour"),
            formula("β = {beta} · γ = {gamma} · η = {eta}", **result.curve._asdict()),
        ),
        *(
            (hcr.NAMES[key], with_own_reason(task.hcr, key), formula("× {k}", k=1 + one))
            for key, one in result.factors.items()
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
    rows = [(ReasonedValue(coded(kind.value, kind), with_own_reason(task.heart, "task_type").whys), result.nominal)]
    yield ExhibitTable(say("Generic task"), (say("Type"), NOMINAL), rows)
    if not result.effects:
        return
    most, words = max(one.share for one in result.effects), language.brief
    shares = [
        Bar(
            words.text(coded(one.entry.number, one.label)),
            float(one.share),
            words.text(Percent(one.share)),
            one.share == most,
        )
        for one in result.effects
    ]
    yield Chart(
        say("Each condition's share"),
        bars(shares, 1),
        say("A share is the condition's effect over the sum of the effects."),
    )
    head = (say("Condition"), say("Greatest effect"), say("Proportion"), say("Effect"))
    effects = [
        (reasoned(coded(one.entry.number, one.label), one.entry), one.most, one.entry.proportion, one.effect)
        for one in result.effects
    ]
    yield ExhibitTable(say("Error-producing conditions"), head, effects)


def atheana(task: Task, result: AtheanaResult, language: Language) -> Iterator[Exhibit]:
    assert task.atheana
    actions = {id(one): number for number, one in enumerate(task.atheana.unsafe_actions, start=1)}
    ranked = [
        Bar(
            f"{one.context.title} (UA{actions[id(one.action)]})",
            float(one.probability),
            language.brief.text(one.probability),
            one.probability == result.contexts[0].probability,
        )
        for one in result.contexts
    ]
    yield Chart(say("Contexts, the most likely first"), bars(ranked))
    for action in task.atheana.unsafe_actions:
        its = [one for one in result.contexts if one.action is action]
        rows = [(reasoned(one.context.title, one.context), one.chance, one.failure, one.probability) for one in its]
        sum_row = (say("Total"), None, None, ReasonedValue(total(one.probability for one in its), strong=True))
        head = (say("Context"), PROBABILITY, say("Unsafe action, in this context"), say("Product"))
        yield ExhibitTable(coded(f"UA{actions[id(action)]}", action.title), head, [*rows, sum_row])


def cream(task: Task, result: CreamResult, language: Language) -> Iterator[Exhibit]:
    assert task.cream
    rows = [
        (
            language.heading(CONDITIONS[one.key].label),
            with_own_reason(task.cream.conditions, one.key),
            one.given.influence,
            ReasonedValue(one.adjusted.influence, strong=one.adjusted is not one.given),
        )
        for one in result.conditions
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
            reasoned(step(task, one.entry), one.entry),
            one.entry.activity,
            coded(one.entry.failure.value, one.entry.failure),
            one.nominal,
            one.weight,
            ReasonedValue(one.probability, strong=one.probability == result.probability),
        )
        for one in result.steps
    ]
    head = (STEP, say("Activity"), say("Failure mode"), NOMINAL, say("Weight"), PROBABILITY)
    yield ExhibitTable(say("Steps, by the {approach} approach", approach=task.cream.approach), head, steps)


def _profile(counts: dict[Cognition, int], language: Language) -> list[Bar]:
    shares = {one: Fraction(count, sum(counts.values())) for one, count in counts.items()}
    return [
        Bar(language.heading(one), float(share), f"{language.brief.text(Percent(share))} ({counts[one]})")
        for one, share in shares.items()
    ]


def mermos(task: Task, result: MermosResult, language: Language) -> Iterator[Exhibit]:
    for scenario, probability in result.scenarios:
        rows = [
            *((say("Context"), reasoned(one.name, one), chance(one.value)) for one in scenario.context),
            *(("CICA", reasoned(one.name, one), chance(one.value)) for one in scenario.cicas),
            (
                say("No reconfiguration"),
                ReasonedValue(None, with_own_reason(scenario, "non_reconfiguration").whys),
                chance(scenario.non_reconfiguration),
            ),
            (say("Product"), None, ReasonedValue(probability, strong=True)),
        ]
        title = coded(scenario.title, scenario.function) if scenario.function else scenario.title
        yield ExhibitTable(title, (say("Element"), say("Description"), PROBABILITY), rows)
