"""Scope limits, requirements, warnings and an annex's exclusions, as a clause states them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from .expression import Expression

if TYPE_CHECKING:
    from .clause import Clause


@dataclass(frozen=True)
class Limit:
    effect: Literal["scope", "requires", "warn", "excluded"]
    condition: Expression | None
    """What must hold; for a warning or an exclusion, when it applies."""
    text: str
    ref: str
    limited: str | None = None
    unconfirmed: bool = False
    leaves_unchecked: str = ""

    @property
    def names_itself(self) -> bool:
        return bool(self.condition and self.condition.clause.name in self.condition.names)


def limits_of(clause: Clause) -> Iterator[Limit]:
    spec = clause.spec
    for effect in ("requires", "scope"):
        for at, limit in enumerate(getattr(spec, effect)):
            holds = clause.condition(limit.holds, effect, at, "holds")
            yield Limit(effect, holds, limit.text, clause.cite(limit.ref), limit.limits, limit.status == "U")
    for at, caution in enumerate(spec.warn):
        applies = clause.condition(caution.when, "warn", at, "when")
        ref = clause.cite(caution.ref)
        yield Limit("warn", applies, caution.text, ref, caution.limits, leaves_unchecked=caution.leaves_unchecked)
    for amendment, exclusion, location in clause.exclusions:
        when = clause.condition(exclusion.when) if exclusion.when else None
        if when:
            when.location = location
        text = f"{amendment.title}: {exclusion.text}"
        yield Limit("excluded", when, text, exclusion.source, clause.name, exclusion.status == "U")
