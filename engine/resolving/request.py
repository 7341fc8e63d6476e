"""Resolves the names that a case asks for."""

import numpy as np

from ..declarations.clause import Clause
from ..errors import InputError, Problem
from ..evaluating import reductions
from ..evaluating.interrupts import Missing, gather
from ..evaluating.trace import Entry
from ..evaluating.work_limit import on_a_roomy_stack
from .resolver import Resolver


def resolve(resolver: Resolver, names: list[str]) -> Entry:
    """An entry that stands for the request itself: among what it uses are the names asked for."""
    clauses = [resolver.library.clause(name) for name in names]
    request = Entry(clauses[0], resolver)

    def ask(clause: Clause) -> None:
        request.clause = clause
        frame = resolver.frame(request)
        reductions.settle(frame, frame.value(clause))

    try:
        with np.errstate(all="ignore"):
            on_a_roomy_stack(lambda: gather(ask, clauses))
    except Missing as missing:
        raise missing.refusal(resolver.library) from None
    except RecursionError:
        cause = "functions call one another without end, or too deeply"
        raise InputError(Problem(cause, "Look for a loop with 'fireclause check'.")) from None
    return resolver.graph.add(request)
