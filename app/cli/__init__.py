"""The fireclause command."""

import os
import sys

from ..engine.errors import InputError
from .exit_codes import INTERNAL_ERROR, REFUSED


def main() -> None:
    # Symbols such as θ must survive a pipe on a machine whose locale is not UTF-8.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        from .commands import app

        app(prog_name="fireclause")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(REFUSED)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except Exception as error:
        if os.environ.get("FIRECLAUSE_DEBUG"):
            raise
        # Python's own exit code, 1, would read as a failed check.
        print(
            f"fireclause failed inside itself ({type(error).__name__}: {error}). There is no result.", file=sys.stderr
        )
        print("Please report this with the case; FIRECLAUSE_DEBUG=1 shows where it happened.", file=sys.stderr)
        sys.exit(INTERNAL_ERROR)
