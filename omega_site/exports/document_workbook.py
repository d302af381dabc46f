"""A document's table as a workbook: a sheet for each study, and one with what its first page says."""

import io
import math
from collections.abc import Sequence
from typing import Any

from omega_site.core.messages import say
from omega_site.exports.paper.text import PaperText, plain
from omega_site.exports.workbook import close_book, new_book, storable
from omega_site.i18n import Language
from omega_site.views.blocks import Paragraph, Table
from omega_site.views.colours import CELL_BORDER, NAVY, PAPER, RED, YELLOW
from omega_site.views.documents.catalogue import DocumentKind
from omega_site.views.documents.document import PlantDocument
from omega_site.views.documents.gaps import gaps_in
from omega_site.views.documents.request import DocumentRequest
from omega_site.views.inline import phrase

_CELL = {"valign": "top", "align": "left", "text_wrap": True, "border": 1, "border_color": CELL_BORDER}
_LOOKS = {
    "plain": _CELL,
    "gap": _CELL | {"bg_color": YELLOW},
    "heading": _CELL | {"bold": True, "font_color": PAPER, "bg_color": NAVY},
    "marking": {"bold": True, "font_color": RED},
}
# In characters, and in points.
_NARROWEST, _WIDEST, _LINE_HEIGHT, _TALLEST = 6, 30, 15, 400
_A3 = 8


def document_workbook(
    document: PlantDocument, kind: DocumentKind, requests: Sequence[DocumentRequest], language: Language
) -> bytes:
    assert kind.worksheet
    stream, views = io.BytesIO(), [request.view for request in requests]
    book, text = new_book(stream, views), PaperText(language)
    looks = {name: book.add_format(look) for name, look in _LOOKS.items()}
    for number, table in enumerate(map(kind.worksheet, requests), start=1):
        name = language.text(table.caption) + f" {number}" * (len(requests) > 1)
        _write(book.add_worksheet(name), table, document.marking, text, looks)
    about: list[Sequence[object]] = []
    for number, study in enumerate(document.studies, start=1):
        about += [
            (phrase(say("Study"), number if len(requests) > 1 else None), study.view.study.record.title),
            *study.facts,
        ]
    about += ((None, notice) for notice in document.notices)
    sheet = book.add_worksheet(language.text(say("About")))
    _write(sheet, Table((say("Document"), document.title), about), document.marking, text, looks)
    close_book(book, views)
    return stream.getvalue()


def _write(sheet: Any, table: Table, marking: str | None, text: PaperText, looks: dict[str, Any]) -> None:
    def lines(content: object) -> list[str]:
        words = plain(text.pieces(content)).replace("\xa0", " ")
        return [line.strip() for line in words.split("\n") if line.strip()]

    top, rows = int(bool(marking)), [table.head, *table.rows]
    cells = [list(map(lines, row)) for row in rows]
    widths = [
        min(max([_NARROWEST, *(len(line) + 3 for cell in column for line in cell)]), _WIDEST)
        for column in zip(*cells, strict=True)
    ]
    if marking:
        sheet.write_string(0, 0, storable(marking), looks["marking"])
    for number, (row, texts) in enumerate(zip(rows, cells, strict=True)):
        for column, (content, cell) in enumerate(zip(row, texts, strict=True)):
            look = looks["heading" if not number else "gap" if gaps_in([Paragraph(content)]) else "plain"]
            if type(content) is int:
                sheet.write_number(top + number, column, content, look)
            else:
                sheet.write_string(top + number, column, storable("\n".join(cell)), look)
        tall = (
            sum(math.ceil(len(line) / (width - 3)) for line in cell) for cell, width in zip(texts, widths, strict=True)
        )
        sheet.set_row(top + number, min(_LINE_HEIGHT * max(1, *tall) + 2, _TALLEST))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    sheet.freeze_panes(top + 1, 1)
    sheet.autofilter(top, 0, top + len(table.rows), len(widths) - 1)
    sheet.set_landscape()
    sheet.set_paper(_A3)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(top)
    sheet.set_footer("&L&A&R&P / &N")
