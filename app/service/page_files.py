"""The files that a user hands to the page."""

import json

from .._api.verify import embedded_subject, verify_content
from ..engine.browsing.plain import in_plain_words
from ..engine.errors import InputError, Problem, Unreadable
from ..engine.reading.curve_layouts import layout_of
from ..engine.reading.other_formats import ZIP
from ..engine.reading.table_texts import table_text, text_of
from ..engine.resolving.case import flattened
from ..engine.resolving.case_library import open_library
from ..engine.values.units import read_unit
from ..schema.audit import Audit
from ..schema.building import BuildingComparison, BuildingRecord
from ..schema.comparison import Comparison
from .jobs import case_from_yaml, parsed
from .page_parts import Data, bare, on_the_way

_KEYS_OF_RECORDS = {"steps", "findings", "records", "read", "buildings", "varied", "samples"}


def attached(body: bytes, name: str) -> str:
    return json.dumps(text_of(body, name)._asdict())


def columns(body: bytes, name: str, over: str) -> str:
    """The columns of values in a curve file, each as its number and its heading. The form says what is wrong."""
    files = bare(parsed(body)).files
    try:
        layout = layout_of(table_text(name, files), name, files.label(name), read_unit(over))
    except (Unreadable, InputError):
        return "[]"
    names = {str(at + 1): layout.names(at) for at in range(1, layout.width)}
    return json.dumps(
        [[number, f"{number}: {own[-1]}" if own else f"column {number}"] for number, own in names.items()]
    )


def _with_full_names(case_json: str) -> Data:
    data: Data = json.loads(case_json)
    for section in ("given", "claimed"):
        flat: Data = {}
        for name, written, _ in flattened(data.get(section, {}), ()):
            if name in flat:
                raise InputError(Problem(f"{name} appears twice", "Keep one of the two.", name))
            flat[name] = written
        data[section] = flat
    return data


def _is_report(body: bytes) -> bool:
    if body.removeprefix(b"\xef\xbb\xbf").lstrip().startswith((b"%PDF", b"<", ZIP)):
        return True
    try:
        data = json.loads(body)
    except (ValueError, RecursionError):
        return False
    return isinstance(data, dict) and bool(_KEYS_OF_RECORDS & data.keys())


def opened(body: bytes, name: str) -> str:
    """The case in a case file or a report, as the page keeps it. A report is verified too."""
    if not _is_report(body):
        return json.dumps({"case": _with_full_names(case_from_yaml(body))})
    subject = embedded_subject(body, name)
    verification, library = verify_content(body, name), open_library("")
    remarks = [*(f"Not checked. {text}" for text in verification.not_checked), *verification.remarks]
    differences = [in_plain_words(f"{item.name} {item.message}", library) for item in verification.discrepancies]
    found = verification.model_dump(include={"consistent", "outcome", "headline", "steps_checked"})
    found |= {"differences": differences, "remarks": remarks}
    if isinstance(subject, BuildingRecord | BuildingComparison):
        return json.dumps({"is_building": True, "verification": found})
    if isinstance(subject, Comparison):
        record = subject.records[-1]
        remarks.insert(0, f"It is a comparison; its last column, {subject.labels[-1]}, is opened.")
    else:
        record = subject.record if isinstance(subject, Audit) else subject
    case = _with_full_names(record.case.model_dump_json(by_alias=True, exclude_defaults=True))
    if isinstance(subject, Audit):
        # An audit asks for every submitted value. Those on the way to another are no results.
        passed = on_the_way(record) & case["claimed"].keys()
        case["find"] = [name for name in record.case.find if name not in passed]
    return json.dumps({"case": case, "verification": found})
