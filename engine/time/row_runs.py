"""Runs the loop over time as machine code, for those rows that have not just been through it."""

import ctypes
import threading
from collections.abc import Callable
from functools import lru_cache

import llvmlite.binding as llvm
import numpy as np

from ..values.types import Curve
from .program import Program
from .row_loop import source_of
from .shape import Shape, stored
from .vector_code import LANES

_SIGNATURE = ctypes.CFUNCTYPE(None, ctypes.c_int64, ctypes.c_int64, *[ctypes.c_void_p] * 5)
_COMPILING = threading.Lock()
_ODD_MIXER = np.uint64(0x9E3779B97F4A7C15)


@lru_cache(maxsize=128)
def _compiled(source: str) -> tuple[Callable[..., None], object]:
    """The function, and the engine that must outlive every call of it."""
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    machine = target.create_target_machine(llvm.get_host_cpu_name(), llvm.get_host_cpu_features().flatten(), jit=True)
    module = llvm.parse_assembly(source)
    module.verify()
    engine = llvm.create_mcjit_compiler(module, machine)
    engine.finalize_object()
    return _SIGNATURE(engine.get_function_address("run")), engine


@lru_cache(maxsize=8)
def _last_run(source: str, *shared_by_all_rows: bytes) -> list[tuple[np.ndarray, np.ndarray]]:
    """A place for the rows that last went through this very loop, and their results.

    A peak and a last value come from one run; so do the rows that a search has settled, and those of one member.
    """
    return []


def _switching_times(program: Program) -> np.ndarray | None:
    """Rows that change their formula at about the same time should go together, so that they skip the same work."""
    for name, operands in program.operations:
        if name in ("<", "<=", ">", ">=") and not program.timed.keys().isdisjoint(operands):
            for value in map(program.constants.get, operands):
                if isinstance(value, np.ndarray):
                    return value
    return None


def _twins(rows: np.ndarray) -> np.ndarray:
    """For each row, the place of the first that is equal to the last bit. A clash of hashes only loses a twin."""
    bits = rows.view(np.uint64)
    hashes = (bits ^ bits >> np.uint64(29)) @ np.cumprod(np.full(bits.shape[1], _ODD_MIXER))
    if np.diff(np.sort(hashes)).all():
        return np.arange(len(rows))
    _, firsts, places = np.unique(hashes, return_index=True, return_inverse=True)
    return np.where((bits[firsts[places]] == bits).all(axis=1), firsts[places], np.arange(len(rows)))


def _run(source: str, shared: list[np.ndarray], rows: np.ndarray, results_of_each: int) -> np.ndarray:
    with _COMPILING:
        function, _engine = _compiled(source)
    numbers, curves, timed = shared
    arrays = np.ascontiguousarray(np.pad(rows.T, ((0, 0), (0, -len(rows) % LANES)), "edge"))
    results = np.empty((results_of_each, arrays.shape[1]))
    function(arrays.shape[1], len(timed), *(block.ctypes.data for block in (numbers, curves, arrays, timed, results)))
    return results[:, : len(rows)]


def reduce_rows(program: Program, how: str, watched: list[tuple[int, int]]) -> np.ndarray:
    """For each row, the first output brought to a number; then, for each watch, the time when it is first broken."""
    source = source_of(Shape.of(program), "peak" if how == "at" else how, tuple(watched))
    timed = np.ascontiguousarray(np.array(list(program.timed.values()), float).T)
    assert timed.shape == (len(program.times), len(program.timed))
    constants = program.constants.values()
    numbers = [value for value in constants if not isinstance(value, Curve | np.ndarray)]
    curves = [number for value in constants if isinstance(value, Curve) for number in stored(value)]
    shared = [np.array(numbers, float), np.array(curves, float), timed]
    rows = np.ascontiguousarray(np.array([value for value in constants if isinstance(value, np.ndarray)], float).T)
    last_run = _last_run(source, *(block.tobytes() for block in shared))
    known, results = last_run[0] if last_run else (rows[:0], np.empty((2 + len(watched), 0)))
    twins = _twins(np.concatenate([known, rows]))[len(known) :]
    new = np.flatnonzero(twins == np.arange(len(rows)) + len(known))
    results = np.pad(results, ((0, 0), (0, len(rows))))
    if len(new):
        if (times := _switching_times(program)) is not None:
            new = new[np.argsort(times[new])]
        results[:, len(known) + new] = _run(source, shared, rows[new], len(results))
        last_run[:] = [(rows, results[:, twins])]
    return np.delete(results, 0 if how == "at" else 1, axis=0)[:, twins]
