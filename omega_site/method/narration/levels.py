"""Why the barriers of a path have the level that they have together."""

from collections.abc import Iterator, Sequence

from omega_site.method.curves import shown
from omega_site.method.families import Family, FamilyLevel, FunctionLevel, Instrumented, factor_k
from omega_site.method.path_level import PathLevel, Shared
from omega_site.method.rules import Rule
from omega_site.records.choices import Timing
from omega_site.records.messages import Message, all_of, formula, joined, quoted, say
from omega_site.records.scenario import CommonCause
from omega_site.records.trace import Reason, cite, nc

_FAMILIES = {
    Family.INSTRUMENTED: (Rule.INSTRUMENTED_FAMILY, say("Instrumented and manual-action barriers")),
    Family.ACTIVE: (Rule.ACTIVE_FAMILY, say("Active barriers")),
    Family.PASSIVE: (Rule.PASSIVE_FAMILY, say("Passive barriers")),
    Family.HUMAN: (Rule.HUMAN_FAMILY, say("Human barriers")),
    Family.CONTROL: (Rule.CONTROL_FAMILY, say("Control system")),
}


def total(levels: Sequence[int]) -> object:
    return joined(" = ", (joined(" + ", levels), sum(levels))) if len(levels) > 1 else sum(levels)


def path_level(level: PathLevel, scores: CommonCause | None) -> Iterator[Reason]:
    families = level.families
    message = say("The families of all the barriers counted so far add up to {total}.", total=_sum_of(families))
    yield Reason(Rule.PATH_LEVEL, message, because=tuple(_family(one, scores) for one in families))
    if level.shared:
        families = level.left
        left = say("With that lost, the families add up to {total}.", total=_sum_of(families))
        remains = Reason(Rule.PATH_LEVEL, left, because=tuple(_family(one, scores) for one in families))
        message = say(
            "{shared} That loss is worth {cost} and leaves {left}, so the path's level is only {total}.",
            shared=what_is_shared(level),
            cost=total([one.cost for one in level.shared]),
            left=level.cut.left,
            total=total([level.cut.cost, level.cut.left]),
        )
        yield Reason(Rule.WEAKEST_CUT, message, because=(remains,) if level.cut.left else (), loss=True)


def what_is_shared(level: PathLevel) -> object:
    return joined(" ", map(_shared, level.shared))


def _shared(shared: Shared) -> Message:
    name, timing = shared.element
    terms = {"barriers": all_of(shared.barriers), "element": name, "level": nc(shared.cost)}
    if not name:
        return say(
            "One of {barriers} names no operator, so the same person ({timing}) is assumed, at {level}.",
            barriers=terms["barriers"],
            timing=Timing.parse(timing),
            level=terms["level"],
        )
    if timing:
        return say("{barriers} rely on the same operator, {element}, whose lowest level in them is {level}.", **terms)
    if len(shared.barriers) == 1:
        return say("Several channels of {barriers} rely on {element}, which is {level}.", **terms)
    if len(shared.barriers) == 2:
        return say("{barriers} both rely on {element}, which is {level}.", **terms)
    return say("{barriers} all rely on {element}, which is {level}.", **terms)


def _sum_of(families: Sequence[FamilyLevel]) -> object:
    return total([family.level for family in families])


def _members(function: FunctionLevel, with_curves: bool = False) -> object:
    return all_of(
        formula("{barrier} ({level})", barrier=barrier.id, level=shown(curve) if with_curves else nc(curve[0]))
        for barrier, curve in zip(function.barriers, function.curves, strict=True)
    )


def _family(family: FamilyLevel, scores: CommonCause | None) -> Reason:
    rule, label = _FAMILIES[family.family]
    functions = family.functions
    plain_sum = sum(curve[0] for function in functions for curve in function.curves)
    if len(functions) == 1:
        message = say("{family}: {how}.", family=label, how=_function(family.family, functions[0]))
        return Reason(rule, message, loss=family.level < plain_sum)
    if family.family is Family.PASSIVE:
        how = say("{barriers} add up to {total}", barriers=all_of(map(_members, functions)), total=family.level)
        return Reason(rule, say("{family}: {how}.", family=label, how=how))

    because = [
        Reason(
            rule,
            say("Function {name}: {how}.", name=quoted(one.barriers[0].function), how=_function(family.family, one)),
            tuple(cited for barrier in one.barriers for cited in cite(barrier, "function")),
        )
        for one in functions
    ]
    if family.instrumented and scores:
        because += _two_methods(family.instrumented, scores)
        how = say("the higher of the two methods is {level}", level=family.level)
        rule = Rule.BY_FUNCTION
    else:
        how = say("their functions add up to {total}", total=total([one.level for one in functions]))
    message = say("{family}: {how}.", family=label, how=how)
    return Reason(rule, message, because=tuple(because), loss=family.level < plain_sum)


def _function(family: Family, function: FunctionLevel) -> object:
    if not function.level:
        return say("nothing is left of {barriers}", barriers=all_of(barrier.id for barrier in function.barriers))
    if len(function.barriers) == 1:
        return _members(function)
    terms = {"barriers": _members(function, with_curves=family is Family.ACTIVE), "level": function.level}
    if family is Family.CONTROL:
        return say("{barriers} earn {level} together, as the control system counts once on a path", **terms)
    if family is Family.ACTIVE:
        how = say("{barriers} count as one function, so their curves in parallel give {level}", **terms)
    elif family is Family.HUMAN:
        how = say("{barriers} count as one function, so the best plus one, at most 3, gives {level}", **terms)
    else:
        how = say(
            "{barriers} count as one function, so the best plus one for each other above NC 0, at most 3, "
            "gives {level}",
            **terms,
        )
    if unnamed := [barrier.id for barrier in function.barriers if barrier.function is None]:
        return say("{how} (no function is named for {barriers})", how=how, barriers=all_of(unnamed))
    if len({barrier.function_key for barrier in function.barriers}) > 1:
        return say("{how} (to count by function, the scenario must rate its common causes)", how=how)
    return how


def _two_methods(family: Instrumented, scores: CommonCause) -> list[Reason]:
    k = factor_k(scores)
    rated = say(
        "K = min({segregation}, {diversity}, max({environment}, {organisation})) = {k}.",
        segregation=scores.segregation,
        diversity=scores.diversity,
        environment=scores.environment,
        organisation=scores.organisation,
        k=k,
    )
    if family.tolerance(k) < k:
        rated = say("{rated} Without three functions of level 2 or more, it is held to 2.", rated=rated)
    by_function = say(
        "By function, with the three best: min({levels}, {best} + {k}, 6) = {level}.",
        levels=joined(" + ", family.best or (0,)),
        best=max(family.best, default=0),
        k=family.tolerance(k),
        level=family.by_function(k),
    )
    simplified = say(
        "Simplified, as one function: the best plus one for each other above NC 0, at most 3, gives {level}.",
        level=family.simplified,
    )
    return [
        Reason(Rule.FACTOR_K, rated, cite(scores, "segregation", "diversity", "environment", "organisation")),
        Reason(Rule.BY_FUNCTION, by_function),
        Reason(Rule.INSTRUMENTED_FAMILY, simplified),
    ]
