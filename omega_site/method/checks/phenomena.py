"""Findings on phenomena, one by one and as a whole."""

from collections.abc import Iterable, Iterator

from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import Message, all_of, formula, say
from omega_site.core.units import Treatment
from omega_site.method.checks import hints
from omega_site.method.risk.acceptability import MOST_IN_MMR_2
from omega_site.method.risk.gravity import counts_are_rings, shrinks_outwards
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.choices import Acceptability, Gravity
from omega_site.records.models.phenomenon import LETHAL_ZONES, ZONES
from omega_site.records.models.study import StudyRecord


def on_phenomenon(result: PhenomenonResult, treatment: Treatment) -> Iterator[Finding]:
    record, name = result.record, result.record.id
    if result.acceptability is Acceptability.NO:
        message = say(
            "{phenomenon} is unacceptable: {gravity}, with probability {letter}.",
            phenomenon=name,
            gravity=result.gravity,
            letter=result.probability,
        )
        yield warning(
            "unacceptable", record.place, message, None, name, *(source.scenario.id for source in result.sources)
        )
    if not result.sources:
        message = say("No scenario leads to {phenomenon}, so it is not in the risk matrix.", phenomenon=name)
        yield warning("unreached-phenomenon", record.place, message, say("Name it in an “outcome” or a “works”."), name)
    elif result.frequency is None and result.excluded:
        message = say("Only excluded causes lead to {phenomenon}, so it is not in the risk matrix.", phenomenon=name)
        yield warning("left-out-by-exclusion", record.place, message, hints.IF_EXCLUSION_HOLDS, name)
    elif result.frequency is None:
        message = say("Every path to {phenomenon} ends before it, so it is not in the risk matrix.", phenomenon=name)
        yield note("unreached-phenomenon", record.place, message, None, name)
    else:
        letters = {candidate: result.frequency.letter(candidate) for candidate in Treatment}
        if len(set(letters.values())) > 1:
            listed = all_of(
                formula("{letter} ({treatment})", letter=letter, treatment=candidate)
                for candidate, letter in letters.items()
            )
            message = say(
                "The treatments disagree on {phenomenon}: {letters}. “{treatment}” decides.",
                phenomenon=name,
                letters=listed,
                treatment=treatment,
            )
            report = note if letters[treatment] == min(letters.values()) else warning
            yield report("treatments-disagree", record.place, message, None, name)
    yield from _on_gravity(result)
    yield from _on_zones(result)


def _on_zones(result: PhenomenonResult) -> Iterator[Finding]:
    record, name = result.record, result.record.id
    if counts_are_rings(record):
        message = say(
            "An inner zone of {phenomenon} holds more people than an outer one, so the counts are added outwards.",
            phenomenon=name,
        )
        hint = say("In each zone, count everyone within its edge, those of the inner zones too.")
        yield warning("zones-not-nested", record.origin("exposed").place, message, hint, name)
    if any(map(shrinks_outwards, record.distances_by_effect.values())):
        message = say("An inner zone of {phenomenon} reaches further than an outer one.", phenomenon=name)
        hint = say("Give each distance from the source: SELS is the shortest, and SEI the longest.")
        yield warning("zones-not-nested", record.origin("distances").place, message, hint, name)
    if result.gravity is not Gravity.MODERATE or record.lethal_off_site is not None:
        return
    lethal = [metres for metres in map(record.farthest, LETHAL_ZONES) if metres is not None]
    hint = say("Add “lethal_off_site:”. If it is yes, the gravity is at least serious.")
    if any(lethal):
        message = say(
            "{phenomenon} is moderate, and nothing says that its lethal effects, at {metres} m, stay on site.",
            phenomenon=name,
            metres=max(lethal),
        )
        yield warning("lethal-off-site-unanswered", record.origin("distances").place, message, hint, name)
    elif not lethal and record.gravity is None:
        message = say(
            "{phenomenon} is moderate by its counts of people, which do not say whether a lethal zone leaves the site.",
            phenomenon=name,
        )
        yield warning("lethal-zone-unknown", record.origin("exposed").place, message, hint, name)


def _on_gravity(result: PhenomenonResult) -> Iterator[Finding]:
    record, name = result.record, result.record.id
    if result.gravity is None:
        message = say("{phenomenon} has no gravity, so its acceptability is not known.", phenomenon=name)
        yield warning("gravity-not-given", record.place, message, say("Add “gravity” or “exposed”."), name)
        return
    if understated := understated_gravity(result):
        yield warning(
            "gravity-understated", record.origin("gravity").place, understated, say("The worse one is used."), name
        )
    uncounted = [zone.upper() for zone in ZONES if getattr(record.exposed, zone, 0) is None]
    if uncounted and record.gravity is None and result.gravity is not Gravity.DISASTROUS:
        message = say(
            "The gravity of {phenomenon} takes nobody to be in {zones}, for which no number is given.",
            phenomenon=name,
            zones=all_of(uncounted),
        )
        yield warning(
            "exposed-incomplete", record.origin("exposed").place, message, say("Write 0 if the zone is empty."), name
        )


def on_matrix(results: Iterable[PhenomenonResult], study: StudyRecord) -> Iterator[Finding]:
    in_mmr_2 = [result.record.id for result in results if result.acceptability is Acceptability.MMR_2]
    if len(in_mmr_2) > MOST_IN_MMR_2:
        message = say("More than five phenomena are in cells of MMR rank 2: {phenomena}.", phenomena=all_of(in_mmr_2))
        yield warning("too-many-mmr-2", study.place, message, None, study.id)


def understated_gravity(result: PhenomenonResult) -> Message | None:
    record = result.record
    if record.gravity is None or record.gravity is result.gravity:
        return None
    return say(
        "{phenomenon} is stated as {stated}, and its effects make it {gravity}.",
        phenomenon=record.id,
        stated=record.gravity,
        gravity=result.gravity,
    )
