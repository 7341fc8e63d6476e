"""What the resolver notes as it goes. The recorder turns it into the record; a batch never looks at most of it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import numpy as np

from ...schema.record import Grid, NoticeKind, Origin
from ..errors import Problem
from ..values.types import Type, Value

if TYPE_CHECKING:
    from ..declarations.checker import Target
    from ..declarations.clause import Clause
    from ..time.watches import Watch
    from .evaluator import Evaluated
    from .frame import Scope


# How an entry bears on the request. A link between two entries passes on only the bits that it holds.
SHOWN, USED, COUNTS, VERIFIED, DECIDES = 1, 2, 4, 8, 16
"""In the derivation; needed for more than a warning; outside any search; fed into a check; into one that counts."""
DIRECT = SHOWN | USED | COUNTS | VERIFIED | DECIDES
TRIED = DIRECT & ~COUNTS
STEERS = DIRECT & ~(VERIFIED | DECIDES)
CITED = 0
"""Only a warning rests on it."""


class Bound(NamedTuple):
    """The value of an argument or of an item's field, and the symbol it goes by."""

    value: Value
    type: Type
    symbol: str
    step: str = ""


class CallSite(NamedTuple):
    target: Target
    bindings: dict[str, Bound]

    @property
    def clause(self) -> Clause:
        assert self.target.clause
        return self.target.clause


class Labelled(NamedTuple):
    """The left side of a working that belongs to no clause of its own."""

    symbol: str
    type: Type


class RowsRead(Protocol):
    """A look-up in a table."""

    def grid(self, moment: Callable[[Value], Value]) -> Grid: ...


@dataclass(slots=True)
class Worked:
    """One formula or look-up, before it is written down."""

    role: Any
    left: CallSite | Clause | Labelled | None
    value: Value
    done: Evaluated | None = None
    when: tuple[tuple[Evaluated, bool], ...] = ()
    active: Value = True
    ref: str = ""
    look_up: tuple[CallSite, RowsRead] | None = None


class Remark(NamedTuple):
    kind: NoticeKind
    name: str
    text: str
    ref: str = ""
    condition: Evaluated | None = None
    rows: np.ndarray | None = None
    """The rows of a batch that it concerns."""
    leaves_unchecked: str = ""


@dataclass(frozen=True, eq=False, slots=True)
class Fault:
    """Rows of a batch that have no answer. The others go on."""

    rows: np.ndarray
    explain: Callable[[int], Problem]
    """Takes a position in `rows`."""


@dataclass(eq=False, slots=True, repr=False)
class Entry:
    """The value of one name, and how it came about. What most entries lack is a tuple, which then costs nothing."""

    clause: Clause
    owner: Scope
    value: Value = None
    settled: bool = False
    origin: Origin = "clause"
    override: bool = False
    reach: int = 0
    """A bit for each name that bore on the value, however indirectly."""
    noted: dict[Entry, int] = field(default_factory=dict)
    """What it uses, with the bits that each link passes on, until the graph takes these over."""
    variant: Scope | None = None
    """Where the derivation with replaced values was made."""
    workings: list[Worked] = field(default_factory=list)
    limits: tuple[tuple[Evaluated, bool, str], ...] = ()
    notes: tuple[str, ...] = ()
    """Those of the branches taken."""
    made_of: str = ""
    """The terms of a sum that a search has found."""
    remarks: tuple[Remark, ...] = ()
    consulted: dict[Clause, None] = field(default_factory=dict)
    check: Evaluated | None = None
    passed: Value = True
    mode_checks: tuple[tuple[str, Entry, Evaluated], ...] = ()
    """For a list of modes: each that was checked, with its utilisation and the comparison."""
    horizon: float = 0.0
    """How far in time it followed a history, in seconds."""
    worst_moment: float = 0.0
    """When the lowest value that it looked for occurs, in seconds."""
    faults: tuple[Fault, ...] = ()
    watches: dict[Watch, None] = field(default_factory=dict)
    """Limits that vary with time, and that no loop has stepped through yet."""
