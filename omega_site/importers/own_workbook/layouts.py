"""The sheets of the workbook other than registers: a bow-tie's parts, the reasons, and the tasks' probabilities."""

from dataclasses import dataclass

from omega_site.core.choice import Choice
from omega_site.core.messages import Message, say
from omega_site.importers.columns import RegisterColumn
from omega_site.records.models.base import Model
from omega_site.records.models.choices import Answer, Gate
from omega_site.records.models.labels import label_of
from omega_site.records.models.scenario import Cause, Use


class OutcomeBranch(Choice):
    """The way by which an outcome follows from a secondary event or from a step of barriers."""

    THEN = "then", say("yes"), "oui"
    ELSE = "else", say("no"), "non"
    FAILS = "fails", say("failure"), "échec, fail"
    WORKS = "works", say("success"), "succès, fonctionne"


@dataclass(frozen=True, eq=False)
class FixedSheet:
    """A sheet with a fixed set of columns. It is known by those of its `signature`."""

    title: Message
    each_row: Message
    signature: tuple[str, ...]
    columns: tuple[RegisterColumn, ...]


def _field(model: type[Model], key: str, *options: object) -> RegisterColumn:
    return RegisterColumn(key, label_of(model, key), options=options)


def _text(key: str, label: Message) -> RegisterColumn:
    return RegisterColumn(key, label, text=True)


_SCENARIO, _REASON = RegisterColumn("scenario", say("Scenario")), _text("reason", say("Reason"))
_ROW = RegisterColumn("row", say("Row's name"))
_PROBABILITY = RegisterColumn("probability", say("Probability"))

CAUSES = FixedSheet(
    say("Causes"),
    say("a cause"),
    ("scenario", "row", "parent", "title"),
    (
        *(_SCENARIO, _ROW, RegisterColumn("parent", say("Leads to row")), _text("title", say("Cause"))),
        *(_field(Cause, "frequency"), _REASON, _field(Cause, "barriers")),
        *(_text("event", say("Condition")), _PROBABILITY, _field(Cause, "from")),
        *(_text("excluded", say("Excluded, because")), _field(Cause, "gate", *Gate)),
        *(_field(Cause, "independent", Answer.YES, Answer.NO), _field(Cause, "duration"), _field(Cause, "disables")),
        _field(Cause, "error_of"),
    ),
)
OUTCOMES = FixedSheet(
    say("Event trees"),
    say("an outcome"),
    ("scenario", "row", "after", "branch"),
    (
        *(_SCENARIO, _ROW, RegisterColumn("after", say("Follows row"))),
        RegisterColumn("branch", say("On its branch"), options=tuple(OutcomeBranch)),
        *(RegisterColumn("working", say("Barrier that works")), RegisterColumn("barriers", say("Barriers"))),
        *(_text("event", say("Secondary event")), _PROBABILITY),
        *(RegisterColumn("phenomenon", say("Phenomenon")), _REASON),
    ),
)
USES = FixedSheet(
    say("Uses"),
    say("a use of a barrier"),
    ("scenario", "step", "barrier"),
    (
        *(_SCENARIO, RegisterColumn("step", say("Listed in row")), _field(Use, "barrier")),
        *(_text("except", label_of(Use, "except")), _field(Use, "nc", 0, 1, 2, 3), _field(Use, "available_time")),
        *(_field(Use, "time_to_reach"), _field(Use, "lasts"), _text("assume_works", label_of(Use, "assume_works"))),
        _REASON,
    ),
)
REASONS = FixedSheet(
    say("Reasons"),
    say("a reason"),
    ("record", "field", "reason"),
    (RegisterColumn("record", say("Record")), RegisterColumn("field", say("Column")), _REASON),
)
TASKS = FixedSheet(
    say("Tasks"),
    say("a task's probability"),
    ("task", "method", "rate"),
    (
        RegisterColumn("task", say("Task")),
        RegisterColumn("method", say("Method")),
        RegisterColumn("rate", say("Probability of failure, if the study lacks the task")),
    ),
)
TREE_LAYOUTS = (CAUSES, OUTCOMES, USES)
LAYOUTS = (*TREE_LAYOUTS, REASONS, TASKS)


def accepted_warning(code: str) -> Message:
    """What stands for an accepted warning under “Column”, in the sheet of reasons."""
    return say("{group}: {name}", group=say("Accepted warning"), name=code)
