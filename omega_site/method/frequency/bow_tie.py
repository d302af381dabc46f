"""An evaluated bow-tie: the scenario's own tree, with what happens at each node.

Each node's `anchor` is that of its step in the scenario's trace.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from omega_site.core.immutable import immutable
from omega_site.core.messages import joined, say
from omega_site.core.trace import Trace, TraceStep
from omega_site.core.units import Duration
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.or_gate import or_gate
from omega_site.method.frequency.shared_pfds import Raised
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.path.counting import available_time
from omega_site.method.path.paths import Flow, Path, UseVerdict
from omega_site.method.path.step_credit import PathCredit, StepCredits
from omega_site.records.models.scenario import Cause, Event, Scenario, SecondaryEvent, Use
from omega_site.records.parsing.parse_context import Ref

if TYPE_CHECKING:
    from omega_site.method.frequency.outline import Outline


@immutable
class UseResult:
    """One use of a barrier in a step, with its verdict on each path.

    It stands at `position` in the step that has these `credits`. `ahead` gives the credits of the barriers listed
    before this one: what gets past them calls on this one.
    """

    use: Use
    barrier: BarrierResult
    credits: StepCredits
    position: int
    ahead: Callable[[], StepCredits]
    works: tuple["OutcomeResult", ...]

    @property
    def verdicts(self) -> tuple[tuple[PathCredit, UseVerdict], ...]:
        position, credits = self.position, self.credits.path_credits
        return tuple([(credit, credit.verdicts[position]) for credit in credits if position < len(credit.verdicts)])

    @property
    def available_time(self) -> Duration | None:
        """The time that the barrier has here, or None if no time limit applies to it."""
        return available_time(self.use, self.barrier)

    @property
    def counts(self) -> bool:
        """Whether it counts on any path."""
        return any(verdict.level for _, verdict in self.verdicts)

    @property
    def levels(self) -> list[int]:
        """The levels at which it counts, on the paths that reach it. 0 stands for those where it does not."""
        return sorted({verdict.level for _, verdict in self.verdicts})


@immutable
class StepResult:
    """One evaluated `barriers` list: each of its uses, and its credit on each path."""

    anchor: str
    uses: tuple[UseResult, ...]
    credits: StepCredits
    after_central: bool


@immutable
class Leaf:
    """An outcome that names a phenomenon, with the paths that reach it.

    `route` says how the phenomenon is reached from the central event, or from a barrier that works.
    """

    anchor: str
    phenomenon: Ref
    flow: Flow
    route: tuple[object, ...]


@immutable
class SecondaryEventResult:
    """An evaluated secondary event: the paths before it, then the paths and outcomes of each of its two branches."""

    anchor: str
    secondary_event: SecondaryEvent
    before: Flow
    yes: Flow
    no: Flow
    then: tuple["OutcomeResult", ...]
    otherwise: tuple["OutcomeResult", ...]


@immutable
class MitigationResult:
    """An evaluated step of barriers among the outcomes, with what follows if they fail."""

    step: StepResult
    fails: tuple["OutcomeResult", ...]


OutcomeResult = Leaf | SecondaryEventResult | MitigationResult


@dataclass(frozen=True, slots=True)
class Overlap:
    """Whether an AND gate is refined. If it is, `years` is the sum of the two durations.

    The gate's frequency is `raised` if a component that its barriers share calls for it.
    """

    years: Fraction | None
    reason: TraceStep
    raised: Raised | None = None


class Feed(NamedTuple):
    """The paths that reach a domino effect's source in one scenario, at the central event or at one outcome."""

    scenario: "ScenarioResult"
    anchor: str
    flow: Flow

    def key_at(self, number: int, path: Path) -> str:
        """The key of one of these paths once it has gone on as the event `number` of another scenario."""
        return f"{number}<{self.scenario.record.id}#{self.anchor}:{path.key}"


