"""A document as plain data for the Typst templates, which measure it and lay it out."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any
from xml.etree import ElementTree

from ..document import (
    Block,
    Document,
    Drawing,
    Equation,
    Isotherms,
    Maths,
    Nested,
    Paragraph,
    Plot,
    Row,
    Section,
    Span,
    Spans,
    StepBlock,
    Table,
    VerdictBlock,
    Words,
    all_blocks,
    printable,
    words_of,
)
from ..drawings.plots import plot_svg
from ..maths.boxes import Accent, Box, Brackets, Fraction, Group, Root, Scripts, Token, lay_out, width
from .column_samples import column_samples

Data = dict[str, Any]

_ROOMS = (90, 70, 54, 40, 26, 12)
"""Ever flatter layouts of a formula, in characters. The template takes the first that fits."""
_HEADER_FIELDS = {"Job": 40, "Revision": 16, "Project": 120, "Client": 70, "Made by": 40, "Checked by": 40, "Date": 24}
"""How many characters each box of the header takes. Longer text is cut there and given in full on page one."""
_TITLE_ROOM = 180
_LONG_CELL = 400
"""A row with more characters than this in one cell may break across pages."""
_LINE = 70
"""Characters on a line, roughly."""
_KEPT_TOGETHER = 10
"""Lines. Anything taller may break across sheets."""
_ACCENTS = {"¯": "\u0304", "˙": "\u0307"}


def sheet_data(document: Document) -> Data:
    appendices = [
        _document_data(replace(item.document, colophon=document.colophon), item.heading, f"{item.anchor}:")
        | {"label": printable(item.label), "anchor": item.anchor}
        for item in document.appendices
    ]
    return _document_data(document, document.title, "") | {"appendices": appendices}


def _document_data(document: Document, subject: str, prefix: str) -> Data:
    sections = document.summary + document.body
    blocks = list(all_blocks([block for section in sections for block in section.blocks]))
    anchors = {block.anchor for block in blocks if isinstance(block, StepBlock)}
    anchors |= {row.anchor for block in blocks if isinstance(block, Table) for row in block.rows}
    writer = _Writer((anchors | {item.anchor for item in document.appendices}) - {""}, prefix)
    project = dict(document.project)
    header = {label: _cut(project.get(label, ""), room) for label, room in _HEADER_FIELDS.items()}
    unboxed = [Row([[Words(label, "quiet")], [text]]) for label, text in project.items() if header.get(label) != text]
    particulars = [Table([], unboxed, style="pairs")] if unboxed else []
    written = [writer.section(section) for section in sections]
    citing = [at for at, section in enumerate(sections) if any(map(_cites, all_blocks(section.blocks)))]
    for at, data in enumerate(written):
        # A comparison has no steps, and its tables need the whole width.
        data["ruled"] = bool(anchors - {""} and citing) and citing[0] <= at <= citing[-1]
        data["turns"] = data["ruled"] != (at > 0 and written[at - 1]["ruled"])
    return {
        "title": printable(document.title),
        "header": header | {"Subject": _cut(subject, _TITLE_ROOM)},
        "prefix": prefix,
        "opening": writer.blocks([*particulars, document.verdict]),
        "summary": written[: len(document.summary)],
        "body": written[len(document.summary) :],
        "contents": document.contents and bool(document.body),
        "colophon": printable(document.colophon),
    }


def _cites(block: Block) -> bool:
    return isinstance(block, StepBlock) or (isinstance(block, Table) and (block.cites or block.numbered))


def _is_reading(pair: Sequence[Block]) -> bool:
    """A few rows of a table, and the equation that reads a value from them."""
    match pair:
        case [Table(style="numbers") as table, Equation()]:
            return table.columns <= 3 and len(table.rows) <= 4
    return False


def _cut(text: str, room: int) -> str:
    return printable(text if len(text) <= room else text[: room - 1] + "…")


def _layouts(maths: Maths) -> list[list[list[Box]]]:
    """From the best to the flattest. The best keeps each product whole, and so breaks only between terms."""
    flattened = [lay_out(maths, _ROOMS[0])]
    widest = max(map(width, flattened[0]))
    for room in _ROOMS[1:]:
        if widest > room:  # Otherwise nothing in it would be flattened.
            flattened.append(lay_out(maths, room))
            widest = max(map(width, flattened[-1]))
    terms: list[list[Box]] = []
    for run in flattened[0]:
        if terms and run[:1] == [Token("operator", "·")]:
            terms[-1] = terms[-1] + run
        else:
            terms.append(run)
    layouts = [terms, *flattened]
    return [runs for at, runs in enumerate(layouts) if runs not in layouts[:at]]


def _lines(block: Data) -> float:
    """A rough height. To have Typst measure it would mean laying out every formula once more."""
    match block["kind"]:
        case "Paragraph":
            return 1 + _length(block["spans"]) // _LINE
        case "Equation":
            sides = [_length([side]) for side in block["left"] + block["sides"]]
            return 2 if sum(sides) < _LINE else sum(1.5 + 2 * (size // _LINE) for size in sides)
        case "Table":
            rows = [block["header"], *(row["cells"] for row in block["rows"])]
            details = sum(_lines(detail) for row in block["rows"] for detail in row["details"])
            return details + sum(1 + sum(map(_length, cells)) // _LINE for cells in rows)
    return math.inf


def _length(spans: list[Data]) -> float:
    return sum(span["length"] if "layouts" in span else len(span["text"]) for span in spans)


def _plot(plot: Plot | Isotherms) -> str:
    drawing = ElementTree.fromstring(plot_svg(plot, "plot-"))
    for text in drawing.iterfind(".//{*}text"):
        size = 8.5 if re.search(r"\b7px", text.get("style", "")) else 11  # The label of an isotherm stays small.
        style = re.sub(r"font(-family|-size)?:[^;]*;?", "", text.get("style", ""))
        text.set("style", f"font-family: 'Libertinus Serif'; font-size: {size}px; {style}")
    return ElementTree.tostring(drawing, encoding="unicode")


class _Writer:
    def __init__(self, anchors: set[str], prefix: str = "") -> None:
        self.anchors, self.prefix = anchors, prefix
        self._placed: set[str] = set()

    def section(self, section: Section) -> Data:
        names = {"number": printable(section.number), "title": printable(section.title), "wide": section.wide}
        return names | {"blocks": self.blocks(section.blocks)}

    def blocks(self, blocks: Sequence[Block]) -> list[Data]:
        written = [{"kind": type(block).__name__, **self._block(block)} for block in blocks]
        for at, data in enumerate(written):
            parts = data["blocks"] if data["kind"] == "StepBlock" else [data]
            data["long"] = sum(map(_lines, parts)) > _KEPT_TOGETHER
            data["read"] = not data["long"] and _is_reading(blocks[at : at + 2])
        return written

    def _block(self, block: Block) -> Data:
        match block:
            case Paragraph():
                leads = words_of(block.spans[-1:]).endswith(":")
                return {"spans": self._spans(block.spans), "tone": block.tone, "leads": leads, "condition": leads}
            case Equation():
                return {
                    "label": printable(block.label),
                    "left": self._spans([block.left] if block.left else []),
                    "sides": self._spans(block.sides),
                    "ref": printable(block.ref),
                    "concludes": block.concludes,
                }
            case Table(style="schedule"):
                return self._schedule(block)
            case Table():
                return self._table(block)
            case StepBlock():
                blocks = self.blocks(block.blocks)
                if len(blocks) > 1:  # An opening remark is not left at the foot of a sheet with only the title.
                    blocks[0]["leads"] = True
                name: Spans = ["\u2002 ", Words(block.name, "quiet")] if block.name else []
                return {
                    "number": printable(block.number),
                    "bookmark": printable(block.heading) if block.number else "",
                    "title": self._spans([Words(block.title, "strong"), *name]),
                    "ref": printable(block.ref),
                    "anchor": self._place(block.anchor),
                    "cites": any(isinstance(inner, Equation) and inner.ref for inner in block.blocks),
                    "blocks": blocks,
                }
            case Nested():
                return {"blocks": self.blocks([Paragraph([f"{block.caption}:"], "quiet"), *block.blocks])}
            case Plot() | Isotherms():
                return {"svg": _plot(block)}
            case Drawing():
                return {"svg": block.svg, "description": printable(block.description)}
            case VerdictBlock():
                return {"word": printable(block.word), "reason": printable(block.reason), "tone": block.tone}

    def _schedule(self, table: Table) -> Data:
        def cells(row: Sequence[Spans]) -> list[str | list[Data]]:
            return [printable(c[0]) if len(c) == 1 and isinstance(c[0], str) else self._spans(c) for c in row]

        return {
            "kind": "Schedule",
            "caption": printable(table.caption),
            "header": cells(table.header),
            "rows": [cells(row.cells) for row in table.rows],
            "right": sorted(table.flush_right),
            "samples": [column_samples(table, at) for at in range(table.columns)],
        }

    def _table(self, table: Table) -> Data:
        count = max(1, table.columns)
        titles = [words_of(cell) for cell in table.header]

        def cells(row: Sequence[Spans]) -> list[list[Data]]:
            return [self._spans(cell) for cell in row] + [[]] * (count - len(row))

        rows = [
            {
                "cells": cells(row.cells),
                "anchor": self._place(row.anchor),
                "long": any(len(words_of(cell)) > _LONG_CELL for cell in row.cells),
                "details": self.blocks(row.details),
            }
            for row in table.rows
        ]
        return {
            "style": table.style,
            "caption": printable(table.caption),
            "columns": count,
            "header": cells(table.header) if table.header else [],
            "rows": rows,
            "cites": table.cites,
            "numbered": table.numbered,
            "naming_columns": 3 if table.numbered else 2 if titles[1:2] == ["Symbol"] else 1,
        }

    def _place(self, anchor: str) -> str:
        """Typst refuses a link to a label that stands twice, so the first place keeps it."""
        first = anchor not in self._placed
        self._placed.add(anchor)
        return printable(self.prefix + anchor) if first and anchor else ""

    def _target(self, anchor: str) -> str:
        return printable(self.prefix + anchor) if anchor in self.anchors else ""

    def _spans(self, spans: Spans) -> list[Data]:
        return [self._span(span) for span in spans]

    def _span(self, span: Span) -> Data:
        if isinstance(span, Maths) and span.numbers and span.node.op == "name":
            value = span.node.value
            if isinstance(value, str):  # A value in words may be a whole sentence, which has to wrap.
                span = Words(value, target=span.anchors.get(span.node.name, ""))
        if isinstance(span, Maths):
            layouts = _layouts(span)
            widths = [round(width(run), 1) for run in layouts[0]]
            written = [[self._boxes(run) for run in runs] for runs in layouts]
            return {"layouts": written, "length": round(sum(widths)), "widest": max(widths)}
        words = Words(span) if isinstance(span, str) else span
        data: Data = {"text": printable(words.text), "tone": words.tone, "target": self._target(words.target)}
        return data | {"paged": True} if words.paged and data["target"] else data

    def _boxes(self, boxes: list[Box]) -> list[Data]:
        return [self._box(box) for box in boxes]

    def _box(self, box: Box) -> Data:
        match box:
            case Token():
                return {"kind": box.kind, "text": printable(box.text)}
            case Fraction():
                return {"kind": "fraction", "above": self._boxes(box.above), "below": self._boxes(box.below)}
            case Scripts(Group([Scripts(base, below, [])]) as group, [], above):
                # The power of a symbol stands over its subscript, not after it.
                return self._box(Group([Scripts(base, below, above)], group.target))
            case Scripts():
                scripts = {"above": self._boxes(box.above), "below": self._boxes(box.below)}
                return {"kind": "scripts", "inside": self._boxes([box.base]), **scripts}
            case Accent():
                return {"kind": "accent", "inside": self._boxes([box.base]), "mark": _ACCENTS[box.mark]}
            case Root():
                return {"kind": "root", "inside": self._boxes(box.inside)}
            case Brackets():
                return {"kind": "brackets", "inside": self._boxes(box.inside), "pair": list(box.pair)}
            case Group():
                return {"kind": "group", "inside": self._boxes(box.inside), "target": self._target(box.target)}
