"""What the list of MMR and a life sheet both say of a barrier. Each fact that the records lack is a gap."""

from collections.abc import Sequence
from functools import cached_property

from omega_site.analysis.independence import BarriersAgainst, ListedBarriers, lacks_architecture, lacks_operator
from omega_site.core.messages import Justification, Link, all_of, say
from omega_site.core.units import Percent
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.in_service.mmr import earns_credit, is_mmr
from omega_site.records.models.barrier import Barrier, Human
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Answer, Kind, Status
from omega_site.records.models.criteria import Criteria
from omega_site.records.models.labels import label_of
from omega_site.records.parsing.fillers import is_lacking
from omega_site.views.badges import level_badge, level_basis, service_status, status_badge
from omega_site.views.documents.gaps import field_gap, gap
from omega_site.views.inline import Badge, Marked, Phrase, hint, labelled, one_per_line, phrase, strong, why
from omega_site.views.lists.columns import scenarios_using
from omega_site.views.study_view import StudyView

OBJECTIVE, EFFECTIVENESS, ACTION = say("Objective"), say("Effectiveness"), say("What it does")
UPKEEP, INDEPENDENCE = say("How it is kept up"), say("Independence from the other MMR")
NOT_APPLICABLE = Answer.NOT_APPLICABLE.label


def text_or_gap(record: Record, key: str) -> object:
    text = getattr(record, key)
    return field_gap(record, key) if is_lacking(text) else Justification(text)


def criterion(barrier: Barrier, key: str) -> object:
    """The answer to a criterion, with the author's reason."""
    if (answer := barrier.answer(key)) is None:
        return gap(label_of(Criteria, key), barrier, f"criteria.{key}")
    return phrase(Badge("no", answer) if answer is Answer.NO else answer, reason_for(barrier, key))


def reason_for(barrier: Barrier, key: str) -> Marked | None:
    if not (criteria := barrier.criteria) or not barrier.answer(key):
        return None
    if key == "effective" and criteria.failed_parts:
        parts = (labelled(label_of(Criteria, part), criterion(barrier, part)) for part in criteria.failed_parts)
        return Marked("line", one_per_line(*parts))
    return why(criteria.origin(key).why)


