"""The printed formula, read back by a reader that shares nothing with the engine, gives the computed number."""

import math
import random
import re
from functools import cache

import numpy as np
import pint
import pytest
from support import EXAMPLES, all_steps, example_run

from fireclause.engine.evaluating.display import to_math
from fireclause.engine.evaluating.evaluator import evaluate
from fireclause.engine.evaluating.trace import Bound
from fireclause.engine.library.dependencies import conditions_of
from fireclause.engine.resolving.case_library import open_library
from fireclause.engine.values.types import Curve
from fireclause.schema.notation import math_text

LIBRARY = open_library()
GROUPS = list(dict.fromkeys(name.partition(".")[0] for name in LIBRARY.names()))
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
QUANTITY = re.compile(
    r"(?<![\w.])(\d+(?: \d{3})*(?:\.\d+)?)(?:×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?(?: ((?:[A-Za-z°%]|1/)(?:[^\s(),]|\([^()]*\))*))?"
)
NAMES = {name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tan", "atan", "floor", "ceil")}
NAMES |= {"ln": math.log, "min": min, "max": max, "abs": abs, "π": math.pi}


@cache
def in_si(unit):
    return pint.get_application_registry().Quantity(1.0, re.sub("°C|degC", "K", unit)).to_base_units().magnitude


def read_back(text):
    def number(found):
        exponent = (found[2] or "0").translate(LOWERED)
        return repr(float(f"{found[1].replace(' ', '')}e{exponent}") * in_si((found[3] or "").replace("°C", "K")))

    python = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**{power[0].translate(LOWERED)}", QUANTITY.sub(number, text))
    for printed, meant in {"·": "*", "−": "-", "^": "**", "√": "sqrt"}.items():
        python = python.replace(printed, meant)
    return eval(python, {"__builtins__": {}}, NAMES)


class Undefined(Exception):
    pass


class AnyValues:
    """Stands in for the resolver: every name and call gets a random value."""

    def __init__(self, clause, expression, seed):
        self.clause, self.random, self.known, self.spread = clause, random.Random(seed), {}, 1 + seed % 4
        self.bindings = {name: Bound(self.draw(kind), kind, name) for name, kind in expression.arguments.items()}

    def draw(self, kind):
        if kind.form == "list":
            return [{key: self.draw(field) for key, (_, field) in kind.fields.items()} for _ in range(2)]
        if kind.form == "curve":
            return Curve((-1e30, 1e30), (kind.unit.scale, kind.unit.scale))
        if kind.form == "word":
            return next(iter(kind.choices or "w"))
        return float(f"{10 ** self.random.uniform(-self.spread, self.spread):.3g}") * kind.unit.scale

    def value(self, clause):
        return self.known.setdefault(clause, self.draw(clause.type))

    def call(self, site, inline):
        return self.known.setdefault(site.target.symbol, self.draw(site.target.type))

    def spend(self, work):
        pass

    def require(self, met, *_):
        if not met:
            raise Undefined


def formulas(clause):
    expressions = [*clause.rule.expressions(), *clause.rule.lagged()]
    return [expression for expression in expressions if expression.expected.form == "number"]


def clauses_of(group):
    return [LIBRARY.clause(name) for name in LIBRARY.names() if name.startswith(f"{group}.")]


@pytest.mark.parametrize("group", GROUPS)
def test_every_formula_of_the_group(group):
    for clause, expression in ((each, one) for each in clauses_of(group) for one in formulas(each)):
        if "first_time(" in expression.text:
            continue
        agreed = 0
        for seed in range(400):
            try:
                with np.errstate(all="ignore"):
                    done = evaluate(expression, AnyValues(clause, expression, seed))
            except Undefined:
                continue
            if math.isfinite(done.value):
                printed = math_text(to_math(done, lambda value: value), numbers=True, figures=12)
                assert read_back(printed) * done.compiled.result_scale == pytest.approx(done.value, 1e-6, 1e-14), (
                    f"{clause.name}: {printed}"
                )
                agreed += 1
            if agreed == 4:
                break
        assert agreed, f"{clause.name}: {expression.text}"


@pytest.mark.parametrize("group", GROUPS)
def test_no_symbol_stands_for_two_things_in_one_formula(group):
    clashes = []
    for expression in (one for c in clauses_of(group) for one in (*c.rule.expressions(), *conditions_of(c))):
        meanings = {}
        for written, target in expression.compiled.targets.items():
            meaning = (target.clause, target.column) if target.clause else written
            key = target.symbol, bool(target.clause and target.clause.arguments)
            if not target.only_asked_about and meanings.setdefault(key, meaning) != meaning:
                clashes.append((expression.clause.name, target.symbol))
    assert not clashes


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_steps_of_an_example(path):
    workings = [working for step in all_steps(example_run(path).record.steps) for working in step.workings]
    numeric = [w for w in workings if w.expression and w.active and isinstance(w.value, float)]
    for working in numeric:
        found = read_back(math_text(working.expression, numbers=True, figures=12))
        # An empirical formula's result is in a unit that the clause states, and is covered above.
        if not working.read_in and re.search(r"\d [A-Za-z°%1]|^$", working.substituted if working.unit else ""):
            assert found == pytest.approx(working.value * in_si(working.unit), 1e-6, 1e-9), working.formula
    assert numeric


def test_the_reader_is_strict_about_brackets_and_units():
    assert read_back("(2 mm)² · 3 MPa / (4 − 1) − 1.5×10⁻¹ kN") == pytest.approx(4 - 150)
