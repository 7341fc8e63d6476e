"""Which clauses, branches and table rows the examples inside the clauses reach.

`python validation/reach.py [GROUP…]` lists what they miss. A branch or row that is only one of several alternatives
over time does not count: an example must take it outright.
"""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any
from unittest.mock import patch

from fireclause import InputError
from fireclause.engine.declarations.clause import Clause
from fireclause.engine.evaluating.frame import Frame
from fireclause.engine.kinds.cases import Cases
from fireclause.engine.kinds.table import LookUp, Table
from fireclause.engine.resolving.case_library import open_library
from fireclause.engine.resolving.resolver import Resolver
from fireclause.engine.review.clause_examples import run_example
from fireclause.engine.time.signals import Signal


@dataclass
class Reach:
    clauses: set[str] = field(default_factory=set)
    branches: set[tuple[str, int]] = field(default_factory=set)
    rows: set[tuple[str, tuple[str, ...]]] = field(default_factory=set)

    def missed(self, clause: Clause) -> Iterator[str]:
        if clause.name not in self.clauses:
            yield f"{clause.name} is never evaluated"
            return
        for at, branch in enumerate(clause.spec.cases or []):
            if (clause.spec.like or clause.name, at) not in self.branches:
                yield f"{clause.name}: branch {at + 1} ({branch.when or 'otherwise'}) is never taken"

    def summary(self, clauses: list[Clause]) -> str:
        branches = [
            (clause.name, at)
            for clause in clauses
            if not clause.spec.like
            for at in range(len(clause.spec.cases or []))
        ]
        tables = [clause.rule for clause in clauses if isinstance(clause.rule, Table)]
        rows = [(table.clause.name, tuple(row.keys)) for table in tables for row in table.data.rows.values()]
        return (
            f"{sum(clause.name in self.clauses for clause in clauses)} of {len(clauses)} clauses, "
            f"{sum(branch in self.branches for branch in branches)} of {len(branches)} branches and "
            f"{sum(row in self.rows for row in rows)} of {len(rows)} table rows"
        )


@contextmanager
def watching(reach: Reach) -> Iterator[None]:
    def note_branch(cases: Cases, branch: Any, frame: Frame, *_: Frame) -> None:
        if frame.active is True:
            reach.branches.add((cases.clause.name, cases.branches.index(branch)))

    def note_row(look_up: LookUp, row: Any) -> None:
        if not any(isinstance(bound.value, Signal) for bound in look_up.frame.bindings.values()):
            reach.rows.add((look_up.table.clause.name, tuple(row.keys)))

    notes: dict[tuple[type, str], Any] = {
        (Resolver, "_evaluate"): lambda _, clause: reach.clauses.add(clause.name),
        (Frame, "consult"): lambda frame: reach.clauses.add(frame.clause.name),
        (Cases, "_take"): note_branch,
        (Cases, "_answered"): note_branch,
        (LookUp, "value_of"): note_row,
    }
    with ExitStack() as stack:
        for (owner, method), note in notes.items():
            stack.enter_context(patch.object(owner, method, _noting(note, getattr(owner, method))))
        yield


def _noting(note: Any, original: Any) -> Any:
    def watched(*arguments: Any) -> Any:
        if not (isinstance(arguments[0], Resolver) and _overrides(*arguments)):
            note(*arguments)
        return original(*arguments)

    return watched


def _overrides(resolver: Resolver, clause: Clause) -> bool:
    return any(name in resolver.givens for name in clause.names) and clause.kind != "input"


def measure(clauses: list[Clause]) -> Reach:
    reach = Reach()
    with watching(reach):
        for clause in clauses:
            for example, _ in clause.definition.examples:
                with suppress(InputError):
                    run_example(clause, example)
    return reach


def library_clauses() -> list[Clause]:
    library = open_library()
    return [library.clause(name) for name in library.names()]


if __name__ == "__main__":
    chosen = [clause for clause in library_clauses() if clause.group in sys.argv[1:] or len(sys.argv) == 1]
    reached = measure(chosen)
    print("\n".join([*(line for clause in chosen for line in reached.missed(clause)), reached.summary(chosen)]))
