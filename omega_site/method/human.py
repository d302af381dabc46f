"""The human level (Ω20 4.3)."""

from dataclasses import dataclass

from omega_site.method.rating_tables import Factor, RatingTable, tables_for
from omega_site.method.rules import O20, Rule, table
from omega_site.records.barrier import Human
from omega_site.records.choices import DetectionMode, Rating
from omega_site.records.messages import Message, all_of, joined, say
from omega_site.records.model import Model
from omega_site.records.trace import Reason, cite, nc

BEST = 2


@dataclass(frozen=True, slots=True)
class Rated:
    factor: Factor
    rating: Rating | None
    why: str | None


@dataclass(frozen=True, slots=True)
class SubFunction:
    table: RatingTable
    ratings: tuple[Rated, ...]
    reason: Reason
    penalty: int


@dataclass(frozen=True, slots=True)
class HumanLevel:
    """`missing` has the keys of the ratings that are not given."""

    level: int
    mode: DetectionMode | None
    sub_functions: tuple[SubFunction, ...]
    missing: tuple[str, ...]
    reason: Reason

    @property
    def rated(self) -> bool:
        return any(rated.rating for part in self.sub_functions for rated in part.ratings)

    @property
    def weakness(self) -> Message:
        worst = [
            say(
                "“{part}, {factor}” is rated {rating}",
                part=part.table.title,
                factor=rated.factor.label,
                rating=rated.rating,
            )
            for part in self.sub_functions
            for rated in part.ratings
            if rated.rating and rated.rating.rank == part.penalty > 0
        ]
        if not worst:
            return say("No human rating carries a penalty: {level}.", level=nc(self.level))
        return say("The human ratings give {level}: {ratings}.", level=nc(self.level), ratings=all_of(worst))


def human_level(human: Human | None) -> HumanLevel:
    mode = human.detection.mode if human and human.detection else None
    parts = tuple(_sub_function(grid, getattr(human, grid.key, None)) for grid in tables_for(mode))
    level = max(0, BEST - sum(part.penalty for part in parts))
    missing = tuple(
        f"human.{part.table.key}.{rated.factor.key}" for part in parts for rated in part.ratings if not rated.rating
    )
    message = say(
        "The human level is 2 less the three penalties, and never under 0: {sum} gives {level}.",
        sum=joined(" − ", (BEST, *(part.penalty for part in parts))),
        level=nc(level),
    )
    reason = Reason(Rule.HUMAN_LEVEL, message, because=tuple(part.reason for part in parts), anchor="human")
    return HumanLevel(level, mode, parts, missing, reason)


def _sub_function(grid: RatingTable, given: Model | None) -> SubFunction:
    ratings = tuple(
        Rated(factor, getattr(given, factor.key, None), given.origin(factor.key).why if given else None)
        for factor in grid.factors
    )
    penalty = max(rated.rating.rank if rated.rating else 0 for rated in ratings)
    message = say(
        "{part} ({table}): the worse of {ratings} costs {penalty}.",
        part=grid.title,
        table=table(O20, grid.number),
        ratings=all_of(rated.rating or say("not rated") for rated in ratings),
        penalty=penalty,
    )
    inputs = cite(given, "mode", *(factor.key for factor in grid.factors))
    return SubFunction(grid, ratings, Reason(Rule.HUMAN_LEVEL, message, inputs, loss=penalty > 0), penalty)
