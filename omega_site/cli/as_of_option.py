"""The `--as-of` option, which gives the day of the plant's state."""

from typing import Any

import click

from omega_site.cli.usage_errors import BadOptionValue
from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.records.logs.asked_day import AskedDay


def _parse_day(context: click.Context, option: Any, text: str | None) -> AskedDay | None:
    try:
        return None if text is None else AskedDay.parse(text)
    except BadValue as problem:
        reason = say('It is "today", or {expected}. {hint}', expected=problem.expected, hint=problem.hint)
        raise BadOptionValue(reason) from None


as_of_option = click.option(
    "--as-of",
    metavar="DATE",
    callback=_parse_day,
    help='The day of the state in service, or "today".  [default: the study\'s date, or its last entry if later]',
)
