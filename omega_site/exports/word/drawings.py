"""Pictures in a Word file. An SVG goes in as it is, with a PNG for the programs that cannot draw it."""

from collections.abc import Callable, Mapping
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from omega_site.exports.paper.pictures import Picture
from omega_site.exports.paper.text import PaperBlock
from omega_site.exports.word.fallback_pictures import Fallback
from omega_site.exports.word.markup import EMU_PER_POINT, quoted

_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}
# Well clear of the ids of a template's own pictures.
_FIRST_ID = 1_000_000
_SVG_EXTENSION = (
    '<a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}">'
    '<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{}"/>'
    "</a:ext></a:extLst>"
)


class _PicturePart(Part):
    """A picture whose bytes are not needed until the document is saved."""

    content: Callable[[], bytes]

    @property
    def blob(self) -> bytes:
        return self.content()


class WordDrawings:
    """The pictures of one document. Each is stored once. `drawn` must have their fallbacks before it is saved."""

    def __init__(self, document_part: Any, drawn: Mapping[Fallback, bytes]) -> None:
        self._part, self._count, self._drawn = document_part, 0, drawn
        self._stored: dict[bytes | Fallback, str] = {}
        self._taken = {str(part.partname) for part in document_part.package.iter_parts()}

    def run(self, figure: PaperBlock) -> str:
        picture: Picture = figure["picture"]
        self._count += 1
        shown, extension = self._store(picture.data, picture.format), ""
        if picture.format == "svg":
            shown, extension = self._store(Fallback.of(figure), "png"), _SVG_EXTENSION.format(shown)
        size = " ".join(
            f'{axis}="{round(figure[side] * EMU_PER_POINT)}"' for axis, side in (("cx", "width"), ("cy", "height"))
        )
        name = f'id="{_FIRST_ID + self._count}" name="Figure {self._count}" descr={quoted(figure["alt"])}'
        return (
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {name}/>"
            '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
            '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
            f"<pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{shown}">{extension}</a:blip><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
            "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def _store(self, data: bytes | Fallback, ending: str) -> str:
        if data not in self._stored:
            name = f"/word/media/figure{len(self._stored) + 1}.{ending}"
            while name in self._taken:
                name = name.replace("figure", "figure_")
            part = _PicturePart(PackURI(name), _TYPES[ending], package=self._part.package)
            part.content = lambda: self._drawn[data] if isinstance(data, Fallback) else data
            self._stored[data] = self._part.relate_to(part, RELATIONSHIP_TYPE.IMAGE)
        return self._stored[data]
