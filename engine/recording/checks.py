"""The table of checks. A check that only takes the largest of others shares their failure, so just one is listed."""

from typing import NamedTuple

import sympy

from ...schema.record import Check
from ..evaluating.evaluator import Evaluated
from ..evaluating.trace import COUNTS, DECIDES, Entry
from ..expressions.nodes import Call, Comparison, Number
from ..judging.verdict import Judgement
from ..values.types import Value
from .steps import limit_math


class _Candidate(NamedTuple):
    title: str
    entry: Entry
    done: Evaluated
    passed: bool
    is_mode: bool = False


def utilisation_in(check: Evaluated) -> Value:
    """The x of a check that reads x <= 1; None for any other."""
    tree = check.compiled.tree
    if not isinstance(tree, Comparison) or tree.head not in ("<", "<=") or tree.operands[1] != Number("1"):
        return None
    return check.seen[tree][0]


def _ratios(entry: Entry) -> set[Entry]:
    """The utilisations of which this one is the largest."""
    done = next((w.done for w in reversed(entry.workings) if w.role == "formula"), None)
    if not done or entry.variant or done.compiled.read_in:
        return {entry}
    tree = done.compiled.tree
    terms = tree.operands if isinstance(tree, Call) and tree.head == "max" else (tree,)
    children = {used.clause: used for used, _ in entry.owner.graph.uses(entry)}
    targets = [done.compiled.targets.get(term.name) if isinstance(term, sympy.Symbol) else None for term in terms]
    parts = [children.get(target.clause) if target and target.clause else None for target in targets]
    return {ratio for part in parts for ratio in (_ratios(part) if part else {entry})}


def _limited(candidate: _Candidate) -> set[Entry] | None:
    """The ratios that the check holds to 1; None if it tests anything else."""
    tree, targets = candidate.done.compiled.tree, candidate.done.compiled.targets
    if utilisation_in(candidate.done) is None or tree.head != "<=" or not isinstance(tree.operands[0], sympy.Symbol):
        return None
    return _ratios(candidate.entry) if targets[tree.operands[0].name].clause is candidate.entry.clause else None


def listed_checks(judgement: Judgement) -> list[Check]:
    """The modes of a whole member one by one; otherwise the check that sums up, in place of its parts."""
    candidates = [
        _Candidate(title, by, done, bool(done.value), True)
        for entry in judgement.entries
        if judgement.where(entry, COUNTS | DECIDES)
        for title, by, done in entry.mode_checks
    ]
    candidates += [_Candidate(e.clause.spec.title, e, e.check, bool(e.passed)) for e, _ in judgement.counted if e.check]
    limited = [_limited(candidate) for candidate in candidates]
    order = sorted(range(len(candidates)), key=lambda at: (0, at) if candidates[at].is_mode else (1, -at))
    held, kept = set[Entry](), []
    for at in order:
        if (ratios := limited[at]) is None or not ratios <= held:
            held |= ratios or set()
            kept.append(at)
    return [
        Check(name=c.entry.clause.name, title=c.title, ref=_ref(c), condition=limit_math(c.done), passed=c.passed)
        for c in (candidates[at] for at in sorted(kept))
    ]


def _ref(candidate: _Candidate) -> str:
    """For a mode, that of the branch which was taken."""
    taken = next((w.ref for w in reversed(candidate.entry.workings) if w.role == "formula"), "")
    return taken if taken and candidate.is_mode else candidate.entry.clause.ref
