"""FRAM: functions coupled through their aspects, and the paths along which variability can spread."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from omega_site.core.messages import all_of, joined, say
from omega_site.core.rules import Rule
from omega_site.core.spelling import function_key
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, cite_named
from omega_site.records.models.tasks.fram import Aspect, Fram, FramCondition, Function, Variability

FRAM_RULE = Rule("fram", review_annex(13))

# Two texts this similar are taken for a typing mistake, and not for two different things.
_TYPO_SIMILARITY = 0.9


@dataclass(frozen=True, slots=True)
class Coupling:
    """A link from the output of one function to an aspect of another."""

    source: str
    target: str
    aspect: Aspect
    text: str


@dataclass(frozen=True)
class FramResult(MethodResult):
    """The result of FRAM: its functions, their couplings, and the paths along which variability can spread.

    A function with no rated condition has no variability: it is not known, which is not the same as low.
    """

    functions: tuple[Function, ...]
    variability: dict[str, Variability | None]
    couplings: tuple[Coupling, ...]
    paths: tuple[tuple[str, ...], ...]


def analyse(fram: Fram, worksheet: Worksheet) -> FramResult:
    variability = {function.name: _variability(function, worksheet) for function in fram.functions}
    couplings = tuple(_couplings(fram.functions, worksheet))
    for coupling in couplings:
        message = say(
            "“{text}” couples {source} to {target} ({aspect}).",
            text=coupling.text,
            source=coupling.source,
            target=coupling.target,
            aspect=coupling.aspect,
        )
        worksheet.add_step(message)
    varying = [name for name, level in variability.items() if level is not Variability.V1]
    paths = tuple(path for name in varying for path in _paths(name, couplings))
    for path in paths:
        worksheet.add_step(say("Variability can spread along {path}.", path=joined(" → ", path)))
    message = say(
        "functions whose variability is high or not known: {varying} of {count}. Propagation paths: {paths}.",
        varying=len(varying),
        count=len(variability),
        paths=len(paths),
    )
    return FramResult(None, worksheet.conclude(message), fram.functions, variability, couplings, paths)


def _variability(function: Function, worksheet: Worksheet) -> Variability | None:
    rated = {FramCondition.parse(rating.name): Variability.parse(str(rating.value)) for rating in function.conditions}
    worst = max(rated.values(), key=lambda level: level.rank, default=None)
    message = say(
        "{name} takes the worst of its conditions: {level}.", name=function.name, level=worst or say("not known")
    )
    worksheet.add_step(message, cite_named(function.conditions))
    if worst is not Variability.V3 and (
        missing := [condition for condition in function.applicable if condition not in rated]
    ):
        message = say(
            "FRAM's function {name} may vary more than shown. Not rated: {conditions}.",
            name=function.name,
            conditions=all_of(missing),
        )
        worksheet.note("not-assessed", function.place, message)
    return worst


def _couplings(functions: Sequence[Function], worksheet: Worksheet) -> Iterator[Coupling]:
    outputs = [(function_key(text), text, function.name) for function in functions for text in function.output]
    spelt = {key: text for key, text, _ in outputs}
    for target in functions:
        for aspect in (candidate for candidate in Aspect if candidate is not Aspect.OUTPUT):
            for text in getattr(target, aspect.value):
                key = function_key(text)
                sources = dict.fromkeys(name for output, _, name in outputs if output == key and name != target.name)
                yield from (Coupling(source, target.name, aspect, text) for source in sources)
                if key not in spelt and (near := get_close_matches(key, spelt, 1, _TYPO_SIMILARITY)):
                    message = say("“{text}” is no function's output, so it couples nothing.", text=text)
                    hint = say("Did you mean “{word}”?", word=spelt[near[0]])
                    worksheet.warning("not-coupled", target.origin(aspect.value).place, message, hint)


def _paths(start: str, couplings: Sequence[Coupling]) -> list[tuple[str, ...]]:
    """The shortest way to each function downstream, less those that begin a longer one."""
    paths: list[tuple[str, ...]] = [(start,)]
    reached = {start}
    for path in paths:
        for coupling in couplings:
            if coupling.source == path[-1] and coupling.target not in reached:
                reached.add(coupling.target)
                paths.append((*path, coupling.target))
    beginnings = {path[:-1] for path in paths}
    return [path for path in paths[1:] if path not in beginnings]
