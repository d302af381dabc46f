"""Which study, and which record, of one version is which of the other."""

from collections import Counter

from omega_site.records.study import Study
from omega_site.review.canonical_form import canonical_form, digest
from omega_site.review.matching import paired
from omega_site.review.versions import Version

Pair = tuple[str | None, str | None]


def same_studies(old: Version, new: Version) -> list[Pair]:
    """Pair the studies of two versions by name or, for a folder that was renamed, by having most of the same ids.

    Doubtful ones are left out.
    """
    if _are_two_single_studies(old, new):
        return [(min(old.studies), min(new.studies))]
    old_doubtful, new_doubtful = doubtful_studies(old, new)
    old_names = {name: name for name in new.studies if name in old.studies} | {
        new_name: old_name for old_name, new_name in _renamed(old, new)
    }
    pairs: list[Pair] = [
        (old_names.get(name), name)
        for name in new.studies
        if name not in new_doubtful and (name in old_names or not (old.is_single_study and old.studies))
    ]
    removed = [name for name in old.studies if name not in old_doubtful and name not in old_names.values()]
    return pairs + [(name, None) for name in removed if not (new.is_single_study and new.studies)]


def doubtful_studies(old: Version, new: Version) -> tuple[list[str], list[str]]:
    """The old and the new studies that could be paired in more than one way. A wrong pair can hide a worsening."""
    if _are_two_single_studies(old, new):
        return [], []
    links = _renamed(old, new)
    if links and (old.is_single_study or new.is_single_study):
        # The other studies are not reported at all, so one id in common is enough for a doubt.
        links = [
            (old_name, new_name)
            for old_name in old.studies
            for new_name in new.studies
            if _ids(old, old_name) & _ids(new, new_name)
        ] or links
    old_counts, new_counts = Counter(old_name for old_name, _ in links), Counter(new_name for _, new_name in links)
    links = [
        (old_name, new_name) for old_name, new_name in links if old_counts[old_name] > 1 or new_counts[new_name] > 1
    ]
    old_doubtful, new_doubtful = {old_name for old_name, _ in links}, {new_name for _, new_name in links}
    swapped = _swapped(old, new)
    return sorted(old_doubtful | (swapped & old.studies.keys())), sorted(new_doubtful | (swapped & new.studies.keys()))


def _are_two_single_studies(old: Version, new: Version) -> bool:
    return (old.is_single_study or new.is_single_study) and len(old.studies) == len(new.studies) == 1


def _ids(version: Version, name: str) -> set[str]:
    study = version.studies[name].study
    return set(study.records) - {study.record.id}


def _renamed(old: Version, new: Version) -> list[tuple[str, str]]:
    removed = {
        name: set(evaluation.study.records) for name, evaluation in old.studies.items() if name not in new.studies
    }
    added = {name: set(evaluation.study.records) for name, evaluation in new.studies.items() if name not in old.studies}
    return [
        (old_name, new_name)
        for old_name in removed
        for new_name in added
        if 2 * len(removed[old_name] & added[new_name]) > len(removed[old_name] | added[new_name])
    ]


def _swapped(old: Version, new: Version) -> set[str]:
    """Folders that keep their names, while a title passes from one to another."""
    old_titles, new_titles = (
        {name: evaluation.study.record.title for name, evaluation in side.studies.items()} for side in (old, new)
    )
    return {
        name
        for name in old_titles.keys() & new_titles.keys()
        if old_titles[name] != new_titles[name]
        and any(title == new_titles[name] != new_titles.get(other) for other, title in old_titles.items())
    }


def renamed_records(old: Study, new: Study) -> dict[str, str]:
    """The new id of each record that was renamed, by its old id.

    A removed record and an added one are the same if they say the same, or if no other record has their title.
    """
    renames = {str(old.record.id): str(new.record.id)} if old.record.id != new.record.id else {}
    titles = Counter((record.TYPE, record.title) for study in (old, new) for record in study.records.values())
    while True:
        removed = [record for name, record in old.records.items() if name not in new.records and name not in renames]
        added = [
            record for name, record in new.records.items() if name not in old.records and name not in renames.values()
        ]
        if not removed or not added:
            return renames
        # Its prose may link to itself.
        forms = [
            [digest(canonical_form(record, {**renames, record.id: ""})) for record in side] for side in (removed, added)
        ]
        pairs = paired(forms[0], forms[1], str)
        pairs = pairs or paired(
            removed,
            added,
            lambda record: (record.TYPE, record.title) if titles[record.TYPE, record.title] == 2 else None,
        )
        if not pairs:
            return renames
        renames |= {
            str(removed[old_position].id): str(added[new_position].id) for old_position, new_position in pairs.items()
        }
