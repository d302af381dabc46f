"""What an import says once it has been tried: what changes, which levels fall, and a second opinion."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

from omega_site.analysis.second_opinion import counts_for_less, second_opinion, tally
from omega_site.core.findings import RecordsError
from omega_site.core.messages import Precise, all_of, formula, quoted, say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import one_line
from omega_site.core.trace import nc
from omega_site.core.units import PerYear
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.study import evaluate_records
from omega_site.importers.bow_ties.patching import TreeChange
from omega_site.importers.changes.field_updates import FieldUpdate
from omega_site.importers.changes.plan import Plan
from omega_site.importers.drafts import StatedDominoFrequency
from omega_site.importers.remark_groups import MOST_LISTED, first_few
from omega_site.importers.saved_answers import ANSWERS_FILE
from omega_site.method.barrier.component_level import PASSIVE_LEVEL, component_level, reads_a_table
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.stated_level import level_of_pfd
from omega_site.method.frequency.initiator import initial_frequency
from omega_site.method.risk.published import Agreement
from omega_site.records.loader import STUDY_FILE, load_study
from omega_site.records.models.choices import Demand, Kind, RecordType, Role
from omega_site.records.models.component import Component
from omega_site.records.yaml_text import inline_text


def _short_value(value: object) -> object:
    text = inline_text(value, False) if isinstance(value, dict | list) else value
    return "–" if text is None else quoted(one_line(text)[:60]) if isinstance(text, str) else str(text)


def summary(plan: Plan, after: Evaluation | None) -> Iterator[object]:
    before = None
    if plan.updated:
        with suppress(RecordsError):
            before = evaluate_records(load_study(plan.study.folder))
    if STUDY_FILE in plan.files and not plan.study.exists:
        is_described = STUDY_FILE in plan.drafts
        folder = str(plan.study.folder)
        yield (
            say("New study: {folder}.", folder=folder)
            if is_described
            else say("New study: {folder}. Give it a title and a date in study.md.", folder=folder)
        )
    for name, file in plan.created.items():
        result = after.barriers.get(name) if after else None
        level = result and (result.record.kind, nc(result.nc) if result.retained else say("not retained"))
        yield formula("+ {file}  {level}", file=file, level=level) if level else f"+ {file}"
    for name, updates in plan.updated.items():
        yield from (line for update in updates for line in _change_lines(name, update))
    for name, old_result in before.barriers.items() if before and after else ():
        if after and (new_level := after.barriers[name].nc) != old_result.nc:
            yield say("{barrier} goes from {old} to {new}.", barrier=name, old=nc(old_result.nc), new=nc(new_level))
    if plan.absent:
        yield say("Not in the file, and left as they are: {records}.", records=first_few(plan.absent))
    if after:
        yield from _architecture_lines(plan, after)
        yield from _levels_taken_on_trust(plan, after)
        yield from _second_opinion(plan, after)
    if ANSWERS_FILE in plan.files:
        yield say("The answers given with --map are kept in {file}, for the next import.", file=ANSWERS_FILE)
    for log, counts in plan.logs.items():
        yield say(
            "Log “{log}”. New entries: {new}. Completed: {completed}. Already there: {known}.",
            log=log.title,
            new=counts.new,
            completed=counts.completed,
            known=counts.known,
        )
    if plan.created or plan.updated or plan.unchanged or not plan.logs:
        yield say(
            "New: {new}. Changed: {changed}. Unchanged: {unchanged}.",
            new=len(plan.created),
            changed=len(plan.updated),
            unchanged=len(plan.unchanged),
        )


def _change_lines(name: str, update: FieldUpdate) -> Iterator[object]:
    key = ".".join(update.path) + update.about
    differences = update.old.differences() if isinstance(update.old, TreeChange) else [("", update.old, update.new)]
    for way, old, new in differences:
        yield formula(
            "~ {id}  {key}: {old} → {new}", id=name, key=key + way, old=_short_value(old), new=_short_value(new)
        )


def _stated_level(result: BarrierResult) -> int | None:
    record = result.record
    levels = (record.nc, None if record.pfd is None else level_of_pfd(record.pfd))
    return min((level for level in levels if level is not None), default=None)


def _levels_taken_on_trust(plan: Plan, after: Evaluation) -> Iterator[object]:
    """A level above Ω10's own needs a reason, and the import gives as that reason the row that states it."""

    def is_raised(name: str) -> bool:
        if result := after.barriers.get(name):
            return result.record.kind is Kind.PASSIVE and result.nc > PASSIVE_LEVEL
        if (component := after.study.components.get(name)) is None or component.nc is None:
            return False
        unstated = component.model_copy(update={"nc": None})
        return any(
            component_level(component, mode).level > component_level(unstated, mode).level
            for mode in (Demand.LOW, Demand.HIGH)
        )

    from_other_sheets = {draft.id for drafts in plan.drafts.values() for draft in drafts if not draft.is_exported}
    if raised := [name for name in (*plan.created, *plan.updated) if name in from_other_sheets and is_raised(name)]:
        yield say(
            "Taken on trust, above the level that Ω10 would give: {records}. Write the evidence as the reason of each "
            "level, or lower it.",
            records=first_few(raised),
        )


