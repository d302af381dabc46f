"""The blocks of a view, as HTML. A large site has hundreds of thousands of them, which is why this is no template."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from markupsafe import Markup, escape

from omega_site.core.findings import Finding
from omega_site.site.inline_html import address, inline_html
from omega_site.site.prose import body_html
from omega_site.site.scope import Scope, escaped
from omega_site.site.trace_html import trace_html
from omega_site.views.badges import advice_line, severity_badge
from omega_site.views.blocks import (
    Block,
    Bullet,
    Bullets,
    Cell,
    Diagram,
    Facts,
    FindingList,
    Folded,
    Heading,
    KeyFigure,
    KeyFigures,
    Panels,
    Paragraph,
    Prose,
    Table,
    TraceSteps,
    Verdict,
    caption,
)
from omega_site.views.diagrams import svg
from omega_site.views.inline import phrase
from omega_site.views.lists.listing import Column, Listing, ListRow

_FOLDS = {"workings": "om-others om-workings", "revision": "om-revision", "exhibits": "om-others om-exhibits"}


def blocks_html(blocks: Iterable[Block], scope: Scope) -> Markup:
    return Markup("\n".join([_block(block, scope) for block in blocks]))


def list_row(row: ListRow, listed: Listing, scope: Scope) -> Markup:
    """A row of a list, with what its script filters and sorts by. Values of one filter are separated by a line feed."""
    scope = scope if scope.view is row.view else scope.of(row.view)
    data = "".join(
        f' data-{name}="{"&#10;".join([escaped(option.value) for option in options])}"'
        for name, options in row.options.items()
        if options
    )
    data += f' data-words="{escape(row.words)}"' if row.words else ""

    cells = [_list_cell(column, *given, scope) for column, given in zip(listed.columns, row.cells, strict=True)]
    return Markup(f"<tr{data}>{''.join(cells)}</tr>")


def _list_cell(column: Column[Any], content: object, order: object, scope: Scope) -> str:
    if content is None:
        return "<td></td>"
    sort_key = f' data-order="{escaped(str(order))}"' if column.order else ""
    return f"<td{_classes('narrow' if column.narrow else None)}{sort_key}>{inline_html(content, scope)}</td>"


@cache
def _classes(*styles: str | None) -> str:
    names = " ".join([f"om-{style}" for style in styles if style])
    return f' class="{names}"' if names else ""


def _block(block: Block, scope: Scope) -> str:
    match block:
        case Heading(anchor, title, minor):
            tag, named = "h3" if minor else "h2", f' id="{anchor}"' if anchor else ""
            return f"<{tag}{named}>{inline_html(title, scope)}</{tag}>"
        case Paragraph(content, style):
            return f"<p{_classes(style)}>{inline_html(content, scope)}</p>"
        case Facts(facts):
            entries = (
                f"<div><dt>{inline_html(label, scope)}</dt><dd>{inline_html(value, scope)}</dd></div>\n"
                for label, value in facts
            )
            return f'<dl class="om-facts">\n{"".join(entries)}</dl>' if facts else ""
        case Table():
            return _table(block, scope)
        case Diagram():
            return _diagram(block, scope)
        case Bullets():
            return _bullets(block.entries, block.style, scope)
        case TraceSteps(steps, anchors, folded):
            return trace_html(steps, scope, anchors, folded)
        case Folded(summary, blocks, fold, opened):
            start = f'<details class="{_FOLDS[fold]}"{" open" if opened else ""}>'
            return f"{start}<summary>{inline_html(summary, scope)}</summary>{blocks_html(blocks, scope)}</details>"
        case Prose(text, file):
            return f'<div class="om-prose">{body_html(text, file, scope)}</div>'
        case FindingList(findings):
            return f'<ul class="om-findings">\n{"".join(_finding(finding, scope) for finding in findings)}</ul>'
        case Verdict():
            return _verdict(block, scope)
        case KeyFigures(figures):
            return f'<ul class="om-figures">\n{"".join(_key_figure(figure, scope) for figure in figures)}</ul>'
        case Panels(groups, side_by_side):
            start = "<section>" if side_by_side else '<section class="om-block">'
            panels = "".join(f"{start}\n{blocks_html(group, scope)}\n</section>\n" for group in groups)
            return f'<div class="om-columns">\n{panels}</div>' if side_by_side else panels


def _scrolling(label: object, html: str, scope: Scope) -> str:
    name = scope.plain_html(label)
    return f'<div class="om-scroll" role="group" aria-label="{name}" tabindex="0">{html}</div>'


def _table(table: Table, scope: Scope) -> str:
    def row_html(row: Sequence[object]) -> str:
        start = _cell(row[0], "row" if table.row_headings else None, scope)
        return f"<tr>{start}{''.join([_cell(given, None, scope) for given in row[1:]])}</tr>"

    head = "".join(
        f"<tr>{''.join([_cell(label, 'col', scope) for label in row])}</tr>"
        for row in (table.head, table.subhead)
        if row
    )
    body = "".join(map(row_html, table.rows))
    title = "" if table.caption is None else f"<caption>{inline_html(table.caption, scope)}</caption>\n"
    html = f"<table{_classes('table', *table.styles)}>\n{title}<thead>{head}</thead>\n<tbody>{body}</tbody>\n</table>"
    return html if table.scroll_label is None else _scrolling(table.scroll_label, html, scope)


def _cell(given: object, heads: str | None, scope: Scope) -> str:
    """`heads` is "row" or "col" for a heading."""
    attributes = ""
    if type(given) is Cell:
        heads = "colgroup" if heads == "col" and given.columns > 1 else heads
        attributes = _classes(given.style)
        if given.rows > 1:
            attributes += f' rowspan="{given.rows}"'
        if given.columns > 1:
            attributes += f' colspan="{given.columns}"'
        given = given.content
    html = inline_html(given, scope)
    return f'<th scope="{heads}"{attributes}>{html}</th>\n' if heads else f"<td{attributes}>{html}</td>\n"


def _diagram(diagram: Diagram, scope: Scope) -> str:
    figure = diagram.draw(scope)
    html = svg.render(figure, scope.language.text(diagram.title), diagram.name)
    if diagram.name == "timeline":
        return html
    if diagram.name == "task":
        html = f'<div class="om-drawing" style="--natural: {int(figure.width)}px">{html}</div>'
    html = _scrolling(diagram.title, html, scope)
    if not diagram.captioned:
        return html
    note = _block(caption(diagram.note), scope) if diagram.note else ""
    title = inline_html(diagram.title, scope)
    return f'<figure class="om-chart">\n<figcaption>{title}</figcaption>\n{html}\n{note}</figure>'


def _bullets(entries: Sequence[Bullet], style: str | None, scope: Scope) -> str:
    def entry(bullet: Bullet) -> str:
        under = "\n" + _bullets(bullet.under, style, scope) if bullet.under else ""
        return f"<li>{inline_html(bullet.content, scope)}{under}</li>\n"

    return f"<ul{_classes(style)}>\n{''.join(map(entry, entries))}</ul>"


def _finding(finding: Finding, scope: Scope) -> str:
    text = inline_html(phrase(finding.message, advice_line(finding), finding.place), scope)
    return f"<li>{inline_html(severity_badge(finding), scope)} <div>{text}</div></li>\n"


def _verdict(verdict: Verdict, scope: Scope) -> str:
    figure = ""
    if verdict.figure is not None:
        large, small = inline_html(verdict.figure, scope), inline_html(verdict.caption, scope)
        figure = f'<p class="om-figure"><span>{large}</span> <small>{small}</small></p>\n'
    lines = blocks_html(verdict.lines, scope)
    return f'<div class="om-verdict om-{verdict.tone}">\n{figure}<div>\n{lines}\n</div>\n</div>'


def _key_figure(figure: KeyFigure, scope: Scope) -> str:
    link = f'<a class="om-{figure.tone if figure.number else "neutral"}" href="{address(figure.to, scope)}">'
    return f"<li>{link}<strong>{figure.number}</strong> {inline_html(figure.label, scope)}</a></li>\n"
