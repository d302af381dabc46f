"""The human level: 2, less a penalty for each of detection, diagnosis and action."""

from omega_site.core.caches import cached_by_identity
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, all_of, field_name, formula, joined, quoted, say
from omega_site.core.rules import OMEGA_20, Rule, section, table
from omega_site.core.trace import TraceStep, nc
from omega_site.records.models.barrier import Action, Detection, Diagnosis, Human
from omega_site.records.models.base import Model, cite
from omega_site.records.models.choices import DetectionMode, Rating
from omega_site.records.models.labels import label_of, labelled_fields

HUMAN_LEVEL_RULE = Rule("human-level", section(OMEGA_20, "4.3"))
HIGHEST_HUMAN_LEVEL = 2
PENALTIES = {Rating.GOOD: 0, Rating.FAIR: 1, Rating.POOR: 2}


@immutable
class RatingFactor:
    """One of the two things rated in a table of Ω20, with what good, fair and poor stand for."""

    key: str
    label: Message
    descriptions: tuple[Message, Message, Message]

    def description(self, rating: Rating) -> Message:
        return self.descriptions[rating.rank]


@immutable
class RatingTable:
    """One of Ω20's tables 3 to 6, which describe the ratings of detection, diagnosis or action."""

    number: int
    key: str
    title: Message
    factors: tuple[RatingFactor, RatingFactor]


# Ω20's tables 3 to 6: what each rating stands for, from good to poor.
# Each condition that is enough for "poor" in the source is set apart by "or" here.
PASSIVE_DETECTION = RatingTable(
    3,
    "detection",
    say("Detection: the operator is alerted"),
    (
        RatingFactor(
            "information",
            label_of(Detection, "information"),
            (
                say("The signal stands out from all others, in any weather and light."),
                say("The signal comes unranked, among a few others."),
                say("The signal is buried among others, or badly placed, or can be hard to notice in some conditions."),
            ),
        ),
        RatingFactor(
            "availability",
            label_of(Detection, "availability"),
            (
                say("The operator is there, alert, and free to drop everything."),
                say("The operator is there, with a manageable load of other work."),
                say("The operator is seldom there, or is there unpredictably, or may have many tasks at once."),
            ),
        ),
    ),
)

ACTIVE_DETECTION = RatingTable(
    4,
    "detection",
    say("Detection: the operator goes and looks"),
    (
        RatingFactor(
            "information",
            label_of(Detection, "information"),
            (
                say("It is simple to get and cannot be mistaken, and the working conditions are easy."),
                say("Getting it takes an acceptable effort, of body or mind."),
                say("Getting it is hard, or takes a great effort, or the conditions are harsh."),
            ),
        ),
        RatingFactor(
            "availability",
            label_of(Detection, "availability"),
            (
                say("The check is planned, comes first, and has time to spare."),
                say("The check is planned, fits the workload and is seen as important, with less slack."),
                say("The check is unplanned, or does not fit the workload, or may give way to production."),
            ),
        ),
    ),
)

DIAGNOSIS = RatingTable(
    5,
    "diagnosis",
    say("Diagnosis"),
    (
        RatingFactor(
            "information",
            label_of(Diagnosis, "information"),
            (
                say("It is sufficient, shows the state of the plant directly, and leaves ample time to think."),
                say("It needs a planned, simple calculation or conversion, or a search for which there is time."),
                say(
                    "It is ambiguous, or needs a complex calculation, or cross-checking, or unfamiliar knowledge, or"
                    " is insufficient with little chance to learn more."
                ),
            ),
        ),
        RatingFactor(
            "guidance",
            label_of(Diagnosis, "guidance"),
            (
                say("No procedure is needed, or a clear instruction or an aid on the spot gives the action."),
                say("The rules are known, and need interpreting."),
                say("The rules nearly always need adapting, or leave too many options with little time or advice."),
            ),
        ),
    ),
)

