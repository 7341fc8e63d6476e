"""Builds the elements of a Word file. Word insists on the schema's order of children, which callers keep."""

from collections.abc import Iterable
from copy import copy
from functools import cache, lru_cache
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from .document import printable

Element = Any
"""An lxml element. lxml has no type annotations."""

_qualified = cache(qn)


@cache
def _maker() -> Element:
    return OxmlElement("w:body")


@cache
def _attribute(tag: str, name: str) -> str:
    return _qualified(f"{tag.partition(':')[0]}:{name}")


def element(tag: str, *children: Element | None, **attributes: object) -> Element:
    """Attributes take the namespace of the tag. A child that is None is left out."""
    made = _maker().makeelement(_qualified(tag))
    for name, value in attributes.items():
        made.set(_attribute(tag, name), str(value))
    for child in children:
        if child is not None:
            made.append(child)
    return made


def text_element(tag: str, text: str) -> Element:
    made = element(tag)
    made.text = printable(text)
    made.set(_qualified("xml:space"), "preserve")
    return made


def run(text: str, style: str = "") -> Element:
    return copy(_run(text, style))  # lxml copies all that is inside, and more quickly than it is built.


@lru_cache(maxsize=1024)
def _run(text: str, style: str) -> Element:
    look = element("w:rPr", element("w:rStyle", val=style)) if style else None
    return element("w:r", look, text_element("w:t", text))


def tab() -> Element:
    return element("w:r", element("w:tab"))


def page_field(code: str, stored: str = "1") -> list[Element]:
    """A field that Word fills in as it lays out the pages. Until then it shows what is stored."""
    begin, separate, end = (element("w:fldChar", fldCharType=kind) for kind in ("begin", "separate", "end"))
    parts = [begin, text_element("w:instrText", f" {code} "), separate, text_element("w:t", stored), end]
    return [element("w:r", part) for part in parts]


def paragraph(style: str, *content: Element | None, indent: int = 0, keep: bool = False, align: str = "") -> Element:
    """Lengths are in twips, twentieths of a point. `keep` holds it on the page of the next paragraph."""
    return _filled(_empty_paragraph(style, indent, keep, align), content)


def _filled(empty: Element, content: Iterable[Element | None]) -> Element:
    made = copy(empty)
    made.extend([part for part in content if part is not None])
    return made


@lru_cache(maxsize=256)
def _empty_paragraph(style: str, indent: int, keep: bool, align: str) -> Element:
    properties = element(
        "w:pPr",
        element("w:pStyle", val=style),
        element("w:keepNext") if keep else None,
        element("w:ind", left=indent) if indent else None,
        element("w:jc", val=align) if align else None,
    )
    return element("w:p", properties)


def cell(content: list[Element], width: int, span: int = 1, ruled: bool = True) -> Element:
    return _filled(_empty_cell(width, span, ruled), content)


@lru_cache(maxsize=256)
def _empty_cell(width: int, span: int, ruled: bool) -> Element:
    properties = element(
        "w:tcPr",
        element("w:tcW", w=width, type="dxa"),
        element("w:gridSpan", val=span) if span > 1 else None,
        None if ruled else element("w:tcBorders", element("w:bottom", val="nil")),
    )
    return element("w:tc", properties)


def row(cells: list[Element], repeats: bool = False, splits: bool = False) -> Element:
    properties = element("w:trPr", element("w:cantSplit"), element("w:tblHeader") if repeats else None)
    return element("w:tr", None if splits else properties, *cells)


def table(style: str, widths: list[int], rows: list[Element], indent: int = 0) -> Element:
    properties = element(
        "w:tblPr",
        element("w:tblStyle", val=style),
        element("w:tblW", w=sum(widths), type="dxa"),
        element("w:tblInd", w=indent, type="dxa"),
        element("w:tblLayout", type="fixed"),
    )
    return element("w:tbl", properties, element("w:tblGrid", *(element("w:gridCol", w=w) for w in widths)), *rows)
