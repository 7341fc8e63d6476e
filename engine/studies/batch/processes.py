"""Forked workers that can be ended at once. The standard pool waits for them, and outlives a parent that is killed."""

import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

from ...errors import InputError, Problem, import_fault

_REMEDY = "Check the free memory, or use fewer workers."


def follow_parent() -> None:
    """For a worker: it leaves Ctrl-C to its parent, and ends when the parent does, even in mid-calculation."""

    def end_with(parent: Any) -> None:
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with, args=(multiprocessing.parent_process(),), daemon=True).start()


def _outcome(work: Callable[[Any], Any], block: Any) -> tuple[Any, BaseException | None]:
    try:
        return work(block), None
    except (Exception, SystemExit) as error:
        # A traceback does not travel between processes, nor can every kind of error.
        if fault := import_fault(error):
            sent: Exception = ImportError(fault)
        elif isinstance(error, InputError | MemoryError):
            return None, error
        else:
            sent = RuntimeError(f"{type(error).__name__}: {error}")
        sent.add_note(traceback.format_exc())
        return None, sent


def _serve(connection: Connection) -> None:
    follow_parent()
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    with suppress(EOFError, OSError, MemoryError):
        while True:
            connection.send(_outcome(*connection.recv()))


class ForkedPool:
    """Each worker has a pipe of its own, so its death is seen at once and leaves no lock held."""

    def __init__(self, count: int) -> None:
        self._workers: list[tuple[Any, Connection]] = []
        self._idle: SimpleQueue[Connection] = SimpleQueue()
        self._threads = ThreadPoolExecutor(count)  # They start only with the first block, after the last fork.
        try:
            for _ in range(count):
                self._fork()
        except OSError as error:
            self.shutdown()
            raise InputError(Problem(f"{count} worker processes cannot be started: {error}", _REMEDY)) from None

    def _fork(self) -> None:
        ours, theirs = multiprocessing.Pipe()
        with theirs:
            process = multiprocessing.get_context("fork").Process(target=_serve, args=(theirs,), daemon=True)
            process.start()
        self._workers.append((process, ours))
        self._idle.put(ours)

    def submit(self, work: Callable[[Any], Any], block: Any) -> Future[Any]:
        return self._threads.submit(self._call, work, block)

    def _call(self, work: Callable[[Any], Any], block: Any) -> Any:
        connection = self._idle.get()
        try:
            connection.send((work, block))
            done, error = connection.recv()
        except (EOFError, OSError):
            self._kill()  # Or the caller would first wait for the blocks before this one.
            raise InputError(Problem("a worker process died, so there is no result", _REMEDY)) from None
        finally:
            self._idle.put(connection)
        if error:
            raise error
        return done

    def _kill(self) -> None:
        for process, _ in self._workers:
            process.kill()

    def shutdown(self, cancel_futures: bool = True) -> None:
        self._kill()
        self._threads.shutdown(cancel_futures=cancel_futures)
        for process, connection in self._workers:
            process.join()
            connection.close()
