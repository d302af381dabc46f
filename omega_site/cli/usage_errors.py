"""Click's usage errors, such as a missing argument, in the language of `--help`. The English ones are Click's own.

Click words them through gettext's default domain. It ships no translation, and that domain follows the system's
variables for the whole process, not the project's language. So each error is caught, and worded again.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import click
from click.exceptions import NoArgsIsHelpError

from omega_site.cli.console import Console
from omega_site.cli.help_page import help_language, usage_line
from omega_site.core.messages import Message, joined, one_of, say
from omega_site.i18n import ENGLISH

# Click gives these causes only as English text. One that a later release of Click rewords is shown as it comes.
_BY_CLICKS_TEXT = {
    r"No such command '?(?P<name>.*?)'?\.(?: \(?Did you mean.*)?": say("There is no command “{name}”."),
    r"Missing command\.": say("A command is missing."),
    r"Got unexpected extra arguments? \((?P<words>.*)\)": say(
        "Too many arguments: {words}. A name that holds spaces goes between double quotes."
    ),
    r"Option '(?P<option>.*)' requires an argument\.": say("{option} needs a value."),
    r"Option '(?P<option>.*)' does not take a value\.": say("{option} takes no value."),
    r"(?:File|Path) (?P<quote>['\"])(?P<path>.*)(?P=quote) does not exist\.": say("“{path}” does not exist."),
    r"File (?P<quote>['\"])(?P<path>.*)(?P=quote) is a directory\.": say("“{path}” is a folder. Name a file."),
    r"(?:File|Path) (?P<quote>['\"])(?P<path>.*)(?P=quote) is not readable\.": say("“{path}” cannot be read."),
}


class BadOptionValue(click.BadParameter):
    """The error for a value that one of our own options refuses, with a `reason` that can be translated."""

    def __init__(self, reason: Message) -> None:
        super().__init__(ENGLISH.text(reason))
        self.reason = reason


@contextmanager
def translating_usage_errors() -> Iterator[None]:
    """Print a usage error in the reader's language, and exit 2 as Click does. Ctrl+C exits 1."""
    try:
        yield
    except NoArgsIsHelpError:
        raise
    except (KeyboardInterrupt, click.Abort):
        if (wording := help_language()) == ENGLISH:
            raise
        console = Console(wording)
        console.tell("")
        console.fail(say("The command was stopped."))
    except click.UsageError as error:
        if (wording := help_language()) == ENGLISH:
            raise
        console = Console(wording)
        if error.ctx:
            console.tell(usage_line(error.ctx, wording))
            console.tell(say("For help: {command} --help", command=error.ctx.command_path))
            console.tell("")
        console.misuse(say("Error: {message}", message=_message(error)))


def _message(error: click.UsageError) -> object:
    if isinstance(error, click.BadParameter) and error.param:
        is_option = isinstance(error.param, click.Option)
        name = max(error.param.opts, key=len) if is_option else error.param.human_readable_name.strip("[].")
        if isinstance(error, click.MissingParameter):
            return say("“{key}” is missing.", key=name)
        return say("The value of {name} is not valid. {reason}", name=name, reason=_reason(error, error.param))
    message = _from_clicks_text(error.message)
    if isinstance(error, click.NoSuchOption):
        message = say("There is no option “{name}”.", name=error.option_name)
    if nearest := getattr(error, "possibilities", None):
        return joined(" ", (message, say("Did you mean “{word}”?", word=nearest[0])))
    return message


def _reason(error: click.BadParameter, parameter: click.Parameter) -> object:
    if isinstance(error, BadOptionValue):
        return error.reason
    if isinstance(parameter.type, click.Choice):
        return say("Write {choices}.", choices=one_of(map(str, parameter.type.choices)))
    if isinstance(parameter.type, click.IntRange):
        return say("Write a whole number, {least} or more.", least=parameter.type.min)
    return _from_clicks_text(error.message)


def _from_clicks_text(text: str) -> object:
    for pattern, message in _BY_CLICKS_TEXT.items():
        if match := re.fullmatch(pattern, text, re.DOTALL):
            # Click quotes a path as Python does, with each backslash twice.
            values = {key: value.replace("\\\\", "\\") for key, value in match.groupdict().items()}
            return Message(message.key, values)
    return text
