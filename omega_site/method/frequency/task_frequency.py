"""A frequency drawn from a task: its probability of failure, times how often it is done."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeVar

from omega_site.core.findings import Finding, error
from omega_site.core.messages import StepLink, one_of, say
from omega_site.core.rules import OMEGA_P, OWN_RULE, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.core.units import PerYear
from omega_site.records.models.barrier import Barrier, Human
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Method
from omega_site.records.models.quantities import FromTask
from omega_site.records.models.scenario import Event, Scenario
from omega_site.records.study import Study

TASK_FREQUENCY_RULE = Rule("task-frequency", section(OMEGA_P, "4.2"), OWN_RULE)

# For each task, the probability by each method that gives one.
Probabilities = Mapping[str, Mapping[Method, Fraction]]
E = TypeVar("E", bound=Event)


@dataclass(frozen=True, slots=True)
class TaskUse:
    """One place where a record draws on a task.

    `title` is that of the event whose frequency is drawn, or of the barrier.
    """

    record: Record
    title: str
    given: FromTask | Human
    task: str


def task_uses(study: Study) -> Iterator[TaskUse]:
    for scenario in study.scenarios.values() if study.tasks else ():
        for event in scenario.parts():
            if isinstance(event, Event) and isinstance(event.frequency, FromTask):
                yield TaskUse(scenario, event.title, event.frequency, event.frequency.task)
    for barrier in study.barriers.values():
        if isinstance(barrier.demand, FromTask):
            yield TaskUse(barrier, barrier.title, barrier.demand, barrier.demand.task)
        if barrier.human and barrier.human.task:
            yield TaskUse(barrier, barrier.title, barrier.human, barrier.human.task)


def unusable(use: TaskUse, tasks: Probabilities) -> Iterator[Finding]:
    """The errors that keep a missing probability from passing for a zero."""
    method, by_method = use.given.method, tasks[use.task]
    place = use.given.origin("method" if method else "task").place
    usable = [candidate.value for candidate, probability in by_method.items() if probability]
    hint = (
        say("Name {methods}.", methods=one_of(usable))
        if usable
        else say("Analyse the task by a method that gives a probability, such as HEART.")
    )
    if method and method not in by_method:
        yield error(
            "no-probability", place, say("{task} has no probability by {method}.", task=use.task, method=method), hint
        )
    elif not by_method:
        yield error("no-probability", place, say("No method gives {task} a probability.", task=use.task), hint)
    elif not (by_method[method] if method else max(by_method.values())):
        message = say("The probability of {task} is 0, and no human task is certain to succeed.", task=use.task)
        yield error("no-probability", place, message, say("Look for the failures that the analysis leaves out."))


def with_rates(study: Study, tasks: Probabilities) -> Study:
    """The same study, in which each frequency drawn from a task knows that task's probability."""

    def with_rate(frequency: FromTask) -> FromTask:
        return frequency.at_rate(tasks[frequency.task][frequency.method])

    def event_with_rates(original: E) -> E:
        if isinstance(original.frequency, FromTask):
            return original.model_copy(update={"frequency": with_rate(original.frequency)})
        return original.model_copy(update={"causes": tuple(map(event_with_rates, original.causes))})

    changed: dict[str, Record] = {}
    for name, record in {use.record.id: use.record for use in task_uses(study)}.items():
        if isinstance(record, Scenario):
            changed[name] = event_with_rates(record)
        elif isinstance(record, Barrier) and isinstance(record.demand, FromTask):
            changed[name] = record.model_copy(update={"demand": with_rate(record.demand)})
    return replace(study, records=study.records | changed) if changed else study


def drawn_from_task(frequency: object) -> tuple[TraceStep, ...]:
    if not isinstance(frequency, FromTask):
        return ()
    message = say(
        "By {method}, {task} fails with a probability of {rate}. Times a year: {times}. That makes {frequency}.",
        method=frequency.method,
        task=StepLink(frequency.task, frequency.method.value),
        rate=frequency.rate,
        times=frequency.times,
        frequency=PerYear(frequency.value),
    )
    return (TraceStep(TASK_FREQUENCY_RULE, message),)
