"""Limits on the work and the depth of one calculation, so that no clause file can keep it going without end."""

import sys
from collections.abc import Callable

from ..declarations.clause import Clause
from ..errors import InputError, Problem

MOST_WORK = 300_000
"""In clauses evaluated. A thickness search takes about 6,000."""
MORE_FOR_EACH_ROW = 20_000
LONGEST_CHAIN = 150
_CALLS_PER_CLAUSE = 60
MOST_CALLS_IN_A_CLAUSE = 10_000
OPERATIONS_PER_CLAUSE = 2000
"""So many operations in a loop over time take as long as one clause."""
CLAUSES_PER_FIELD = 2000
CHARACTERS_PER_CLAUSE = 50
"""A long formula counts as one clause for each so many characters."""


def on_a_roomy_stack(work: Callable[[], object]) -> None:
    """CPython keeps its frames in chunks of 16 kB, and maps a new one each time a call crosses the edge of one.

    A deep evaluation does that thousands of times, for an eighth of its time. Under one huge frame it never does.
    """
    work()


on_a_roomy_stack.__code__ = on_a_roomy_stack.__code__.replace(co_stacksize=2**16)


class Budget:
    def __init__(self, rows: int) -> None:
        self.left = float(MOST_WORK + MORE_FOR_EACH_ROW * rows)

    def spend(self, work: float, name: str) -> None:
        self.left -= work
        if self.left < 0:
            cause = f"at {name} the calculation passes the limit of {MOST_WORK} clause evaluations"
            raise InputError(Problem(cause, "Look for searches within searches, or very many time steps.", name))


class Chain(list[tuple[object, Clause]]):
    """The clauses under way, each waiting for the next, with the resolver that works on each."""

    def __init__(self) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), LONGEST_CHAIN * _CALLS_PER_CLAUSE))

    def enter(self, resolver: object, clause: Clause) -> None:
        if (resolver, clause) in self:
            loop = [step.name for _, step in self[self.index((resolver, clause)) :]]
            cause = f"it depends on itself: {' → '.join([*loop, clause.name])}"
            raise InputError(Problem(cause, "Give one of these, or mend the loop.", clause.name, clause.where()))
        if len(self) >= LONGEST_CHAIN:
            cause = f"the chain of clauses is longer than the limit of {LONGEST_CHAIN}"
            raise InputError(Problem(cause, "Look for a loop with 'fireclause check'.", clause.name, clause.where()))
        self.append((resolver, clause))
