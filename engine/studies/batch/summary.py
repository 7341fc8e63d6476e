"""Keeps count over the blocks of a batch, without keeping its rows."""

from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from ....schema.study import BatchSummary, NoticeCount, RowNamed
from ...resolving.case import Case
from .headings import ANNEX, Heading, Title, absent_labels, title_of
from .outcomes import VERDICTS, Outcomes

ROWS_NAMED = 5


class Tally:
    def __init__(self) -> None:
        self.rows = 0
        self.verdicts: Counter[str] = Counter()
        self.notices: Counter[tuple[str, str, str]] = Counter()
        self.used: set[str] = set()
        self.governing: list[RowNamed] = []
        self.unverified: list[RowNamed] = []

    def add(self, outcomes: Outcomes, label_of: Callable[[int], str]) -> None:
        verdicts, utilisation = outcomes.verdicts, outcomes.utilisation

        def named(at: int) -> RowNamed:
            value = float(utilisation[at]) if np.isfinite(utilisation[at]) else None
            message = outcomes.messages.get(at, "")
            return RowNamed(
                row=self.rows + at + 1, label=label_of(at), verdict=verdicts[at], utilisation=value, message=message
            )

        rated = np.flatnonzero(np.isfinite(utilisation))
        highest = rated[np.argsort(-utilisation[rated], kind="stable")[:ROWS_NAMED]].tolist()
        self.governing = sorted([*self.governing, *map(named, highest)], key=lambda row: -(row.utilisation or 0))[
            :ROWS_NAMED
        ]
        unverified = np.flatnonzero(outcomes.refused | outcomes.outside_scope)[: ROWS_NAMED - len(self.unverified)]
        self.unverified += map(named, unverified.tolist())
        self.verdicts += Counter({word: int((verdicts == word).sum()) for word in VERDICTS.tolist()})
        self.notices += outcomes.notices
        self.used |= outcomes.used
        self.rows += len(verdicts)

    def summary(
        self, case: Case, headings: list[Heading], titles: Sequence[Title] = (), remarks: Sequence[str] = ()
    ) -> BatchSummary:
        inputs = dict.fromkeys([*(h.name for h in headings if h.name not in ("", ANNEX)), *case.values])
        # The blocks do not know of the files that cells name.
        late = [
            f"{n}: {text}" for n, text in case.assumed_encodings.items() if ("caution", n, text) not in self.notices
        ]
        return BatchSummary(
            format=1,
            rows=self.rows,
            verdicts=dict(sorted(self.verdicts.items())),
            governing=self.governing,
            unverified=self.unverified,
            notices=[NoticeCount(kind=k, name=n, message=m, rows=rows) for (k, n, m), rows in self.notices.items()],
            labels=[heading.text for heading in headings if not heading.name and heading.text],
            unused=[name for name in inputs if name not in self.used] if self.used else [],
            absent_labels=absent_labels([*titles] or [title_of(heading.text) for heading in headings], case),
            remarks=[*remarks, *late],
        )
