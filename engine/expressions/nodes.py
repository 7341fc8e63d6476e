"""What the sympy tree holds besides Add, Mul, Pow and Symbol.

Nothing is evaluated or reordered: a - b is Add(a, Mul(-1, b)) and a / b is Mul(a, Pow(b, -1)), as written.
"""

from functools import cached_property
from typing import Any, TypeAlias

import sympy

Node: TypeAlias = sympy.Basic
MINUS_ONE = sympy.S.NegativeOne


class Leaf(sympy.AtomicExpr):
    __slots__ = ("text", "unit")
    is_commutative = True
    text: str
    unit: str

    def __new__(cls, text: str, unit: str = "") -> Any:
        leaf = sympy.AtomicExpr.__new__(cls)
        leaf.text, leaf.unit = text, unit
        return leaf

    def _hashable_content(self) -> tuple[str, str]:
        return self.text, self.unit

    def _sympystr(self, _: object) -> str:
        return f"{self.text} {self.unit}".strip()


class Number(Leaf):
    """Keeps its digits as written, and its unit."""


class Word(Leaf):
    pass


class Headed(sympy.Expr):
    """A node whose first argument says what it does with the others."""

    is_commutative = True

    @classmethod
    def of(cls, head: str, *operands: Node) -> Any:
        return cls(Word(head), *operands)

    @cached_property
    def head(self) -> str:
        return self.args[0].text

    @cached_property
    def operands(self) -> tuple[Node, ...]:
        return self.args[1:]


class Call(Headed):
    """A built-in function, a function clause, a table or a curve."""


class Comparison(Headed):
    """The head holds the operators of a chain, parted by spaces."""


class Logic(Headed):
    """and, or, not, in."""


def negated(node: Node) -> Node | None:
    """x, if the node is -x."""
    return node.args[1] if type(node) is sympy.Mul and node.args[0] is MINUS_ONE else None


def divisor(node: Node) -> Node | None:
    """x, if the node is a factor 1/x."""
    return node.args[0] if type(node) is sympy.Pow and node.args[1] is MINUS_ONE else None
