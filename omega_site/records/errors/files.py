"""The findings about how a file is saved, placed or laid out."""

from omega_site.core import limits
from omega_site.core.findings import Finding, Place, Severity, error
from omega_site.core.messages import Message, say


def too_large(place: Place) -> Finding:
    return error(
        "limit",
        place,
        say("A Markdown file holds at most {most} bytes.", most=limits.RECORD_BYTES),
        say("Move long texts and pictures to attachments."),
    )


def not_text(place: Place) -> Finding:
    return error(
        "not-text",
        place,
        say("The file is not plain text, or holds a control character on this line."),
        say("Type the line again, and save the file as UTF-8 text."),
    )


def doubtful_encoding(place: Place, character: str) -> Finding:
    return Finding(
        "encoding",
        Severity.WARNING,
        place,
        say(
            "The file is not UTF-8. Read as Windows-1252 it holds “{character}”, which looks wrong.",
            character=character,
        ),
        say("Check the accents, and save the file as UTF-8."),
    )


def no_front_matter(place: Place) -> Finding:
    return error(
        "no-front-matter",
        place,
        say("This looks like a record, but does not start with front matter."),
        say("Put a line of three hyphens (---) at the very top, and another after the last field."),
    )


def unclosed_front_matter(place: Place) -> Finding:
    return error(
        "no-front-matter",
        place,
        say("The front matter is never closed."),
        say("Put a line of three hyphens (---) after the last field."),
    )


def fields_in_body(place: Place, key: str) -> Finding:
    return error(
        "field-in-body",
        place,
        say("“{key}” stands after the closing ---, where it would be read as prose and not evaluated.", key=key),
        say("Move it up into the front matter, or give a second record its own file. If it is prose, reword it."),
    )


def too_deep_or_too_many(place: Place) -> Finding:
    return error(
        "limit",
        place,
        say(
            "A record nests at most {depth} levels and holds at most {values} values, aliases expanded.",
            depth=limits.NESTING,
            values=limits.VALUES_IN_RECORD,
        ),
        say("Split the record."),
    )


def too_much_repeated(place: Place) -> Finding:
    message = say("A record holds at most {most} characters, aliases expanded.", most=limits.RECORD_BYTES)
    return error("limit", place, message, say("Split the record."))


def too_many_crossings(place: Place) -> Finding:
    message = say(
        "Added up over its paths, a scenario has at most {most} barriers and secondary events.",
        most=limits.CROSSINGS_IN_SCENARIO,
    )
    return error("limit", place, message, say("Split the record."))


def folders_too_deep(place: Place) -> Finding:
    message = say("Folders nest at most {most} levels.", most=limits.FOLDER_DEPTH)
    return error("limit", place, message, say("Move the files nearer to the top."))


def link_outside_study(place: Place) -> Finding:
    return error(
        "symbolic-link",
        place,
        say("This is a link to a folder, or to a file outside the study."),
        say("A study is self-contained: put a copy in its folder."),
    )


def not_read(place: Place) -> Finding:
    return Finding(
        "not-read",
        Severity.WARNING,
        place,
        say("This file looks like a record, but is not evaluated."),
        say("A record's name ends in .md, it stands in a study's folder, and no part of its path starts with a dot."),
    )


def empty_file(place: Place) -> Finding:
    return Finding(
        "not-read",
        Severity.WARNING,
        place,
        say("This file is empty. If it was a record, that record is no longer evaluated."),
        say("Restore it, or delete it."),
    )


def no_study_record(place: Place) -> Finding:
    return error(
        "no-study",
        place,
        say("This folder has no study.md, so its records belong to no study."),
        say("Add a study.md with “type: study”, “format: 1”, a title and a date."),
    )


def misplaced_study(place: Place) -> Finding:
    return error(
        "misplaced-study",
        place,
        say("A study has one record of type “study”: study.md, at the top of its folder."),
        say("Correct the type, or give each study its own folder directly under studies/."),
    )


def same_name(place: Place, other: str) -> Finding:
    return error(
        "duplicate-file",
        place,
        say("This name differs from “{other}” only in case or in how its accents are stored.", other=other),
        say("Rename one of the two: Windows would keep only one."),
    )


def missing_parent(place: Place, name: str) -> Finding:
    return error(
        "settings",
        place,
        say("“INHERIT” names “{file}”, which is not there.", file=name),
        say("Give its path from the folder of the file that names it."),
    )


def bad_settings(place: Place, problem: str | Message) -> Finding:
    return error(
        "settings",
        place,
        say("The site's settings cannot be used: {problem}", problem=problem),
        say("Compare the file with the one that “omega-site init” writes."),
    )
