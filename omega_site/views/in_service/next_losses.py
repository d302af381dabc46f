"""What must not be taken out of service next, from the plant's state."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from omega_site.analysis.loss import LossSummary, ranked
from omega_site.core.messages import Link, Message, say
from omega_site.records.models.barrier import Barrier
from omega_site.views.blocks import Table
from omega_site.views.in_service.bounds import first_of, some_of
from omega_site.views.inline import Badge, Marked, one_per_line, own_title, phrase
from omega_site.views.study_view import StudyView

NEXT_LOSSES = say("Do not take out of service")
_MOST_PHENOMENA = 4


class CriticalLoss(NamedTuple):
    """A further loss that the plant cannot bear. It `is_new` if it would be less grave with everything in service."""

    loss: LossSummary
    is_new: bool

    @property
    def name(self) -> Link:
        return self.loss.lost[0].id


def critical_losses(view: StudyView) -> list[CriticalLoss]:
    """The critical losses, the gravest first and, of those, the ones that come from the day's state."""
    if view.analyses is None:
        return []
    losses = (loss for loss in ranked(view.analyses.next_losses) if loss.is_critical)
    critical = [CriticalLoss(loss, _rank(loss) < _rank(view.loss_summaries[loss.lost[0].id])) for loss in losses]
    return sorted(critical, key=lambda entry: (_rank(entry.loss), not entry.is_new))


def _rank(loss: LossSummary) -> int:
    """How grave a loss is: 0 if unacceptable or not worked out, 1 if it leaves a path with no barrier, else 2."""
    if loss.made_unacceptable or loss.worsened_unacceptable or not loss.is_solved:
        return 0
    return 1 if loss.unprotected else 2


def consequences(loss: LossSummary) -> Iterator[tuple[Message, Sequence[Link]]]:
    """What makes a loss critical: each label with its phenomena."""
    if not loss.is_solved:
        yield say("The effect could not be worked out."), ()
    by_label = (
        (say("Becomes unacceptable:"), loss.made_unacceptable),
        (say("Unacceptable, and more frequent still:"), loss.worsened_unacceptable),
        (say("No barrier left on a path to:"), loss.unprotected),
    )
    yield from ((label, phenomena) for label, phenomena in by_label if phenomena)


def _named(entry: CriticalLoss) -> object:
    return Marked("narrow", phrase(entry.name, Badge("no", "!"))) if entry.is_new else entry.name


def _table(rows: Sequence[Sequence[object]]) -> Table:
    return Table(
        (say("Barrier or component"), say("If it is lost too")), rows, styles=("critical",), row_headings=False
    )


def every_loss_table(critical: Sequence[CriticalLoss]) -> Table:
    def row(entry: CriticalLoss) -> Sequence[object]:
        effects = one_per_line(*(phrase(label, some_of(names)) for label, names in consequences(entry.loss)))
        return phrase(_named(entry), own_title(entry.loss.lost[0])), effects

    return _table(list(map(row, critical)))


def brief_table(critical: Sequence[CriticalLoss], most_rows: int, most_names: int) -> Table:
    """The losses by their worst consequence. A component is left out if a barrier that is named says as much."""
    barriers = {entry.name: entry for entry in critical if isinstance(entry.loss.lost[0], Barrier)}
    grave: dict[tuple[Message, tuple[Link, ...]], list[CriticalLoss]] = {}
    last_on_a_path: list[CriticalLoss] = []
    for entry in critical:
        named = (barriers[name] for name in entry.loss.weakened if name in barriers)
        is_covered = any(_rank(other.loss) <= _rank(entry.loss) and other.is_new >= entry.is_new for other in named)
        if entry.name in barriers or not is_covered:
            label, phenomena = next(consequences(entry.loss))
            (last_on_a_path if _rank(entry.loss) else grave.setdefault((label, tuple(phenomena)), [])).append(entry)
    groups: list[tuple[list[CriticalLoss], object]] = [
        (entries, phrase(label, first_of(phenomena, _MOST_PHENOMENA))) for (label, phenomena), entries in grave.items()
    ]
    if len(groups) > most_rows:
        others = [entry for entries, _ in groups[most_rows - 1 :] for entry in entries]
        groups[most_rows - 1 :] = [(others, say("Other phenomena become unacceptable, or more so."))]
    if last_on_a_path:
        groups.append((last_on_a_path, say("A path is left with no barrier.")))
    return _table([(first_of(list(map(_named, entries)), most_names), effect) for entries, effect in groups])
