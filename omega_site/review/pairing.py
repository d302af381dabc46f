"""Which study, and which record, of one version is which of the other."""

from collections import Counter

from omega_site.records.study import Study
from omega_site.review.fields import paired
from omega_site.review.meaning import digest, meaning
from omega_site.review.versions import Version


def same_studies(old: Version, new: Version) -> list[tuple[str | None, str | None]]:
    """By name; or, for a folder that was renamed, by having most of the same ids."""
    if (old.alone or new.alone) and len(old.studies) == len(new.studies) == 1:
        return [(min(old.studies), min(new.studies))]
    pairs: list[tuple[str | None, str | None]] = []
    gone = {name: set(one.study.records) for name, one in old.studies.items() if name not in new.studies}
    for name, evaluation in new.studies.items():
        ids = set(evaluation.study.records)
        alike = (one for one, its in gone.items() if 2 * len(its & ids) > len(its | ids))
        twin = name if name in old.studies else next(alike, None)
        gone.pop(twin or "", None)
        if twin or not (old.alone and old.studies):
            pairs.append((twin, name))
    return pairs + [(name, None) for name in gone if not (new.alone and new.studies)]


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
        forms = [[digest(meaning(one, {**renames, one.id: ""})) for one in side] for side in (went, came)]
        pairs = paired(forms[0], forms[1], str)
        pairs = pairs or paired(
            went, came, lambda one: (one.TYPE, one.title) if titles[one.TYPE, one.title] == 2 else None
        )
        if not pairs:
            return renames
        renames |= {str(went[one].id): str(came[other].id) for one, other in pairs.items()}