@dataclass(frozen=True, slots=True)
class Upstream:
    """What a domino effect inherits from its source: the paths of its `feeds`.

    `counted` and `disabled` take in all that lies on the way to the source, and `scenarios` all those that it follows
    from, however far up. `highest_k` is the highest factor K among them. It is `merged` into one path if it is too
    intricate to follow, and `reread` if it was evaluated again for the place where it stands.
    """

    feeds: tuple[Feed, ...]
    counted: Mapping[str, int]
    disabled: Mapping[str, Event]
    scenarios: frozenset[str]
    highest_k: int | None
    merged: bool = False
    reread: bool = False

    @property
    def frequency(self) -> Frequency | None:
        inputs = [feed.flow.frequency for feed in self.feeds if feed.flow.frequency]
        return or_gate(inputs) if inputs else None

    @property
    def depth(self) -> int:
        return max((feed.scenario.depth for feed in self.feeds), default=0)

    @property
    def starts(self) -> int:
        """The routes by which an initiating event leads to the source."""
        return sum(len(path.trail.initiators) for feed in self.feeds for path in feed.flow.paths)


class NodeCounts(NamedTuple):
    """How many nodes of each kind have been evaluated, at some point of a bow-tie."""

    steps: int
    secondary_events: int
    leaves: int
    dominoes: int


@immutable
class EventResult:
    """An evaluated cause or central event.

    `flow` is the event's own, before its condition and its barriers; `leaving` is after both. `counts` includes
    its own nodes.
    """

    number: int
    event: Event
    causes: tuple["EventResult", ...]
    overlap: Overlap | None
    flow: Flow
    conditioned: Flow
    step: StepResult | None
    leaving: Flow
    upstream: Upstream | None
    counts: NodeCounts

    def as_it_started(self, path: Path) -> Path:
        """One of the paths that start at this event, as it was there."""
        return next(start for start in self.flow.paths if start.key == path.key)

    @property
    def anchor(self) -> str:
        return "central" if isinstance(self.event, Scenario) else f"event-{self.number}"

    @property
    def condition_anchor(self) -> str:
        return f"{self.anchor}-condition"

    def events(self) -> Iterator["EventResult"]:
        """Every event above, then this one."""
        for cause in self.causes:
            yield from cause.events()
        yield self

    def upstream_scenarios(self) -> frozenset[str]:
        """The scenarios from which a domino effect leads here."""
        return frozenset[str]().union(*(node.upstream.scenarios for node in self.events() if node.upstream))


@immutable
class PathEnd:
    """A path where it ends on the causes' side: at the central event, at an AND gate, or (None) cut short."""

    path: Path
    reaches: EventResult | None


@dataclass(frozen=True, slots=True)
class ScenarioResult:
    """An evaluated scenario: its causes, steps, outcomes and paths.

    `k` is the factor K that was applied. `in_context` evaluates it again with another K, and with more components
    disabled. Where a `gain_refused` has kept frequencies as they were, they no longer follow from its paths.
    """

    record: Scenario
    tree: EventResult
    outcomes: tuple[OutcomeResult, ...]
    steps: tuple[StepResult, ...]
    leaves: tuple[Leaf, ...]
    outline: "Outline"
    tell: Callable[[], Trace]
    k: int | None
    in_context: Callable[[int | None, Mapping[str, Event]], "ScenarioResult"]
    gain_refused: bool = False

    @property
    def paths(self) -> tuple[PathEnd, ...]:
        return self.outline.paths

    @property
    def dominant(self) -> frozenset[int]:
        """The numbers of the events on the path that contributes most to the central event."""
        return self.outline.dominant

    @property
    def depth(self) -> int:
        """The number of nodes on its longest path, domino effects included."""
        return self.outline.depth

    @property
    def trace(self) -> Trace:
        """The scenario's trace. It is many times the size of the result, so it is built on request and not kept."""
        return self.tell()

    @property
    def central(self) -> Frequency | None:
        return self.tree.flow.frequency

    @property
    def excluded(self) -> list[EventResult]:
        """The scenario's own events that are excluded."""
        return [node for node in self.tree.events() if node.event.excluded]

    @property
    def events(self) -> dict[str, Frequency | None]:
        """The frequency of each cause that has an id."""
        return {
            node.event.id: node.flow.frequency
            for node in self.tree.events()
            if isinstance(node.event, Cause) and node.event.id
        }


@dataclass(frozen=True, slots=True)
class Placement:
    """One place where a barrier is used."""

    scenario: Scenario
    step: StepResult
    use: UseResult


def route_of(leaf: Leaf) -> object:
    return joined(" → ", leaf.route) if leaf.route else say("directly from the central event")
