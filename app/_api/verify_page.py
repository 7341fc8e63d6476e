"""What comparing a page with a fresh print of its record comes to."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

LISTED = 8
"""Differences of one kind that are named."""
_ALIGNED = 4000
"""Aligning takes quadratic time, so in a longer stretch only the first difference is named."""


@dataclass
class PageFindings:
    changes: list[str] = field(default_factory=list)
    """Each continues 'The page …', and makes the report inconsistent."""
    not_checked: list[str] = field(default_factory=list)
    """What may well be honest, but keeps the page from being vouched for."""
    remarks: list[str] = field(default_factory=list)
    compared: bool = True
    """False if some of what was printed could not be compared."""


def quoted(text: object) -> str:
    words = " ".join(str(text).split())
    return f"'{words[:90]}{'…' * (len(words) > 90)}'"


def numbered(noun: str, numbers: Sequence[int]) -> str:
    listed = ", ".join(map(str, numbers[:LISTED])) + f" and {len(numbers) - LISTED} more" * (len(numbers) > LISTED)
    return f"{noun}{'s' * (len(numbers) > 1)} {listed}"


def spaced(name: str) -> str:
    """'/FreeText' as 'free text'."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name.lstrip("/")).lower()


def stretches_that_differ(shown: Sequence[object], fresh: Sequence[object]) -> Iterator[tuple[slice, slice]]:
    def alike(one: Sequence[object], other: Sequence[object]) -> int:
        pairs = enumerate(zip(one, other, strict=False))
        return next((at for at, (a, b) in pairs if a != b), min(len(one), len(other)))

    start = alike(shown, fresh)
    tail = alike(shown[start:][::-1], fresh[start:][::-1])
    one, other = shown[start : len(shown) - tail], fresh[start : len(fresh) - tail]
    if one and other and max(len(one), len(other)) > _ALIGNED:
        yield slice(start, start + 6), slice(start, start + 6)
        return
    for kind, a, b, c, d in SequenceMatcher(None, one, other).get_opcodes():
        if kind != "equal":
            yield slice(start + a, start + b), slice(start + c, start + d)
