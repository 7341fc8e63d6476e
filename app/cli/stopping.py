"""Ends the command at once on Ctrl-C, SIGTERM or SIGHUP.

The handler tidies up and exits by itself. An exception could be swallowed by a library, be cut short by a second
Ctrl-C, or wait for a worker on its way out.
"""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from .._api.scratch import remove_unfinished
from .exit_codes import STOPPED_BY_SIGNAL

_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]


def _end_workers() -> None:
    if "multiprocessing.util" not in sys.modules:
        return
    workers = sys.modules["multiprocessing"].active_children()
    for worker in workers:
        worker.kill()
    for worker in workers:
        worker.join(1)
    # The service forks its workers from a server, which has a folder, and notices nothing while it is loading.
    sys.modules["multiprocessing.util"]._run_finalizers()
    if (forking := sys.modules.get("multiprocessing.forkserver")) and (pid := forking._forkserver._forkserver_pid):
        os.kill(pid, signal.SIGKILL)


def _stop(command: int, number: int, _frame: object) -> None:
    try:
        for each in _SIGNALS:
            signal.signal(each, lambda *_: None)
        if os.getpid() == command:  # A worker that was just forked still has this handler.
            remove_unfinished()
            _end_workers()
            os.write(2, b"\n" * os.isatty(2) + f"Stopped by {signal.Signals(number).name}.\n".encode())
    finally:
        os._exit(STOPPED_BY_SIGNAL + number)


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """A signal that is ignored, as under nohup, stays so."""
    may_handle = threading.current_thread() is threading.main_thread()
    heeded = [number for number in _SIGNALS if may_handle and signal.getsignal(number) != signal.SIG_IGN]
    earlier = {number: signal.signal(number, partial(_stop, os.getpid())) for number in heeded}
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
