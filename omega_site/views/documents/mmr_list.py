"""The summary of a site's risk control measures (MMR), with a row for each."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import all_of, say
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.in_service.mmr import earns_credit
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.labels import label_of
from omega_site.views.blocks import Block, Paragraph, Table, caption
from omega_site.views.documents.document import Chapter
from omega_site.views.documents.mmr_facts import (
    ACTION,
    EFFECTIVENESS,
    INDEPENDENCE,
    OBJECTIVE,
    UPKEEP,
    MmrFacts,
    text_or_gap,
)
from omega_site.views.documents.paper import A4_LANDSCAPE
from omega_site.views.documents.request import DocumentRequest
from omega_site.views.in_service.conditions import IMPAIRED, condition_badge
from omega_site.views.inline import Badge, hint, named, one_per_line, own_title, phrase, strong, why
from omega_site.views.sheets.probability_filter import FILTER_CAUTION, FILTER_TITLE

MMR_LIST = say("List of risk control measures (MMR)")
_AFTER_THE_LEVEL = (
    EFFECTIVENESS,
    ACTION,
    say("Scenarios and phenomena"),
    label_of(Barrier, "response_time"),
    UPKEEP,
    INDEPENDENCE,
)


def mmr_list_chapters(request: DocumentRequest) -> Iterator[Chapter]:
    facts = MmrFacts(request.view)
    chosen = facts.chosen(request.only)
    yield Chapter(MMR_LIST, list(_listed(list(filter(facts.is_listed, chosen)), facts)), paper=A4_LANDSCAPE)
    if others := [result for result in chosen if not facts.is_listed(result)]:
        rows = [(named(result.record), facts.level(result), _why_not_listed(result, facts)) for result in others]
        title = say("Barriers that are not on the list")
        yield Chapter(title, [Table((say("Barrier"), say("Level"), say("Reason")), rows, title)], paper=A4_LANDSCAPE)


def mmr_worksheet(request: DocumentRequest) -> Table:
    """The list with one fact in each column, and the level as a number."""
    facts = MmrFacts(request.view)
    rows = [
        (
            result.record.id,
            result.record.title,
            result.record.kind,
            text_or_gap(result.record, "function"),
            result.nc,
            *_after_the_level(result, facts),
            facts.filter_passes.get(result.record.id),
            one_per_line(result.limit.message, _impaired(result, facts)),
        )
        for result in filter(facts.is_listed, facts.chosen(request.only))
    ]
    own = (label_of(Barrier, key) for key in ("title", "kind"))
    return Table(
        (say("Id"), *own, OBJECTIVE, "NC", *_AFTER_THE_LEVEL, FILTER_TITLE, say("What limits it")), rows, "MMR"
    )


def _listed(results: Sequence[BarrierResult], facts: MmrFacts) -> Iterator[Block]:
    yield Paragraph(
        say(
            "This list follows annex III, I.6 of the arrêté of 26 May 2014. A barrier is on it if its record says so "
            "or, where the record does not say, if it earns credit in a bow-tie. Independence is worked out from the "
            "components and operators that the records name."
        )
    )
    if not results:
        yield Paragraph(strong(say("No barrier is on the list.")))
        return
    head = ("MMR", OBJECTIVE, say("Level"), *_AFTER_THE_LEVEL)
    yield Table(
        head,
        [_row(result, facts) for result in results],
        say("Summary of the MMR ({count})", count=len(results)),
        ("dense",),
    )
    if any(result.record.id in facts.filter_passes for result in results):
        key = say("“PPRT filter” marks an MMR that lets the phenomena beside it pass the probability filter.")
        yield caption(key, FILTER_CAUTION)


def _row(result: BarrierResult, facts: MmrFacts) -> Sequence[object]:
    barrier, filtered = result.record, facts.filter_passes.get(result.record.id)
    name = one_per_line(
        strong(barrier.id),
        own_title(barrier),
        hint(barrier.kind),
        phrase(Badge("level", say("PPRT filter")), all_of(filtered)) if filtered else None,
    )
    level = one_per_line(facts.level(result), _impaired(result, facts))
    return name, text_or_gap(barrier, "function"), level, *_after_the_level(result, facts)


def _after_the_level(result: BarrierResult, facts: MmrFacts) -> Sequence[object]:
    return (
        facts.effectiveness(result),
        text_or_gap(result.record, "principle"),
        facts.scenarios(result),
        facts.response_time(result),
        facts.upkeep(result),
        facts.independence(result),
    )


def _impaired(result: BarrierResult, facts: MmrFacts) -> object:
    """The level is the study's, so a barrier that does not have it on the day says so."""
    plant = facts.evaluation.state
    condition = plant.barriers[result.record.id].condition
    if not result.nc or condition not in IMPAIRED:
        return None
    return phrase(condition_badge(condition), hint(plant.date))


def _why_not_listed(result: BarrierResult, facts: MmrFacts) -> object:
    barrier, placements = result.record, facts.evaluation.placements[result.record.id]
    if barrier.mmr is False:
        credit = Badge("warning", say("it earns credit all the same")) if earns_credit(placements) else None
        return phrase(say("Its record leaves it off the list."), credit, why(barrier.origin("mmr").why))
    if not placements:
        return say("No scenario uses {barrier}.", barrier=barrier.id)
    verdicts = (verdict.reason.message for placement in placements for _, verdict in placement.use.verdicts)
    reason = next(verdicts, say("No path reaches it.")) if result.nc else result.limit.message
    return phrase(say("It earns no credit."), reason)
