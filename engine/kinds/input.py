"""An input, perhaps with a default."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..declarations.expression import Expression
from ..declarations.rule import Line, Rule
from ..evaluating.evaluator import evaluate
from ..evaluating.interrupts import Missing
from ..values.types import Value

if TYPE_CHECKING:
    from ..declarations.clause import Clause
    from ..evaluating.frame import Frame


class Input(Rule):
    def __init__(self, clause: Clause) -> None:
        super().__init__(clause)
        spec = clause.spec
        self.default = None if spec.default is None else clause.formula(spec.default, "default")
        self.default_when = clause.condition(spec.default_when, "default_when") if spec.default_when else None

    def expressions(self) -> Iterable[Expression]:
        return filter(None, (self.default_when, self.default))

    def lines(self) -> Iterable[Line]:
        label = "By default" + " if" * bool(self.default_when)
        return [(label, self.default_when, self.default, self.clause.spec.default_note)] * bool(self.default)

    def asks(self, frame: Frame) -> bool:
        return True

    def evaluate(self, frame: Frame) -> Value:
        if not self.default or (self.default_when and not frame.decide(frame.weigh(self.default_when).value)):
            raise Missing({self.clause.name: ""})
        value = frame.work(self.default) if self.default.names else evaluate(self.default, frame).value
        frame.entry.origin = "default"
        frame.entry.notes += (self.clause.spec.default_note,)
        return value
