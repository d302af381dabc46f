"""The fonts, fills and number formats of an xlsx workbook (ECMA-376, part 1, §18.8)."""

import colorsys
from xml.etree.ElementTree import Element

from .layout import BLACK, WHITE, Colour, Look, hex_colour, local_name

# Formats that a file names by their number alone. Dates are here in one locale: only their parts matter.
BUILT_IN_FORMATS = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    12: "# ?/?",
    13: "# ??/??",
    14: "dd/mm/yyyy",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
    20: "h:mm",
    21: "h:mm:ss",
    22: "dd/mm/yyyy h:mm",
    37: "#,##0",
    38: "#,##0",
    39: "#,##0.00",
    40: "#,##0.00",
    41: '#,##0;-#,##0;"-"',
    43: '#,##0.00;-#,##0.00;"-"',
    45: "mm:ss",
    46: "[h]:mm:ss",
    47: "mm:ss.0",
    48: "##0.0E+0",
}
# A style counts the theme's colours in this order, which is not that of the theme's own file.
_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)), "hlink", "folHlink")


def is_true(text: str | None) -> bool:
    return text in ("1", "true")


class XlsxStyles:
    """The looks of a workbook: `cells` by a cell's `s`, and `conditional` by a rule's `dxfId`."""

    def __init__(self, styles: Element, theme: Element) -> None:
        scheme = (theme.find(f".//{{*}}clrScheme/{{*}}{name}/*") for name in _THEME_ORDER)
        self._theme = {"0": WHITE, "1": BLACK} | {
            str(number): hex_colour(colour.get("lastClr") or colour.get("val", ""))
            for number, colour in enumerate(scheme)
            if colour is not None
        }
        self._palette = [hex_colour(colour.get("rgb", "")) for colour in styles.iterfind(".//{*}indexedColors/*")]
        patterns = {str(number): pattern for number, pattern in BUILT_IN_FORMATS.items()}
        patterns |= {
            number_format.get("numFmtId", ""): number_format.get("formatCode", "")
            for number_format in styles.iterfind("{*}numFmts/*")
        }
        fonts = {str(number): self.font(font) for number, font in enumerate(styles.iterfind("{*}fonts/*"))}
        fills = {str(number): self._fill(fill) for number, fill in enumerate(styles.iterfind("{*}fills/*"))}
        # A line drawn across a cell strikes it out too.
        crossed = {
            str(number): Look(struck=True)
            for number, border in enumerate(styles.iterfind("{*}borders/*"))
            if any(is_true(border.get(line)) for line in ("diagonalUp", "diagonalDown"))
            and any(line.get("style", "none") != "none" for line in border.iterfind("{*}diagonal"))
        }
        self.cells = {
            str(number): Look(colour=BLACK)
            .under(fonts.get(style.get("fontId", "0"), Look()))
            .under(crossed.get(style.get("borderId", ""), Look()))
            ._replace(fill=fills.get(style.get("fillId", "0")), pattern=patterns.get(style.get("numFmtId", "")))
            for number, style in enumerate(styles.iterfind("{*}cellXfs/*"))
        }
        self.conditional = {str(number): self.changes(look) for number, look in enumerate(styles.iterfind("{*}dxfs/*"))}

    def font(self, font: Element | None) -> Look:
        """The look that a font, or the properties of a run of text, set."""
        if font is None:
            return Look()
        given = {local_name(child.tag): child.get("val", "true") for child in font}
        return Look(
            struck=is_true(given["strike"]) if "strike" in given else None,
            shift={"superscript": "super", "subscript": "sub", "baseline": ""}.get(given.get("vertAlign", "")),
            font=given.get("name") or given.get("rFont"),
            size=float(given["sz"]) if "sz" in given else None,
            colour=self._colour(font.find("{*}color")),
        )

    def changes(self, changes: Element) -> Look:
        """The look of a conditional format. Unlike a cell's, its fill is the pattern's background."""
        number_format = changes.find("{*}numFmt")
        return self.font(changes.find("{*}font"))._replace(
            fill=self._colour(changes.find(".//{*}bgColor")),
            pattern=None if number_format is None else number_format.get("formatCode"),
        )

    def _fill(self, fill: Element) -> Colour | None:
        pattern = fill.find("{*}patternFill")
        kind = "gradient" if pattern is None else pattern.get("patternType", "none")
        return None if kind == "none" else (kind == "solid" and self._colour(fill.find(".//{*}fgColor"))) or ()

    def _colour(self, colour: Element | None) -> Colour | None:
        if colour is None:
            return None
        if "theme" in colour.attrib:
            base = self._theme.get(colour.attrib["theme"], ())
        elif "indexed" in colour.attrib:
            base = self._indexed(int(colour.attrib["indexed"]))
        else:
            base = hex_colour(colour.get("rgb", ""))
        if not base or not (tint := float(colour.get("tint", 0))):
            return base
        hue, light, saturation = colorsys.rgb_to_hls(*(part / 255 for part in base))
        light = light * (1 + tint) if tint < 0 else light * (1 - tint) + tint
        return tuple(round(255 * part) for part in colorsys.hls_to_rgb(hue, light, saturation))

    def _indexed(self, index: int) -> Colour:
        from xlrd.formatting import excel_default_palette_b8 as usual

        palette = self._palette or [*usual[:8], *usual]
        return tuple(palette[index]) if 0 <= index < len(palette) else ()
