"""Export a document, and read it back as its reader would see it."""

import os
import zipfile

import docx
from docx.table import Table

from tests.programs import pdf_text
from tests.support import run


def export(source, file, document, *options):
    result = run("export", source, "--document", document, "--output", file, *options)
    assert result.exit_code == 0, result.output
    return file


def words(text):
    return " ".join(text.split())


def tables(blocks):
    """Each table, as rows of texts. A merged cell is in each place that it covers."""
    blocks = docx.Document(blocks).tables if isinstance(blocks, os.PathLike) else blocks
    return [
        [[words(cell.text) for cell in row.cells] for row in block.rows] for block in blocks if isinstance(block, Table)
    ]


def table_with(file, heading, headings=1):
    """The rows of the first table that has a heading, each as a mapping from the headings."""
    rows = next(rows for rows in tables(file) if heading in rows[0])
    head = [" ".join(dict.fromkeys(column)) for column in zip(*rows[:headings], strict=True)]
    return [dict(zip(head, row, strict=True)) for row in rows[headings:]]


def chapters(file, style="Heading 1"):
    """The paragraphs and tables under each heading of a style."""
    under, blocks = {}, []
    for block in docx.Document(file).iter_inner_content():
        if not isinstance(block, Table) and block.style.name == style:
            blocks = under[block.text] = []
        blocks.append(block)
    return under


def text_of(blocks):
    blocks = list(docx.Document(blocks).iter_inner_content() if isinstance(blocks, os.PathLike) else blocks)
    cells = (cell for rows in tables(blocks) for row in rows for cell in row)
    return words(" ".join([*(block.text for block in blocks if not isinstance(block, Table)), *cells]))


def parts(file):
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def pdf_pages(file):
    return list(map(words, pdf_text(file).split("\f")[:-1]))
