"""The effect of losing barriers, components and operators, and the study's ranking of those losses."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

from omega_site.analysis.on_demand import OnDemand
from omega_site.core.immutable import immutable
from omega_site.core.limits import TooMuchWork
from omega_site.core.messages import Link
from omega_site.core.rules import OWN_ANALYSIS, Rule
from omega_site.evaluation.lost_records import Losable, as_lost, is_operator, naming_operator, relying_on_anyone
from omega_site.evaluation.outcomes import Variant
from omega_site.evaluation.reevaluation import FirstLoss, Reevaluation
from omega_site.method.risk.risk_position import RiskPosition
from omega_site.records.models.choices import Acceptability
from omega_site.records.models.component import Component

LOSS_RULE = Rule("loss", OWN_ANALYSIS)

AnyLoss = TypeVar("AnyLoss", bound="LossSummary")


@immutable
class Shift:
    """A phenomenon's position in the risk matrix, before and after a change."""

    phenomenon: Link
    before: RiskPosition
    after: RiskPosition

    @property
    def changes_class(self) -> bool:
        return self.before.x != self.after.x

    @property
    def changes_letter(self) -> bool:
        return self.before.probability != self.after.probability

    @property
    def changes_acceptability(self) -> bool:
        return self.before.acceptability != self.after.acceptability

    @property
    def becomes_unacceptable(self) -> bool:
        return self.changes_acceptability and self.after.acceptability is Acceptability.NO

    @property
    def decades(self) -> int:
        return 0 if self.before.x is None or self.after.x is None else self.before.x - self.after.x


class Harm(NamedTuple):
    """What losses are ranked by, in order. `concern` is that of the worst cell that a phenomenon moves to."""

    made_unacceptable: int
    acceptabilities: int
    concern: int
    letters: int
    decades: int


@dataclass(frozen=True)
class LossSummary:
    """The effect of losing some barriers, components or operators, as far as rankings and lists need it.

    `shifts` has the phenomena that change class, the most worrying first. `weakened` has the barriers that lose a
    level, and `unprotected` the phenomena with a path that loses its last barrier. Unless it `is_solved`, nothing is
    known: the weakest cut could not be found, or a scenario is too large.
    """

    lost: tuple[Losable, ...]
    is_solved: bool
    shifts: tuple[Shift, ...] = ()
    weakened: tuple[Link, ...] = ()
    unprotected: tuple[Link, ...] = ()

    @property
    def made_unacceptable(self) -> list[Link]:
        return [shift.phenomenon for shift in self.shifts if shift.becomes_unacceptable]

    @property
    def single_point(self) -> bool:
        return bool(self.unprotected or self.made_unacceptable)

    @property
    def worsened_unacceptable(self) -> list[Link]:
        """The phenomena that were unacceptable already, and become more frequent."""
        return [shift.phenomenon for shift in self.shifts if shift.before.acceptability is Acceptability.NO]

    @property
    def is_critical(self) -> bool:
        """Whether the plant cannot bear this loss, or is not known to."""
        return self.single_point or bool(self.worsened_unacceptable) or not self.is_solved

    @property
    def worst(self) -> Shift:
        return next((shift for shift in self.shifts if shift.changes_acceptability), self.shifts[0])

    @cached_property
    def harm(self) -> Harm:
        return Harm(
            len(self.made_unacceptable),
            sum(shift.changes_acceptability for shift in self.shifts),
            max((shift.after.concern for shift in self.shifts), default=-1),
            sum(shift.changes_letter for shift in self.shifts),
            sum(shift.decades for shift in self.shifts),
        )


@dataclass(frozen=True)
class Loss(LossSummary):
    """The effect of a loss, with the `variant` that its trace is told from, if it is solved."""

    variant: Variant | None = None

    def worst_part(self, most: int) -> "Loss":
        """The same loss, with only the `most` worrying shifts if it has more, and no other phenomenon."""
        if self.variant is None or len(self.shifts) <= most:
            return self
        positions = {str(shift.phenomenon): shift.after for shift in self.shifts[:most]}
        return replace(self, shifts=self.shifts[:most], variant=replace(self.variant, phenomena=positions))

    def summary(self) -> LossSummary:
        return LossSummary(self.lost, self.is_solved, self.shifts, self.weakened, self.unprotected)


def shifts_of(variant: Variant, reevaluation: Reevaluation) -> list[Shift]:
    shifts = (Shift(Link(name), reevaluation.positions[name], after) for name, after in variant.phenomena.items())
    return sorted(
        (shift for shift in shifts if shift.changes_class),
        key=lambda shift: (
            -shift.after.concern,
            not shift.changes_acceptability,
            not shift.changes_letter,
            shift.phenomenon,
        ),
    )


def loss_of(lost: Sequence[Losable], reevaluation: Reevaluation) -> Loss:
    evaluation = reevaluation.evaluation
    try:
        variant = reevaluation.vary(as_lost(lost, evaluation), no_gain=True)
    except TooMuchWork:
        return Loss(tuple(lost), is_solved=False)
    return loss_by(variant, lost, reevaluation)


def loss_by(variant: Variant, lost: Sequence[Losable], reevaluation: Reevaluation) -> Loss:
    evaluation = reevaluation.evaluation
    weakened = tuple(Link(name) for name, level in variant.barriers.items() if level.nc < evaluation.barriers[name].nc)
    unprotected = set()
    for name, reaches in variant.reaches.items():
        for position, (leaf, reach) in enumerate(zip(evaluation.scenarios[name].leaves, reaches, strict=True)):
            if reach.bare and not reevaluation.bare_paths(name, position).issuperset(reach.bare):
                unprotected.add(leaf.phenomenon)
    shifts = tuple(shifts_of(variant, reevaluation))
    return Loss(tuple(lost), True, shifts, weakened, tuple(sorted(unprotected)), variant.without_paths())


class SingleLosses(OnDemand[Loss]):
    """The loss of each barrier, component and operator on its own, by id."""

    def __init__(self, reevaluation: Reevaluation) -> None:
        self._reevaluation, study = reevaluation, reevaluation.evaluation.study
        self._records: dict[str, Losable] = {**study.barriers, **study.components}
        super().__init__(self._records, self._loss)

    def _loss(self, name: str) -> Loss:
        record, reevaluation = self._records[name], self._reevaluation
        if isinstance(record, Component) and is_operator(record) and (common := self._without_anyone):
            evaluation = reevaluation.evaluation
            named = naming_operator(record, evaluation)
            with suppress(TooMuchWork):
                return loss_by(reevaluation.losing_more(common, as_lost(named, evaluation)), [record], reevaluation)
        return loss_of([record], reevaluation)

    @cached_property
    def _without_anyone(self) -> FirstLoss | None:
        """The loss of the barriers that name no operator, which is part of the loss of every operator."""
        evaluation = self._reevaluation.evaluation
        try:
            return self._reevaluation.first_loss(as_lost(relying_on_anyone(evaluation), evaluation))
        except TooMuchWork:
            return None


def ranked(losses: Mapping[str, AnyLoss]) -> list[AnyLoss]:
    """The losses, the most harmful first."""
    return sorted((losses[name] for name in sorted(losses)), key=lambda loss: loss.harm, reverse=True)
