"""A barrier's architecture as a block diagram, with each block's level."""

from dataclasses import replace

from omega_site.core.messages import joined
from omega_site.core.trace import nc
from omega_site.i18n import Language
from omega_site.method.barrier.architecture import ArchitectureLevel, BlockLevel
from omega_site.views.diagrams.figure import (
    PLAIN,
    Box,
    Figure,
    Links,
    box,
    caption,
    gather,
    overlay,
    row,
    stacked_lines,
)
from omega_site.views.diagrams.text import Line

WIDTH, GAP = 96, 12


def has_marked_blocks(architecture: ArchitectureLevel) -> bool:
    return bool(architecture.cut.elements or _limiting_blocks(architecture))


def _limiting_blocks(architecture: ArchitectureLevel) -> set[int]:
    """The ids of the blocks that set the level. A component that stands alone is not singled out."""
    whole = architecture.whole
    return {id(block) for block in whole.weakest()} if len(list(whole.cells())) > 1 else set()


def block_diagram(architecture: ArchitectureLevel, language: Language, links: Links) -> Figure:
    """Draw a barrier's architecture, with the blocks that set its level marked."""
    whole, limiting = architecture.whole, _limiting_blocks(architecture)
    cut = {element.name for element in architecture.cut.elements}

    def draw(block: BlockLevel, weakest: bool = False) -> Figure:
        weakest = weakest or (id(block) in limiting and not cut)
        if block.component:
            record = block.component.component
            lines = [
                Line(record.id, 11, bold=True),
                Line(language.text(record.role), 10, role="detail"),
                Line(language.text(nc(block.level)), 12, bold=True),
            ]
            marks = ["weakest"] if weakest or record.id in cut else []
            shape = box("component", lines, WIDTH, links.page(record.id), record.title, marks)
            return row(PLAIN.stroke(GAP / 2), shape, PLAIN.stroke(GAP / 2))
        channels = [
            draw(channel, weakest and not (block.in_series and channel.level > block.level))
            for channel in block.channels
        ]
        if block.in_series:
            return row(*channels)
        result = Line(language.text(joined(" · ", (block.vote, nc(block.level)))), 11, bold=True)
        joining = gather([(channel, PLAIN) for channel in channels], gap=0)
        splitting = joining.with_wires(*(PLAIN.wire((0, 0), (0, y)) for y in stacked_lines(channels)))
        return row(PLAIN.stroke(GAP), splitting, caption(result, PLAIN))

    parts = [draw(block) for block in whole.channels]
    top = min(part.top for part in parts) - 8
    headed = []
    for label, block, part in zip(architecture.labels, whole.channels, parts, strict=True):
        if label:
            heading = Line(language.text(joined(" · ", (label, nc(block.level)))), 11, bold=True, role="detail")
            margin = max(0, heading.width + GAP - part.width) / 2 + GAP / 2
            part = row(PLAIN.stroke(margin), part, PLAIN.stroke(margin))
            title = Box("caption", (heading,), 2, top - heading.height, part.width - 4, heading.height)
            part = overlay(part, replace(part, top=title.y, boxes=(title,), wires=()))
        headed.append(part)
    return row(PLAIN.stroke(GAP), *headed, PLAIN.stroke(GAP))
