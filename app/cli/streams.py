"""Standard output and error that never raise, so that a command reaches its own exit code whoever reads them."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any

from ..engine.errors import InputError, Problem

_READER_LEFT = (errno.EPIPE, errno.EINVAL) if os.name == "nt" else (errno.EPIPE, errno.ECONNRESET)


class GuardedStream:
    def __init__(self, stream: Any) -> None:
        self.failure: OSError | None = None
        self._stream = stream or io.StringIO()  # Python gives None for one that was closed from the start.
        if isinstance(getattr(stream, "buffer", None), io.FileIO):
            # Unbuffered, it would drop the rest of a text that was written only in part.
            self._stream = open(stream.fileno(), "w", buffering=1, closefd=False)  # noqa: SIM115
        if hasattr(self._stream, "reconfigure"):
            # Symbols such as θ must survive a pipe on a machine whose locale is not UTF-8.
            self._stream.reconfigure(encoding="utf-8", errors="replace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._noting_failure():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._noting_failure():
            self._stream.flush()

    @contextmanager
    def _noting_failure(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.failure = self.failure or error
            # What is still in the buffer would fail again when Python exits.
            with suppress(OSError), open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())


@contextmanager
def guarded_streams() -> Iterator[GuardedStream]:
    """Gives standard output."""
    output, errors = GuardedStream(sys.stdout), GuardedStream(sys.stderr)
    with redirect_stdout(output), redirect_stderr(errors):
        try:
            yield output
        finally:
            output.flush()
            errors.flush()


def refuse_lost_output(output: GuardedStream) -> None:
    """A reader that leaves, as `head` does, has all that it wants."""
    output.flush()
    if output.failure and output.failure.errno not in _READER_LEFT:
        cause = f"standard output cannot be written: {output.failure.strerror or output.failure}"
        raise InputError(Problem(cause, "What was printed is incomplete. Free some space, or send it elsewhere."))
