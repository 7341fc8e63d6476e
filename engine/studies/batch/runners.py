"""Where blocks are run: in this process, on this machine's cores, or on a Dask cluster. The results are the same."""

import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any, TypeVar

from ...declarations.definitions import shelf_files, shelf_paths
from ...resolving.case import Case
from .blocks import Block, files_named, packed, run_block
from .columns import Column
from .outcomes import Outcomes
from .processes import ForkedPool

BLOCK_ROWS = 8192
"""Few enough that a block's arrays stay in a core's cache."""
SOLVER_BLOCK_ROWS = 4
"""Where each row is a conduction run of its own."""

_Block = TypeVar("_Block")
_Done = TypeVar("_Done")
_Extra = TypeVar("_Extra")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def block_rows(case: Case) -> int:
    """It depends on the case alone, never on the machine, so that every runner gives the same bits."""
    groups = {name.partition(".")[0] for name in case.file.find}
    paths = [file for group in groups & shelf_paths().keys() for file in shelf_files(group)]
    return SOLVER_BLOCK_ROWS if any("conduction:" in file.text for file in paths) else BLOCK_ROWS


@dataclass(frozen=True)
class Runner:
    workers: int | None = None
    """By default, one for each core."""
    scheduler: str | None = None

    @contextmanager
    def _executor(self) -> Iterator[tuple[Any, int]]:
        """Something with `submit`, and how many blocks it can work on at once."""
        if self.scheduler:
            from .cluster import connected

            with connected(self.scheduler) as found:
                yield found
            return
        workers = self.workers or cores()
        # Forking costs no second start-up, and needs no guard in the caller's script; but it is safe only here.
        may_fork = sys.platform == "linux" and threading.active_count() == 1
        pool = ForkedPool(workers) if may_fork else ThreadPoolExecutor(workers)
        try:
            yield pool, workers
        finally:
            pool.shutdown(cancel_futures=True)

    def run(self, blocks: Iterable[tuple[Block, _Extra]]) -> Iterator[tuple[Outcomes, _Extra]]:
        return self.each(run_block, blocks)

    def each(
        self, work: Callable[[_Block], _Done], blocks: Iterable[tuple[_Block, _Extra]]
    ) -> Iterator[tuple[_Done, _Extra]]:
        """In order, with only a few blocks in memory at a time."""
        waiting = iter(blocks)
        first = list(islice(waiting, 2))
        if not self.scheduler and (len(first) < 2 or (self.workers or cores()) == 1):
            yield from ((work(block), extra) for block, extra in chain(first, waiting))
            return
        with self._executor() as (executor, workers):
            running: deque[tuple[Any, _Extra]] = deque()
            for block, extra in chain(first, waiting):
                running.append((executor.submit(work, block), extra))
                if len(running) > 2 * workers:
                    future, extra = running.popleft()
                    yield future.result(), extra
            yield from ((future.result(), extra) for future, extra in running)

    def run_columns(self, case: Case, columns: dict[str, Column], progress: Any = None) -> Outcomes:
        """For columns that are all in memory. `progress` is called with the number of rows just done."""
        count, size, base = len(next(iter(columns.values())).cells), block_rows(case), packed(case)

        def block_at(start: int) -> Block:
            part = {name: column[start : start + size] for name, column in columns.items()}
            return Block(base, min(size, count - start), part, files_named(case, part))

        done = []
        for outcomes, _ in self.run((block_at(start), None) for start in range(0, count, size)):
            done.append(outcomes)
            if progress:
                progress(len(outcomes.refused))
        return Outcomes.joined(done)
