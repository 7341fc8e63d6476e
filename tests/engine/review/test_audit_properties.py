"""Over every example case: honest rounding raises no alarm, and a planted error is the only one named."""

import math
import random
from dataclasses import replace

import pytest
from support import EXAMPLES

import fireclause
from fireclause.engine.recording.recorder import calculate
from fireclause.engine.resolving.case import read_case
from fireclause.engine.resolving.request import resolve
from fireclause.engine.resolving.resolver import Resolver, signals_in
from fireclause.engine.review.audit.findings import examine


def is_printed(entry):
    return entry.origin == "clause" and isinstance(entry.value, float) and math.isfinite(entry.value)


class Submitter(Resolver):
    """Writes down each step to some figures, perhaps gets one wrong, and goes on with what was written."""

    def __init__(self, exact, figures, slip):
        super().__init__(exact.library, exact.givens)
        self.exact, self.graph, self.figures, self.slip, self.written = exact, exact.graph, figures, slip, {}
        printed = filter(is_printed, exact.entries.values())
        moved = (entry for entry in printed if not math.isclose(self.write(entry)[1], entry.value, rel_tol=1e-12))
        self.moved = sum(self.library.bit(entry.clause.name) for entry in moved)

    def write(self, entry):
        unit = entry.clause.type.unit
        value = entry.value * (self.slip[1] if entry.clause.name == self.slip[0] else 1)
        digits = f"{value / unit.scale:.{self.figures - 1}e}"
        return f"{digits} {unit.text}", float(digits) * unit.scale

    def _known(self, clause):
        """A field of temperatures that no rounding reaches need not be found again."""
        exact = self.exact.entries.get(clause)
        is_same = exact and clause.kind == "solver" and not exact.reach & self.moved and not signals_in(exact)
        return self.entries.get(clause) or (exact if is_same else None)

    def _store(self, entry):
        if is_printed(entry):
            self.written[entry.clause.name], value = self.write(entry)
            entry = replace(entry, value=value)
        return super()._store(entry)


def submitted(path, exact, figures, slip=("", 1)):
    case = read_case(path)
    case.library = exact.case.library
    submitter = Submitter(exact.root, figures, slip)
    lineage = submitter.graph.lineage(resolve(submitter, case.file.find))
    used = {entry.clause.name for entry in lineage if entry.owner is submitter}
    case.file.claimed = {name: text for name, text in submitter.written.items() if name in used}
    case.trails |= {("claimed", name): () for name in case.file.claimed}
    return case


@pytest.fixture(scope="module", params=EXAMPLES, ids=lambda path: path.stem)
def example(request):
    return request.param, calculate(read_case(request.param))


def test_rounding_to_three_figures_at_every_step_raises_no_alarm(example):
    path, exact = example
    case = submitted(path, exact, 3)
    findings = examine(case, earlier=exact).findings
    assert {finding.name: finding.status for finding in findings} == dict.fromkeys(case.file.claimed, "agrees")


def test_one_corrupted_value_is_named_as_the_only_error(example):
    path, exact = example
    chance, tried = random.Random(path.name), 0
    right = {entry.clause.name: entry for entry in exact.entries if entry.owner is exact.root}
    names = [name for name, entry in right.items() if is_printed(entry) and entry.value]
    for name in chance.sample(names, len(names)):
        factor = 1 + chance.choice([-1, 1]) * chance.choice([0.05, 0.05, 0.1, 0.3])
        try:
            case = submitted(path, exact, 4, (name, factor))
        except fireclause.InputError:
            continue  # Nobody could have carried this one through: it runs off a table.
        if name in case.file.claimed and right.keys() >= case.file.claimed.keys():
            findings = examine(case, earlier=exact).findings
            assert [finding.name for finding in findings if finding.status == "error"] == [name], factor
            tried += 1
        if tried == 3:
            break
    assert tried == min(3, len(names))
