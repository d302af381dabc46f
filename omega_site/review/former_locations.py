"""Where a project or a study stood in a commit that does not have its folder."""

from pathlib import Path

from omega_site.records.loader import STUDY_FILE
from omega_site.records.location import STUDIES, Location
from omega_site.review.git import Git


def former_locations(location: Location, top: Path, commit: str) -> list[Location]:
    """The places that `location` may have been moved from: those of the commit's studies that are no longer there.

    If some of them have the name of one of its own studies, the others are left out.
    """
    files = [top / file for file in Git(top).files(commit) if file.name.lower() == STUDY_FILE]
    gone = [file.parent for file in files if not file.exists()]
    studies = [location.study] if location.study else (location.root / STUDIES).glob("*/")
    names = {folder.name for folder in studies}
    places = (
        Location(folder.parent.parent, folder if location.study else None)
        if top not in (folder, folder.parent) and folder.parent.name == STUDIES
        else Location(folder, folder)
        for folder in [folder for folder in gone if folder.name in names] or gone
    )
    return list(dict.fromkeys(places))
