"""The result of auditing someone else's numbers."""

from typing import Literal

from pydantic import Field

from .base import Model, Published, Verdict
from .record import Record, Scalar, Step

FindingStatus = Literal["agrees", "error", "inherited"]


class Finding(Model):
    name: str
    status: FindingStatus
    claimed: Scalar
    local: Scalar
    """The clause, evaluated from the nearest claimed values upstream. None if it has no value there."""
    exact: Scalar
    """From the givens alone."""
    unit: str
    """That of the three values: the one the claim is written in."""
    ref: str
    title: str
    symbol: str
    written: str
    tolerance: str = ""
    """The claim's own, such as "10 K" or "2 %". Empty if it has the audit's."""
    on_unsafe_side: bool = False
    """A required quantity that agrees only through digits or a tolerance, and is less safe than the givens demand."""
    safely_rounded: bool = False
    """It is a required quantity, rounded to its safe side."""
    local_range: tuple[float, float] | None = None
    """How far `local` moves with the rounding of the claims it rests on."""
    errors_upstream: list[str] = Field(default_factory=list)
    causes: list[str] = Field(default_factory=list)
    """Slips that would give the claimed figure."""
    remark: str = ""
    step: Step | None = None
    """For an error, the clause with the submitter's numbers in it."""


class Audit(Published):
    format: Literal[1]
    findings: list[Finding]
    verdict: Verdict
    """From the givens alone."""
    submitted_verdict: Verdict
    """As claimed, or else as the claimed values have it."""
    verdict_survives: bool | None
    """None if no check is involved."""
    tolerance: float
    """For each claim that states none of its own."""
    record: Record
