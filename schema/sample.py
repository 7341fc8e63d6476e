"""How an input is distributed, and what a sample comes to."""

from typing import Literal

from pydantic import Field

from .base import Model, Published
from .case import CaseFile
from .study import NoticeCount


class DistributionSpec(Model):
    kind: str
    mean: str | None = None
    sd: str | None = None
    cov: str | None = None
    low: str | None = None
    mode: str | None = None
    high: str | None = None
    loc: str | None = None
    scale: str | None = None
    shapes: dict[str, str] | None = None
    weights: dict[str, str] | None = None
    at_least: str | None = None
    at_most: str | None = None


class SampledInput(Model):
    name: str
    distribution: str
    used: bool


class Probability(Model):
    """The samples that are neither a pass nor a fail make it a range."""

    least: float
    """If none of them fails."""
    most: float
    """If all of them fail."""
    interval: tuple[float, float]
    """95 %, Clopper–Pearson: from the lower limit of `least` to the upper limit of `most`."""


class Influence(Model):
    name: str
    correlation: float
    """Spearman's; for an input that is a word, the correlation ratio of the ranks, which has no sign."""
    signed: bool


class Spread(Model):
    """One result, over the samples within scope."""

    name: str
    unit: str
    samples: int
    percentiles: dict[str, float | str] = Field(default_factory=dict)
    """By per cent. Text stands for an infinite value, such as a time that is not reached."""
    shares: dict[str, float] = Field(default_factory=dict)
    """Of each word, or of the infinite values among numbers."""
    influences: list[Influence] = Field(default_factory=list)
    cumulative: list[tuple[float, float]] = Field(default_factory=list)
    """Finite values, each with the share of samples at or below it."""


class SampleSummary(Published):
    format: Literal[1]
    version: str
    samples: int
    seed: int
    inputs: list[SampledInput]
    verdicts: dict[str, int]
    failure_probability: Probability | None
    """None if no sample has a check."""
    results: list[Spread]
    unverified: list[NoticeCount]
    """By cause, the samples that are refused or outside scope. A sample may pass several limits."""
    notices: list[NoticeCount]
    case: CaseFile
