"""Reads the distributions of a case and draws a Latin hypercube from them."""

import hashlib
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import partial
from numbers import Integral
from typing import Any

import numpy as np

from ....schema.sample import DistributionSpec
from ....schema.sample_sizes import MOST_SAMPLES
from ...errors import InputError, Problem, Unreadable
from ...reading.documents import Document, Trail
from ...reading.python_data import as_text
from ...resolving.case import MOST_PROBLEMS, Case, flattened, valued_clause
from .distributions import Distribution, SpecReader, from_frozen

SECTION = "distributions"
_EXAMPLE = "fire_load.q_f_k: {kind: gumbel, mean: 420 MJ/m^2, cov: 0.3}"
_NAME_AND_UNIT = re.compile(r"(.*?)\s*(?:\[(.*)\])?", re.DOTALL)


@dataclass(frozen=True)
class Draws:
    text: str
    """The distribution in words."""
    values: np.ndarray
    """Numbers in the declared unit, or words."""
    written: Any
    """As a case file states it; None for a Python object."""


def latin_shares(name: str, count: int, seed: int) -> np.ndarray:
    """One share from each of `count` equal strata of (0, 1), shuffled.

    Each input has its own stream, so adding one leaves the draws of the others as they were. Only the raw bits are
    used, which NumPy keeps the same from one version to the next.
    """
    bits = np.random.PCG64([seed, int.from_bytes(hashlib.sha256(name.encode()).digest()[:16], "big")])
    strata = np.argsort(bits.random_raw(count), kind="stable")
    within = ((bits.random_raw(count) >> np.uint64(34)) + 0.5) / 2**30
    return (strata + within) / count


def _distribution(case: Case, heading: str, written: Any, source: Document, trail: Trail) -> Distribution:
    name, unit = _split(heading)
    kind = valued_clause(case.library, name).type
    if hasattr(written, "ppf"):
        return from_frozen(written, unit, kind)
    if unit or not isinstance(written, Mapping):
        raise Unreadable("expected a name, then a distribution with its units", f"Write it like '{_EXAMPLE}'.")
    places = {(name, *at[len(trail) :]): place for at, place in source.places.items() if at[: len(trail)] == trail}
    entry = Document(source.file, {name: as_text(written)}, source.text, source.first_line, places)
    return SpecReader(name, entry.read_as(DistributionSpec, name), kind, partial(entry.where, name)).read()


def _split(heading: str) -> tuple[str, str]:
    parts = _NAME_AND_UNIT.fullmatch(heading)
    assert parts
    return parts[1], parts[2] or ""


def _stated(section: Mapping[str, Any], source: Document) -> dict[str, tuple[str, Any, Document, Trail]]:
    stated = {}
    for heading, written, trail in flattened({str(key): value for key, value in section.items()}, (SECTION,)):
        name = _split(heading)[0]
        if name in stated:
            raise InputError(Problem(f"{name} appears twice", "Keep one of the two.", name, source.where(*trail)))
        stated[name] = heading, written, source, trail
    return stated


def draw(case: Case, added: Mapping[str, Any], fixed: Collection[str], count: int, seed: int) -> dict[str, Draws]:
    """`added` distributions take the place of the case's own, and so do the values of the names in `fixed`."""
    if not isinstance(count, Integral) or not 2 <= count <= MOST_SAMPLES:
        raise InputError(Problem(f"n is {count}", f"Ask for a whole number of samples from 2 to {MOST_SAMPLES}."))
    if not isinstance(seed, Integral) or seed < 0:
        raise InputError(Problem(f"the seed is {seed}", "Give a whole number, 0 or more."))
    own, passed = _stated(case.file.distributions, case.source), _stated(added, Document("", None))
    if both := [name for name in passed if name in fixed]:
        raise InputError(Problem(f"{both[0]} has both a value and a distribution", "Keep one of the two."))
    stated = {name: entry for name, entry in own.items() if name not in fixed} | passed
    if not stated:
        remedy = f"Add a section 'distributions:' with lines like '{_EXAMPLE}'. --set holds an input fixed."
        raise InputError(Problem("no input is left to sample", remedy, location=case.source.where(SECTION)))
    draws, problems = {}, []
    for name, (heading, written, source, trail) in stated.items():
        try:
            with np.errstate(all="ignore"):
                distribution = _distribution(case, heading, written, source, trail)
                values = distribution.quantile(latin_shares(name, int(count), int(seed)))
            if values.dtype.kind == "f" and not np.isfinite(values).all():
                raise Unreadable("its distribution gives values that are not finite", "Check the parameters.")
            draws[name] = Draws(distribution.text, values, as_text(written) if isinstance(written, Mapping) else None)
        except Unreadable as error:
            problems.append(error.at(source.where(*trail), name))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems[:MOST_PROBLEMS])
    return draws
