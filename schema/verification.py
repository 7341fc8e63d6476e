"""What recomputing a record showed."""

from typing import Literal

from .base import Model, Published


class Discrepancy(Model):
    name: str
    blame: Literal["library", "record", "page"]
    """A rule that has changed since; a record that does not follow from its own case; or a page unlike its record."""
    message: str


class Verification(Published):
    consistent: bool
    """True only if `outcome` is "consistent"."""
    outcome: Literal["consistent", "partly_checked", "inconsistent"]
    """Partly checked: no discrepancy was found, but see `not_checked`."""
    headline: str
    page: Literal["same", "differs", "not_compared", "none"]
    """What was printed, against a fresh print. A JSON file has none."""
    made_with: str
    checked_with: str
    steps_checked: int
    discrepancies: list[Discrepancy]
    not_checked: list[str]
    """What could not be recomputed or compared, and what others have added to the pages."""
    remarks: list[str]
