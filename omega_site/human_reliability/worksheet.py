"""What every method returns, and the checks that several of them share."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple, TypeVar

from omega_site.core.findings import Finding, Place, note, warning
from omega_site.core.messages import Message, all_of, formula, joined, say
from omega_site.core.rules import OWN_RULE, Rule
from omega_site.core.trace import Input, TraceStep
from omega_site.records.models.choices import Method
from omega_site.records.models.tasks.fields import NamedValue, StepEntry
from omega_site.records.models.tasks.task import Task

CEILING_RULE = Rule("task-ceiling", OWN_RULE)

S = TypeVar("S", bound=StepEntry)
ONE = Fraction(1)


class Conclusion(NamedTuple):
    """A method's result in a sentence, without the method's name, and the step of the trace that leads to it."""

    message: Message
    reason: TraceStep


@dataclass(frozen=True)
class MethodResult:
    """The result of one method for a task.

    `probability` is that of failing each time the task is done. The four qualitative methods give none.
    """

    probability: Fraction | None
    concluded: Conclusion

    @property
    def conclusion(self) -> Message:
        return self.concluded.message

    @property
    def reason(self) -> TraceStep:
        return self.concluded.reason


@dataclass
class Worksheet:
    """The analysis of one task by one method, in progress. It gathers the steps of the trace, and the findings."""

    task: Task
    method: Method
    rule: Rule
    because: list[TraceStep] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def place(self) -> Place:
        return self.task.origin(self.method.value).place

    def add_step(
        self,
        message: Message,
        inputs: Iterable[Input] = (),
        rule: Rule | None = None,
        because: Iterable[TraceStep] = (),
    ) -> None:
        self.because.append(TraceStep(rule or self.rule, message, tuple(inputs), tuple(because)))

    def warning(self, code: str, place: Place, message: Message, hint: Message) -> None:
        self.findings.append(warning(code, place, message, hint, self.task.id))

    def note(self, code: str, place: Place, message: Message, hint: Message | None = None) -> None:
        self.findings.append(note(code, place, message, hint, self.task.id))

    def conclude(self, message: Message) -> Conclusion:
        titled = say("{method}: {conclusion}", method=self.method, conclusion=message)
        return Conclusion(message, TraceStep(self.rule, titled, because=tuple(self.because), anchor=self.method.value))

    def at_most_one(self, value: Fraction, place: Place | None = None) -> Fraction:
        if value <= 1:
            return value
        message = say("{method} computes {value}, which is no probability: 1 is used.", method=self.method, value=value)
        self.because.append(TraceStep(CEILING_RULE, message, loss=True))
        hint = say("Take it that the task fails in these conditions, and improve them.")
        self.warning("probability-above-one", place or self.place, message, hint)
        return ONE

    def in_order(self, entries: Iterable[S]) -> list[S]:
        """Sort entries in the order of the task's breakdown.

        A step that is left out would make the result too favourable, so it is a finding.
        """
        steps = self.task.all_steps
        position = {name: index for index, name in enumerate(steps)}
        ordered = sorted(entries, key=lambda entry: position[entry.step])
        covered = {step.id for entry in ordered for step in steps[entry.step].walk()}
        if missing := [name for name, step in steps.items() if not step.steps and name not in covered]:
            message = say(
                "{method} leaves out steps of {task}, as if they never failed: {steps}.",
                method=self.method,
                task=self.task.id,
                steps=all_of(missing),
            )
            hint = say("Analyse each of them, or the step that holds them.")
            self.warning("steps-left-out", self.place, message, hint)
        return ordered

    def step(self, entry: StepEntry) -> Message:
        return formula("{id} {title}", id=entry.step, title=self.task.all_steps[entry.step].title)


def times(factors: Iterable[object]) -> object:
    return joined(" × ", factors)


def explain_product(title: object, factors: Iterable[Fraction], result: Fraction) -> Message:
    return say("{title}: {product} = {result}.", title=title, product=times(factors), result=result)


def exact(value: float) -> Fraction:
    """Round a float to twelve figures, so that a result is the same on every machine and 0.01 is not 0.00999…"""
    return Fraction(f"{value:.12g}")


def cite_named(values: Iterable[NamedValue]) -> Iterator[Input]:
    return (Input(named.name, named.value, named.origin("value")) for named in values)