ACTION = RatingTable(
    6,
    "action",
    say("Action"),
    (
        RatingFactor(
            "stress",
            label_of(Action, "stress"),
            (
                say("Ample time, no exposure, a familiar situation, and feedback on the action."),
                say("In difficult conditions, time may run short, or the operator may be exposed."),
                say("Strong pressure: too little time, or exposure to danger, or panic."),
            ),
        ),
        RatingFactor(
            "task",
            label_of(Action, "task"),
            (
                say("A few moves in no complex order, on handy controls. A slip is prevented or can be undone."),
                say(
                    "A few moves that can be undone but need a strict order or great concentration, or controls that"
                    " are somewhat awkward."
                ),
                say(
                    "Many moves in a strict order, or a slip that cannot be undone, or controls that are hard to "
                    "reach or to work."
                ),
            ),
        ),
    ),
)

RATING_TABLES = (PASSIVE_DETECTION, ACTIVE_DETECTION, DIAGNOSIS, ACTION)


@immutable
class Rated:
    """The rating given to one factor, if any, with the author's reason."""

    factor: RatingFactor
    rating: Rating | None
    why: str | None

    @property
    def penalty(self) -> int:
        return PENALTIES[self.rating] if self.rating else 0


@immutable
class SubFunction:
    """Detection, diagnosis or action: its two ratings, and the penalty of the worse one."""

    table: RatingTable
    ratings: tuple[Rated, ...]
    reason: TraceStep
    penalty: int


@immutable
class HumanLevel:
    """The level that a barrier's human ratings give, with its trace.

    `missing` has the keys of the ratings that are not given.
    """

    level: int
    mode: DetectionMode | None
    sub_functions: tuple[SubFunction, ...]
    missing: tuple[str, ...]
    reason: TraceStep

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
            if rated.penalty == part.penalty > 0
        ]
        if not worst:
            return say("No human rating carries a penalty: {level}.", level=nc(self.level))
        return say("The human ratings give {level}: {ratings}.", level=nc(self.level), ratings=all_of(worst))


def _tables_for(mode: DetectionMode | None) -> tuple[RatingTable, ...]:
    """The three tables that a barrier is rated by. The mode changes the wording of detection, not its arithmetic."""
    return (ACTIVE_DETECTION if mode is DetectionMode.ACTIVE else PASSIVE_DETECTION, DIAGNOSIS, ACTION)


@cached_by_identity
def human_level(human: Human | None) -> HumanLevel:
    mode = human.detection.mode if human and human.detection else None
    parts = tuple(
        _sub_function(rating_table, getattr(human, rating_table.key, None)) for rating_table in _tables_for(mode)
    )
    level = max(0, HIGHEST_HUMAN_LEVEL - sum(part.penalty for part in parts))
    missing = tuple(
        field_name(
            f"human.{part.table.key}.{rated.factor.key}",
            quoted(formula("{factor} ({part})", factor=rated.factor.label, part=label_of(Human, part.table.key))),
        )
        for part in parts
        for rated in part.ratings
        if not rated.rating
    )
    message = say(
        "The human level is 2 less the three penalties, and never under 0: {sum} gives {level}.",
        sum=joined(" − ", (HIGHEST_HUMAN_LEVEL, *(part.penalty for part in parts))),
        level=nc(level),
    )
    reason = TraceStep(HUMAN_LEVEL_RULE, message, because=tuple(part.reason for part in parts), anchor="human")
    return HumanLevel(level, mode, parts, missing, reason)


def _sub_function(rating_table: RatingTable, answers: Model | None) -> SubFunction:
    ratings = tuple(
        Rated(factor, getattr(answers, factor.key, None), answers.origin(factor.key).why if answers else None)
        for factor in rating_table.factors
    )
    penalty = max(rated.penalty for rated in ratings)
    message = say(
        "{part} ({table}): the worse of {ratings} costs {penalty}.",
        part=rating_table.title,
        table=table(OMEGA_20, rating_table.number),
        ratings=all_of(rated.rating or say("not rated") for rated in ratings),
        penalty=penalty,
    )
    inputs = cite(answers, *labelled_fields(type(answers))) if answers else ()
    return SubFunction(rating_table, ratings, TraceStep(HUMAN_LEVEL_RULE, message, inputs, loss=penalty > 0), penalty)
