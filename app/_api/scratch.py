"""Files that are about to take an output's place. It imports nothing heavy, since a signal's handler uses it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

_unfinished: set[Path] = set()


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file beside the path, which takes its place only if the block ends well."""
    scratch = path.parent / f".{os.urandom(6).hex()}.part{path.suffix}"
    _unfinished.add(scratch)
    try:
        with scratch.open("xb") as file:
            yield file
        os.replace(scratch, path)
    finally:
        with suppress(OSError):
            scratch.unlink()
        _unfinished.discard(scratch)


def remove_unfinished() -> None:
    for scratch in list(_unfinished):
        with suppress(OSError):
            scratch.unlink()
