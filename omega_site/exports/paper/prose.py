"""An author's Markdown as paragraphs, list items, tables and pictures, read from the same HTML as the site shows."""

import re
from html.parser import HTMLParser
from typing import Any

from omega_site.exports.paper.tables import new_cell
from omega_site.exports.paper.text import PaperBlock, Pieces, plain
from omega_site.views.prose import as_written, clean_html

_TOP_HEADING = 2
_LOOKS = {
    **dict.fromkeys(("strong", "b", "dt", "summary"), "strong"),
    **dict.fromkeys(("em", "i", "cite"), "emphasis"),
    **dict.fromkeys(("s", "del", "strike"), "struck"),
    "sub": "below",
    "sup": "above",
}
_HEADINGS = {f"h{level}" for level in range(1, 7)}
_INDENTING = {"blockquote", "dd"}
_ENDS_A_PARAGRAPH = {"p", "div", "pre", "dt", "hr", "ul", "ol", "li", "summary", "figcaption", *_HEADINGS, *_INDENTING}
# Word's own limit.
_MOST_COLUMNS = 63


def prose_blocks(markdown: str) -> list[PaperBlock]:
    """The blocks of a text. Its tables are yet to be measured, and its pictures to be found."""
    reader = _ProseReader()
    reader.feed(clean_html(markdown, as_written, _TOP_HEADING))
    reader.close()
    reader.end_paragraph()
    return reader.blocks


def _number(text: str | None, otherwise: int) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,9}", text) else otherwise


class _ProseReader(HTMLParser):
    """The HTML is clean, so each tag that opens is closed."""

    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[PaperBlock] = []
        self.pieces: Pieces = []
        self.open: list[tuple[str, dict[str, Any]]] = []
        # For each list that is open: its next number, or None for bullets.
        self.numbers: list[int | None] = []
        self.item: PaperBlock | None = None
        self.rows: list[list[PaperBlock]] = []
        self.after_table: list[PaperBlock] = []

    def depth_in(self, *tags: str) -> int:
        return sum(tag in tags for tag, _ in self.open)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes, tables = dict(attrs), self.depth_in("table")
        if tag in _ENDS_A_PARAGRAPH or tag in ("table", "tr"):
            self.end_paragraph()
        if tag == "img":
            self.picture(attributes)
        elif tag == "br":
            self.pieces.append({"look": "line", "body": []})
        elif tag in ("ul", "ol"):
            self.numbers.append(_number(attributes.get("start"), 1) if tag == "ol" else None)
        elif tag == "li":
            self.start_item()
        elif tag == "tr" and tables == 1:
            self.rows.append([])
        if tag not in ("img", "br", "hr", "col", "wbr"):
            self.open.append((tag, {**attributes, "start_of_text": len(self.pieces)}))

    def handle_endtag(self, tag: str) -> None:
        if tag in _ENDS_A_PARAGRAPH or tag == "caption":
            self.end_paragraph()
        if not self.open:
            return
        attributes, tables = self.open.pop()[1], self.depth_in("table")
        if tag in ("ul", "ol"):
            self.numbers.pop()
        elif tag == "a" and (address := attributes.get("href", "")).startswith(("http:", "https:")):
            if address not in plain(self.pieces[attributes["start_of_text"] :]):
                self.pieces.append(f" ({address})")
        elif tag in ("td", "th") and tables == 1:
            spans = (min(max(_number(attributes.get(key), 1), 1), _MOST_COLUMNS) for key in ("rowspan", "colspan"))
            self.rows[-1].append({**new_cell(self.take_pieces(), None, *spans), "heads": tag == "th"})
        elif tag in ("td", "th"):
            self.pieces.append(" ")
        elif tag == "table" and not tables:
            self.end_table()

    def handle_data(self, data: str) -> None:
        if any(attributes.get("href", "").startswith("#fnref") for _, attributes in self.open):
            return
        if self.depth_in("pre"):
            self.pieces += ({"look": "line", "body": [line]} for line in data.splitlines())
            return
        piece: str | PaperBlock = re.sub(r"[ \t\r\n]+", " ", data)
        if piece == " " and not self.pieces:
            return
        for tag, attributes in self.open:
            if look := "strong" if attributes.get("class") == "admonition-title" else _LOOKS.get(tag):
                # A note's number above the line would read as a power.
                is_note = "fnref" in attributes.get("id", "")
                piece = f" [{data}]" if is_note else {"look": look, "body": [piece]}
        self.pieces.append(piece)

    def take_pieces(self) -> Pieces:
        pieces, self.pieces = self.pieces, []
        return pieces if plain(pieces).strip() else []

    def start_item(self) -> None:
        number = self.numbers[-1] if self.numbers else None
        if number is not None:
            self.numbers[-1] = number + 1
        if self.depth_in("td", "th"):
            self.pieces.append("• " if number is None else f"{number}. ")
        else:
            self.item = {"kind": "item", "depth": max(len(self.numbers), 1), "number": number}

    def end_paragraph(self) -> None:
        if self.depth_in("td", "th"):
            self.pieces += [{"look": "line", "body": []}] if self.pieces else []
        elif not (text := self.take_pieces()):
            return
        elif self.item:
            self.blocks.append({**self.item, "text": text})
            self.item = None
        elif self.depth_in(*_HEADINGS):
            self.blocks.append({"kind": "subheading", "text": text, "minor": not self.depth_in(f"h{_TOP_HEADING}")})
        else:
            depth = len(self.numbers) + self.depth_in(*_INDENTING)
            self.blocks.append({"kind": "paragraph", "text": text, "style": None, "depth": depth})

    def picture(self, attributes: dict[str, str | None]) -> None:
        """A picture stands on a line of its own, and one that is in a table comes after it."""
        alt, address = attributes.get("alt") or "", attributes.get("src") or ""
        picture = {"kind": "picture", "address": address, "alt": alt, "width": _number(attributes.get("width"), 0)}
        if self.depth_in("table"):
            self.pieces.append(f"[{alt or address}]")
            self.after_table.append(picture)
        else:
            self.end_paragraph()
            self.blocks.append(picture)

    def end_table(self) -> None:
        rows = [row for row in self.rows if row]
        heads = len(rows) > 1 and all(cell["heads"] and cell["rows"] == 1 for cell in rows[0])
        if any(sum(cell["columns"] for cell in row) > _MOST_COLUMNS for row in rows):
            lines = ([piece for cell in row for piece in (*cell["text"], " | ")][:-1] for row in rows)
            self.blocks += ({"kind": "paragraph", "text": line, "style": None, "depth": 0} for line in lines)
        elif rows:
            self.blocks.append({"kind": "table", "head": rows[:heads], "rows": rows[heads:]})
        self.blocks += self.after_table
        self.rows, self.after_table = [], []
