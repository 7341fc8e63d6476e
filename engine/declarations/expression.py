"""An expression of a clause: parsed, bound to its names and checked on first use."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import sympy

from ..errors import InputError, Location, Unreadable
from ..expressions.nodes import Call, Node, Word
from ..expressions.parser import parse
from ..values.types import Type
from ..values.units import Unit, read_unit
from .checker import Checker, Target

if TYPE_CHECKING:
    from .clause import Clause

TRUTH = Type("truth")


@dataclass(frozen=True)
class Compiled:
    text: str
    tree: Node
    targets: dict[str, Target]
    read_in: dict[str, Unit]
    result_scale: float
    si_units: dict[Node, Unit]
    """The unit in which to show a value taken from a history, or the side of a comparison."""
    plans: dict[bool, Callable[..., Any]] = field(default_factory=dict, init=False, compare=False, repr=False)
    """Where the evaluator keeps the functions that it has made of the tree."""

    @cached_property
    def is_plain_call(self) -> bool:
        """One call of a clause on bare names, which reads best as that clause's own formula."""
        tree = self.tree
        target = self.targets.get(tree.head) if isinstance(tree, Call) else None
        calls = bool(target and target.clause and target.clause.arguments is not None)
        return calls and not self.read_in and all(isinstance(operand, sympy.Symbol) for operand in tree.operands)


@dataclass(eq=False)
class Expression:
    """Compiled late, so that a branch not taken never opens the files it names."""

    text: str
    clause: Clause
    trail: tuple[str | int, ...]
    expected: Type
    arguments: dict[str, Type] = field(default_factory=dict)
    read_in: dict[str, str] | None = None
    result_in: str | None = None
    location: Location | None = None

    @cached_property
    def compiled(self) -> Compiled:
        try:
            return self._compile()
        except Unreadable as error:
            raise InputError(error.at(self.location or self.clause.where(*self.trail), self.clause.name)) from None

    def _compile(self) -> Compiled:
        word = self.expected.word_for(self.text) if self.expected.form == "word" and self.expected.naming else None
        # A spelling that gives other inputs too can only be a given.
        if word and word not in self.expected.fuller_spellings:
            return Compiled(self.text, Word(word), {}, {}, 1.0, {})
        is_choice = self.expected.form == "word" and self.text in (self.expected.choices or ())
        tree = Word(self.text) if is_choice else parse(self.text)
        read_in = {name: read_unit(unit) for name, unit in (self.read_in or {}).items()}
        checker = Checker(self.clause, self.arguments, read_in)
        result_unit = read_unit(self.result_in) if self.result_in is not None else self.expected.unit
        empirical = checker.check_result(tree, self.expected, result_unit)
        used = {name: unit for name, unit in read_in.items() if name in checker.targets}
        return Compiled(
            self.text, tree, checker.targets, used, result_unit.scale if empirical else 1.0, checker.si_units
        )

    @property
    def names(self) -> list[str]:
        """The clauses it draws values from, in the order written."""
        targets = self.compiled.targets.values()
        return [target.clause.name for target in targets if target.clause and not target.only_asked_about]
