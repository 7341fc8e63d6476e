"""Looks for a slip that would give a wrong figure."""

import math
from collections.abc import Iterator
from itertools import islice

import sympy

from ....schema.notation import symbol_text
from ...declarations.annexes import annexes_on_file
from ...declarations.table_data import SOLE_COLUMN
from ...errors import InputError, Problem
from ...evaluating.trace import Entry, Worked
from ...evaluating.work_limit import CLAUSES_PER_FIELD, Budget
from ...expressions.nodes import Node, Number, divisor
from ...kinds.table import LookUp, Table
from ...library.in_force import Library
from ...resolving.case_library import open_library
from ...resolving.resolver import Resolver
from ...time.signals import Signal
from ...values.types import Value
from .alternatives import Fork, forks_in
from .claims import Claim
from .submitted import Submitted

MOST_CAUSES = 3
MOST_TRIALS = 150
NEAREST_CHOICES = 12
SEARCHES_REPEATED = 3
GUESSING_WORK = 6000
"""In clauses evaluated."""

Candidate = tuple[str, Value]
"""A slip in words, and the figure it would give."""


class _Allowance(Budget):
    """What the guesses at one error may cost together. A hint is not worth a new field of temperatures."""

    def __init__(self) -> None:
        self.left = GUESSING_WORK

    def spend(self, work: float, name: str) -> None:
        if work >= CLAUSES_PER_FIELD or work > self.left:
            raise InputError(Problem("the guess costs too much", "", name))
        self.left -= work


def likely_causes(submitted: Submitted, name: str, claim: Claim) -> list[str]:
    submitted.guessing = _Allowance()
    try:
        return _causes(submitted, name, claim)
    finally:
        submitted.guessing = None


def _causes(submitted: Submitted, name: str, claim: Claim) -> list[str]:
    local = submitted.local[name]
    window = [entry for entry in submitted.window(name) if submitted.is_outermost(entry)]
    # A search is too slow to repeat for every guess.
    searches = any(entry.clause.kind == "solve" for entry in submitted.unclaimed(name))
    candidates = [
        islice(_other_alternatives(submitted, name), SEARCHES_REPEATED if searches else MOST_TRIALS),
        _powers_of_ten(local),
        _literals_left_out(local),
        _other_annexes(submitted, local, searches),
    ]
    if not searches:
        guesses = (_names_left_out, _other_rows, _other_choices, _terms_left_out)
        candidates += [islice(guess(submitted, local, window), MOST_TRIALS) for guess in guesses]
    found = (text for source in candidates for text, value in source if value is not None and claim.matches(value))
    return list(dict.fromkeys(islice(found, MOST_CAUSES)))


def _label(entry: Entry) -> str:
    return f"{symbol_text(entry.clause.symbol)} ({entry.clause.name})"


def label_of(fork: Fork, part: Node) -> str:
    if not (results := fork.results_in(part)):
        return f"the limit {part}" if isinstance(part, Number | sympy.Symbol) else "the limit"
    labels = ", ".join(map(_label, results))
    return labels if isinstance(part, sympy.Symbol) else f"the term with {labels}"


def _other_alternatives(submitted: Submitted, name: str) -> Iterator[Candidate]:
    for fork in forks_in(submitted.unclaimed(name)):
        for part in fork.values:
            if part not in fork.governing and fork.results_in(part):
                taken, right = label_of(fork, part), label_of(fork, fork.best(fork.values))
                text = f"It follows {taken}, which does not govern; {right} does."
                yield text, submitted.local_if(name, {}, ((fork, (part,)),))


def _powers_of_ten(local: Entry) -> Iterator[Candidate]:
    for power in range(-9, 10) if isinstance(local.value, float) and local.value else ():
        if power:
            size = f"{10 ** abs(power):,} times too {'large' if power > 0 else 'small'}".replace(",", " ")
            yield f"A power of ten or a unit: the figure is {size}.", local.value * 10.0**power


def _literals_left_out(local: Entry) -> Iterator[Candidate]:
    for worked in local.workings:
        tree = worked.done.compiled.tree if worked.done and worked.role == "formula" else None
        for factor in tree.args if isinstance(tree, sympy.Mul) and isinstance(local.value, float) else ():
            number = factor if divisor(factor) is None else divisor(factor)
            if isinstance(number, Number) and not number.unit and float(number.text):
                power = -1 if number is factor else 1
                yield f"The factor {number.text} is left out.", local.value * float(number.text) ** power


def _numbers(window: list[Entry]) -> Iterator[Entry]:
    for entry in window:
        kind = entry.clause.type
        if isinstance(entry.value, float) and math.isfinite(entry.value) and not (kind.integer or kind.one_of):
            yield entry


