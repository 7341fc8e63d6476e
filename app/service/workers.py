"""Worker processes. A calculation can be stopped only by ending its process, which the standard pools cannot do."""

import asyncio
import multiprocessing
import signal
import sys
import threading
import time
import traceback
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from typing import Any

from ..engine.errors import InputError, import_fault
from ..engine.studies.batch.processes import follow_parent
from ..engine.studies.batch.runners import cores
from .requests import Rejected

PATIENCE = 0.5
"""Seconds that a request waits for a worker before another is started for it."""
_PRELOADED = f"{__package__}.preload"
_GLANCE = 0.1
"""Seconds between looks at whether a job is still wanted."""


@dataclass
class _Watcher:
    """Follows a job that tells its progress, and may call it off."""

    hear: Callable[[Any], object]
    has_left: threading.Event = field(default_factory=threading.Event)


def _serve(connection: Connection) -> None:
    follow_parent()
    __import__(_PRELOADED)
    try:
        connection.send(None)
        while True:
            job, arguments, is_watched = connection.recv()
            tell = [lambda news: connection.send(("progress", news))] * is_watched
            try:
                outcome = "done", job(*tell, *arguments)
            except Exception as error:
                if fault := import_fault(error):
                    outcome = "broken", fault
                elif isinstance(error, InputError):
                    outcome = "refused", error.problems
                else:
                    outcome = "failed", traceback.format_exc()
            connection.send(outcome)
    except (EOFError, OSError):
        return


class _Worker:
    def __init__(self) -> None:
        context: Any = multiprocessing.get_context("forkserver" if sys.platform == "linux" else "spawn")
        if sys.platform == "linux":
            context.set_forkserver_preload([_PRELOADED])
            # The fork server inherits this thread's mask; Ctrl-C would otherwise print a traceback while it loads.
            resource_tracker.ensure_running()
            signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        self.connection, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()
        self.connection.recv()

    def call(
        self, job: Callable[..., Any], arguments: tuple[Any, ...], seconds: float, watcher: _Watcher | None
    ) -> tuple[str, Any]:
        deadline = time.monotonic() + seconds
        try:
            self.connection.send((job, arguments, bool(watcher)))
            while (left := deadline - time.monotonic()) > 0 and not (watcher and watcher.has_left.is_set()):
                if self.connection.poll(min(left, _GLANCE)):
                    state, outcome = self.connection.recv()
                    if not watcher or state != "progress":
                        return state, outcome
                    watcher.hear(outcome)
            return "late", None
        except (EOFError, OSError):
            return "died", None

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


class Workers:
    """One for each core to begin with, and more while long runs keep those busy."""

    def __init__(self, seconds: float) -> None:
        self.seconds, self.most = seconds, max(12, 2 * cores())
        self.everyone: set[_Worker] = set()
        self.starting: set[asyncio.Future[None]] = set()
        self.idle: asyncio.LifoQueue[_Worker] = asyncio.LifoQueue()
        self.threads = ThreadPoolExecutor(2 * self.most)

    async def start(self) -> None:
        for _ in range(min(cores() + 1, 5)):
            await self._add()

    def stop(self) -> None:
        for worker in self.everyone:
            worker.stop()
        self.threads.shutdown(wait=False, cancel_futures=True)

    async def _add(self) -> None:
        worker = await asyncio.get_running_loop().run_in_executor(self.threads, _Worker)
        self.everyone.add(worker)
        self.idle.put_nowait(worker)

    async def _take(self) -> _Worker:
        for _ in range(max(20, int(self.seconds / PATIENCE))):
            try:
                async with asyncio.timeout(PATIENCE):
                    while not (worker := await self.idle.get()).process.is_alive():
                        self._dismiss(worker)
                    return worker
            except TimeoutError:
                if len(self.everyone) + len(self.starting) < self.most:
                    self.starting.add(task := asyncio.ensure_future(self._add()))
                    task.add_done_callback(self.starting.discard)
        raise Rejected(429, "every worker is busy with long calculations", "Try again shortly.")

    async def follow(self, job: Callable[..., Any], *arguments: Any, seconds: float) -> AsyncIterator[Any]:
        """All that the job tells its first argument, and then its outcome. A reader that leaves ends the job."""
        loop, news = asyncio.get_running_loop(), asyncio.Queue[Any]()
        watcher = _Watcher(lambda told: loop.call_soon_threadsafe(news.put_nowait, told))
        running = asyncio.ensure_future(self.run(job, *arguments, seconds=seconds, watcher=watcher))
        running.add_done_callback(news.put_nowait)
        try:
            while (told := await news.get()) is not running:
                yield told
            yield running.result()
        finally:
            watcher.has_left.set()
            running.cancel()

    async def run(
        self, job: Callable[..., Any], *arguments: Any, seconds: float | None = None, watcher: _Watcher | None = None
    ) -> Any:
        worker, seconds = await self._take(), seconds or self.seconds
        call = asyncio.get_running_loop().run_in_executor(self.threads, worker.call, job, arguments, seconds, watcher)
        call.add_done_callback(lambda done: self._release(worker, done))
        state, outcome = await asyncio.shield(call)
        if state == "refused":
            raise InputError(*outcome)
        if state == "late":
            remedy = "Use the command, or start the service with a longer --time-limit."
            raise Rejected(422, f"the calculation takes longer than the limit of {seconds:g} s", remedy)
        if state == "died":
            raise Rejected(500, "a worker process died, so there is no result", "Check the free memory, and try again.")
        if state == "broken":
            cause = f"fireclause cannot load a library that it needs ({outcome})"
            raise Rejected(500, cause, "Install fireclause again, in a fresh environment.")
        if state != "done":
            print(outcome, file=sys.stderr)
            raise Rejected(500, "the calculation failed inside fireclause", "Please report this, with the case.")
        return outcome

    def _release(self, worker: _Worker, call: "asyncio.Future[tuple[str, Any]]") -> None:
        if call.cancelled() or call.exception() or call.result()[0] in ("late", "died"):
            self._dismiss(worker)
        else:
            self.idle.put_nowait(worker)

    def _dismiss(self, worker: _Worker) -> None:
        self.everyone.discard(worker)
        worker.stop()
