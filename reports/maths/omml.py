"""Prints laid-out mathematics as Office Math, which Word typesets and lets the reader edit."""

import re
from copy import copy
from functools import lru_cache

from ..document import Maths
from ..word_xml import Element, element, text_element
from .boxes import Accent, Box, Brackets, Fraction, Group, Root, Scripts, Token, lay_out, width

EQUALS = Token("operator", "=")
_COMBINING = {"¯": "\u0305", "˙": "\u0307"}
# Stands before an operator that starts a line: Word then spaces it as binary, and LibreOffice can read it.
_NOTHING = Token("word", "\u200b")
_PLAIN_MATHS = re.compile(r"[A-Za-zΑ-ω]|\d+(\.\d+)?|[=<>≤≥≠+−]")


def broken(maths: Maths, room: int) -> list[list[Box]]:
    """Lines of about `room` characters at most. A break before a product is the last choice."""
    lines: list[list[list[Box]]] = [[]]
    for piece in lay_out(maths, room - 2):
        line = lines[-1]
        line.append(piece)
        if len(line) > 1 and width(_joined(line)) > room:
            fitting = [at for at in range(1, len(line)) if width(_joined(line[at:])) <= room]
            cut = max((at for at in fitting if line[at][:1] != [Token("operator", "·")]), default=len(line) - 1)
            lines[-1:] = [line[:cut], line[cut:]]
    return [_joined(line) for line in lines]


def _joined(pieces: list[list[Box]]) -> list[Box]:
    return [box for piece in pieces for box in piece]


def formula(boxes: list[Box], result: list[Box] | None = None) -> Element:
    """An equation within a line of text. The result follows the boxes, in bold."""
    if boxes and isinstance(boxes[0], Token) and boxes[0].kind == "operator":
        boxes = [_NOTHING, *boxes]
    return element("m:oMath", *_row(boxes, False), *_row(result or [], True))


def displayed(boxes: list[Box], result: list[Box] | None = None) -> Element:
    """An equation on a line of its own, where fractions keep their full size."""
    return element("m:oMathPara", element("m:oMathParaPr", element("m:jc", val="left")), formula(boxes, result))


def _row(boxes: list[Box], bold: bool) -> list[Element]:
    return [made for box in boxes for made in _box(box, bold)]


def _box(box: Box, bold: bool) -> list[Element]:
    def part(tag: str, boxes: list[Box]) -> Element:
        return element(tag, *_row(boxes or [_NOTHING], bold))

    match box:
        case Token():
            return [copy(_token(box.kind, box.text, bold))]  # Copying is quicker than building.
        case Group():
            return _row(box.inside, bold)
        case Fraction():
            return [element("m:f", part("m:num", box.above), part("m:den", box.below))]
        case Scripts():
            scripts = [part(tag, boxes) for tag, boxes in (("m:sub", box.below), ("m:sup", box.above)) if boxes]
            tag = "m:s" + "Sub" * bool(box.below) + "Sup" * bool(box.above)
            return [element(tag, part("m:e", [box.base]), *scripts)]
        case Accent():
            mark = element("m:accPr", element("m:chr", val=_COMBINING[box.mark]))
            return [element("m:acc", mark, part("m:e", [box.base]))]
        case Root():
            square = element("m:radPr", element("m:degHide", val="1"))
            return [element("m:rad", square, element("m:deg"), part("m:e", box.inside))]
        case Brackets():
            pair = element("m:dPr", element("m:begChr", val=box.pair[0]), element("m:endChr", val=box.pair[1]))
            return [element("m:d", pair, part("m:e", box.inside))]


@lru_cache(maxsize=4096)
def _token(kind: str, text: str, bold: bool) -> Element:
    """All but letters, digits and the common signs is marked as text, which no reader takes for a command."""
    is_maths = kind in ("variable", "number", "operator") and _PLAIN_MATHS.fullmatch(text) and not bold
    if not is_maths:
        gap = "\u2009" if text == "·" else " "
        text = {"unit": f" {text}", "comma": f"{text} ", "operator": f"{gap}{text}{gap}"}.get(kind, text)
    font = element("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math")
    return element(
        "m:r",
        None if is_maths else element("m:rPr", element("m:nor")),
        element("w:rPr", font, element("w:b") if bold else None),
        text_element("m:t", text),
    )
