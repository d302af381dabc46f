"""The level of all the barriers counted on one path: the sum of the families, limited by the weakest cut."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction

from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, say
from omega_site.core.rules import OMEGA_P, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.workings import worked_sum
from omega_site.method.path.cut_search import (
    Cut,
)
from omega_site.method.path.families import FamilyLevel, FamilyOnPath, Member, explain_family, families_of
from omega_site.method.path.paths import KnownVerdicts, Path
from omega_site.method.path.weakest_cut import (
    BarrierElements,
    FailedBarrier,
    SharedElement,
    cut_across,
    elements_of,
    explain_cut_across,
    may_share_its_cause,
    unnamed_timings,
)
from omega_site.records.models.scenario import CommonCause

PATH_LEVEL_RULE = Rule("path-level", section(OMEGA_P, "5.6.1"))
_NONE: frozenset[str] = frozenset()
# The analyses of a large study go through many more combinations than are worth their memory.
_MOST_KEPT = 4_000


@immutable
class PathLevel:
    """The level of a path: its weakest cut, the shared elements in that cut, and the barriers on the path.

    `sharing` has the barriers that have a component in common with another, whether that limits the level or not.
    """

    cut: Cut
    shared: tuple[SharedElement, ...]
    members: tuple[Member, ...]
    sharing: frozenset[str]
    k: int | None
    as_one_function: bool

    @property
    def on_path(self) -> tuple[FamilyOnPath, ...]:
        """The families on the path. Only traces need them, so they are not kept."""
        return families_of(self.members, self.k, self.as_one_function)

    @property
    def level(self) -> int:
        return self.cut.level

    @property
    def families(self) -> tuple[FamilyLevel, ...]:
        """The level of each family, with nothing lost."""
        return tuple(family.read(set()) for family in self.on_path)

    @property
    def left(self) -> tuple[FamilyLevel, ...]:
        """The level of each family, with the elements of the cut lost."""
        return tuple(family.read(set(self.cut.elements)) for family in self.on_path)


class PathLevels:
    """The levels of paths, for one value of factor K.

    Many paths count the same barriers, so each combination is worked out once. `failed` is a barrier that is
    supposed to fail, for a cause that the others may share.
    """

    def __init__(
        self, barriers: Mapping[str, BarrierResult], k: int | None, failed: FailedBarrier | None = None
    ) -> None:
        self.barriers = barriers
        self.k = k
        self.failed = failed
        # The probability that each set of barriers fails together, as `joint_failure` works it out.
        self.joint_failures: dict[frozenset[tuple[str, int]], Fraction] = {}
        self._other_k: dict[int | None, PathLevels] = {}
        self._levels: dict[tuple[tuple[tuple[str, int], ...], bool], PathLevel] = {}
        self._elements: dict[tuple[str, int, bool], BarrierElements] = {}
        self._verdicts: defaultdict[str, KnownVerdicts] = defaultdict(dict)

    def with_k(self, k: int | None) -> "PathLevels":
        if k == self.k:
            return self
        if k not in self._other_k:
            self._other_k[k] = PathLevels(self.barriers, k, self.failed)
        return self._other_k[k]

    def of(self, counted: Mapping[str, int], as_one_function: bool = False) -> PathLevel:
        """The level of a path. `counted` gives each barrier's level on it."""
        key = (tuple(sorted(counted.items())), as_one_function)
        if (level := self._levels.get(key)) is None:
            if len(self._levels) > _MOST_KEPT:
                self._levels.clear()
            level = self._levels[key] = self._compute(*key)
        return level

    def _compute(self, counted: tuple[tuple[str, int], ...], as_one_function: bool) -> PathLevel:
        records = [self.barriers[name].record for name, _ in counted]
        unnamed = unnamed_timings([*records, self.failed.record] if self.failed else records)
        barriers = [
            self.elements_of(name, level, self.barriers[name].record.timing in unnamed) for name, level in counted
        ]
        seen: set[str] = set()
        common: set[str] = set()
        for record in records:
            common.update(seen.intersection(record.equipment))
            seen.update(record.equipment)
        sharing = frozenset([record.id for record in records if not common.isdisjoint(record.equipment)])
        return PathLevel(
            *cut_across(barriers, self.k, as_one_function, self.failed), sharing or _NONE, self.k, as_one_function
        )

    def elements_of(self, name: str, level: int, someone_unnamed: bool) -> BarrierElements:
        key = (name, level, someone_unnamed)
        if key not in self._elements:
            self._elements[key] = elements_of(self.barriers[name], level, someone_unnamed)
        return self._elements[key]

    def verdicts_on(self, name: str) -> KnownVerdicts:
        return self._verdicts[name]


def explain_path_level(level: PathLevel, scores: CommonCause | None) -> Iterator[TraceStep]:
    def added_up(families: Sequence[FamilyLevel], message: Callable[[object], Message]) -> TraceStep:
        because = tuple(explain_family(family, scores) for family in families)
        return TraceStep(PATH_LEVEL_RULE, message(worked_sum([family.level for family in families])), because=because)

    yield added_up(
        level.families,
        lambda total: say("The families of all the barriers counted so far add up to {total}.", total=total),
    )
    if level.shared:
        left = added_up(level.left, lambda total: say("With that lost, the families add up to {total}.", total=total))
        yield explain_cut_across(level.cut, level.shared, left)


def explain_counted(path: Path, levels: PathLevels, scores: CommonCause | None) -> tuple[TraceStep, ...]:
    """The level of the barriers with which a path starts, if there are several."""
    return tuple(explain_path_level(levels.of(path.counted), scores)) if len(path.counted) > 1 else ()


class ChangedLevels(PathLevels):
    """The levels of paths, with some barriers changed and perhaps one `failed`.

    A path that counts no barrier that this touches has its level in the study.
    """

    def __init__(
        self, study: PathLevels, changed: dict[str, BarrierResult], failed: FailedBarrier | None = None
    ) -> None:
        super().__init__({**study.barriers, **changed}, study.k, failed)
        self.study, self.changed = study, changed
        self._may_share: dict[str, bool] = {}

    def touches(self, name: str) -> bool:
        if name in self.changed or self.failed is None:
            return name in self.changed
        if name not in self._may_share:
            self._may_share[name] = may_share_its_cause(self.failed, self.barriers[name].record)
        return self._may_share[name]

    def of(self, counted: Mapping[str, int], as_one_function: bool = False) -> PathLevel:
        if any(map(self.touches, counted)) if self.failed else not self.changed.keys().isdisjoint(counted):
            return super().of(counted, as_one_function)
        return self.study.of(counted, as_one_function)

    def elements_of(self, name: str, level: int, someone_unnamed: bool) -> BarrierElements:
        if name in self.changed:
            return super().elements_of(name, level, someone_unnamed)
        return self.study.elements_of(name, level, someone_unnamed)

    def verdicts_on(self, name: str) -> KnownVerdicts:
        return self._verdicts[name] if name in self.changed else self.study.verdicts_on(name)
