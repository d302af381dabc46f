"""A study's single points of failure, and its ranking of losses."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

from omega_site.analysis.change_trace import UNSOLVED
from omega_site.analysis.loss import LOSS_RULE, Harm, LossSummary, ranked
from omega_site.core.messages import Message, all_of, formula, say
from omega_site.evaluation.lost_records import Losable
from omega_site.records.models.component import Component
from omega_site.views.badges import position_badge
from omega_site.views.blocks import Block, Heading, Paragraph, Table, caption
from omega_site.views.in_service.bounds import some_of
from omega_site.views.inline import (
    GuidePage,
    Hyperlink,
    Marked,
    Phrase,
    RecordPage,
    SamePage,
    hint,
    named,
    own_title,
    phrase,
    strong,
)
from omega_site.views.notations import POSITIONS
from omega_site.views.study_view import StudyView

_SINGLE_POINTS, _RANKING = say("Single points of failure"), say("Losses that change a class")
_NONE_FOUND = Paragraph(say("The analysis found none. It looks only at paths that lead to a phenomenon."))


def losses_overview(view: StudyView) -> Iterator[Block]:
    losses = ranked(view.loss_summaries)
    single, harmful = [loss for loss in losses if loss.single_point], [loss for loss in losses if loss.shifts]
    lead = say(
        "The study is evaluated again without each barrier, component and operator in turn. Losses tried: {count}.",
        count=len(losses),
    )
    links = phrase(
        Hyperlink(SamePage("single-points"), formula("{title} ({count})", title=_SINGLE_POINTS, count=len(single))),
        Hyperlink(SamePage("ranking"), formula("{title} ({count})", title=_RANKING, count=len(harmful))),
        Hyperlink(GuidePage("analyses", LOSS_RULE.key), say("Method and limits")),
    )
    yield from (Paragraph(lead, "lead"), Paragraph(links, "actions"))
    if unsolved := [loss.lost[0].id for loss in losses if not loss.is_solved]:
        yield Paragraph(phrase(strong(all_of(unsolved)), "·", UNSOLVED))

    yield Heading("single-points", _SINGLE_POINTS)
    yield caption(
        say("One loss is enough to make a phenomenon unacceptable, or to leave a path with no barrier that counts.")
    )
    yield from _single_points(single, view)
    yield Heading("ranking", _RANKING)
    yield caption(
        say(
            "First those that make the most phenomena unacceptable, then those that change the most "
            "acceptabilities. Each sheet has its own list and its trace."
        ),
        POSITIONS,
        say("The last three columns add up over all the phenomena, and a decade is one class."),
    )
    head = (
        say("Rank"),
        say("What is lost"),
        say("Worst effect"),
        say("Acceptabilities changed"),
        say("Letters changed"),
        say("Decades lost"),
    )
    yield _table(_RANKING, head, list(_ranking(harmful, view)))


def _table(title: Message, head: Sequence[object], rows: Sequence[Sequence[object]]) -> Block:
    return Table(head, rows, scroll_label=title) if rows else _NONE_FOUND


def _sole_barrier(loss: LossSummary, view: StudyView) -> str | None:
    """The one barrier that is lost or that relies on what is lost, unless the loss touches several."""
    name = loss.lost[0].id
    barriers = {*view.evaluation.users.get(name, (name,)), *loss.weakened}
    return barriers.pop() if len(barriers) == 1 else None


def _grouped(losses: Iterable[LossSummary], key: Callable[[LossSummary], Hashable]) -> list[list[LossSummary]]:
    """The losses that have the same key, in the order of the first of each."""
    groups: dict[Hashable, list[LossSummary]] = {}
    for loss in losses:
        groups.setdefault(key(loss), []).append(loss)
    return list(groups.values())


def _single_points(losses: Sequence[LossSummary], view: StudyView) -> Iterator[Block]:
    """The shared elements, then each barrier with its own parts. Parts that do the same harm share a row."""
    effects = (say("Becomes unacceptable"), say("No barrier left on a path to"))
    shared: list[Sequence[object]] = []
    by_barrier: list[Sequence[object]] = []
    for group in _grouped(losses, lambda loss: _sole_barrier(loss, view)):
        if (barrier := _sole_barrier(group[0], view)) is None:
            shared = [
                (_subject(loss), *map(some_of, (loss.weakened, loss.made_unacceptable, loss.unprotected)))
                for loss in group
            ]
            continue
        for alike in _grouped(group, lambda loss: (tuple(loss.made_unacceptable), loss.unprotected)):
            record = view.study.barriers[barrier]
            by_barrier.append((named(record), _any_of(alike), alike[0].made_unacceptable, alike[0].unprotected))
    if shared:
        title = say("Elements that several barriers share")
        yield Table((say("What is lost"), say("Barriers that lose a level"), *effects), shared, title, (), title)
    if by_barrier:
        title = say("Barrier by barrier")
        yield Table((say("Barrier"), say("Losing any one of these is enough"), *effects), by_barrier, title, (), title)
    if not losses:
        yield _NONE_FOUND


def _any_of(losses: Iterable[LossSummary]) -> Phrase:
    """The barrier itself if it is among them, then its parts with their roles."""

    def element(record: Losable) -> object:
        to = RecordPage(record.id, "what-if")
        if isinstance(record, Component):
            return phrase(Hyperlink(to, Marked("narrow", str(record.id))), formula("({role})", role=record.role))
        return Hyperlink(to, say("the whole barrier"))

    records = sorted((loss.lost[0] for loss in losses), key=lambda record: isinstance(record, Component))
    return phrase(*map(element, records), separator=", ")


def _subject(loss: LossSummary) -> Phrase:
    record = loss.lost[0]
    link = Hyperlink(RecordPage(record.id, "what-if"), strong(Marked("narrow", str(record.id))))
    kind = record.role if isinstance(record, Component) else record.TYPE
    return phrase(link, own_title(record), hint(kind))


def _ranking(losses: Sequence[LossSummary], view: StudyView) -> Iterator[Sequence[object]]:
    """Losses that do the same harm share a rank, and a row if they are of one barrier and have one worst effect."""
    ranks: dict[Harm, int] = {}
    for position, loss in enumerate(losses, start=1):
        ranks.setdefault(loss.harm, position)
    for alike in _grouped(losses, lambda loss: (_sole_barrier(loss, view) or loss.lost[0].id, loss.harm, loss.worst)):
        worst, harm, barrier = alike[0].worst, alike[0].harm, _sole_barrier(alike[0], view)
        subject = _subject(alike[0])
        if barrier and len(alike) > 1:
            subject = phrase(named(view.study.barriers[barrier]), hint(phrase(say("Any one of:"), _any_of(alike))))
        effect = phrase(worst.phenomenon, position_badge(worst.before), "→", position_badge(worst.after))
        yield ranks[harm], subject, effect, harm.acceptabilities, harm.letters, harm.decades
