"""Which study, and which record, of one version is which of the other."""

from collections import Counter

from omega_site.records.study import Study
from omega_site.review.canonical_form import canonical_form, digest
from omega_site.review.fields import paired
from omega_site.review.versions import Version

Pair = tuple[str | None, str | None]


def same_studies(old: Version, new: Version) -> list[Pair]:
    """By name; or, for a folder that was renamed, by having most of the same ids. Doubtful ones are left out."""
    if _one_each(old, new):
        return [(min(old.studies), min(new.studies))]
    was, now = doubtful_studies(old, new)
    twins = {name: name for name in new.studies if name in old.studies} | {b: a for a, b in _renamed(old, new)}
    pairs: list[Pair] = [
        (twins.get(name), name)
        for name in new.studies
        if name not in now and (name in twins or not (old.alone and old.studies))
    ]
    gone = [name for name in old.studies if name not in was and name not in twins.values()]
    return pairs + [(name, None) for name in gone if not (new.alone and new.studies)]


def doubtful_studies(old: Version, new: Version) -> tuple[list[str], list[str]]:
    """The old and the new studies that could be paired in more than one way. A wrong pair can hide a worsening."""
    if _one_each(old, new):
        return [], []
    links = _renamed(old, new)
    if links and (old.alone or new.alone):
        # The other studies are not reported at all, so one id in common is enough for a doubt.
        links = [(a, b) for a in old.studies for b in new.studies if _ids(old, a) & _ids(new, b)] or links
    olds, news = Counter(a for a, _ in links), Counter(b for _, b in links)
    links = [(a, b) for a, b in links if olds[a] > 1 or news[b] > 1]
    was, now = {a for a, _ in links}, {b for _, b in links}
    swapped = _swapped(old, new)
    return sorted(was | (swapped & old.studies.keys())), sorted(now | (swapped & new.studies.keys()))


def _one_each(old: Version, new: Version) -> bool:
    return (old.alone or new.alone) and len(old.studies) == len(new.studies) == 1


def _ids(version: Version, name: str) -> set[str]:
    study = version.studies[name].study
    return set(study.records) - {study.record.id}


def _renamed(old: Version, new: Version) -> list[tuple[str, str]]:
    gone = {name: set(one.study.records) for name, one in old.studies.items() if name not in new.studies}
    came = {name: set(one.study.records) for name, one in new.studies.items() if name not in old.studies}
    return [(a, b) for a in gone for b in came if 2 * len(gone[a] & came[b]) > len(gone[a] | came[b])]


def _swapped(old: Version, new: Version) -> set[str]:
    """Folders that keep their names, while a title passes from one to another."""
    was, now = ({name: one.study.record.title for name, one in side.studies.items()} for side in (old, new))
    return {
        name
        for name in was.keys() & now.keys()
        if was[name] != now[name] and any(title == now[name] != now.get(other) for other, title in was.items())
    }


def renamed_records(old: Study, new: Study) -> dict[str, str]:
    """A record that went and one that came are the same if they say the same, or alone have their title."""
    renames = {str(old.record.id): str(new.record.id)} if old.record.id != new.record.id else {}
    titles = Counter((one.TYPE, one.title) for study in (old, new) for one in study.records.values())
    while True:
        went = [one for name, one in old.records.items() if name not in new.records and name not in renames]
        came = [one for name, one in new.records.items() if name not in old.records and name not in renames.values()]
        if not went or not came:
            return renames
        # Its prose may link to itself.
        forms = [[digest(canonical_form(one, {**renames, one.id: ""})) for one in side] for side in (went, came)]
        pairs = paired(forms[0], forms[1], str)
        pairs = pairs or paired(
            went, came, lambda one: (one.TYPE, one.title) if titles[one.TYPE, one.title] == 2 else None
        )
        if not pairs:
            return renames
        renames |= {str(went[one].id): str(came[other].id) for one, other in pairs.items()}
