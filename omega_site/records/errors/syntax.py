"""The findings about text that is not YAML. The parser's own words are English jargon, so they are never shown."""

import re
from typing import Any

import yaml

from omega_site.core.findings import Finding, Place, Severity, error
from omega_site.core.messages import say
from omega_site.records.errors import files as file_errors

# What Word and Outlook put in place of the hyphen that starts an entry. The last two are bullets of their symbol fonts.
WORD_DASH = re.compile("[‐‑‒–—―−•◦▪●·\uf0b7\uf0a7]")
# The keys that take a list of records or of events, where one lost entry changes a result.
LIST_KEYS = frozenset(
    {
        *("causes", "barriers", "outcome", "works", "then", "else", "fails", "disables", "depends_on"),
        *("all", "any", "of", "operator", "steps", "errors", "scenarios", "procedures"),
    }
)
_QUOTE_IT = say("Put the whole text between double quotes.")
_ADD_DASH = say("Start each entry with “- ”, in line with the dash of the others, and align its keys after the dash.")


def from_parser(failure: yaml.YAMLError, lines: list[str], start: Place) -> Finding:
    """The finding for a parser's failure on `lines`, of which the first is at `start`."""
    if not isinstance(failure, yaml.MarkedYAMLError) or failure.problem_mark is None:
        return file_errors.not_text(start)
    mark: Any = failure.problem_mark
    problem, context = failure.problem or "", failure.context or ""
    # An unclosed bracket or quote is only noticed further down: point at where it opens.
    if failure.context_mark and re.search("flow|quoted|simple key|block scalar|anchor|alias|tag", context):
        mark = failure.context_mark
    number = min(mark.line, max(len(lines) - 2, 0))
    for suspect in range(number, max(number - 2, -1), -1):
        if dash := WORD_DASH.match(lines[suspect].lstrip()):
            return word_dash(Place(start.file, start.line + suspect), dash.group())
    line = lines[number]
    column = mark.column if number == mark.line else len(line)
    return _explained(Place(start.file, start.line + number), f"{context}: {problem}", line, column)


def _explained(place: Place, problem: str, line: str, column: int) -> Finding:
    """Name the usual cause of the parser's complaint, judging by the line itself."""
    value, character = line.partition(": ")[2].strip(), line[column : column + 1]
    second_colon = "mapping values are not allowed" in problem and (": " in value or value.endswith(":"))
    if "nesting depth" in problem:
        return file_errors.too_deep_or_too_many(place)
    if "\t" in line and ("tab" in problem or "cannot start any token" in problem):
        return error("syntax", place, say("This line holds a tab."), say("Indent with spaces only."))
    if "escape" in problem or "hexdecimal" in problem:
        return backslash(place)
    if second_colon and value[0] in "“”«‘’„":
        message = say(
            "The character {character} is a word processor's quote, and protects no colon.", character=value[0]
        )
        return error("syntax", place, message, say('Put the whole text between straight quotes (").'))
    if second_colon:
        hint = say("If it is one text, put it between double quotes. If it is another key, give it its own line.")
        return error("syntax", place, say("The text holds a colon, which YAML reads as a new key."), hint)
    if re.search("flow|quoted", problem):
        message = say(
            "What opens with {character} on this line is not closed as it should be.", character=character or "["
        )
        return error(
            "syntax", place, message, say("Close the brackets, braces and quotes, and put commas between entries.")
        )
    if re.search("cannot start any token|block scalar|anchor|alias|tag|directive", problem) and character.strip():
        return yaml_mark(place, character)
    if "simple key" in problem:
        hint = say("Write “key: value” with a space after the colon, or “- entry” with a space after the dash.")
        return error("syntax", place, say("This line is neither a key with its value nor an entry of a list."), hint)
    if "sequence entries are not allowed" in problem:
        hint = say("Start the list on the next line. If the dash is text, put it between double quotes.")
        return error("syntax", place, say("A dash follows the key on the same line."), hint)
    if "block collection" in problem and not line.lstrip().startswith("-"):
        return error("syntax", place, say("This line stands in a list, and its dash is missing."), _ADD_DASH)
    if line[:column].rstrip().endswith(("'", '"', "]", "}")) and "block" in problem:
        return error("syntax", place, say("Text follows a closing quote or bracket."), _QUOTE_IT)
    return error(
        "syntax",
        place,
        say(
            "The indentation of this line does not fit the lines above. Spaces before “{start}”: {count}.",
            start=line.strip()[:30],
            count=len(line) - len(line.lstrip(" ")),
        ),
        say(
            "Align the keys of one entry, and the dashes of one list. "
            "On the line before, check the dash and the space after the colon."
        ),
    )


def word_dash(place: Place, character: str) -> Finding:
    return error(
        "syntax",
        place,
        say(
            "“{character}” ({code}) is a word processor's dash or bullet, and starts no entry of a list.",
            character=character,
            code=f"U+{ord(character):04X}",
        ),
        say("Type a plain hyphen (-) and a space in its place, on each line that has one."),
    )


def dash_without_space(place: Place, text: str) -> Finding:
    message = say("A space is missing after the dash of “{text}”.", text=text[:80])
    return error("syntax", place, message, _ADD_DASH)


def mistyped_dash(place: Place, text: str) -> Finding | None:
    """The finding for a key or an id that starts with what was meant as the dash of a list, if it does."""
    if dash := WORD_DASH.match(text):
        return word_dash(place, dash.group())
    return dash_without_space(place, text) if re.match(r"-[^\W\d]", text) else None


def backslash(place: Place) -> Finding:
    hint = say("Put the text between single quotes, or use “/”.")
    return error("syntax", place, say("Between double quotes, a backslash starts a special character."), hint)


def yaml_mark(place: Place, mark: str) -> Finding:
    return error("syntax", place, say("YAML reads “{mark}” as an instruction, not as text.", mark=mark), _QUOTE_IT)


def cut_at_comma(place: Place, rest: str) -> Finding:
    return error(
        "cut-at-comma",
        place,
        say("Between braces a comma ends the value, so “{rest}” is left on its own.", rest=rest[:80]),
        say(
            "Put a list between brackets and a text between double quotes, write decimals with a point, "
            "and keep a space after each colon."
        ),
    )


def complex_key(place: Place) -> Finding:
    return error("syntax", place, say("A key must be a word, not a list or braces."), _QUOTE_IT)


def missing_dash(place: Place, key: str, first: Place) -> Finding:
    message = say(
        "“{key}” is given again after line {line}: a dash is missing before the new entry.", key=key, line=first.line
    )
    return error("duplicate-key", place, message, _ADD_DASH)


def duplicate_key(place: Place, key: str, first: Place, *, is_list: bool, in_list: bool) -> Finding:
    """The finding for a repeated key. With `is_list` it takes several entries; with `in_list` it stands in one."""
    if is_list:
        hint = say("Gather the entries of both under one “{key}”.", key=key)
    else:
        hint = say(
            "If they are about two things, give each its own entry or id. If not, write it once, with all that holds."
        )
    if in_list:
        hint = say("If a new entry starts here, its dash is missing. {hint}", hint=hint)
    message = say("“{key}” is given twice: here and at line {line}.", key=key, line=first.line)
    return error("duplicate-key", place, message, hint)


def conflict(place: Place, severity: Severity) -> Finding:
    return Finding(
        "merge-conflict",
        severity,
        place,
        say("These are git's conflict markers: two versions of the text were never merged."),
        say("Merge the two versions, keeping each cause and barrier that holds, then delete the lines of markers."),
    )
