"""A study's bow-ties as fault trees: a top gate for each central event and each phenomenon."""

import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from omega_site.analysis.path_values import StudyValues
from omega_site.core.messages import all_of, formula, say
from omega_site.core.spelling import without_accents
from omega_site.core.trace import nc
from omega_site.evaluation.results import Evaluation
from omega_site.method.frequency.bow_tie import EventResult
from omega_site.method.path.step_credit import PathCredit
from omega_site.records.models.base import Record
from omega_site.records.models.scenario import Condition
from omega_site.records.parsing.parse_context import Ref


@dataclass(frozen=True, eq=False)
class BasicEvent:
    """A leaf of a fault tree. `value` is a probability, or with `per_year` a frequency."""

    name: str
    label: object
    value: Fraction
    per_year: bool = False
    record: str | None = None


@dataclass(frozen=True, eq=False)
class FaultTreeGate:
    """A gate of a fault tree. Its `connective` is "and", "or" or "not"."""

    name: str
    label: object
    connective: str
    inputs: tuple["FaultTreeNode", ...]
    record: str | None = None


FaultTreeNode = FaultTreeGate | BasicEvent


@dataclass(frozen=True, eq=False)
class _IntermediateEvent:
    """An intermediate event on a path, which gives its name to a gate."""

    name: str
    label: object


@dataclass(frozen=True)
class _DominoSource:
    """The source of a domino effect, on a path that goes through it."""

    name: str


# The events that must all happen at one step of a path, or a place that the path goes through.
_PathPart = tuple[FaultTreeNode, ...] | _IntermediateEvent | _DominoSource


class _Path(NamedTuple):
    """What a path is made of, from its end back: all of `last`, and the path `before` it if there is one."""

    last: _PathPart
    before: "_Path | None" = None


@dataclass
class FaultTrees:
    """The fault trees of a study, which share their gates and basic events.

    `top_gates` has the top gate of each record. Two flags say which approximations were needed: `has_and_gate` for an
    AND gate of a bow-tie, and `has_groups` for barriers that fail as one event.
    """

    top_gates: dict[str, FaultTreeGate] = field(default_factory=dict)
    has_and_gate: bool = False
    has_groups: bool = False
    _names: dict[str, int] = field(default_factory=dict)
    basic_events: dict[Hashable, BasicEvent] = field(default_factory=dict)
    _gates: dict[Hashable, FaultTreeGate] = field(default_factory=dict)

    def unique_name(self, *name_parts: object) -> str:
        """A new name that any tool takes: ASCII letters and digits between single hyphens, unique whatever the case."""
        plain = "-".join(re.findall("[A-Za-z0-9_]+", " ".join(_ascii(str(word)) for word in name_parts)))
        name = plain
        while name.lower() in self._names:
            self._names[plain.lower()] += 1
            name = f"{plain}_{self._names[plain.lower()]}"
        self._names[name.lower()] = 1
        return name

    def basic_event(
        self,
        name_parts: tuple[object, ...],
        label: object,
        value: Fraction,
        per_year: bool = False,
        record: str | None = None,
    ) -> BasicEvent:
        if (name_parts, value) not in self.basic_events:
            self.basic_events[name_parts, value] = BasicEvent(
                self.unique_name(*name_parts), label, value, per_year, record
            )
        return self.basic_events[name_parts, value]

    def gate(
        self, connective: str, inputs: Sequence[FaultTreeNode], event: _IntermediateEvent | None = None
    ) -> FaultTreeNode:
        distinct = tuple(dict.fromkeys(inputs))
        if len(distinct) == 1 and connective != "not" and event is None:
            return distinct[0]
        if (key := (connective, distinct, event)) not in self._gates:
            name = self.unique_name(event.name) if event else self.unique_name(connective, len(self._gates) + 1)
            self._gates[key] = FaultTreeGate(name, event and event.label, connective, distinct)
        return self._gates[key]

    def branches(self, paths: Sequence[_Path]) -> list[FaultTreeNode]:
        """The inputs of an OR of the paths. Those that end alike share that end, which gives back the bow-tie."""
        ends: dict[_PathPart, list[_Path]] = {}
        for last, before in paths:
            ends.setdefault(last, []).extend([before] if before else [])
        return [self._branch(last, self.branches(earlier)) for last, earlier in ends.items()]

    def _branch(
        self,
        last: _PathPart,
        earlier: list[FaultTreeNode],
    ) -> FaultTreeNode:
        if isinstance(last, _IntermediateEvent):
            return self.gate("or", earlier, last)
        if isinstance(last, _DominoSource):
            whole = self.top_gates[last.name]
            return whole if tuple(dict.fromkeys(earlier)) == whole.inputs else self.gate("or", earlier)
        return self.gate("and", [*([self.gate("or", earlier)] if earlier else []), *last])

    def add_top(self, record: Record, paths: Sequence[_Path]) -> None:
        never = [] if paths else [self.basic_event(("never",), say("cannot happen"), Fraction(0))]
        inputs = tuple(dict.fromkeys((*self.branches(paths), *never)))
        self.top_gates[record.id] = FaultTreeGate(
            self.unique_name(record.TYPE.value, record.id), record.title, "or", inputs, record.id
        )