class MmrFacts:
    """The facts on the barriers of one study."""

    def __init__(self, view: StudyView) -> None:
        self.view, self.evaluation = view, view.evaluation
        self.against = BarriersAgainst(view.evaluation)
        # One that earns credit is compared with the others even if the site leaves it off its list.
        compared = [
            result.record
            for name, result in self.evaluation.barriers.items()
            if self.is_listed(result) or earns_credit(self.evaluation.placements[name])
        ]
        self._compared = ListedBarriers(compared, self.against)

    def is_listed(self, result: BarrierResult) -> bool:
        return is_mmr(result.record, self.evaluation.placements[result.record.id])

    def chosen(self, only: Sequence[Record]) -> list[BarrierResult]:
        """All the barriers, or those that are named, that rely on a component named, or that stand against one."""
        names = {record.id for record in only}

        def is_chosen(result: BarrierResult) -> bool:
            barrier = result.record
            guarded = (*scenarios_using(result, self.view), *self.against.phenomena(barrier.id))
            return not names.isdisjoint((barrier.id, *barrier.equipment, *barrier.operators, *guarded))

        return [result for result in self.evaluation.barriers.values() if not names or is_chosen(result)]

    @cached_property
    def filter_passes(self) -> dict[str, list[Link]]:
        """The phenomena that pass the probability filter thanks to each barrier."""
        assert self.view.analyses
        phenomena: dict[str, list[Link]] = {}
        for name, outcome in self.view.analyses.pprt_filters.items():
            for barrier in outcome.rests_on if outcome else ():
                phenomena.setdefault(barrier, []).append(Link(name))
        return phenomena

    def level(self, result: BarrierResult) -> Phrase:
        is_in_service = service_status(result).value == Status.IN_SERVICE
        return one_per_line(
            level_badge(result.nc), hint(level_basis(result)) if is_in_service else status_badge(result)
        )

    def effectiveness(self, result: BarrierResult) -> Phrase:
        barrier, share = result.record, None if result.efficiency is None else Percent(result.efficiency)
        return one_per_line(
            share and phrase(strong(share), why(barrier.origin("efficiency").why)),
            criterion(barrier, "effective") if barrier.answer("effective") or share is None else None,
            barrier.holds_for and labelled(label_of(Barrier, "holds_for"), barrier.holds_for),
        )

    def scenarios(self, result: BarrierResult) -> object:
        barrier = result.record
        if not (scenarios := scenarios_using(result, self.view)):
            return gap(say("A scenario that uses it"), barrier, "")
        placements = self.evaluation.placements[barrier.id]
        counting = {placement.scenario.id for placement in placements if placement.use.counts}
        named = (phrase(name, None if name in counting else Badge("no", say("earns nothing"))) for name in scenarios)
        return phrase(phrase(*named, separator=", "), hint(self.against.phenomena(barrier.id) or None))

    def response_time(self, result: BarrierResult) -> object:
        barrier, total = result.record, result.response.total
        available = self.evaluation.state.barriers[barrier.id].available_time
        if total is None and not barrier.needs_response_time:
            return NOT_APPLICABLE
        if available is None and not barrier.needs_response_time:
            return strong(total)
        return one_per_line(
            field_gap(barrier, "response_time") if total is None else strong(total),
            labelled(label_of(Barrier, "available_time"), available or field_gap(barrier, "available_time")),
        )

    def maintenance(self, barrier: Barrier) -> object:
        """The intervals of its components, and the answer on maintenance. A human barrier needs neither."""
        components = (self.view.study.components[name] for name in barrier.equipment)
        intervals = [labelled(part.id, part.maintenance_interval) for part in components if part.maintenance_interval]
        if barrier.answer("maintained") is None and (intervals or barrier.kind is Kind.HUMAN):
            return one_per_line(*intervals) if intervals else NOT_APPLICABLE
        return phrase(criterion(barrier, "maintained"), one_per_line(*intervals))

    def upkeep(self, result: BarrierResult) -> Phrase:
        barrier = result.record
        untested = Badge("no", say("not tested")) if barrier.answer("tested") is Answer.NO else None
        interval = strong(barrier.test_interval) if barrier.test_interval else field_gap(barrier, "test_interval")
        return one_per_line(
            labelled(say("Tests"), phrase(interval, untested, reason_for(barrier, "tested"))),
            labelled(say("Maintenance"), self.maintenance(barrier)),
        )

    def independence(self, result: BarrierResult) -> object:
        """The barrier beside the other MMR. A record that says it is not independent is believed, whatever it names."""
        barrier = result.record
        if barrier.answer("independent") is Answer.NO:
            return one_per_line(
                labelled(label_of(Criteria, "independent"), criterion(barrier, "independent")),
                self._against_the_others(barrier, None),
            )
        return self._against_the_others(barrier, Badge("lower", say("independent")))

    def _against_the_others(self, barrier: Barrier, if_independent: Badge | None) -> object:
        if not self.against.phenomena(barrier.id):
            return Badge("warning", say("not shown: it stands against no phenomenon"))
        comparison = self._compared.independence(barrier)
        if not comparison.others:
            return say("No other MMR stands against its phenomena.")
        if comparison.is_independent:
            answer = say(
                "Other MMR on its phenomena: {count}. It shares nothing with them.", count=len(comparison.others)
            )
            return one_per_line(if_independent, answer)
        shared = (
            say("It shares {element} with {barriers}.", element=element, barriers=all_of(others))
            for element, others in comparison.shared.items()
        )
        chain: object = say("No chain is recorded for {barriers}.", barriers=all_of(comparison.undescribed))
        if lacks_architecture(barrier):
            chain = labelled(label_of(Barrier, "architecture"), field_gap(barrier, "architecture"))
        operator: object = say("No operator is named for {barriers}.", barriers=all_of(comparison.unnamed))
        if lacks_operator(barrier):
            operator = labelled(label_of(Human, "operator"), self.operators(barrier))
        verdict = Badge("no", say("not independent")) if comparison.shared else Badge("warning", say("not shown"))
        return one_per_line(
            verdict, *shared, chain if comparison.undescribed else None, operator if comparison.unnamed else None
        )

    def operators(self, barrier: Barrier) -> object:
        return barrier.operators or gap(label_of(Human, "operator"), barrier, "human.operator")
