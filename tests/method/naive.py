"""The level of a path, written straight from the rules and tried on every set of shared elements."""

from collections import Counter
from itertools import chain, combinations

from omega_site.records.models.architecture import Group, components_of

ZERO = (0, 0, 0)


def ladder(level):
    return tuple(min(level + step, 3) if level else 0 for step in range(3))


def parallel(curves):
    return tuple(max(curves)[min(place + len(curves) - 1, 2)] for place in range(3))


def curve(block, result, lost):
    if not isinstance(block, Group):
        return ZERO if block in lost else result.components[block].curve
    alive = [found for found in (curve(channel, result, lost) for channel in block.channels) if found[0]]
    if len(alive) < block.needed:
        return ZERO
    if len(alive) == block.needed:
        return tuple(map(min, zip(*alive, strict=True)))
    return parallel(alive if block.needed == 1 else sorted(alive)[:2])


def people(result, results):
    barrier = result.record
    if barrier.kind not in ("human", "manual-action"):
        return []
    peers = [one.record for one in results if one.record.relies_on_people and one.record.timing == barrier.timing]
    unnamed = ["?"] if any(not peer.operators for peer in peers) else []
    return [(name, barrier.timing) for name in (*barrier.operators, *unnamed)]


def families(results, lost, k):
    curves = {}
    for result in results:
        own = curve(result.record.architecture[0].block, result, lost) if result.record.architecture else ladder(3)
        level = 0 if lost & set(people(result, results)) else min(result.nc, own[0])
        curves[result.record.id] = own if level == own[0] else ladder(level)

    def functions(*kinds):
        family = [result.record for result in results if result.record.kind in kinds]
        named, groups = all(barrier.function for barrier in family), {}
        for barrier in family:
            if curves[barrier.id][0]:
                groups.setdefault(barrier.function if named else None, []).append(curves[barrier.id])
        return list(groups.values())

    def stacked(group):
        return min(3, max(group)[0] + len(group) - 1) if group else 0

    trips = functions("instrumented", "manual-action")
    instrumented = stacked([*chain(*trips)])
    if k is not None and trips:
        best = sorted(map(stacked, trips), reverse=True)[:3]
        tolerance = k if len(best) == 3 and min(best) >= 2 else min(k, 2)
        instrumented = max(instrumented, min(sum(best), best[0] + tolerance, 6))
    return (
        instrumented
        + sum(parallel(group)[0] for group in functions("active"))
        + sum(one[0] for one in chain(*functions("passive")))
        + sum(min(3, max(group)[0] + (len(group) > 1)) for group in functions("human"))
        + bool(functions("control"))
    )


def path_level(results, k):
    """For barriers with no `depends_on`, no sub-systems and no ratings."""
    appearances = []
    for result in results:
        ceiling = result.nc if result.record.kind == "human" else 3
        names = [name for part in result.record.architecture for name in components_of(part.block)]
        appearances += [(name, min(result.components[name].level, ceiling)) for name in names]
        appearances += [(person, result.nc) for person in people(result, results)]
    shared = [name for name, count in Counter(name for name, _ in appearances).items() if count > 1]
    costs = {name: min(cost for other, cost in appearances if other == name) for name in shared}
    every_set = (set(lost) for size in range(len(shared) + 1) for lost in combinations(shared, size))
    return min(sum(costs[name] for name in lost) + families(results, lost, k) for lost in every_set)
