"""Domino effects: which scenarios follow from which, and the order in which to evaluate them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

from omega_site.core.findings import Finding
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.scenario import Event, Scenario
from omega_site.records.parsing.parse_context import Ref


class Domino(NamedTuple):
    """A domino effect: an `event` of a `scenario` that is caused by `source`, a scenario or a phenomenon."""

    source: Ref
    scenario: Scenario
    event: Event


@dataclass(frozen=True)
class DominoChains:
    """The domino effects of a study, as a graph between its scenarios.

    `feeding` has, for each source, the scenarios that give it its frequency: the source itself if it is a scenario, or
    else those that have it as an outcome.
    """

    dominoes: tuple[Domino, ...]
    feeding: Mapping[str, tuple[str, ...]]

    @classmethod
    def of(cls, scenarios: Mapping[str, Scenario]) -> Self:
        dominoes = tuple(
            Domino(event.source, scenario, event)
            for scenario in scenarios.values()
            for event in scenario.dominoes()
            if event.source
        )
        feeding: dict[str, dict[str, None]] = {domino.source: {} for domino in dominoes}
        for name, scenario in scenarios.items() if dominoes else ():
            for source in (name, *scenario.outcomes_named()):
                if source in feeding:
                    feeding[source][name] = None
        return cls(dominoes, {source: tuple(names) for source, names in feeding.items()})

    @cached_property
    def into(self) -> dict[str, list[Domino]]:
        """The domino effects, by the scenario that they start."""
        by_scenario: dict[str, list[Domino]] = {}
        for domino in self.dominoes:
            by_scenario.setdefault(domino.scenario.id, []).append(domino)
        return by_scenario

    @cached_property
    def out_of(self) -> dict[str, list[Domino]]:
        """The domino effects, by their source and by each scenario that leads to that source."""
        by_source: dict[str, list[Domino]] = {}
        for domino in self.dominoes:
            for name in dict.fromkeys((domino.source, *self.feeding[domino.source])):
                by_source.setdefault(name, []).append(domino)
        return by_source

    @cached_property
    def order(self) -> tuple[str, ...]:
        """The scenarios of all chains, each after those that it follows from."""
        return tuple(item for item in self._walk() if isinstance(item, str))

    def in_order(self, scenarios: Iterable[str]) -> list[str]:
        """Sort all of the study's `scenarios` for evaluation, those of chains first."""
        return list(dict.fromkeys((*self.order, *scenarios)))

    def cycles(self) -> Iterator[Finding]:
        for item in self._walk():
            if isinstance(item, Finding):
                yield item

    def before(self, scenario: str) -> Iterator[tuple[Ref, str]]:
        """The sources of a scenario's domino effects, each paired with each scenario that feeds it."""
        return ((domino.source, name) for domino in self.into.get(scenario, ()) for name in self.feeding[domino.source])

    def _walk(self) -> Iterator[str | Finding]:
        """Yield the scenarios in evaluation order, and one error for each group of cycles.

        The search is depth first, on its own stack: a chain may be longer than Python's recursion limit.
        """
        done, reported = set[str](), set[str]()
        for start in self.into:
            # Each scenario being visited, with the source that led to it and the sources left to follow.
            trail = {} if start in done else {start: (start, self.before(start))}
            while trail:
                current = next(reversed(trail))
                step = next(trail[current][1], None)
                if step is None:
                    trail.popitem()
                    done.add(current)
                    yield current
                    continue
                source, name = step
                if name not in trail and name not in done:
                    trail[name] = (source, self.before(name))
                elif name in trail and current not in reported:
                    loop = list(trail)[list(trail).index(name) :]
                    reported.update(loop)
                    links = [(name, source), *((scenario, trail[scenario][0]) for scenario in reversed(loop[1:]))]
                    cycle = [record_id for link in links for record_id in dict.fromkeys(link)]
                    yield field_errors.domino_cycle(source.place, [*cycle, name])
