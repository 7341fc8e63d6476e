"""What the command tells a script."""

from collections.abc import Mapping

FAILED, REFUSED, INTERNAL_ERROR = 1, 2, 70
STOPPED_BY_SIGNAL = 128
"""Plus the number of the signal, as in a shell."""
EXIT_CODES = {"pass": 0, "none": 0, "fail": FAILED, "outside_scope": 3, "refused": REFUSED}


def exit_code_of(verdicts: Mapping[str, int]) -> int:
    """For many rows or members: that of the worst."""
    return next((EXIT_CODES[verdict] for verdict in ("refused", "outside_scope", "fail") if verdicts.get(verdict)), 0)
