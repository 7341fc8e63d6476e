"""The fireclause command. What is imported here must need no library, so that a broken one can be reported."""

import gc
import os
import sys

from ..engine.errors import InputError, import_fault
from ..engine.version import VERSION
from .exit_codes import INTERNAL_ERROR, REFUSED
from .stopping import stopping_on_signals
from .streams import guarded_streams, refuse_lost_output

VERSION_LINE = f"fireclause {VERSION}"


def _run_command() -> str | int | None:
    if sys.argv[1:] == ["--version"]:  # To read any option, typer loads pydantic.
        print(VERSION_LINE)
        return 0
    gc.set_threshold(1_000_000)  # Imports leave nothing to collect. A command lowers this again.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # No system here is large enough to repay starting threads.
    try:
        from .commands import app

        app(prog_name="fireclause")
    except SystemExit as end:
        if end.code and import_fault(end):
            raise
        return end.code
    return 0


def _explain(error: BaseException) -> int:
    """Gives the exit code. Python's own, 1, would read as a failed check."""
    fault = import_fault(error)
    if isinstance(error, InputError) and not fault:
        print(error, file=sys.stderr)
        return REFUSED
    if os.environ.get("FIRECLAUSE_DEBUG"):
        sys.excepthook(type(error), error, error.__traceback__)
    if fault:
        cause = f"fireclause cannot load a library that it needs ({fault})."
        remedy = "Install fireclause again, in a fresh environment"
    elif isinstance(error, MemoryError):
        cause, remedy = "fireclause ran out of memory.", "Free some memory, or use fewer workers or rows"
    else:
        cause = f"fireclause failed inside itself ({type(error).__name__}: {error})."
        remedy = "Please report this with the case"
    print(f"{cause} There is no result.\n{remedy}; FIRECLAUSE_DEBUG=1 shows where it happened.", file=sys.stderr)
    return INTERNAL_ERROR


def main() -> None:
    with stopping_on_signals(), guarded_streams() as output:
        try:
            code = _run_command()
            refuse_lost_output(output)
        except (Exception, SystemExit) as error:
            code = _explain(error)
    sys.exit(code)
