"""The warnings that put a result in doubt, and which doubts and acceptances a change brings."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding, Severity
from omega_site.core.messages import Joined, Link, Message, StepLink, quoted, say
from omega_site.core.spelling import function_key
from omega_site.evaluation.acceptances import owner_of
from omega_site.evaluation.results import Evaluation
from omega_site.records.study import Study
from omega_site.review.canonical_form import Renames
from omega_site.review.changes import ResultChange, Trend
from omega_site.review.matching import paired, unpaired

# A warning belongs here if the result may be more favourable than the plant. One that tells of credit that is already
# withheld, such as `too-late`, does not: the comparison sees the result itself move.
DOUBTS = frozenset(
    {
        # A barrier keeps its credit.
        *("unanswered-criteria", "kinetics-not-checked", "endurance-not-checked", "demand-contradicted"),
        *("functions-not-listed", "no-architecture", "chain-incomplete", "times-may-add", "not-fail-safe"),
        *("claim-unsupported", "common-cause-not-counted", "test-not-checked", "test-overdue", "ordinary-relays"),
        *("tight-margin", "partial-response-time", "pfd-not-computed", "proven-not-supported", "operator-not-given"),
        *("function-not-given", "interval-too-long", "setpoint-beyond-limit", "autonomy-too-short", "not-protected"),
        *("degradation-uncontrolled", "mmr-unused", "maintenance-overdue", "level-contradicted", "slower-than-stated"),
        "no-site-visit",
        # A task's probability may be too low, or is not heeded.
        *("same-task", "favourable-method", "beyond-anchors", "task-contradicts", "probability-too-low"),
        *("mode-stated", "count-not-given", "steps-left-out"),
        # A risk is not judged, or on too little.
        *("failure-leads-nowhere", "no-residual-outcome", "unreached-phenomenon", "gravity-not-given"),
        *("lethal-off-site-unanswered", "exposed-incomplete", "too-many-mmr-2", "not-read", "lethal-zone-unknown"),
        *("left-out-by-exclusion", "no-outcome"),
        # The records disagree with themselves.
        *("facts-contradict", "zones-not-nested", "looks-copied", "label-in-doubt"),
    }
)
NEW_DOUBT, NEW_ACCEPTANCE = "new-doubt", "new-acceptance"
_QUOTED = quoted("").key


class _Identity(NamedTuple):
    """What makes a warning the same in two versions, whatever its line, its numbers and its titles.

    `sentence` is its code and its message's key, `first` its main record, and `subjects` all that it names.
    """

    sentence: tuple[str, str]
    first: str
    subjects: frozenset[str]


def new_doubts(old: Evaluation | None, new: Evaluation, renames: Renames) -> Iterator[tuple[str, ResultChange]]:
    """Each new warning that puts a result in doubt, after the id of the record that it is placed in."""
    before, after = (
        [finding for finding in _warnings(side) if finding.code in DOUBTS and not finding.accepted]
        for side in (old, new)
    )
    # Withdrawing an acceptance opens an old doubt again, and brings no new one.
    before += (finding for finding in _warnings(old) if finding.accepted)
    for finding in _new_findings(before, old, after, new, renames):
        message = say("new doubt: {warning} [{code}]", warning=finding.message, code=finding.code)
        yield owner_of(finding, new.study).id, ResultChange(NEW_DOUBT, Trend.WORSE, message)


def new_acceptances(old: Evaluation | None, new: Evaluation, renames: Renames) -> Iterator[tuple[str, ResultChange]]:
    """Each warning that is newly accepted, by an entry old or new, then each new entry that accepts none yet."""
    before, after = ([finding for finding in _warnings(side) if finding.accepted] for side in (old, new))
    known = {
        (renames.get(name, name), acceptance.code)
        for name, record in (old.study.records.items() if old else ())
        for acceptance in record.accepted
    }
    for finding in _new_findings(before, old, after, new, renames):
        name = owner_of(finding, new.study).id
        known.add((name, finding.code))
        message = say("newly accepted: {warning} [{code}]", warning=finding.message, code=finding.code)
        yield name, ResultChange(NEW_ACCEPTANCE, Trend.WORSE, message)
    for record in new.study.records.values():
        for acceptance in record.accepted:
            if (record.id, acceptance.code) not in known:
                message = say("now accepts “{code}”", code=acceptance.code)
                yield record.id, ResultChange(NEW_ACCEPTANCE, Trend.WORSE, message)


def _warnings(evaluation: Evaluation | None) -> list[Finding]:
    return [finding for finding in evaluation.findings if finding.severity is Severity.WARNING] if evaluation else []


def _new_findings(
    before: list[Finding], old: Evaluation | None, after: list[Finding], new: Evaluation, renames: Renames
) -> list[Finding]:
    """The findings of `after` that are new. One that only lost some of its subjects is not."""
    if not (old and before and after):
        return after
    was, now = _identities(before, old.study, renames), _identities(after, new.study, {})
    pairs = paired(was, now, lambda identity: identity, lambda identity: (identity.sentence, identity.subjects))
    removed, added = unpaired(was, now, pairs)
    former_subjects: dict[object, list[frozenset[str]]] = {}
    for identity in (was[position] for position in removed):
        former_subjects.setdefault((identity.sentence, identity.first), []).append(identity.subjects)

    def only_lost_subjects(identity: _Identity) -> bool:
        candidates = former_subjects.get((identity.sentence, identity.first), ())
        return any(identity.subjects < subjects for subjects in candidates)

    return [after[position] for position in added if not only_lost_subjects(now[position])]


def _identities(findings: Iterable[Finding], study: Study, renames: Renames) -> list[_Identity]:
    parts = (part for record in study.records.values() for part in record.parts())
    titles = {text for part in parts for key in ("title", "event") if isinstance(text := getattr(part, key, 0), str)}

    def subjects(value: object, listed: bool = False) -> Iterator[str]:
        match value:
            case Link():
                yield renames.get(value, value)
            case StepLink(record):
                yield from subjects(record)
            case Joined(items) | (tuple() | list() as items):
                yield from (subject for item in items for subject in subjects(item, listed=True))
            case Message(key, args) if not args:
                yield key
            case Message(key, args):
                yield from (subject for item in args.values() for subject in subjects(item, listed and key == _QUOTED))
            case Choice() if listed:
                yield value.value
            case str() if listed and value not in titles:
                yield function_key(renames.get(value, value))

    identities = []
    for finding in findings:
        # A file that is not read has no id, and goes by its name.
        about = [renames.get(name, name) for name in finding.about] or [finding.place.file.rpartition("/")[2]]
        if not finding.about and (owner := owner_of(finding, study)) is not study.record:
            about = [renames.get(owner.id, owner.id)]
        named = frozenset((*about, *subjects(finding.message)))
        identities.append(_Identity((finding.code, finding.message.key), about[0], named))
    return identities
