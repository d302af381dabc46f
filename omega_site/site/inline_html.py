"""The content of a line or a cell, as HTML. Every text is escaped here."""

import datetime

from omega_site.core.choice import Choice
from omega_site.core.findings import Place
from omega_site.core.messages import Joined, Justification, Link, Message
from omega_site.core.rules import Rule
from omega_site.core.units import Duration, FrequencyClass
from omega_site.records.parsing.parse_context import Ref
from omega_site.site import addresses
from omega_site.site.prose import reference_html, why_html
from omega_site.site.scope import Scope, escaped
from omega_site.views.inline import (
    Badge,
    Destination,
    GuidePage,
    Hyperlink,
    InStudy,
    ListPage,
    Marked,
    Phrase,
    RecordPage,
    Reference,
    SamePage,
    ShareBar,
    StudyFile,
    TracePage,
    WorksheetPage,
)
from omega_site.views.study_view import StudyView

_TAGS = ("strong", "code", "small")
_COMMONEST = {Message, int, Link, Ref, Joined, list, datetime.date, Duration, FrequencyClass}


def inline_html(content: object, scope: Scope) -> str:
    # A site has millions of these, and a `match` is slow to reach its cases.
    if type(content) is str:
        return escaped(content)
    if type(content) in _COMMONEST:
        return scope.raw_html(content)
    if type(content) is Phrase:
        if len(parts := content.parts) == 1:
            return inline_html(parts[0], scope)
        return content.separator.join([inline_html(part, scope) for part in parts])
    if type(content) is Marked:
        mark, html = content.mark, inline_html(content.content, scope)
        return f"<{mark}>{html}</{mark}>" if mark in _TAGS else f'<span class="om-{mark}">{html}</span>'
    match content:
        case None:
            return ""
        case Choice():
            return scope.raw_html(content.label)
        case Badge():
            text = scope.plain_html(content.label)
            if content.to is None:
                return f'<span class="om-badge om-{content.tone}">{text}</span>'
            return f'<a class="om-badge om-{content.tone}" href="{address(content.to, scope)}">{text}</a>'
        case Hyperlink(to, inner, navigation):
            css_class = ' class="om-navigation"' if navigation else ""
            return f'<a{css_class} href="{address(to, scope)}">{inline_html(inner, scope)}</a>'
        case Justification():
            return why_html(content, scope)
        case Rule():
            return scope.rule(content)
        case Place():
            return scope.raw_place(content)
        case ShareBar(share, label):
            filled = f'<span style="width: {float(share):.1%}"></span>'
            return f'<span class="om-bar">{scope.raw_html(label)} <span>{filled}</span></span>'
        case Reference(text, file):
            return reference_html(text, file, scope)
        case InStudy(evaluation, inner):
            return inline_html(inner, scope.of(StudyView(evaluation, scope.language)))
    return scope.raw_html(content)


def address(destination: Destination, scope: Scope) -> str:
    """The link from the page being written to a destination, escaped."""
    match destination:
        case RecordPage(record, anchor):
            link = scope.page(record) + (f"#{anchor}" if anchor else "")
        case TracePage(record, anchor):
            link = scope.trace(record, anchor)
        case WorksheetPage(record):
            link = scope.href(addresses.worksheet_page(scope.study, record))
        case ListPage(name, filters):
            link = scope.listing(name, **filters)
        case GuidePage(name, anchor):
            link = scope.guide(name, anchor)
        case SamePage(anchor):
            link = f"#{anchor}"
        case StudyFile(path):
            locate = addresses.plain_page if path in scope.study.pages else addresses.attachment
            link = scope.href(locate(scope.study, path))
    return escaped(link)
