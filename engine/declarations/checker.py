"""Binds the names of an expression and checks its dimensions, once, before any number is computed."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import sympy
from pint.util import UnitsContainer

from ...schema.notation import symbol_for
from ..errors import Unreadable, suggestion
from ..expressions.nodes import MINUS_ONE, Call, Comparison, Logic, Node, Number, Word, negated
from ..values.types import Form, Type
from ..values.units import Unit, dimension_text, read_unit, same_dimensions, si_unit

if TYPE_CHECKING:
    from .clause import Clause

OF_PLAIN_NUMBERS = ("exp", "ln", "log10", "sin", "cos", "tan", "atan", "floor", "ceil")
FUNCTIONS = (*OF_PLAIN_NUMBERS, "sqrt", "abs", "min", "max")
OVER_LISTS = ("sum", "product", "largest", "smallest")
OVER_TIME = ("change", "at", "peak", "lowest", "first_time")
BUILT_IN = (*FUNCTIONS, *OVER_LISTS, *OVER_TIME, "given", "count", "end_of")


class Target(NamedTuple):
    """What a name stands for: a clause, or with no clause an argument or a list item's field."""

    type: Type
    symbol: str
    clause: Clause | None = None
    column: str | None = None
    only_asked_about: bool = False


class Kind(NamedTuple):
    form: Form = "number"
    dimensions: UnitsContainer = UnitsContainer()
    temperatures: int = 0
    """Temperatures added less temperatures subtracted: 1 is a temperature, 0 a difference."""
    is_zero: bool = False
    words: tuple[str, ...] | None = None

    def __str__(self) -> str:
        if self.form != "number":
            return {"truth": "a condition", "nothing": "no value"}.get(self.form, f"a {self.form}")
        if self.temperatures:
            return "a temperature" if self.temperatures == 1 else "a sum of temperatures"
        return dimension_text(self.dimensions).replace("quantity like K", "temperature difference")


def of_unit(unit: Unit) -> Kind:
    return Kind("number", unit.dimensions, int(unit.is_temperature))


def of_type(declared: Type) -> Kind:
    if declared.form == "number":
        return of_unit(declared.unit)
    return Kind(declared.form, words=tuple(declared.choices) if declared.choices else None)


PLAIN, CONDITION = Kind(), Kind("truth")
TIME = Kind("number", UnitsContainer({"[time]": 1}))


def agree(one: Kind, other: Kind, where: str) -> Kind:
    if one.is_zero and other.form == "number" and not other.temperatures:
        return other
    if other.is_zero and one.form == "number" and not one.temperatures:
        return one
    same = (one.form, one.temperatures) == (other.form, other.temperatures)
    if not same or not same_dimensions(one.dimensions, other.dimensions):
        remedy = "Check the units. An empirical formula needs read_in."
        raise Unreadable(f"dimension mismatch in {where}: {one} against {other}", remedy)
    if one.words and other.words and not set(one.words) & set(other.words):
        word, known = sorted((other.words, one.words), key=len)
        raise Unreadable(f"'{word[0]}' is not one of the choices", suggestion(word[0], known))
    return one


