"""What the list of MMR and the life sheets would print as “not recorded”, for each MMR."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import Link, formula, say
from omega_site.records.models.barrier import Barrier
from omega_site.views.blocks import Block, Cell, Paragraph, Table
from omega_site.views.documents.gaps import Gap, gaps_in
from omega_site.views.documents.life_sheet import log_gaps, recorded_sections
from omega_site.views.documents.mmr_facts import MmrFacts
from omega_site.views.inline import Marked, named, phrase, strong
from omega_site.views.study_view import StudyView

MMR_GAPS = say("Gaps in the MMR's records")


def gaps_overview(view: StudyView) -> Iterator[Block]:
    facts = MmrFacts(view)
    listed = list(filter(facts.is_listed, view.evaluation.barriers.values()))
    by_barrier = [(result.record, gaps_in(recorded_sections(result, facts))) for result in listed]
    lacking = sorted((pair for pair in by_barrier if pair[1]), key=lambda pair: -len(pair[1]))
    yield Paragraph(strong(say("MMR with gaps: {count} of {total}.", count=len(lacking), total=len(listed))))
    yield Paragraph(
        say(
            "The list of MMR and the life sheets print each of these as “not recorded”. The last column is for whoever "
            "fills it in, in the record named in brackets or else in the barrier's. Having no gap does not make an MMR "
            "compliant."
        )
    )
    yield from log_gaps(view)
    if lacking:
        rows = [row for record, gaps in lacking for row in _rows(record, gaps, view)]
        head = ("MMR", say("Gaps"), say("What is not recorded"), say("Key to write in the file"))
        yield Table(head, rows, styles=("gaps",), scroll_label=MMR_GAPS, row_headings=False)


def _rows(barrier: Barrier, gaps: Sequence[Gap], view: StudyView) -> list[list[object]]:
    """A row for each gap, the first of which names the barrier."""

    def row(gap: Gap) -> list[object]:
        other = formula("({record})", record=Link(gap.record)) if gap.record != barrier.id else None
        return [phrase(view.language.heading(gap.what), other), Marked("code", gap.key) if gap.key else None]

    first, *others = map(row, gaps)
    return [[Cell(named(barrier), rows=len(gaps)), Cell(len(gaps), rows=len(gaps)), *first], *others]
