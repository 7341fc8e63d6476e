"""Takes the record out of a JSON, HTML or PDF file."""

import json
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from pydantic import ValidationError

from ..engine.errors import InputError
from ..engine.reading.files import decode, refuse_file
from ..schema.audit import Audit
from ..schema.building import BuildingComparison, BuildingRecord
from ..schema.comparison import Comparison
from ..schema.record import Record
from ..schema.sample import SampleSummary
from ..schema.sweep import SweepRecord

Study = SweepRecord | SampleSummary
Subject = Record | Audit | Comparison | BuildingRecord | BuildingComparison | Study

# No '<' stands in a record, so none of it can be taken for markup.
RECORD_IN_PAGE = re.compile(
    r"""<script(?=[^<>]{0,200}\stype=["']?application/json["'\s>])"""
    r"""(?=[^<>]{0,200}\sid=["']?fireclause-record["'\s>])(?:\s+(?:type|id)=["']?[\w/-]+["']?){2}\s*>([^<]*)</script>"""
)
ASK_AGAIN = "Ask its maker for the same report as .pdf, .html or .json, written by fireclause with -o."
_MODELS: dict[str, type[Subject]] = {
    "findings": Audit,
    "records": Comparison,
    "read": BuildingRecord,
    "buildings": BuildingComparison,
    "varied": SweepRecord,
    "samples": SampleSummary,
    "steps": Record,
}
_OWN_NAME = "record.json"


@dataclass
class Held:
    ending: str
    data: dict[str, Any]
    """The record as it was stored."""
    subject: Subject
    faults: list[str] = field(default_factory=list)
    """What leaves it open which record is meant."""
    attachments: list[str] = field(default_factory=list)
    """The names of attached files that are not the record."""


def _no_record(name: str, why: str) -> InputError:
    return refuse_file(name, f"it holds no record to recompute: {why}", ASK_AGAIN)


def _parsed(text: str | bytes) -> tuple[Any, list[str]]:
    """Also the keys that stand twice, of which a person reads the first and a program the last."""
    twice: list[str] = []

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            twice.extend(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        return found

    return json.loads(text, object_pairs_hook=mapping), twice


def _as_record(text: str | bytes) -> Any:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError):
        return None
    return data if isinstance(data, dict) and "format" in data and _MODELS.keys() & data.keys() else None


def _held(ending: str, text: str, name: str) -> Held:
    try:
        data, twice = _parsed(text)
        if "format" in data and data["format"] != 1:
            raise refuse_file(name, f"its record has format {data['format']}", "Use a later version of fireclause.")
        if {"rows", "verdicts"} <= data.keys():
            remedy = "Run the batch again from its case and table, or ask for the report of one row."
            raise refuse_file(name, "it is the summary of a batch, which holds no rows to recompute", remedy)
        model = next((model for key, model in _MODELS.items() if key in data), Record)
        return Held(ending, data, model.model_validate(data), [f"states '{key}' twice" for key in twice[:1]])
    except ValidationError as error:
        fault = error.errors()[0]
        cause = f"its record is malformed at {'.'.join(map(str, fault['loc']))}: {fault['msg']}"
        raise refuse_file(name, cause, ASK_AGAIN) from None
    except (ValueError, AttributeError, TypeError, RecursionError) as error:
        raise refuse_file(name, f"its record cannot be read ({error})", ASK_AGAIN) from None


def _from_pdf(content: bytes, name: str) -> Held:
    from .verify_pdf_objects import attached_files, read_pdf

    try:
        files = sorted(attached_files(read_pdf(content)), key=lambda file: file[0] != _OWN_NAME)
    except Exception as error:  # pypdf raises many kinds on a damaged file.
        cause = "this PDF is encrypted" if b"/Encrypt" in content else f"this PDF is damaged: {error}"
        raise refuse_file(name, cause, ASK_AGAIN) from None
    records = [(label, text, data) for label, text in files if (data := _as_record(text))]
    chosen = [text for _, text, _ in records] + [text for label, text in files if label == _OWN_NAME]
    if not chosen:
        raise _no_record(name, "printing or converting a report to another PDF drops the attached record")
    held = _held(".pdf", decode(chosen[0], name), name)
    if rivals := [label for label, _, data in records if data != held.data]:
        held.faults.append(f"is not the only one: the attachment {rivals[0]} holds a different record")
    of_records = {text for _, text, _ in records}
    held.attachments = [label for label, text in files if text not in of_records]
    return held


def _from_text(text: str, name: str) -> Held:
    if text.lstrip().startswith("{"):
        return _held(".json", text, name)
    if not text.lstrip().startswith("<"):
        raise _no_record(name, "Markdown, CSV, plain text and case files carry none")
    found = RECORD_IN_PAGE.findall(text)
    if not found:
        raise _no_record(name, "it is not a whole HTML report as fireclause writes it")
    held = _held(".html", found[0], name)
    if any(_as_record(other) != held.data for other in set(found) - {found[0]}):
        held.faults.append("is not the only one: the page holds a second, different record")
    return held


def held_in(content: bytes, name: str) -> Held:
    """What the file holds, unverified."""
    if content.startswith((b"PK", b"\xd0\xcf\x11\xe0")):
        raise _no_record(name, "Word files, workbooks and archives carry none")
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff")):
        raise _no_record(name, "pictures carry none")
    if content.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"%PDF"):
        return _from_pdf(content, name)
    return _from_text(decode(content, name), name)