class Checker:
    def __init__(self, clause: Clause, arguments: dict[str, Type], read_in: dict[str, Unit]) -> None:
        self.clause, self.read_in = clause, read_in
        self.locals = {name: Target(kind, symbol_for(name)) for name, kind in arguments.items()}
        self.targets: dict[str, Target] = {}
        self.si_units: dict[Node, Unit] = {}

    def check_result(self, tree: Node, expected: Type, result_unit: Unit) -> bool:
        """Whether the result is a bare number, to be read in the result's unit."""
        found = self.kind(tree)
        read_as_numbers = any(name in self.targets for name in self.read_in)
        empirical = bool(self.read_in) and expected.form == found.form == "number"
        empirical = empirical and (read_as_numbers or not found.dimensions)
        if empirical:
            agree(found, PLAIN, "an empirical formula, where read_in must list every symbol that has a unit")
            found = of_unit(result_unit)
        if found.words and expected.form == "word":
            agree(of_type(expected), found, "the result and its choices")
        agree(found, of_type(expected), "the result and its declared unit")
        return empirical

    def target(self, name: str, only_asked_about: bool = False) -> Target:
        target = self.locals.get(name) or self.clause.resolve(name)
        if not only_asked_about or name not in self.targets:
            self.targets[name] = target._replace(only_asked_about=only_asked_about)
        return target

    def kind(self, node: Node) -> Kind:
        if isinstance(node, Number):
            return of_unit(read_unit(node.unit))._replace(is_zero=not node.unit and float(node.text) == 0)
        if isinstance(node, Word):
            return Kind("word", words=(node.text,))
        if isinstance(node, sympy.Symbol):
            return self._name(node.name)
        if isinstance(node, Call):
            kind = self._built_in(node) if node.head in BUILT_IN else self._call(node)
            if node.head in OVER_TIME:
                self._note_unit(node, kind)
            return kind
        if isinstance(node, Comparison | Logic):
            return self._condition(node)
        if (inner := negated(node)) is not None:
            kind = self._number(inner)
            return kind._replace(temperatures=-kind.temperatures)
        if isinstance(node, sympy.Add):
            terms = [self._number(term) for term in node.args]
            common = self._common([term._replace(temperatures=0) for term in terms], "a sum")
            return common._replace(temperatures=sum(term.temperatures for term in terms))
        if isinstance(node, sympy.Mul):
            dimensions = UnitsContainer()
            for factor in node.args:
                dimensions *= self._factor(factor).dimensions
            return Kind("number", dimensions)
        return self._power(*node.args)

    def _note_unit(self, node: Node, kind: Kind) -> None:
        self.si_units[node] = read_unit("degC") if kind.temperatures else si_unit(kind.dimensions)

    def _common(self, kinds: list[Kind], where: str) -> Kind:
        common = kinds[0]
        for kind in kinds[1:]:
            common = agree(common, kind, where)
        return common

    def _number(self, node: Node) -> Kind:
        kind = self.kind(node)
        if kind.form != "number":
            raise Unreadable(f"{kind} stands where a number is needed", "Mend the expression.")
        return kind

    def _factor(self, node: Node) -> Kind:
        kind = self._number(node)
        if kind.temperatures:
            raise Unreadable("a temperature is multiplied", "Use a difference, or read_in for an empirical formula.")
        return kind

    def _name(self, name: str) -> Kind:
        if name == "pi":
            return PLAIN
        target = self.target(name)
        if target.clause and target.clause.arguments is not None:
            raise Unreadable(f"{name} needs arguments", f"Write {name}({', '.join(target.clause.arguments)}).")
        if name not in self.read_in:
            return of_type(target.type)
        agree(of_type(target.type), of_unit(self.read_in[name]), f"read_in for {name}")
        return PLAIN

    def _power(self, base: Node, exponent: Node) -> Kind:
        dimensions = self._factor(base).dimensions
        if exponent is not MINUS_ONE:
            agree(self.kind(exponent), PLAIN, "an exponent")
        return Kind("number", dimensions ** _constant(exponent)) if dimensions else PLAIN

    def _condition(self, node: Comparison | Logic) -> Kind:
        kinds = [self.kind(operand) for operand in node.operands]
        if node.head in ("and", "or", "not"):
            return self._common([CONDITION, *kinds], f"'{node.head}'")
        common = self._common(kinds, "a comparison")
        self._note_unit(node, common)
        if common.form != "number" and (kinds[0].form != "word" or node.head not in ("==", "!=", "in")):
            raise Unreadable(f"{kinds[0]} cannot be compared by {node.head}", "Mend the condition.")
        return CONDITION

    def _call(self, node: Call) -> Kind:
        target = self.target(node.head)
        if target.type.form == "curve":
            wanted, result = [of_unit(target.type.x_unit)], of_unit(target.type.unit)
        elif target.clause and target.clause.arguments is not None:
            wanted, result = [of_type(kind) for kind in target.clause.arguments.values()], of_type(target.type)
        else:
            raise Unreadable(f"{node.head} is not a function, table or curve", "Write * to multiply.")
        for at, operand in enumerate(self._operands(node, len(wanted))):
            agree(self.kind(operand), wanted[at], f"argument {at + 1} of {node.head}")
        return result

    def _operands(self, node: Call, count: int) -> tuple[Node, ...]:
        if len(node.operands) != count:
            raise Unreadable(f"{node.head} takes {count} argument(s), not {len(node.operands)}", "Mend the call.")
        return node.operands

    def _named(self, node: Call, form: Form | None) -> Target:
        first = node.operands[0]
        target = self.target(first.name, only_asked_about=not form) if isinstance(first, sympy.Symbol) else None
        if not target or (form and target.type.form != form):
            raise Unreadable(f"{node.head} needs the name of {f'a {form}' if form else 'an input'}", "Mend the call.")
        return target

    def _built_in(self, node: Call) -> Kind:
        head = node.head
        if head in ("min", "max"):
            return self._common([self._number(operand) for operand in node.operands], head)
        first, *rest = self._operands(node, 2 if head in (*OVER_LISTS, *OVER_TIME) and head != "change" else 1)
        if head in OVER_LISTS:
            return self._over_list(node, rest[0])
        if head == "given":
            self._named(node, None)
            return CONDITION
        if head == "count":
            self._named(node, "list")
            return PLAIN
        if head == "end_of":
            return of_unit(self._named(node, "curve").type.x_unit)
        if head == "change":
            return self._number(first)._replace(temperatures=0)
        if head in OVER_TIME:
            agree(self.kind(rest[0]), TIME, f"the second argument of {head}")
            if head != "first_time":
                return self._number(first)
            if not isinstance(first, Comparison) or first.head not in ("<", "<=", ">", ">="):
                raise Unreadable("first_time needs one inequality", "Write first_time(a >= b, until).")
            self.kind(first)
            return TIME
        if head in OF_PLAIN_NUMBERS:
            agree(self.kind(first), PLAIN, head)
            return PLAIN
        return Kind("number", self._factor(first).dimensions ** (0.5 if head == "sqrt" else 1))

    def _over_list(self, node: Call, term: Node) -> Kind:
        outer = self.locals
        self.locals = outer | {
            f"each.{key}": Target(kind, spec.symbol or symbol_for(key))
            for key, (spec, kind) in self._named(node, "list").type.fields.items()
        }
        kind = self._factor(term) if node.head == "sum" else self._number(term)
        self.locals = outer
        return agree(kind, PLAIN, "a product over a list") if node.head == "product" else kind


def _constant(node: Node) -> float:
    if node is MINUS_ONE:
        return -1.0
    if isinstance(node, Number):
        return float(node.text)
    if isinstance(node, sympy.Mul):
        return float(sympy.prod(map(_constant, node.args)))
    if isinstance(node, sympy.Pow) and node.args[1] is MINUS_ONE and _constant(node.args[0]):
        return 1 / _constant(node.args[0])
    raise Unreadable("a quantity with a unit is raised to a power that is not a fixed number", "Use read_in.")
