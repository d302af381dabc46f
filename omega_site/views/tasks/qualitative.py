"""The tables and charts of the four methods that give no probability."""

from collections.abc import Iterator
from fractions import Fraction

from omega_site.core.messages import formula, joined, say
from omega_site.core.units import Percent
from omega_site.human_reliability.acih import AcihResult, drifts_of
from omega_site.human_reliability.acih_weighing import Balance, tolerated_limit
from omega_site.human_reliability.fram import FramResult
from omega_site.human_reliability.sherpa import SherpaResult
from omega_site.human_reliability.tripod import TripodResult
from omega_site.i18n import Language
from omega_site.records.models.labels import label_of
from omega_site.records.models.tasks.acih import (
    Acih,
    AcihScenario,
    Drift,
    DriftConsequence,
    DriftSeverity,
    WeighingCriterion,
)
from omega_site.records.models.tasks.fram import Aspect, FramCondition, Function
from omega_site.records.models.tasks.sherpa import Grade
from omega_site.records.models.tasks.task import Task
from omega_site.views.diagrams.charts import Bar, bars
from omega_site.views.diagrams.fram import CORNERS, network
from omega_site.views.tasks.exhibits import (
    FACTOR,
    STEP,
    Chart,
    Exhibit,
    ExhibitTable,
    JustifiedValue,
    dot_joined,
    step_name,
    with_reasons,
)


def sherpa(task: Task, result: SherpaResult, language: Language) -> Iterator[Exhibit]:
    def cell(likelihood: Grade, criticality: Grade) -> object:
        names = [
            formula("{step}\xa0{mode}", step=entry.step, mode=error.mode.value)
            for entry, error in result.cell(likelihood, criticality)
        ]
        return JustifiedValue(joined(", ", names), strong=criticality is Grade.HIGH) if names else "–"

    head = (say("Likelihood"), *(say("Criticality: {grade}", grade=grade) for grade in Grade))
    grid = [
        (language.heading(likelihood), *(cell(likelihood, grade) for grade in Grade)) for likelihood in reversed(Grade)
    ]
    yield ExhibitTable(say("Likelihood × criticality"), head, grid)
    rows = [
        (
            step_name(task, entry),
            with_reasons(joined(" · ", filter(None, (error.mode.value, error.mode, error.description))), error),
            error.consequence,
            error.recovery,
            error.likelihood,
            JustifiedValue(error.criticality, strong=error.criticality is Grade.HIGH),
            error.remedy,
        )
        for entry, error in result.errors
    ]
    columns = (
        STEP,
        say("Failure mode"),
        say("Consequence"),
        say("Recovery"),
        say("Likelihood"),
        say("Criticality"),
        say("Remedy"),
    )
    yield ExhibitTable(say("Credible errors"), columns, rows)


def tripod(task: Task, result: TripodResult, language: Language) -> Iterator[Exhibit]:
    profile = [
        Bar(
            language.heading(factor),
            float(score or 0),
            language.brief.text(say("not assessed") if score is None else Percent(score)),
            factor in result.weakest,
        )
        for factor, score in result.scores.items()
    ]
    note = say("Share of favourable answers. Respondents: {count}.", count=result.respondents)
    yield Chart(say("Profile of the eleven factors"), bars(profile, 1), note)
    rows = [
        (
            with_reasons(dot_joined(answered.question.name, answered.question.title), answered.question),
            answered.question.factor,
            answered.question.favourable,
            formula("{favourable}/{answers}", favourable=answered.favourable, answers=answered.answers),
            language.brief.text(Percent(Fraction(answered.favourable, answered.answers))) if answered.answers else "–",
        )
        for answered in result.questions
    ]
    yield ExhibitTable(
        say("Questions"), (say("Question"), FACTOR, say("Favourable answer"), say("Answers"), say("Score")), rows
    )


