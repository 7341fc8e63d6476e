"""A spelling may say more than its choice does: S275N is grade S275, and gives the quality as well."""

import numpy as np

from ..declarations.clause import Clause, Clauses
from ..errors import InputError, Problem, Unreadable
from ..reading.givens import read_value
from ..values.types import Value


def spelled_out(library: Clauses, stated: dict[str, Value]) -> dict[str, Value]:
    """The values as rules see them. Each may be one word, or an array of words for the rows of a batch."""
    values = dict(stated)
    for name, value in stated.items():
        if not isinstance(value, str) and not (isinstance(value, np.ndarray) and value.dtype.kind == "U"):
            continue
        clause = library.clause(name)
        for spelling, (word, gives) in clause.type.fuller_spellings.items():
            if (rows := value == spelling) is not False and np.any(rows):
                values[name] = _put(rows, word, values[name])
                for other, written in gives.items():
                    target, given, default = _given_by(clause, other, written)
                    values[target] = _put(rows, given, values.get(target, default))
    return values


def _put(rows: Value, word: str, others: Value) -> Value:
    return word if np.all(rows) else np.where(rows, word, others)


def _given_by(clause: Clause, other: str, written: str) -> tuple[str, str, str]:
    """The other input's name, its word, and the default that rows with a plain spelling take."""
    target = clause.resolve_clause(other, "choices")
    try:
        if target.type.form != "word" or target.spec.default not in (target.type.choices or ()):
            raise Unreadable(
                f"a spelling cannot give {target.name}", "Name an input whose default is one of its choices."
            )
        return target.name, read_value(written, target.type), str(target.spec.default)
    except Unreadable as error:
        where = clause.where("choices")
        raise InputError(Problem(error.cause, error.remedy, clause.name, where)) from None
