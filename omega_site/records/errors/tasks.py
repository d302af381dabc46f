"""The errors that only a task can have."""

from collections.abc import Collection, Iterable

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding, Place, error
from omega_site.core.messages import Message, all_of, one_of, say
from omega_site.core.spelling import suggestion


def unknown_step(place: Place, name: str, steps: Collection[str]) -> Finding:
    hint = say("Its steps are {steps}.", steps=all_of(steps)) if steps else say("List the task's steps under “steps”.")
    return error("unknown-step", place, say("“{name}” is not a step of this task.", name=name), hint)


def twice(place: Place, name: str) -> Finding:
    return error(
        "duplicate-id", place, say("“{name}” is given twice here.", name=name), say("Keep one, or rename one.")
    )


def repeated(names: Iterable[tuple[str, Place]]) -> Iterable[Finding]:
    seen: set[str] = set()
    for name, place in names:
        if name.casefold() in seen:
            yield twice(place, name)
        seen.add(name.casefold())


def mode_mismatch(place: Place, mode: Choice, activity: object, fitting: Iterable[Choice]) -> Finding:
    return error(
        "mode-mismatch",
        place,
        say("The failure mode {mode} does not fit the activity “{activity}”.", mode=mode.value, activity=activity),
        say("Choose {choices}, or change the activity.", choices=one_of(choice.value for choice in fitting)),
    )


def not_listed(place: Place, name: str, key: str, listed: Collection[str]) -> Finding:
    return error(
        "not-listed",
        place,
        say("“{name}” is not listed under “{key}”.", name=name, key=key),
        suggestion(name, listed, say("Add it there, or correct it here.")),
    )


def bad_analysis(place: Place, message: Message, hint: Message) -> Finding:
    return error("bad-analysis", place, message, hint)
