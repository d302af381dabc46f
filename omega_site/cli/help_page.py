"""The text of `--help`, in the project's language or, outside a project, in the system's."""

import inspect
import locale
import os
from collections.abc import Iterator
from pathlib import Path

import click

from omega_site.core.messages import say
from omega_site.core.spelling import one_line
from omega_site.i18n import ENGLISH, Language, language
from omega_site.i18n.catalogues import translations


class TranslatedContext(click.Context):
    """A command's context, whose help is translated. The English page is Click's own."""

    def get_help(self) -> str:
        wording = help_language()
        return super().get_help() if wording == ENGLISH else _page(self, wording)


def with_translated_help(command: click.Command) -> click.Command:
    command.context_class = TranslatedContext
    for inner in command.commands.values() if isinstance(command, click.Group) else ():
        with_translated_help(inner)
    return command


def help_texts(command: click.Command) -> Iterator[str]:
    """Every text of a command's help and of those under it. They are keys of the catalogues, as messages are."""
    yield from _paragraphs(command)
    yield from filter(None, [command.epilog])
    yield from (option.help for option in command.params if isinstance(option, click.Option) and option.help)
    for _, inner in _subcommands(click.Context(command)):
        yield from help_texts(inner)


def help_language() -> Language:
    """The language of the project around the current folder or, outside a project, the system's."""
    from omega_site.records.location import locate
    from omega_site.records.settings import read_settings

    if location := locate(Path.cwd()):
        return language(read_settings(location, []).language)
    names = (*map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG")), locale.getlocale()[0])
    # Windows writes French_France, and the others fr_FR.UTF-8.
    return language(next(filter(None, names), "en")[:2])


def usage_line(context: click.Context, wording: Language) -> str:
    line, pieces = context.make_formatter(), context.command.collect_usage_pieces(context)
    line.write_usage(context.command_path, " ".join(pieces), wording.text(say("Usage:")) + " ")
    return line.getvalue().rstrip("\n")


def _paragraphs(command: click.Command) -> list[str]:
    return [one_line(text) for text in inspect.cleandoc(command.help or "").split("\n\n") if text]


def _subcommands(context: click.Context) -> Iterator[tuple[str, click.Command]]:
    if isinstance(group := context.command, click.Group):
        for name in group.list_commands(context):
            if command := group.get_command(context, name):
                yield name, command


def _page(context: click.Context, wording: Language) -> str:
    def translated(text: str) -> str:
        return translations(wording.code).get(text, text)

    def described(option: click.Option) -> str:
        if option is context.command.get_help_option(context):
            return wording.text(say("Show this help and exit."))
        extra = option.get_help_extra(context)
        remarks = (
            "default" in extra and say("[default: {value}]", value=extra["default"]),
            "range" in extra and f"[{extra['range']}]",
            "required" in extra and say("[required]"),
        )
        return "  ".join(map(wording.text, filter(None, (translated(option.help or ""), *remarks))))

    command, page = context.command, context.make_formatter()
    page.write(f"{usage_line(context, wording)}\n")
    with page.indentation():
        for paragraph in _paragraphs(command):
            page.write_paragraph()
            page.write_text(translated(paragraph))
    options = [
        (record[0], described(option))
        for option in command.get_params(context)
        if isinstance(option, click.Option) and (record := option.get_help_record(context))
    ]
    commands = [(name, translated(_paragraphs(inner)[0])) for name, inner in _subcommands(context)]
    for title, rows in ((say("Options:"), options), (say("Commands:"), commands)):
        if rows:
            page.write(f"\n{wording.text(title)}\n")
            with page.indentation():
                page.write_dl(rows)
    if command.epilog:
        page.write_paragraph()
        with page.indentation():
            page.write_text(translated(command.epilog))
    return page.getvalue().rstrip("\n").replace("\xa0", " ")
