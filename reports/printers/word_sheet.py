"""The empty calculation sheet in Word: page, styles, header and footer. Lengths are in twips."""

import io
import zipfile
from functools import cache

import docx
from docx.document import Document as WordFile
from docx.enum.section import WD_ORIENTATION
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.shared import Twips

from ..document import Document, printable
from ..word_xml import Element, cell, element, page_field, paragraph, row, run, table

_A4 = (11906, 16838)
_MARGIN = 1020
LINE = _A4[0] - 2 * _MARGIN
_WIDE_MARGIN = 680
WIDE_LINE = _A4[1] - 2 * _WIDE_MARGIN
PADDING = 70
"""At each side of a table cell."""
SCHEDULE_PADDING = 40
SCHEDULE_POINTS = 6.5
NUMBER_WIDTH = 600
"""Numbers of chapters and steps stand in a column of their own."""
CONTENTS_COLUMNS = 3

_BLUE, _GREY = "1F4E79", "595959"
_TONES = {"quiet": _GREY, "strong": "", "good": "1E6B3C", "bad": "B3261E", "caution": "8A5A00"}
_FIELDS_IN_A_ROW = 4
# The header is on every page, so it must leave room for the page. The first sheet has the whole text.
LONGEST_FIELD = 80
_LONGEST_TITLE = 200


@cache
def _blank() -> bytes:
    """python-docx's template without its author, dates, thumbnail and styles, which are slow to read."""
    file = docx.Document()
    for relations in (file.part.package.rels, file.part.rels):
        for key, relation in list(relations.items()):
            if relation.reltype.endswith(("/thumbnail", "/stylesWithEffects", "/numbering", "/customXml")):
                del relations[key]
    file.part.package.part_related_by(RELATIONSHIP_TYPE.CORE_PROPERTIES).element[:] = []
    file.styles.element[:] = _styles()
    compatibility = element("w:compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word")
    compatibility.set(qn("w:val"), "15")
    maths = element("m:mathPr", element("m:mathFont", val="Cambria Math"), element("m:dispDef"))
    file.settings.element[:] = [element("w:compat", compatibility), maths]
    return saved(file)


