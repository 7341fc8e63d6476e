"""The last few fields. Another load, or the next trial of a search, asks for the same temperatures again."""

import hashlib
import pickle
import threading
from dataclasses import replace

from .field import Field
from .problem import Conduction, solve

_BYTES_KEPT = 32 * 2**20
_FIELDS_KEPT = 32
_fields: dict[bytes, Field] = {}
_changing = threading.Lock()


def solved(problem: Conduction, forms_of_fluxes: object) -> Field:
    """The fluxes are functions, so plain data must stand for them."""
    key = hashlib.sha256(pickle.dumps((replace(problem, fluxes={}), forms_of_fluxes))).digest()
    field = _fields.get(key) or solve(problem)
    field.temperatures.flags.writeable = False
    with _changing:
        _fields.pop(key, None)
        _fields[key] = field
        while len(_fields) > _FIELDS_KEPT or sum(kept.temperatures.nbytes for kept in _fields.values()) > _BYTES_KEPT:
            del _fields[next(iter(_fields))]
    return field
