"""The event tree of one central event, from its rows. A phenomenon is on a branch only if the sheet says which."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from omega_site.core.messages import all_of, quoted, say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import function_key, without_accents
from omega_site.importers.bow_ties.forms import PartForm
from omega_site.importers.context import ImportContext
from omega_site.importers.hazard_study.cause_headings import has_central_column, is_lopa
from omega_site.importers.hazard_study.cause_rows import CauseRow
from omega_site.importers.hazard_study.causes import SheetCause, event_form, uses_of
from omega_site.importers.hazard_study.phenomenon_cells import PhenomenonMention
from omega_site.importers.hazard_study.probability_cells import ProbableEvent
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.records.spreadsheets.tags import tag_key

_IGNITION = re.compile("inflamm|allumage|ignit")
_NEEDS_NO_FIRE = re.compile(r"toxi|dispersion|pollution|epandage|spill|contaminat|asphyx|anoxie")
_FIRE = re.compile(r"\bfeu|incendie|flam|fire|vce|explos|bleve|boil")


@dataclass
class _OutcomeGroup:
    """Phenomena, with the rows that say what stands between them and the central event."""

    rows: list[tuple[SheetCause, CauseRow]] = field(default_factory=list)
    phenomena: dict[str, PhenomenonMention] = field(default_factory=dict)

    @property
    def steps(self) -> object:
        """The mitigation barriers and the secondary events that each cause's row gives."""
        return {
            (id(cause), tuple(mention.name for mention in entry.protection), tuple(entry.modifiers))
            for cause, entry in self.rows
        }


@dataclass
class EventTree:
    """The canonical form of a scenario's outcomes. `unplaced` names the phenomena whose branch is not known."""

    outcomes: list[Any] = field(default_factory=list)
    unplaced: list[FileRemark] = field(default_factory=list)


def event_tree(causes: Sequence[SheetCause], name: str, context: ImportContext) -> EventTree:
    """Build a scenario's outcomes. What belongs to one cause alone, such as a condition, is added to its form."""
    _modifiers_as_conditions(causes)
    tree = EventTree()
    for group in _outcome_groups(causes):
        for outcome in _TreeBuilder(group, causes, name, tree, context).outcomes():
            tree.outcomes += [outcome] * (outcome not in tree.outcomes)
    return tree


def _modifiers_as_conditions(causes: Sequence[SheetCause]) -> None:
    """In a LOPA with no central event, modifiers that differ from one cause to the next are conditions of each."""
    rows = [cause.rows[0] for cause in causes]
    if has_central_column(rows[0].row.header) or any(len(entry.phenomena) > 1 for entry in rows):
        return
    if len({tuple(entry.modifiers) for entry in rows}) > 1:
        for cause, entry in zip(causes, rows, strict=True):
            if probable_events := [
                stated for stated in (*entry.conditions, *entry.modifiers) if stated.probability < 1
            ]:
                cause.form["condition"] = event_form(probable_events)
            for row in cause.rows:
                row.modifiers = []


def _outcome_groups(causes: Sequence[SheetCause]) -> list[_OutcomeGroup]:
    by_phenomena: dict[object, _OutcomeGroup] = {}
    key: object = ()
    for cause, entry in ((owner, row) for owner in causes for row in owner.rows if row.has_outcome):
        named = dict(zip(entry.phenomenon_ids, entry.phenomena, strict=True))
        key = tuple((name, mention.branch, mention.is_ignited) for name, mention in named.items()) or key
        group = by_phenomena.setdefault(key, _OutcomeGroup())
        group.rows.append((cause, entry))
        group.phenomena |= named
    # Rows that give several phenomena the same barriers and probabilities do not say which branch leads to which.
    joined: list[_OutcomeGroup] = []
    for group in by_phenomena.values():
        alike = next(
            (
                other
                for other in joined
                if other.steps == group.steps and not other.phenomena.keys() & group.phenomena.keys()
            ),
            None,
        )
        if alike:
            alike.phenomena |= group.phenomena
        else:
            joined.append(group)
    return joined


