"""The findings about what a folder lists, and that is not read as the user would expect."""

from omega_site.core.file_operations import reason_of, remedy_for
from omega_site.core.findings import Finding, Place, error, warning
from omega_site.core.messages import Message, say

UNREADABLE, NOT_FETCHED = "unreadable", "not-fetched"


def unreachable(place: Place, problem: OSError) -> Finding:
    message = say("This cannot be read: {reason}.", reason=reason_of(problem))
    return error(UNREADABLE, place, message, remedy_for(problem))


def not_a_file(place: Place) -> Finding:
    message = say("This is neither a file nor a folder, so it is not read.")
    return warning("not-read", place, message, say("Put a real file in its place, or move it out of the project."))


def backup_folder(place: Place) -> Finding:
    message = say("This folder is named like a backup, so the records in it are not evaluated.")
    return warning("not-read", place, message, say("Rename it, or move it out of the project."))


def not_a_study(place: Place) -> Finding:
    message = say("This folder has no study.md, so it is neither evaluated nor published.")
    hint = say("If it is a study, restore its files. Otherwise, move it out of studies/.")
    return warning("not-read", place, message, hint)


def shortcut(place: Place) -> Finding:
    message = say("This is a shortcut. What it leads to is neither evaluated nor published.")
    return warning("not-read", place, message, say("Put a copy of what it leads to in its place."))


def submodule_not_fetched(place: Place) -> Finding:
    message = say("This git submodule was not fetched, so its files are neither evaluated nor published.")
    return warning("not-fetched", place, message, say("Run “git submodule update --init --recursive”."))


def lfs_pointer(place: Place) -> Finding:
    message = say("This is a Git LFS pointer: the file that it stands for was not fetched.")
    return warning("not-fetched", place, message, say("Install Git LFS, and run “git lfs pull”."))


def cloud_placeholder(place: Place) -> Finding:
    message = say("This file is in iCloud only, so it is neither evaluated nor published.")
    return warning("not-fetched", place, message, say("Download it to this computer."))


def unportable_name(place: Place, reason: Message) -> Finding:
    message = say("This cannot be copied to Windows, or unpacked there from a snapshot. {reason}", reason=reason)
    return warning("file-name", place, message, say("Rename it, and the links to it."))


def same_study_name(place: Place, other: str) -> Finding:
    message = say("This name differs from “{other}” only in case or in how its accents are stored.", other=other)
    return warning("file-name", place, message, say("Rename one of the two: Windows would keep only one."))
