"""A study's single points of failure, and its ranking of losses."""

from collections.abc import Iterable, Iterator, Sequence

from omega_site.analysis.change_trace import UNSOLVED
from omega_site.analysis.loss import LOSS_RULE, Harm, Loss, ranked
from omega_site.core.messages import Message, all_of, formula, say
from omega_site.records.models.component import Component
from omega_site.views.badges import position_badge
from omega_site.views.blocks import Block, Heading, Paragraph, Table, caption
from omega_site.views.inline import GuidePage, Hyperlink, Marked, Phrase, RecordPage, SamePage, hint, phrase, strong
from omega_site.views.study_view import StudyView

_SINGLE_POINTS, _RANKING = say("Single points of failure"), say("Losses that change a class")


def losses_overview(view: StudyView) -> Iterator[Block]:
    losses = ranked(view.losses)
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
    if unsolved := [loss.lost[0].id for loss in losses if loss.variant is None]:
        yield Paragraph(phrase(strong(all_of(unsolved)), "·", UNSOLVED))

    yield Heading("single-points", _SINGLE_POINTS)
    yield caption(
        say("One loss is enough to make a phenomenon unacceptable, or to leave a path with no barrier that counts.")
    )
    yield _table(
        _SINGLE_POINTS,
        (
            say("What is lost"),
            say("Barriers that lose a level"),
            say("Becomes unacceptable"),
            say("No barrier left on a path to"),
        ),
        [(_subject(loss), loss.weakened, loss.made_unacceptable, loss.unprotected) for loss in single],
    )
    yield Heading("ranking", _RANKING)
    yield caption(
        say(
            "First those that make the most phenomena unacceptable, then those that change the most "
            "acceptabilities. Each sheet has the full list and its trace."
        )
    )
    head = (
        say("Rank"),
        say("What is lost"),
        say("Worst effect"),
        say("Acceptabilities changed"),
        say("Letters changed"),
        say("Decades lost"),
    )
    yield _table(_RANKING, head, list(_ranking(harmful)))


def _table(title: Message, head: Sequence[object], rows: Sequence[Sequence[object]]) -> Block:
    if not rows:
        return Paragraph(say("The analysis found none. It looks only at paths that lead to a phenomenon."))
    return Table(head, rows, scroll_label=title)


def _subject(loss: Loss) -> Phrase:
    record = loss.lost[0]
    link = Hyperlink(RecordPage(record.id, "what-if"), strong(Marked("narrow", str(record.id))))
    kind = record.role if isinstance(record, Component) else record.TYPE
    return phrase(link, record.title if record.title != record.id else None, hint(kind))


def _ranking(losses: Iterable[Loss]) -> Iterator[Sequence[object]]:
    """Losses that do the same harm share a rank."""
    ranks: dict[Harm, int] = {}
    for position, loss in enumerate(losses, start=1):
        worst, harm = loss.worst, loss.harm
        effect = phrase(worst.phenomenon, position_badge(worst.before), "→", position_badge(worst.after))
        yield ranks.setdefault(harm, position), _subject(loss), effect, harm.acceptabilities, harm.letters, harm.decades
