"""How a scenario moved.

The method is cautious, not monotonic: taking a barrier away can leave a frequency as it was, or even lower it. So what
each barrier earns is compared path by path, whatever the frequencies do.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from omega_site.core.messages import Link, all_of, quoted, say
from omega_site.core.trace import nc
from omega_site.core.units import FrequencyClass, Treatment
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.frequency.treatments import NEVER
from omega_site.method.path.paths import Path
from omega_site.review.canonical_form import Renames
from omega_site.review.changes import ResultChange, Trend
from omega_site.review.effects import arrow, no_longer_studied, trend
from omega_site.review.matching import paired


def on_scenario(
    old: ScenarioResult | None, new: ScenarioResult | None, methods: tuple[Treatment, Treatment], renames: Renames
) -> Iterator[ResultChange]:
    before, after = (
        result.central.final_class(method) if result and result.central else None
        for result, method in zip((old, new), methods, strict=True)
    )
    shown = [NEVER if x is None else FrequencyClass(x) for x in (before, after)]
    yield from _newly_excluded(old, new)
    if old is None:
        yield ResultChange("scenario-added", Trend.NEITHER, say("central event {change}", change=shown[1]))
        return
    if new is None:
        yield no_longer_studied("scenario-lost", shown[0])
        return
    if before != after:
        worse = before is None or (after is not None and after < before)
        yield ResultChange("scenario-class", trend(worse), say("central event {change}", change=arrow(*shown)))
    new_starts = _same_paths(old, new, _same_events(old, new))
    barriers = list(_barrier_changes(old, new, new_starts, renames))
    yield from barriers
    if not any(effect.trend is Trend.WORSE for effect in barriers):
        yield from _credit_changes(old, new, new_starts, renames)
    reached = {renames.get(leaf.phenomenon, leaf.phenomenon) for leaf in old.leaves if leaf.flow.frequency}
    for name in sorted(reached - {leaf.phenomenon for leaf in new.leaves}):
        yield ResultChange("outcome-lost", Trend.WORSE, say("no longer leads to {phenomenon}", phenomenon=Link(name)))


def _newly_excluded(old: ScenarioResult | None, new: ScenarioResult | None) -> Iterator[ResultChange]:
    """A worsening for each new exclusion: it lowers a frequency, and the plant is no safer."""
    known = Counter(node.event.title for node in old.excluded) if old else Counter[str]()
    for title in Counter(node.event.title for node in (new.excluded if new else ())) - known:
        yield ResultChange("cause-excluded", Trend.WORSE, say("{event} is now excluded", event=quoted(title)))


def _same_events(old: ScenarioResult, new: ScenarioResult) -> dict[int, int]:
    """Old numbers to new ones. A cause that was reworded or moved is still the same cause."""
    before, after = list(old.tree.events())[:-1], list(new.tree.events())[:-1]
    pairs = paired(
        before,
        after,
        lambda node: getattr(node.event, "id", None),
        lambda node: (
            node.event.title,
            node.flow.frequency,
            tuple(use.barrier for use in getattr(node.event, "barriers", ())),
        ),
        lambda node: node.event.title,
        lambda node: (bool(node.causes), node.flow.frequency),
        lambda node: bool(node.causes),
    )
    return {before[old_position].number: after[new_position].number for old_position, new_position in pairs.items()} | {
        old.tree.number: new.tree.number
    }


class _PathStart(NamedTuple):
    """What tells a path from the others: the number of its first event and, for a domino effect, where it came from."""

    number: int
    first_cause: str

    @classmethod
    def of(cls, path: Path) -> "_PathStart":
        return cls(path.number, path.trail.initiators[0].title if path.origin.source else "")


def _same_paths(old: ScenarioResult, new: ScenarioResult, events: dict[int, int]) -> dict[_PathStart, _PathStart]:
    """Old paths to new ones. A cause that comes or goes upstream of a domino effect is reported where it stands."""
    before, after = ({_PathStart.of(end.path) for end in result.paths} for result in (old, new))
    pairs = {start: start._replace(number=events[start.number]) for start in sorted(before) if start.number in events}
    return {start: new_start for start, new_start in pairs.items() if not start.first_cause or new_start in after}


def _earned_levels(result: ScenarioResult, renames: Renames) -> dict[str, dict[_PathStart, list[int]]]:
    """For each barrier and each path, its level at each place where the path meets it."""
    levels_by_barrier: dict[str, dict[_PathStart, list[int]]] = {}
    for use in (use for step in result.steps for use in step.uses):
        paths = levels_by_barrier.setdefault(renames.get(use.use.barrier, use.use.barrier), {})
        for path_credit, verdict in use.verdicts:
            paths.setdefault(_PathStart.of(path_credit.before), []).append(verdict.level)
    return levels_by_barrier


def _barrier_changes(
    old: ScenarioResult, new: ScenarioResult, new_starts: dict[_PathStart, _PathStart], renames: Renames
) -> Iterator[ResultChange]:
    before, after = _earned_levels(old, renames), _earned_levels(new, {})
    titles = {node.number: node.event.title for node in new.tree.events()}
    for name, paths in before.items():
        if name not in after:
            yield ResultChange("barrier-dropped", Trend.WORSE, say("{barrier} is no longer used", barrier=Link(name)))
            continue
        moves: dict[tuple[int, int], dict[str, None]] = {}
        for start, new_start in new_starts.items():
            levels = (sorted(side, reverse=True) for side in (paths.get(start, ()), after[name].get(new_start, ())))
            for old_level, new_level in zip_longest(*levels, fillvalue=0):
                if old_level != new_level:
                    moves.setdefault((old_level, new_level), {})[titles[new_start.number]] = None
        # Causes that were split or merged have no new path, but the barrier's best level can still be compared.
        old_level, new_level = (
            max((level for path_levels in side.values() for level in path_levels), default=0)
            for side in (paths, after[name])
        )
        if new_level < old_level and not any(now < was for was, now in moves):
            moves[old_level, new_level] = {new.record.title: None}
        for (old_level, new_level), origins in moves.items():
            message = say(
                "{barrier} earns {change} from {origins}",
                barrier=Link(name),
                change=arrow(nc(old_level), nc(new_level)),
                origins=all_of(map(quoted, origins)),
            )
            yield ResultChange("barrier-earns", trend(new_level < old_level), message)
    for name in after:
        if name not in before:
            yield ResultChange("barrier-placed", Trend.NEITHER, say("{barrier} is now used", barrier=Link(name)))


def _path_credits(result: ScenarioResult, renames: Renames) -> dict[tuple[_PathStart, str], int]:
    """Each path's credit at the central event (""), and its lowest at each phenomenon."""
    path_credits = {(_PathStart.of(end.path), ""): end.path.given for end in result.paths if end.reaches}
    for leaf in result.leaves:
        for path in leaf.flow.paths:
            key = _PathStart.of(path), renames.get(leaf.phenomenon, leaf.phenomenon)
            path_credits[key] = min(path.given, path_credits.get(key, path.given))
    return path_credits


def _credit_changes(
    old: ScenarioResult, new: ScenarioResult, new_starts: dict[_PathStart, _PathStart], renames: Renames
) -> Iterator[ResultChange]:
    """The paths whose barriers earn less together though each keeps its level, as when they come to share a valve."""
    after, reported = _path_credits(new, {}), set()
    titles = {node.number: node.event.title for node in new.tree.events()}
    for (start, end), old_level in _path_credits(old, renames).items():
        if (
            start in new_starts
            and start.number not in reported
            and (new_level := after.get((new_starts[start], end), old_level)) < old_level
        ):
            reported.add(start.number)
            message = say(
                "the barriers together earn {change} from {origin}",
                change=arrow(nc(old_level), nc(new_level)),
                origin=quoted(titles[new_starts[start].number]),
            )
            yield ResultChange("path-credit", Trend.WORSE, message)