def new_sheet(document: Document) -> WordFile:
    file = docx.Document(io.BytesIO(_blank()))
    file.core_properties.title = _shortened(document.title, _LONGEST_TITLE)
    page = file.sections[0]
    page.page_width, page.page_height = map(Twips, _A4)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Twips(_MARGIN)
    page.header_distance = page.footer_distance = Twips(_MARGIN // 2)
    page.header.part.element[:] = [_title_block(document), paragraph("Header")]
    page.footer.part.element[:] = [paragraph("Footer", run(document.colophon))]
    return file


def turn_sheet(file: WordFile, document: Document, wide: bool) -> None:
    """What is added from now on starts a new sheet, under the document's own header."""
    page = file.add_section()
    file.element.body[-2].style = "TableEnd"  # The paragraph that holds the break takes next to no room.
    page.orientation = WD_ORIENTATION.LANDSCAPE if wide else WD_ORIENTATION.PORTRAIT
    page.page_width, page.page_height = map(Twips, reversed(_A4) if wide else _A4)
    page.left_margin = page.right_margin = Twips(_WIDE_MARGIN if wide else _MARGIN)
    page.header.is_linked_to_previous = False
    page.header.part.element[:] = [_title_block(document, WIDE_LINE if wide else LINE), paragraph("Header")]


def add_schedule_styles(file: WordFile) -> None:
    padding = {"top": 15, "left": SCHEDULE_PADDING, "bottom": 15, "right": SCHEDULE_PADDING}
    margins = element("w:tblCellMar", *(element(f"w:{side}", w=size, type="dxa") for side, size in padding.items()))
    borders = _rules("w:tblBorders", "bottom insideH", "D0D0D0")
    styles = [
        _paragraph_style("Schedule Text", _look(SCHEDULE_POINTS), _spacing(0, 0)),
        _paragraph_style(
            "Schedule Heading", _look(SCHEDULE_POINTS, True, _GREY), element("w:keepNext"), _spacing(0, 0)
        ),
        _style("table", "Schedule", element("w:tblPr", borders, margins)),
    ]
    file.styles.element.extend(styles)


def saved(file: WordFile) -> bytes:
    """Packed again without the time of day, so that the same report gives the same bytes."""
    dated, undated = io.BytesIO(), io.BytesIO()
    file.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


def _shortened(text: str, most: int) -> str:
    return printable(text if len(text) <= most else text[: most - 1] + "…")


def _title_block(document: Document, line: int = LINE) -> Element:
    width = line // _FIELDS_IN_A_ROW

    def box(*content: Element, span: int = 1) -> Element:
        return cell([paragraph("Header", *content)], width * span, span)

    title = box(run(_shortened(document.title, _LONGEST_TITLE), "strong"), span=_FIELDS_IN_A_ROW - 1)
    rows = [row([title, box(run("Sheet "), *page_field("PAGE"), run(" of "), *page_field("NUMPAGES"))])]
    for start in range(0, len(document.project), _FIELDS_IN_A_ROW):
        fields = document.project[start : start + _FIELDS_IN_A_ROW]
        spans = [1] * (len(fields) - 1) + [_FIELDS_IN_A_ROW - len(fields) + 1]
        boxes = [
            box(run(f"{label}  ", "quiet"), run(_shortened(text, LONGEST_FIELD)), span=span)
            for (label, text), span in zip(fields, spans, strict=True)
        ]
        rows.append(row(boxes))
    return table("TitleBlock", [width] * _FIELDS_IN_A_ROW, rows)


def _look(points: float = 0, bold: bool | None = None, colour: str = "") -> Element:
    return element(
        "w:rPr",
        None if bold is None else element("w:b", val=int(bold)),
        element("w:color", val=colour) if colour else None,
        element("w:sz", val=round(2 * points)) if points else None,
    )


def _rules(tag: str, sides: str, colour: str, space: int = 0) -> Element:
    return element(
        tag, *(element(f"w:{side}", val="single", sz=4, space=space, color=colour) for side in sides.split())
    )


def _spacing(before: int, after: int) -> Element:
    return element("w:spacing", before=before, after=after)


def _style(kind: str, name: str, *properties: Element) -> Element:
    """The id is the name without its spaces. Word knows its own styles, such as "heading 1", by name."""
    identity = name if kind == "character" else name.title().replace(" ", "")
    name = f"{name} text" if kind == "character" else name
    base = element("w:basedOn", val="Normal") if kind == "paragraph" and name != "Normal" else None
    style = element("w:style", element("w:name", val=name), base, element("w:qFormat"), *properties)
    style.set(qn("w:type"), kind)
    style.set(qn("w:styleId"), identity)
    if name == "Normal":
        style.set(qn("w:default"), "1")
    return style


def _paragraph_style(name: str, look: Element, *layout: Element) -> Element:
    return _style("paragraph", name, element("w:pPr", *layout), look)


def _table_style(name: str, sides: str, colour: str) -> Element:
    padding = {"top": 25, "left": PADDING, "bottom": 25, "right": PADDING}
    margins = element("w:tblCellMar", *(element(f"w:{side}", w=size, type="dxa") for side, size in padding.items()))
    return _style("table", name, element("w:tblPr", _rules("w:tblBorders", sides, colour), margins))


def _heading(level: int) -> Element:
    layout = [element("w:keepNext"), element("w:keepLines")]
    number = element("w:tab", val="left", pos=NUMBER_WIDTH)
    if level == 1:
        layout += [_rules("w:pBdr", "bottom", _BLUE, 1), element("w:tabs", number), _spacing(200, 60)]
    else:
        layout += [element("w:tabs", number, element("w:tab", val="right", pos=LINE)), _spacing(100, 30)]
    look = _look(12, True, _BLUE) if level == 1 else _look(9.5 if level == 2 else 9, True)
    return _paragraph_style(f"heading {level}", look, *layout, element("w:outlineLvl", val=level - 1))


def _styles() -> list[Element]:
    font = element("w:rFonts", ascii="Arial", hAnsi="Arial", cs="Arial")
    default = element("w:rPr", font, element("w:sz", val=20), element("w:lang", val="en-GB"))
    frame = [_rules("w:pBdr", "top left bottom right", _GREY, 4), element("w:shd", val="clear", fill="F4F4F4")]
    sheet_number = element("w:tab", val="right", leader="dot", pos=LINE // CONTENTS_COLUMNS - 4 * PADDING)
    contents_tabs = element("w:tabs", element("w:tab", val="left", pos=280), sheet_number)
    return [
        element("w:docDefaults", element("w:rPrDefault", default)),
        _paragraph_style("Normal", _look(9.5), element("w:widowControl"), _spacing(0, 60)),
        _paragraph_style("Title", _look(15, True, _BLUE), element("w:keepNext"), _spacing(0, 160)),
        *map(_heading, range(1, 7)),
        _paragraph_style("Verdict", _look(11), *frame, _spacing(120, 120), element("w:ind", left=100, right=100)),
        _paragraph_style("Equation", _look(10), _spacing(30, 50)),
        _paragraph_style("Reference", _look(8, colour=_GREY), _spacing(0, 20), element("w:jc", val="right")),
        _paragraph_style("Table Text", _look(8.5), _spacing(0, 0)),
        _paragraph_style("Table Heading", _look(8.5, True, _GREY), element("w:keepNext"), _spacing(0, 0)),
        _paragraph_style("Contents", _look(8.5), contents_tabs, _spacing(0, 20)),
        _paragraph_style("Table End", _look(3), _spacing(0, 0)),
        _paragraph_style("header", _look(8.5), _spacing(0, 0)),
        _paragraph_style("footer", _look(8, colour=_GREY), _spacing(0, 0)),
        *(_style("character", tone, _look(0, tone != "quiet" or None, colour)) for tone, colour in _TONES.items()),
        _style("character", "aside", _look(8, colour=_GREY)),
        _table_style("Listing", "bottom insideH", "D0D0D0"),
        _table_style("Title Block", "top left bottom right insideH insideV", _GREY),
    ]
