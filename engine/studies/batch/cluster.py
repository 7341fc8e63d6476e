"""Runs blocks on a Dask cluster whose workers have the same engine and clauses as this machine."""

import asyncio
import hashlib
import pickle
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

from distributed import Client, KilledWorker, Security, rpc

from ...declarations.definitions import shelf_folder
from ...errors import InputError, Problem
from ...version import VERSION

SECONDS_TO_CONNECT = 5.0
SECONDS_FOR_FIRST_WORKER = 10.0
SECONDS_WITHOUT_WORKERS = 60.0
"""Once a run has begun, time for lost workers to be replaced."""
_INSTALL = "Install this same copy of fireclause on every worker, and restart them."

Edition = tuple[str, str]
"""The version, and a digest of the clause files."""


@cache
def edition() -> Edition:
    folder, digest = shelf_folder(), hashlib.sha256()
    for name in sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*")):
        if name.endswith((".yaml", ".csv")):
            # Read as text, so that a checkout with Windows line ends is the same.
            digest.update(f"{name}\0{(folder / name).read_text('utf-8')}\0".encode())
    return VERSION, digest.hexdigest()


def _remote_call() -> Callable[..., tuple[Edition | None, bytes]]:
    """A nested function travels whole, so it also runs where fireclause is missing. The scheduler needs none."""

    def call(expected: tuple[str, str], work: bytes = b"") -> tuple[tuple[str, str] | None, bytes]:
        try:
            from . import cluster
        except Exception:  # A broken library raises many kinds.
            return None, b""
        found = cluster.edition()
        return found, cluster.perform(work) if work and found == expected else b""

    return call


def perform(work: bytes) -> bytes:
    function, argument = pickle.loads(work)
    try:
        return pickle.dumps((function(argument), ()))
    except InputError as error:
        return pickle.dumps((None, error.problems))


def _refusal(cause: str, remedy: str) -> InputError:
    return InputError(Problem(cause, remedy, "scheduler"))


def _require_same(found: Edition | None, worker: str) -> None:
    if found is None:
        raise _refusal(f"{worker} cannot import fireclause", _INSTALL)
    if found[0] != VERSION:
        raise _refusal(f"{worker} has fireclause {found[0]}, and this machine has {VERSION}", _INSTALL)
    if found[1] != edition()[1]:
        raise _refusal(f"{worker} has other clause files than this machine", _INSTALL)


def _await_workers(client: Any, address: str, seconds: float) -> int:
    """How many blocks the cluster can work on at once."""
    deadline = time.monotonic() + seconds
    while not (threads := sum(client.nthreads().values())):
        if time.monotonic() > deadline:
            cause = f"the scheduler at {address} has had no workers for {seconds:g} s"
            raise _refusal(cause, f"Start some with 'dask worker {address}'.")
        time.sleep(0.1)
    return threads


@contextmanager
def _watching(address: str) -> Iterator[None]:
    try:
        yield
    except KilledWorker:
        raise _refusal("several workers died on the same block of rows", "Check their memory and logs.") from None
    except (OSError, CancelledError):
        raise _refusal(f"contact with the cluster at {address} was lost", "Check it, and run again.") from None


@dataclass
class _Cluster:
    client: Any
    address: str

    def submit(self, function: Callable[[Any], Any], argument: Any) -> "_Pending":
        with _watching(self.address):
            if self.client.status != "running":
                raise ConnectionError
            work = pickle.dumps((function, argument))
            return _Pending(self, self.client.submit(_remote_call(), edition(), work, pure=False))


@dataclass
class _Pending:
    cluster: _Cluster
    future: Any

    def result(self) -> Any:
        """Dask gives a lost worker's blocks to another, but would wait for ever if none were left."""
        client, address = self.cluster.client, self.cluster.address
        with _watching(address):
            while True:
                try:
                    found, answer = self.future.result(timeout=1)
                    break
                except TimeoutError:
                    if client.status != "running" or self.future.status == "error":
                        raise
                    _await_workers(client, address, SECONDS_WITHOUT_WORKERS)
        _require_same(found, "a worker that joined during the run")
        value, problems = pickle.loads(answer)
        if problems:
            raise InputError(*problems)
        return value


async def _greet(address: str) -> None:
    """Dask's own timeout does not cover something that accepts the connection and then stays silent."""
    secured = Security().get_connection_args("client")
    async with asyncio.timeout(SECONDS_TO_CONNECT), rpc(address, connection_args=secured) as peer:
        if (await peer.identity()).get("type") != "Scheduler":
            raise ConnectionError


@contextmanager
def connected(address: str) -> Iterator[tuple[_Cluster, int]]:
    """Something with `submit`, and how many blocks it can work on at once."""
    remedy = "Give the address that 'dask scheduler' prints, such as tcp://host:8786."
    try:
        with ThreadPoolExecutor(1) as aside:  # A notebook already runs a loop in this thread.
            aside.submit(asyncio.run, _greet(address)).result()
        client = Client(address, timeout=SECONDS_TO_CONNECT, set_as_default=False)
    except OSError:
        raise _refusal(f"no Dask scheduler answers at {address}", remedy) from None
    except Exception as error:  # A malformed address or a foreign reply raises many kinds.
        raise _refusal(f"cannot connect to {address}: {error}", remedy) from None
    try:
        with _watching(address):
            threads = _await_workers(client, address, SECONDS_FOR_FIRST_WORKER)
            answers = client.run(_remote_call(), edition(), on_error="return")
        for worker, answer in answers.items():
            # One that gave no answer may just be lost. Each block checks its worker again.
            if isinstance(answer, tuple):
                _require_same(answer[0], f"the worker at {worker}")
        yield _Cluster(client, address), threads
    finally:
        client.close()
