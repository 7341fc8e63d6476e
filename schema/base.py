"""What the models share."""

import hashlib
import json
import math
from json.encoder import encode_basestring_ascii
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

Status = Literal["S", "R2", "R", "U"]
"""Read in the standard (S); two secondary sources agree (R2), one gives it (R), or none does (U)."""

Chapter = Literal["member", "actions", "fire", "temperature", "classification", "resistance", "verification"]
Weight = Literal["main", "supporting", "bookkeeping"]
"""How a report shows a step: worked out, as one row of a table, or not at all."""

Verdict = Literal["pass", "fail", "outside_scope", "none"]

_PLAIN = json.JSONEncoder(allow_nan=False)


class Model(BaseModel):
    # Deferred, so that a command builds only the models it uses.
    model_config = ConfigDict(extra="forbid", defer_build=True, coerce_numbers_to_str=True)


class Published(Model):
    """What a command prints as JSON. Fields that hold their default are left out."""

    def as_data(self) -> dict[str, Any]:
        return _sealed(self.model_dump(mode="json", exclude_defaults=True, by_alias=True))

    def as_json(self) -> str:
        return _indented(self.as_data(), "\n") + "\n"


def _indented(data: Any, margin: str) -> str:
    """What json.dumps(data, indent=1, allow_nan=False) gives. That is much slower, since it indents in Python."""
    if type(data) is str:
        return encode_basestring_ascii(data)
    if type(data) is float and math.isfinite(data):
        return repr(data)
    inner = margin + " "
    if data and type(data) is dict:
        pairs = [f"{encode_basestring_ascii(key)}: {_indented(value, inner)}" for key, value in data.items()]
        return f"{{{inner}{f',{inner}'.join(pairs)}{margin}}}"
    if data and type(data) is list:
        return f"[{inner}{f',{inner}'.join([_indented(item, inner) for item in data])}{margin}]"
    return _PLAIN.encode(data)


def _sealed(data: dict[str, Any]) -> dict[str, Any]:
    sheets = (sheet["record"] for sheet in data.get("sheets", ()))
    for record in (data.get("record", {}), *data.get("records", ()), *sheets, *data.get("buildings", ()), data):
        if "steps" in record or "read" in record:
            record["digest"] = digest_of(record)
    return data


def digest_of(record: dict[str, Any]) -> str:
    """Tells an edited record from one made with another library. Anyone can recompute it, so it is no signature."""
    content = {key: value for key, value in record.items() if key != "digest"}
    text = json.dumps(content, sort_keys=True, separators=(",", ":"), check_circular=False)
    # Other tools may write 1.0 as 1.
    return hashlib.sha256(text.replace(".0,", ",").replace(".0]", "]").replace(".0}", "}").encode()).hexdigest()