def acih(task: Task, result: AcihResult, language: Language) -> Iterator[Exhibit]:
    assert task.acih
    functions, procedures = task.acih.functions, task.acih.procedures
    matrix = [
        (dot_joined(name, title), *(name in procedure.functions for procedure in procedures))
        for name, title in functions.items()
    ]
    contexts = (
        [(say("Contexts"), *(procedure.contexts for procedure in procedures))]
        if any(procedure.contexts for procedure in procedures)
        else []
    )
    yield ExhibitTable(
        say("Functions × procedures"),
        (say("Function"), *(dot_joined(procedure.name, procedure.title) for procedure in procedures)),
        [*matrix, *contexts],
    )
    modes = [mode for mode in Drift if any(mode in entry.modes for entry in result.steps)]
    rows = [
        (
            with_reasons(step_name(task, entry), entry),
            entry.behaviour,
            *("✕" if mode in entry.modes else None for mode in modes),
        )
        for entry in result.steps
    ]
    yield ExhibitTable(say("Behaviours and drift modes"), (STEP, say("Behaviour"), *map(language.heading, modes)), rows)
    names = [
        entry.step for entry in result.steps if any(entry.step in scenario.states for scenario in result.scenarios)
    ]
    scenarios = [
        (
            with_reasons(dot_joined(number, rated.title) if rated.title else number, rated),
            *(rated.states.get(name, "–") for name in names),
            JustifiedValue(
                dot_joined(rated.consequence.value, rated.consequence),
                strong=rated.consequence is DriftConsequence.CATASTROPHIC,
            ),
        )
        for number, rated in enumerate(result.scenarios, start=1)
    ]
    yield ExhibitTable(
        say("Rated scenarios"), ("#", *names, say("Consequence")), scenarios, say("A dash is a step done correctly.")
    )
    yield from _weighing(task.acih, result)


def _weighing(given: Acih, result: AcihResult) -> Iterator[Exhibit]:
    name, prescribed = say("Criterion"), label_of(WeighingCriterion, "prescribed")
    criteria = [
        (
            with_reasons(criterion.title, criterion),
            criterion.unit or "–",
            criterion.prescribed,
            tolerated_limit(criterion),
        )
        for criterion in given.criteria
    ]
    head = (name, say("Unit of measure"), prescribed, label_of(WeighingCriterion, "tolerated"))
    yield ExhibitTable(
        say("Criteria of the weighing"), head, criteria, say("These are severities: the higher, the worse.")
    )
    severities = (label_of(DriftSeverity, key) for key in ("controlled", "uncontrolled"))
    columns = (name, *severities, say("Benefit"), say("Cost"), say("Potential deficit"))
    for number, drift in result.weighed.items():
        title = dot_joined(
            say("Weighing of scenario {number}", number=number), drift.scenario.title or drifts_of(drift.scenario)
        )
        yield ExhibitTable(title, columns, list(map(_balance, drift.balances)), drift.verdict)
    recoveries = [
        (dot_joined(number, scenario.title or drifts_of(scenario)), scenario.recovery)
        for number, scenario in enumerate(result.scenarios, start=1)
        if scenario.recovery
    ]
    yield ExhibitTable(say("Regaining control"), (say("Scenario"), label_of(AcihScenario, "recovery")), recoveries)


def _balance(balance: Balance) -> list[object]:
    severity = balance.severity
    figures = (severity.controlled, severity.uncontrolled, balance.benefit, balance.cost, balance.deficit)
    *cells, deficit = (say("not assessed") if figure is None else balance.amount(figure) for figure in figures)
    return [balance.criterion.title, *cells, JustifiedValue(deficit, strong=balance.tolerated is False)]


def fram(task: Task, result: FramResult, language: Language) -> Iterator[Exhibit]:
    letters = joined(
        ", ", (formula("{letter}\xa0{aspect}", letter=CORNERS[aspect][2], aspect=aspect) for aspect in Aspect)
    )
    note = say("{letters}. A thick wire leaves a function whose variability is high or not known.", letters=letters)
    yield Chart(say("Network of functions"), network(result, language), note)
    yield ExhibitTable(
        say("Propagation paths"),
        (say("Path"), say("Variability at its start")),
        [(joined(" → ", path), result.variability[path[0]] or say("not known")) for path in result.paths],
    )
    for function in result.functions:
        yield ExhibitTable(
            dot_joined(function.name, function.title),
            (say("Element"), say("Description")),
            list(_function(function, result, language)),
        )


def _function(function: Function, result: FramResult, language: Language) -> Iterator[tuple[object, object]]:
    yield say("Category"), function.category
    for aspect in Aspect:
        arriving = [
            coupling for coupling in result.couplings if (coupling.target, coupling.aspect) == (function.name, aspect)
        ]
        texts = [
            joined(" ← ", (text, *(coupling.source for coupling in arriving if coupling.text == text)))
            for text in getattr(function, aspect.value)
        ]
        if texts:
            yield language.heading(aspect), joined(" · ", texts)
    for rated in function.conditions:
        condition = FramCondition.parse(rated.name)
        yield dot_joined(condition.name, condition), with_reasons(rated.value, rated)
    yield say("Variability"), JustifiedValue(result.variability[function.name] or say("not known"), strong=True)
    if function.barriers:
        yield say("Barriers"), joined(" · ", function.barriers)