def _names_left_out(submitted: Submitted, local: Entry, window: list[Entry]) -> Iterator[Candidate]:
    for entry in _numbers(window):
        if not entry.clause.type.unit.dimensions and entry.value != 1:
            text = f"The factor {_label(entry)} = {entry.clause.type.shown(float(f'{entry.value:.4g}'))} is left out."
            yield text, submitted.local_if(local.clause.name, {entry.clause.name: 1.0})


def _terms_left_out(submitted: Submitted, local: Entry, window: list[Entry]) -> Iterator[Candidate]:
    for entry in _numbers(window):
        if entry.value and not entry.clause.type.unit.is_temperature:
            yield f"{_label(entry)} is taken as zero.", submitted.local_if(local.clause.name, {entry.clause.name: 0.0})


def _changes_to(names: set[str], library: Library) -> str:
    """What the annex of a library says about these clauses, without its sources."""
    said: list[object] = []
    for file in (overlay.file for overlay in library.overlays):
        said += [(name, own.value) for name, own in file.parameters.items() if name in names]
        said += [(name, own.rows) for name, own in file.tables.items() if name in names]
        said += [(name, file.annex) for name in file.clauses if name in names]
    return repr(said)


def _local_in(library: Library, submitted: Submitted, name: str, searches: bool) -> Value:
    if not all(map(library.find, [name, *submitted.givens])):
        return None
    claims = {other: value for other, value in submitted.claims.items() if library.find(other)}
    elsewhere = Submitted(Resolver(library, submitted.givens), claims)
    elsewhere.budget = submitted.guessing or elsewhere.budget
    # Only a search needs to know what the claims rest on.
    for other in () if searches else claims.keys() - {name}:
        clause = library.clause(other)
        elsewhere.entries[clause] = Entry(clause, elsewhere, claims[other], settled=True, reach=library.bit(other))
    elsewhere.entry(library.clause(name))
    return elsewhere.local[name].value if name in elsewhere.local and name not in elsewhere.refused else None


def _other_annexes(submitted: Submitted, local: Entry, searches: bool) -> Iterator[Candidate]:
    name = local.clause.name
    consulted = {clause for entry in submitted.unclaimed(name) for clause in entry.consulted}
    if not any(clause.spec.national or clause.kind == "parameter" for clause in consulted):
        return
    names = {known for clause in consulted for known in (clause.name, clause.spec.like) if known}
    assert isinstance(submitted.library, Library)
    found = {_changes_to(names, submitted.library): local.value}
    codes_by_value: dict[Value, list[str]] = {}
    for code in ("", *annexes_on_file()):
        library = open_library(code)
        if (changes := _changes_to(names, library)) not in found:
            found[changes] = _local_in(library, submitted, name, searches)
        codes_by_value.setdefault(found[changes], []).append(code or "the recommended values")
    for value, codes in codes_by_value.items():
        yield f"Another annex is used: this is the figure for {', '.join(codes)}.", value


def _neighbouring_cells(worked: Worked) -> Iterator[Candidate]:
    assert worked.look_up
    site, look_up = worked.look_up
    table, column = site.clause.rule, site.target.column or SOLE_COLUMN
    assert isinstance(table, Table) and isinstance(look_up, LookUp)
    rows, read = list(table.data.rows.values()), list(look_up.read)
    # A row that was made from a name, such as that of a hollow section, has no neighbours.
    for row in rows[max(rows.index(read[0]) - 1, 0) : rows.index(read[-1]) + 2] if read[0] in rows else ():
        how = "without interpolating" if row in read else "by mistake"
        yield f"The row for {', '.join(row.keys)} of {site.clause.ref} is read {how}.", table.cell(row, column)
    for other, kind in table.data.columns.items():
        if other != column and kind.unit == site.target.type.unit and kind.form == "number":
            yield f"The column {other} of {site.clause.ref} is read for {column}.", look_up.in_column(other)


def _other_rows(submitted: Submitted, local: Entry, window: list[Entry]) -> Iterator[Candidate]:
    for entry in (local, *(entry for entry in window if not submitted.is_claim(entry))):
        for worked in entry.workings:
            if worked.look_up and not isinstance(worked.value, Signal) and worked.value == entry.value:
                for text, cell in _neighbouring_cells(worked):
                    if isinstance(cell, float):
                        yield (
                            text,
                            cell
                            if entry is local
                            else submitted.local_if(local.clause.name, {entry.clause.name: cell}),
                        )


def _other_choices(submitted: Submitted, local: Entry, window: list[Entry]) -> Iterator[Candidate]:
    for entry in window:
        kind = entry.clause.type
        options: list[Value] = list(kind.choices or kind.one_of or ())
        if entry.origin in ("given", "default") and entry.value in options:
            here = options.index(entry.value)
            for at in sorted(range(len(options)), key=lambda at: abs(at - here))[1:NEAREST_CHOICES]:
                shown = options[at] if kind.choices else kind.shown(options[at])
                value = submitted.local_if(local.clause.name, {entry.clause.name: options[at]})
                yield f"{entry.clause.name} is taken as {shown}.", value
