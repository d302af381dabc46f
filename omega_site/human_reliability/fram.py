"""FRAM: functions coupled through their aspects, and the paths along which variability can spread."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from omega_site.core.findings import note, warning
from omega_site.core.messages import all_of, joined, say
from omega_site.core.rules import Rule
from omega_site.core.spelling import function_key
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, cite_named
from omega_site.records.models.tasks.fram import Aspect, Fram, FramCondition, Function, Variability

FRAM_RULE = Rule("fram", review_annex(13))

# Close enough to be a slip of the pen, and not another thing.
_ALIKE = 0.9


@dataclass(frozen=True, slots=True)
class Coupling:
    source: str
    target: str
    aspect: Aspect
    text: str


@dataclass(frozen=True)
class FramResult(MethodResult):
    """A function with no rated condition has no variability: it is not known, which is not the same as low."""

    functions: tuple[Function, ...]
    variability: dict[str, Variability | None]
    couplings: tuple[Coupling, ...]
    paths: tuple[tuple[str, ...], ...]


def analyse(fram: Fram, work: Worksheet) -> FramResult:
    variability = {one.name: _variability(one, work) for one in fram.functions}
    couplings = tuple(_couplings(fram.functions, work))
    for one in couplings:
        message = say(
            "“{text}” couples {source} to {target} ({aspect}).",
            text=one.text,
            source=one.source,
            target=one.target,
            aspect=one.aspect,
        )
        work.tell(message)
    varying = [name for name, level in variability.items() if level is not Variability.V1]
    paths = tuple(path for name in varying for path in _paths(name, couplings))
    for path in paths:
        work.tell(say("Variability can spread along {path}.", path=joined(" → ", path)))
    message = say(
        "functions whose variability is high or not known: {varying} of {count}. Propagation paths: {paths}.",
        varying=len(varying),
        count=len(variability),
        paths=len(paths),
    )
    return FramResult(None, work.conclude(message), fram.functions, variability, couplings, paths)


def _variability(function: Function, work: Worksheet) -> Variability | None:
    rated = {FramCondition.parse(one.name): Variability.parse(str(one.value)) for one in function.conditions}
    worst = max(rated.values(), key=lambda level: level.rank, default=None)
    message = say(
        "{name} takes the worst of its conditions: {level}.", name=function.name, level=worst or say("not known")
    )
    work.tell(message, cite_named(function.conditions))
    if worst is not Variability.V3 and (missing := [one for one in function.applicable if one not in rated]):
        message = say(
            "FRAM's function {name} may vary more than shown. Not rated: {conditions}.",
            name=function.name,
            conditions=all_of(missing),
        )
        work.findings.append(note("not-assessed", function.place, message, None, work.task.id))
    return worst


def _couplings(functions: Sequence[Function], work: Worksheet) -> Iterator[Coupling]:
    outputs = [(function_key(text), text, one.name) for one in functions for text in one.output]
    spelt = {key: text for key, text, _ in outputs}
    for target in functions:
        for aspect in (one for one in Aspect if one is not Aspect.OUTPUT):
            for text in getattr(target, aspect.value):
                key = function_key(text)
                sources = dict.fromkeys(name for output, _, name in outputs if output == key and name != target.name)
                yield from (Coupling(source, target.name, aspect, text) for source in sources)
                if key not in spelt and (near := get_close_matches(key, spelt, 1, _ALIKE)):
                    message = say("“{text}” is no function's output, so it couples nothing.", text=text)
                    hint = say("Did you mean “{word}”?", word=spelt[near[0]])
                    work.findings.append(
                        warning("not-coupled", target.origin(aspect.value).place, message, hint, work.task.id)
                    )


def _paths(start: str, couplings: Sequence[Coupling]) -> list[tuple[str, ...]]:
    """The shortest way to each function downstream, less those that begin a longer one."""
    paths: list[tuple[str, ...]] = [(start,)]
    reached = {start}
    for path in paths:
        for one in couplings:
            if one.source == path[-1] and one.target not in reached:
                reached.add(one.target)
                paths.append((*path, one.target))
    beginnings = {path[:-1] for path in paths}
    return [path for path in paths[1:] if path not in beginnings]