@dataclass
class _TreeBuilder:
    group: _OutcomeGroup
    causes: Sequence[SheetCause]
    name: str
    tree: EventTree
    context: ImportContext

    def __post_init__(self) -> None:
        rows = self.group.rows
        self.first = rows[0][1].row
        self.uses = uses_of(mention for _, entry in rows for mention in entry.protection)
        self.modifiers = self.worst_modifiers()
        self.unplaced: dict[str, None] = {}
        self.has_drawn_modifiers = False

    def worst_modifiers(self) -> list[ProbableEvent]:
        """Each secondary event at its highest probability. A row that does not give it takes it as certain."""
        lists = [entry.modifiers for _, entry in self.group.rows if entry.modifiers or not entry.continues]
        by_name = [{function_key(stated.event): stated for stated in probable_events} for probable_events in lists]
        common = [
            key for key in (by_name[0] if by_name else ()) if all(key in probable_events for probable_events in by_name)
        ]
        if len(set(map(tuple, lists))) > 1:
            message = say(
                "The rows of {id} give different probabilities after it. The highest counts for all.", id=self.name
            )
            self.first.remark(
                CauseRole.MODIFIER,
                message,
                say("Give each its own central event, or make it a condition of its cause."),
            )
        worst = (
            max((probable_events[key] for probable_events in by_name), key=lambda stated: stated.probability)
            for key in common
        )
        return [stated for stated in worst if stated.probability < 1]

    def outcomes(self) -> list[Any]:
        phenomena = self.group.phenomena
        self.exclude_unlisted_causes()
        is_only = len(phenomena) == 1 and is_lopa(self.first.header)
        by_branch: dict[str | None, dict[str, PhenomenonMention]] = {"works": {}, "fails": {}, None: {}}
        for name, mention in phenomena.items():
            by_branch[mention.branch or ("fails" if is_only or not self.uses else None)][name] = mention
        step: PartForm = {"barriers": self.uses}
        for name, mention in by_branch["works"].items():
            for use in self.working_uses(mention):
                use["works"] = [
                    *use.get("works", []),
                    *self.after_secondary_events({name: mention}, len(by_branch["works"]) == 1),
                ]
        failing = self.after_secondary_events(by_branch["fails"], len(by_branch["fails"]) == 1)
        beside = self.after_secondary_events(by_branch[None], len(phenomena) == 1)
        if self.uses:
            self.unplaced |= dict.fromkeys(by_branch[None])
            outcomes = [*beside, step | ({"fails": failing} if failing else {})]
        else:
            outcomes = failing
        if self.unplaced or not phenomena:
            outcomes += [event_form([stated]) for stated in self.modifiers if not self.has_drawn_modifiers]
        self.report()
        return outcomes

    def working_uses(self, mention: PhenomenonMention) -> list[PartForm]:
        """The barriers whose success leads to a residual phenomenon: the one named, or else the first of the step."""
        own = [cause.form.get("barriers", []) for cause, _ in self.group.rows]
        words = tag_key(mention.qualifier)
        named = [
            use
            for use in (*self.uses, *(use for uses in own for use in uses))
            if re.search(rf"{re.escape(tag_key(use['barrier']))}(?![0-9])", words)
        ]
        uses = named or self.uses[:1] or [uses[0] for uses in own if uses]
        if not uses:
            self.first.problem(
                mention.position, say("This phenomenon follows when a barrier works, and its row lists none.")
            )
        return list({id(use): use for use in uses}.values())

    def after_secondary_events(self, phenomena: dict[str, PhenomenonMention], is_alone: bool) -> list[Any]:
        """Some phenomena, each behind the secondary events if the sheet says that it needs them."""
        if not self.modifiers:
            return list(phenomena)
        ignitions = [stated for stated in self.modifiers if _IGNITION.search(without_accents(stated.event))]
        ignited, unignited, beside = list[Any](), list[str](), list[str]()
        for name, mention in phenomena.items():
            words = without_accents(f"{mention.named.words} {self.context.known.title_of(name)}")
            may_be_unignited = ignitions and _NEEDS_NO_FIRE.search(words) and not _FIRE.search(words)
            is_ignited = (
                mention.is_ignited
                if mention.is_ignited is not None
                else True
                if is_alone and not may_be_unignited
                else None
            )
            (
                beside
                if is_ignited is None or not (is_ignited or len(ignitions) == 1)
                else ignited
                if is_ignited
                else unignited
            ).append(name)
        self.unplaced |= dict.fromkeys(beside)
        # With several ignitions, such as an immediate and a delayed one, nothing says that a phenomenon needs them all.
        probable_events = [stated for stated in self.modifiers if stated not in ignitions or len(ignitions) == 1]
        if len(ignitions) > 1 and ignited:
            self.unplaced |= dict.fromkeys(ignited)
        for stated in reversed(probable_events) if ignited else ():
            ignited, self.has_drawn_modifiers = [event_form([stated]) | {"then": ignited}], True
        otherwise = [event_form([ignitions[0]]) | {"else": unignited}] if unignited else []
        if otherwise and ignited and isinstance(ignited[0], dict) and ignited[0]["event"] == ignitions[0].event:
            ignited[0]["else"], otherwise = unignited, []
        return [*beside, *ignited, *otherwise]

    def exclude_unlisted_causes(self) -> None:
        """A barrier after the central event does not cover a cause whose own rows leave it out."""
        listing = {id(cause) for cause, _ in self.group.rows}
        for number, cause in enumerate(self.causes, start=1):
            rows = [entry for entry in cause.rows if entry.has_outcome]
            if rows and id(cause) not in listing and self.group.phenomena:
                message = say(
                    "The row of this cause does not name {phenomena}. It is taken to lead there too, through {id}.",
                    phenomena=all_of(self.group.phenomena),
                    id=self.name,
                )
                rows[0].row.remark(CauseRole.CAUSE, message, say("If it does not, give it a central event of its own."))
            names = {mention.name for entry in rows for mention in entry.protection}
            for use in (use for use in self.uses if rows and use["barrier"] not in names):
                reason = self.context.study.language.text(say("The row of this cause does not list it."))
                use.setdefault("except", {})[cause.form.setdefault("id", f"c{number}")] = reason

    def report(self) -> None:
        if not self.unplaced:
            return
        message = say(
            "Nothing says on which branch of {branches} to put {phenomena}, so each gets the unreduced frequency of "
            "{id}.",
            branches=all_of(_branch_names(self.uses, self.modifiers)),
            phenomena=all_of(self.unplaced),
            id=self.name,
        )
        hint = say(
            "Say it after each, as in “PhD 1 (if MMR 5 works), PhD 2 (if it fails, with ignition)”. "
            "Or export the study, and complete the sheet “Event trees”."
        )
        where = self.first.where(next(iter(self.group.phenomena.values())).position)
        self.tree.unplaced.append(FileRemark(where, message, hint))


def _branch_names(uses: Iterable[PartForm], probable_events: Iterable[ProbableEvent]) -> list[object]:
    return [*(use["barrier"] for use in uses), *(quoted(stated.event) for stated in probable_events)]
