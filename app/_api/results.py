"""Calculations, audits and comparisons, as Python callers see them."""

from __future__ import annotations

import math
import threading
import weakref
from abc import ABC, abstractmethod
from pathlib import Path
from typing import TYPE_CHECKING, Any

import networkx as nx
import numpy as np
import pint

from ..engine.errors import nearest
from ..engine.recording.recorder import Outcome
from ..reports.formats import Reportable, document_of
from ..reports.printers.text import document_text
from ..schema.base import Verdict
from ..schema.links import graph_of
from ..schema.record import Notice, Record, Result, Step
from .output import save

if TYPE_CHECKING:
    from ..schema import audit as schema
    from ..schema.comparison import Comparison as ComparisonRecord
    from ..schema.comparison import Difference

_USING_PINT = threading.Lock()
"""Its registry loads on first use, and a second thread would find it half filled."""


def as_quantity(value: Any, unit: str) -> Any:
    with _USING_PINT:
        return pint.get_application_registry().Quantity(value, unit)


def _value_of(item: Result | Step) -> Any:
    if isinstance(item.value, list):
        return as_quantity(np.array(item.value, float), item.unit)
    if item.value is None and (item.text if isinstance(item, Result) else item.value_text):
        return as_quantity(math.inf, item.unit)
    return as_quantity(item.value, item.unit) if isinstance(item.value, float) else item.value


class Report(ABC):
    """Prints as text, displays in a notebook, and saves in every format."""

    def __init__(self, inputs: list[Path]) -> None:
        self._inputs = inputs

    @property
    @abstractmethod
    def record(self) -> Reportable: ...

    def to_json(self) -> str:
        return self.record.as_json()

    def save(self, path: str | Path, *, short: bool = False, full: bool = False) -> None:
        """Writes a report. The ending picks the format: .html, .pdf, .md, .docx or .json.

        `short` keeps the main steps alone; `full` writes out every formula.
        """
        save(self.record, Path(path), self._inputs, short, full)

    def __str__(self) -> str:
        return document_text(document_of(self.record))

    def _repr_html_(self) -> str:
        from ..reports.printers.html import fragment_html

        return fragment_html(document_of(self.record))


class Calculation(Report):
    """The outcome of a case. `calculation[name]` is any value in the derivation, as a pint quantity or a word."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome.case.files.paths)
        self._outcome = outcome
        weakref.finalize(outcome, outcome.root.close).atexit = False

    @property
    def record(self) -> Record:
        """Everything that `run --json` prints, with the same field names."""
        return self._outcome.record

    @property
    def verdict(self) -> Verdict:
        return self._outcome.verdict

    @property
    def results(self) -> dict[str, Any]:
        """The values asked for. One that is never reached is infinite; one that varies with time is an array."""
        return {name: _value_of(result) for name, result in self._outcome.results.items()}

    @property
    def graph(self) -> nx.DiGraph:
        """A networkx DAG of the names in the derivation. An edge runs from what is used to its user."""
        return graph_of(self.record)

    @property
    def warnings(self) -> list[Notice]:
        return self._outcome.warnings

    def __getitem__(self, name: str) -> Any:
        if name in self._outcome.results:
            return _value_of(self._outcome.results[name])
        steps = {step.name: step for step in self.record.steps}
        if name not in steps:
            raise KeyError(f"{name} is not in this derivation. Nearest: {', '.join(nearest(name, steps, 3)) or 'none'}")
        if steps[name].at_minutes is not None:
            raise KeyError(f"{name} varies with time. Ask for it under find to get all its values.")
        return _value_of(steps[name])

    def __repr__(self) -> str:
        return f"<Calculation {self.verdict}: {', '.join(self._outcome.results)}>"


class Audit(Report):
    """The findings on someone else's values."""

    def __init__(self, record: schema.Audit, inputs: list[Path]) -> None:
        super().__init__(inputs)
        self._record = record

    @property
    def record(self) -> schema.Audit:
        """Everything that `audit --json` prints."""
        return self._record

    @property
    def findings(self) -> dict[str, schema.Finding]:
        return {finding.name: finding for finding in self._record.findings}

    @property
    def errors(self) -> list[str]:
        return [finding.name for finding in self._record.findings if finding.status == "error"]

    def __repr__(self) -> str:
        return f"<Audit: errors in {', '.join(self.errors) or 'nothing'}>"


class Comparison(Report):
    """Annexes or revisions side by side."""

    def __init__(self, record: ComparisonRecord, inputs: list[Path]) -> None:
        super().__init__(inputs)
        self._record = record

    @property
    def record(self) -> ComparisonRecord:
        """Everything that `compare --json` prints."""
        return self._record

    @property
    def verdicts(self) -> dict[str, Verdict]:
        return {label: record.verdict for label, record in zip(self._record.labels, self._record.records, strict=True)}

    @property
    def differences(self) -> dict[str, Difference]:
        return {difference.name: difference for difference in self._record.differences}

    def __repr__(self) -> str:
        return f"<Comparison {self.verdicts}>"
