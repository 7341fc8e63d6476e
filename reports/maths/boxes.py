"""Lays an expression out in two dimensions, for any format that typesets mathematics."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from ...schema import notation
from ...schema.notation import ATOM, BINDING, POWER
from ...schema.record import Math
from ..document import Maths

ROOM = 62
"""Characters that fit on a line. A wider fraction, root or bracket is written flat, so that it can break."""

_PRODUCT = BINDING["multiply"]
_ACCENTS = {"\u0304": "¯", "\u0307": "˙"}
_SYMBOL_PART = re.compile(r"([_^])(?:\{([^{}]*)\}|(\w+))|([A-Za-z]{3,})|(\d+)|(.)", re.DOTALL)


@dataclass
class Token:
    kind: Literal["variable", "upright", "number", "unit", "word", "operator", "sign", "comma"]
    """A line may break before an operator or after a comma. A sign, such as a flat bracket, takes no space."""
    text: str


@dataclass
class Fraction:
    above: list[Box]
    below: list[Box]


@dataclass
class Scripts:
    base: Box
    below: list[Box]
    above: list[Box]


@dataclass
class Accent:
    base: Box
    mark: str


@dataclass
class Root:
    inside: list[Box]


@dataclass
class Brackets:
    inside: list[Box]
    pair: str = "()"


@dataclass
class Group:
    """A symbol or a quantity. It never breaks, and may link to the step that defines it."""

    inside: list[Box]
    target: str = ""
    hint: str = ""


Box = Token | Fraction | Scripts | Accent | Root | Brackets | Group


def lay_out(maths: Maths, room: int = ROOM) -> list[list[Box]]:
    """The expression as runs of boxes. A line may break between runs."""
    row = _Layout(maths, room).row(maths.node)
    runs: list[list[Box]] = [[]]
    for box in row:
        if isinstance(box, Token) and box.kind == "operator" and runs[-1]:
            runs.append([])
        runs[-1].append(box)
        if isinstance(box, Token) and box.kind == "comma":
            runs.append([])
    return runs


def width(boxes: list[Box]) -> float:
    """A rough width in characters."""
    total = 0.0
    for box in boxes:
        match box:
            case Token():
                total += len(box.text) + (box.kind in ("operator", "comma", "unit"))
            case Group():
                total += width(box.inside)
            case Fraction():
                total += max(width(box.above), width(box.below))
            case Scripts():
                total += width([box.base]) + 0.75 * max(width(box.below), width(box.above))
            case Accent():
                total += 1
            case _:
                total += width(box.inside) + 2
    return total


def symbol_boxes(symbol: str) -> list[Box]:
    """A symbol such as λ̄_{z,θ} or (A_{m}/V)_{b}: letters in italic, words and subscripts upright."""
    boxes: list[Box] = []
    for part in _SYMBOL_PART.finditer(symbol):
        place, braced, bare, word, digits, letter = part.groups()
        if place and boxes:
            base, script = boxes.pop(), Token("upright", braced or bare or "")
            scripts = base if isinstance(base, Scripts) else Scripts(base, [], [])
            (scripts.below if place == "_" else scripts.above).append(script)
            boxes.append(scripts)
        elif letter in _ACCENTS and boxes:
            boxes.append(Accent(boxes.pop(), _ACCENTS[letter]))
        elif letter == "*" and boxes and not isinstance(boxes[-1], Scripts):
            boxes.append(Scripts(boxes.pop(), [], [Token("sign", "∗")]))
        elif letter:
            boxes.append(Token("variable" if letter.isalpha() else "sign", letter))
        else:
            boxes.append(Token("number" if digits else "upright", digits or word or part[0]))
    return boxes


@dataclass
class _Layout:
    maths: Maths
    room: int
    flat: bool = False
    """In an exponent, where a stacked fraction would be too small to read."""

    def row(self, node: Math) -> list[Box]:
        args = node.args
        if node.op in ("name", "call") and self.maths.numbers and node.value is not None:
            if isinstance(node.value, str):
                return [self._linked(node, [Token("word", node.value)])]
            return [self._linked(node, _quantity(notation.number_text(node.value, self.maths.figures), node.unit))]
        match node.op:
            case "number":
                return [Group(_quantity(notation.literal_text(node.text), node.unit))]
            case "word":
                return [Token("word", node.text)]
            case "name":
                return [self._linked(node, symbol_boxes(node.text))]
            case "call":
                return [self._linked(node, symbol_boxes(node.text)), *self._bracket(self._list(args))]
            case "function":
                return self._function(node)
            case "series" if self.maths.numbers:
                return self.row(args[1])
            case "series":
                sign = notation.SERIES_SIGNS.get(node.text, node.text)
                return [Token("upright", sign), *self._bracket(self.row(args[0]))]
            case "add":
                return self._sum(args)
            case "negate":
                return [Token("sign", "−"), *self._operand(args[0], _PRODUCT)]
            case "multiply":
                factors = [
                    self._operand(a, POWER if at and a.op != "divide" else _PRODUCT) for at, a in enumerate(args)
                ]
                return _joined(factors, Token("operator", "·"))
            case "divide":
                return self._quotient(*args)
            case "power":
                *before, base = self._operand(args[0], ATOM)
                return [*before, Scripts(base, [], replace(self, flat=True).row(args[1]))]
            case "compare":
                boxes = self.row(args[0])
                for sign, arg in zip(node.text.split(), args[1:], strict=False):
                    boxes += [Token("operator", notation.RELATIONS.get(sign, sign)), *self.row(arg)]
                return boxes
            case "in":
                return [*self.row(args[0]), Token("operator", "∈"), *self._bracket(self._list(args[1:]), "{}")]
            case "not":
                return [Token("word", "not "), *self._operand(args[0], ATOM)]
        return _joined([self._operand(arg, BINDING["not"]) for arg in args], Token("operator", node.op))

    def _linked(self, node: Math, boxes: list[Box]) -> Group:
        hint = node.name if node.value is None else f"{node.name} = {notation.value_text(node.value, node.unit)}"
        return Group(boxes, self.maths.anchors.get(node.name, ""), hint)

    def _operand(self, node: Math, least: int) -> list[Box]:
        boxes = self.row(node)
        return self._bracket(boxes) if notation.binding(node, self.maths.numbers) < least else boxes

    def _bracket(self, boxes: list[Box], pair: str = "()") -> list[Box]:
        if width(boxes) <= self.room:
            return [Brackets(boxes, pair)]
        return [Token("sign", pair[0]), *boxes, Token("sign", pair[1])]

    def _list(self, nodes: list[Math]) -> list[Box]:
        return _joined([self.row(node) for node in nodes], Token("comma", ","))

    def _sum(self, terms: list[Math]) -> list[Box]:
        boxes = self._operand(terms[0], BINDING["negate"])
        for term in terms[1:]:
            sign, size = ("−", term.args[0]) if term.op == "negate" else ("+", term)
            boxes += [Token("operator", sign), *self._operand(size, _PRODUCT)]
        return boxes

    def _quotient(self, above: Math, below: Math) -> list[Box]:
        # a / b * c / d reads as two fractions side by side, not as one on top of another.
        factors = above.args if above.op == "multiply" else [above]
        if not self.flat and (cut := max((at + 1 for at, f in enumerate(factors) if f.op == "divide"), default=0)):
            rest = Math(op="multiply", args=factors[cut:] or [Math(op="number", text="1")])
            last = Math(op="divide", args=[rest if len(rest.args) > 1 else rest.args[0], below])
            return self.row(Math(op="multiply", args=[*factors[:cut], last]))
        stacked = Fraction(self.row(above), self.row(below))
        if not self.flat and width([stacked]) <= self.room:
            return [stacked]
        slash = Token("sign" if self.flat else "operator", "/")
        return [*self._operand(above, _PRODUCT), slash, *self._operand(below, POWER)]

    def _function(self, node: Math) -> list[Box]:
        inside = self._list(node.args)
        if node.text == "sqrt":
            return [Root(inside)] if width(inside) <= self.room else [Token("sign", "√"), *self._bracket(inside)]
        if pair := {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}.get(node.text):
            return self._bracket(inside, pair)
        name = symbol_boxes("log_{10}") if node.text == "log10" else [Token("upright", node.text)]
        return [*name, *self._bracket(inside)]


def _quantity(number: str, unit: str) -> list[Box]:
    return [Token("number", number), Token("unit", notation.unit_text(unit))] if unit else [Token("number", number)]


def _joined(rows: list[list[Box]], between: Token) -> list[Box]:
    return [box for row in rows for box in (between, *row)][1:]
