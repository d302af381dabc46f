"""The tables and charts of the four methods that give no probability."""

from collections.abc import Iterator
from fractions import Fraction

from omega_site.core.messages import formula, joined, say
from omega_site.core.units import Percent
from omega_site.human_reliability.acih import AcihResult
from omega_site.human_reliability.fram import FramResult
from omega_site.human_reliability.sherpa import SherpaResult
from omega_site.human_reliability.tripod import TripodResult
from omega_site.i18n import Language
from omega_site.records.models.tasks.acih import Drift, DriftConsequence
from omega_site.records.models.tasks.fram import Aspect, FramCondition, Function
from omega_site.records.models.tasks.sherpa import Grade
from omega_site.records.models.tasks.task import Task
from omega_site.views.diagrams.charts import Bar, bars
from omega_site.views.diagrams.fram import CORNERS, network
from omega_site.views.tasks.exhibits import Chart, Exhibit, ExhibitTable, ReasonedValue, reasoned
from omega_site.views.tasks.quantified import FACTOR, STEP, coded, step


def sherpa(task: Task, result: SherpaResult, language: Language) -> Iterator[Exhibit]:
    def cell(likelihood: Grade, criticality: Grade) -> object:
        names = [
            formula("{step}\xa0{mode}", step=at.step, mode=one.mode.value)
            for at, one in result.cell(likelihood, criticality)
        ]
        return ReasonedValue(joined(", ", names), strong=criticality is Grade.HIGH) if names else "–"

    head = (say("Likelihood"), *(say("Criticality: {grade}", grade=grade) for grade in Grade))
    grid = [
        (language.heading(likelihood), *(cell(likelihood, grade) for grade in Grade)) for likelihood in reversed(Grade)
    ]
    yield ExhibitTable(say("Likelihood × criticality"), head, grid)
    rows = [
        (
            step(task, at),
            reasoned(joined(" · ", filter(None, (one.mode.value, one.mode, one.description))), one),
            one.consequence,
            one.recovery,
            one.likelihood,
            ReasonedValue(one.criticality, strong=one.criticality is Grade.HIGH),
            one.remedy,
        )
        for at, one in result.errors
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
            reasoned(coded(one.question.name, one.question.title), one.question),
            one.question.factor,
            one.question.favourable,
            formula("{favourable}/{answers}", favourable=one.favourable, answers=one.answers),
            language.brief.text(Percent(Fraction(one.favourable, one.answers))) if one.answers else "–",
        )
        for one in result.questions
    ]
    yield ExhibitTable(
        say("Questions"), (say("Question"), FACTOR, say("Favourable answer"), say("Answers"), say("Score")), rows
    )


def acih(task: Task, result: AcihResult, language: Language) -> Iterator[Exhibit]:
    assert task.acih
    functions, procedures = task.acih.functions, task.acih.procedures
    matrix = [(coded(name, title), *(name in one.functions for one in procedures)) for name, title in functions.items()]
    contexts = (
        [(say("Contexts"), *(one.contexts for one in procedures))] if any(one.contexts for one in procedures) else []
    )
    yield ExhibitTable(
        say("Functions × procedures"),
        (say("Function"), *(coded(one.name, one.title) for one in procedures)),
        [*matrix, *contexts],
    )
    modes = [mode for mode in Drift if any(mode in one.modes for one in result.steps)]
    rows = [
        (reasoned(step(task, one), one), one.behaviour, *("✕" if mode in one.modes else None for mode in modes))
        for one in result.steps
    ]
    yield ExhibitTable(say("Behaviours and drift modes"), (STEP, say("Behaviour"), *map(language.heading, modes)), rows)
    names = [one.step for one in result.steps if any(one.step in scenario.states for scenario in result.scenarios)]
    scenarios = [
        (
            reasoned(coded(number, one.title) if one.title else number, one),
            *(one.states.get(name, "–") for name in names),
            ReasonedValue(
                coded(one.consequence.value, one.consequence), strong=one.consequence is DriftConsequence.CATASTROPHIC
            ),
        )
        for number, one in enumerate(result.scenarios, start=1)
    ]
    yield ExhibitTable(
        say("Rated scenarios"), ("#", *names, say("Consequence")), scenarios, say("A dash is a step done correctly.")
    )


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
            coded(function.name, function.title),
            (say("Element"), say("Description")),
            list(_function(function, result, language)),
        )


def _function(function: Function, result: FramResult, language: Language) -> Iterator[tuple[object, object]]:
    yield say("Category"), function.category
    for aspect in Aspect:
        arriving = [one for one in result.couplings if (one.target, one.aspect) == (function.name, aspect)]
        texts = [
            joined(" ← ", (text, *(one.source for one in arriving if one.text == text)))
            for text in getattr(function, aspect.value)
        ]
        if texts:
            yield language.heading(aspect), joined(" · ", texts)
    for rated in function.conditions:
        condition = FramCondition.parse(rated.name)
        yield coded(condition.name, condition), reasoned(rated.value, rated)
    yield say("Variability"), ReasonedValue(result.variability[function.name] or say("not known"), strong=True)
    if function.barriers:
        yield say("Barriers"), joined(" · ", function.barriers)
