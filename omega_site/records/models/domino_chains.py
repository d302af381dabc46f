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
    """`event`, in `scenario`, is `from` the `source`."""

    source: Ref
    scenario: Scenario
    event: Event


@dataclass(frozen=True)
class DominoChains:
    """`feeding` has, for each source, the scenarios that give it its frequency: itself, or those that name it."""

    dominoes: tuple[Domino, ...]
    feeding: Mapping[str, tuple[str, ...]]

    @classmethod
    def of(cls, scenarios: Mapping[str, Scenario]) -> Self:
        dominoes = tuple(
            Domino(event.source, one, event) for one in scenarios.values() for event in one.dominoes() if event.source
        )
        feeding: dict[str, dict[str, None]] = {one.source: {} for one in dominoes}
        for name, scenario in scenarios.items() if dominoes else ():
            for source in (name, *scenario.outcomes_named()):
                if source in feeding:
                    feeding[source][name] = None
        return cls(dominoes, {source: tuple(names) for source, names in feeding.items()})

    @cached_property
    def into(self) -> dict[str, list[Domino]]:
        """By the scenario that they start."""
        found: dict[str, list[Domino]] = {}
        for domino in self.dominoes:
            found.setdefault(domino.scenario.id, []).append(domino)
        return found

    @cached_property
    def out_of(self) -> dict[str, list[Domino]]:
        """By their source, and by each scenario that leads to it."""
        found: dict[str, list[Domino]] = {}
        for domino in self.dominoes:
            for name in dict.fromkeys((domino.source, *self.feeding[domino.source])):
                found.setdefault(name, []).append(domino)
        return found

    @cached_property
    def order(self) -> tuple[str, ...]:
        """The scenarios of all chains, each after those that it follows from."""
        return tuple(one for one in self._walk() if isinstance(one, str))

    def in_order(self, scenarios: Iterable[str]) -> list[str]:
        """All of the study's `scenarios`, those of chains first."""
        return list(dict.fromkeys((*self.order, *scenarios)))

    def cycles(self) -> Iterator[Finding]:
        for one in self._walk():
            if isinstance(one, Finding):
                yield one

    def before(self, scenario: str) -> Iterator[tuple[Ref, str]]:
        """Each of its sources, with each scenario that feeds that source."""
        return ((one.source, name) for one in self.into.get(scenario, ()) for name in self.feeding[one.source])

    def _walk(self) -> Iterator[str | Finding]:
        """Depth first, on a stack of its own: a chain may be longer than Python's. One error for each knot."""
        done, blamed = set[str](), set[str]()
        for start in self.into:
            # Each scenario under way, with the source by which the one before it led here.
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
                elif name in trail and current not in blamed:
                    loop = list(trail)[list(trail).index(name) :]
                    blamed.update(loop)
                    links = [(name, source), *((one, trail[one][0]) for one in reversed(loop[1:]))]
                    listed = [one for link in links for one in dict.fromkeys(link)]
                    yield field_errors.domino_cycle(source.place, [*listed, name])
