"""A record's result in one sentence."""

from omega_site.core.messages import Message, all_of, say
from omega_site.evaluation.results import Evaluation
from omega_site.records.models.base import Record
from omega_site.views.badges import level_or_rejection


def summary(evaluation: Evaluation, record: Record) -> Message:
    name, study = record.id, evaluation.study
    if barrier := evaluation.barriers.get(name):
        level = level_or_rejection(barrier.nc, barrier.retained)
        return say(
            "Barrier ({kind}), {level}. {limit}", kind=barrier.record.kind, level=level, limit=barrier.limit.message
        )
    if scenario := evaluation.scenarios.get(name):
        if scenario.central is None:
            return say("Scenario whose central event cannot happen.")
        return say(
            "Scenario whose central event is {frequency}.", frequency=scenario.central.shown(study.record.method)
        )
    if phenomenon := evaluation.phenomena.get(name):
        if phenomenon.probability is None:
            return say("Phenomenon that no path reaches.")
        if phenomenon.acceptability is None:
            return say("Phenomenon of probability {letter}, whose gravity is not known.", letter=phenomenon.probability)
        return say(
            "Phenomenon of probability {letter} and gravity {gravity}: {acceptability}.",
            letter=phenomenon.probability,
            gravity=phenomenon.gravity,
            acceptability=phenomenon.acceptability,
        )
    if task := evaluation.tasks.get(name):
        if task.worst is None:
            return say("Task with no probability of failure worked out.")
        return say(
            "Task whose highest probability of failure is {probability}, by {method}.",
            probability=task.probabilities[task.worst],
            method=task.worst,
        )
    if component := study.components.get(name):
        if not evaluation.users[name]:
            return say("Component ({role}) that no barrier relies on.", role=component.role)
        return say("Component ({role}) of {barriers}.", role=component.role, barriers=all_of(evaluation.users[name]))
    return say(
        "Study. Barriers: {barriers}. Scenarios: {scenarios}. Phenomena: {phenomena}.",
        barriers=len(study.barriers),
        scenarios=len(study.scenarios),
        phenomena=len(study.phenomena),
    )