def _ascii(text: str) -> str:
    return "".join(letter if letter.isascii() else without_accents(letter) for letter in text)


def fault_trees(evaluation: Evaluation) -> FaultTrees:
    trees, arrivals = FaultTrees(), dict[str, list[_Path]]()
    study, values = evaluation.study, StudyValues(lambda name: _PathBuilder(name, trees))

    def add_phenomena(phenomena: Iterable[str]) -> None:
        for name in phenomena:
            if name not in trees.top_gates:
                trees.add_top(study.phenomena[name], arrivals.get(name, []))

    for name in study.chains.in_order(sorted(evaluation.scenarios)):
        add_phenomena(domino.source for domino in study.chains.into.get(name, ()))
        result = evaluation.scenarios[name]
        trees.add_top(result.record, values.of(result).at(name))
        for leaf in result.leaves:
            arrivals.setdefault(leaf.phenomenon, []).extend(values.of(result).by_anchor[leaf.anchor].values())
    add_phenomena(sorted(study.phenomena))
    return trees


class _PathBuilder:
    """The operations by which `StudyValues` turns each path of one scenario into a `_Path`."""

    def __init__(self, scenario: str, trees: FaultTrees) -> None:
        self.scenario, self.trees = scenario, trees
        self.intermediate_events: dict[int, _IntermediateEvent] = {}

    def handed_on(self, value: _Path, node: EventResult) -> _Path:
        assert node.event.source and node.upstream
        if len(node.flow.paths) == 1 and not node.upstream.reread:
            return self.merged([value], node)
        return _Path(_DominoSource(node.event.source), value)

    def merged(self, values: list[_Path], node: EventResult) -> _Path:
        assert node.event.source and node.upstream
        return self.initiator(node) if node.upstream.reread else _Path((self.trees.top_gates[node.event.source],))

    def initiator(self, node: EventResult) -> _Path:
        assert node.flow.frequency
        name_parts = ("initiator", self.scenario, node.number)
        return _Path(
            (self.trees.basic_event(name_parts, node.event.title, node.flow.frequency.per_year, per_year=True),)
        )

    def and_gate(self, node: EventResult, inputs: list[list[_Path]]) -> _Path:
        """Two frequencies cannot be multiplied. The rarest cause stays one, and the others become a probability."""
        self.trees.has_and_gate = True
        rates = [cause.leaving.frequency.per_year for cause in node.causes if cause.leaving.frequency]
        assert node.flow.frequency
        rarest, probability = rates.index(min(rates)), node.flow.frequency.per_year / min(rates)
        if probability > 1:
            return self.initiator(node)
        others = all_of(cause.event.title for position, cause in enumerate(node.causes) if position != rarest)
        label = say("Present at the same time: {causes}", causes=others)
        present = self.trees.basic_event(("present", self.scenario, node.number), label, probability)
        return _Path((self.trees.gate("or", self.trees.branches(inputs[rarest])), present))

    def event(self, value: _Path, node: EventResult) -> _Path:
        if node.event.frequency is not None:
            return value
        new = _IntermediateEvent(f"event {self.scenario} {node.number}", node.event.title)
        return _Path(self.intermediate_events.setdefault(node.number, new), value)

    def chance(self, value: _Path, anchor: str, condition: Condition, happens: bool) -> _Path:
        event = self.trees.basic_event(("condition", self.scenario, anchor), condition.event, condition.probability)
        return _Path((event if happens else self.trees.gate("not", [event]),), value)

    def barriers(self, value: _Path, path_credit: PathCredit) -> _Path:
        events, names = [], sorted(verdict.use.barrier for verdict in path_credit.verdicts if verdict.level)
        if path_credit.raised and path_credit.raised.per_year != 1:
            return self._step_with_shared_component(value, path_credit, names)
        for factor in path_credit.factors:
            if factor.barrier:
                record = factor.barrier.record
                label = formula("{id} · {title} ({level})", id=record.id, title=record.title, level=nc(factor.level))
                events.append(
                    self.trees.basic_event(("barrier", record.id), label, factor.quantitative, record=record.id)
                )
                continue
            self.trees.has_groups = True
            label = say("{barriers}, for a credit of {credit}", barriers=all_of(names), credit=factor.level)
            events.append(self.trees.basic_event(("step", *names), label, factor.quantitative))
        return _Path(tuple(events), value) if events else value

    def _step_with_shared_component(self, value: _Path, path_credit: PathCredit, names: list[Ref]) -> _Path:
        """A step that a shared component holds back is one event. If it undoes earlier credit, the path starts anew."""
        self.trees.has_groups = True
        before, after = path_credit.before, path_credit.after.frequency.per_year
        label = say("{barriers}, given the components shared on this path", barriers=all_of(names))
        if after <= before.frequency.per_year:
            return _Path((self.trees.basic_event(("step", *names), label, after / before.frequency.per_year),), value)
        label = formula("{origin} · {step}", origin=before.origin.title, step=label)
        name_parts = ("initiator", self.scenario, before.key, *names, len(self.trees.basic_events))
        return _Path((self.trees.basic_event(name_parts, label, after, per_year=True),))