def _architecture_lines(plan: Plan, after: Evaluation) -> Iterator[object]:
    """The levels that fall under those stated, what would raise them, and the components that barriers share."""
    touched = [result for name, result in after.barriers.items() if name in plan.created or name in plan.updated]
    for result in touched:
        stated = _stated_level(result)
        if stated is not None and result.nc < stated:
            yield counts_for_less(result, nc(stated), result.nc)
            yield from (formula("    {advice}", advice=advice) for advice in _to_fill_in(result, stated))
    implied = {
        draft.id
        for drafts in plan.drafts.values()
        for draft in drafts
        if draft.is_implied and draft.type is RecordType.COMPONENT
    }
    if implied:
        yield say(
            "New components, which are unrated: {count}. Check the role of each, and fill in “proven_in_use”, "
            "“diagnostics” or “sil”, in its record or in the workbook that “export” writes.",
            count=len(implied),
        )
    shared = [
        formula("{name} ({users})", name=name, users=users)
        for name, users in after.users.items()
        if name in implied and len(users) > 1
    ]
    if shared:
        yield say("Shared by several barriers: {components}.", components=first_few(shared))


def _to_fill_in(result: BarrierResult, stated: int) -> Iterator[object]:
    if not (result.retained and result.architecture and result.architecture.level < stated):
        return
    weak: list[Component] = [rated.component for rated in result.components.values() if rated.level < stated]
    if unrated := [component.id for component in weak if reads_a_table(component) and component.proven_in_use is None]:
        yield say("Fill in “proven_in_use” or “sil” for {components}.", components=all_of(first_few(unrated)))
    if solvers := [component.id for component in weak if component.role is Role.SAFETY_PLC and component.sil is None]:
        yield say("Fill in “sil” for {components}.", components=all_of(solvers))
    if result.record.demand is None and result.demand.mode is Demand.HIGH:
        yield say("Fill in “demand” for {barrier}: unanswered, it is high.", barrier=result.record.id)


def _second_opinion(plan: Plan, after: Evaluation) -> Iterator[object]:
    if not (plan.created or plan.updated) or not (opinions := second_opinion(after)):
        return
    yield formula("{title} {tally}", title=say("Second opinion."), tally=tally(opinions))
    differing = [opinion for opinion in opinions if opinion.comparison.agreement is not Agreement.SAME]
    for opinion in differing[: 2 * MOST_LISTED]:
        values = opinion.comparison.values
        yield say(
            "  {record}: {agreement}. Published: {published}. Ours: {ours}.",
            record=opinion.record.id,
            agreement=opinion.comparison.agreement,
            published=[Precise(value.published) for value in values],
            ours=[value.ours for value in values],
        )
        yield from (formula("    {advice}", advice=cause) for cause in opinion.causes)
    if len(differing) > 2 * MOST_LISTED:
        yield say("The site's page “Second opinion” has them all.")


def warnings_after(
    plan: Plan, stated_frequencies: Sequence[StatedDominoFrequency], after: Evaluation
) -> Iterator[FileRemark]:
    """The warnings that only the results show, each at the row that it is about."""
    places = {draft.id: draft.where for drafts in plan.drafts.values() for draft in drafts}
    for finding in after.findings:
        if finding.code == "worse-than-published" and finding.is_open_warning and finding.about[0] in places:
            yield FileRemark(places[finding.about[0]], finding.message)
    for where, scenario, source, stated in stated_frequencies:
        starts = (
            node.flow.frequency for node in after.scenarios[scenario].tree.events() if node.event.source == source
        )
        ours = max((frequency.per_year for frequency in starts if frequency), default=Fraction(0))
        if ours < initial_frequency(stated).per_year:
            message = say(
                "This domino effect takes the frequency of {source}, {ours}, which is lower than the sheet's {stated}.",
                source=source,
                ours=Precise(PerYear(ours)),
                stated=Precise(stated),
            )
            yield FileRemark(
                where, message, say("If the sheet's figure holds, give it to the cause in the place of “from”.")
            )
