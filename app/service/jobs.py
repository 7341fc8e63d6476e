"""The work behind each route. It runs in a worker process, and never reads a file that a request names."""

import json
import math
from collections import Counter
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic_core import to_json

from .. import examples
from .._api.batch import run_batch
from .._api.output import check_form, require_extra
from .._api.verify import verify_content
from ..engine.browsing.needs import inputs_needed
from ..engine.browsing.reference import describe, search
from ..engine.errors import InputError, Problem, Unreadable, suggestion
from ..engine.library.in_force import Library
from ..engine.reading.case_text import case_document
from ..engine.reading.documents import Document, read_yaml
from ..engine.reading.files import read_text
from ..engine.reading.python_data import as_text
from ..engine.reading.spreadsheets import book_in
from ..engine.recording.recorder import calculate
from ..engine.resolving.case import Case, case_file_in, read_case
from ..engine.resolving.case_library import open_library
from ..engine.review.audit.findings import audit
from ..engine.review.compare import compare_cases
from ..engine.studies.batch.runners import Runner
from ..engine.values.quantities import StoredNumber
from ..reports.formats import Reportable, render
from ..schema.base import Published
from ..schema.case import CaseFile
from ..schema.service import BatchRequest, BatchResult, ClauseListed, CompareRequest, InputsNeeded, Titled


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        repeated = next(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        raise InputError(Problem(f"{as_text(repeated)} appears twice", "Keep one of the two.", as_text(repeated)))
    return entries


def parsed(body: bytes) -> dict[str, Any]:
    """Numbers stay as written, as in a case file: a claim of 0.80 is not one of 0.8."""
    try:
        data = json.loads(body, parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError) as error:
        raise InputError(Problem(f"the body is not valid JSON: {error}", "Send a JSON object.")) from None
    if not isinstance(data, dict):
        raise InputError(Problem("the body is not a JSON object", "See /v1/openapi.json."))
    return as_text(data)


def case_of(data: dict[str, Any]) -> Case:
    return read_case(data, read_files=False)


def compact(subject: Published) -> str:
    return to_json(subject.as_data()).decode()


def _subject(kind: str, body: bytes, tolerance: float) -> Reportable:
    data = parsed(body)
    if kind == "compare":
        Document("", data).read_as(CompareRequest)
        return compare_cases(data["cases"], data.get("annexes", []), read_files=False)[0]
    return audit(case_of(data), tolerance / 100) if kind == "audit" else calculate(case_of(data)).record


def answer(kind: str, body: bytes, tolerance: float = 0.5) -> str:
    return compact(_subject(kind, body, tolerance))


def report(kind: str, body: bytes, tolerance: float, ending: str, short: bool, full: bool) -> bytes:
    check_form(short, full)
    if ending == ".docx":
        require_extra("docx", "docx", "Word reports")
    return render(_subject(kind, body, tolerance), ending, short, full)


def verify(body: bytes) -> str:
    return compact(verify_content(body, "the body"))


def _columns(table: str | dict[str, list[Any]], most_rows: int) -> Any:
    rows = table.count("\n") - 1 if isinstance(table, str) else max(map(len, table.values()), default=0)
    if rows > most_rows:
        raise InputError(Problem(f"the table has more than the limit of {most_rows} rows", "Use the command.", "table"))
    return book_in(table.encode(), "table") if isinstance(table, str) else table


def batch(body: bytes, most_rows: int) -> str:
    data = parsed(body)
    table, case = Document("", data).read_as(BatchRequest).table, case_of(data["case"])
    if not isinstance(table, str):
        # What JSON holds as a number has a decimal point beyond doubt.
        typed = json.loads(body, parse_float=StoredNumber, parse_int=str)["table"].values()
        table = {
            heading: [
                number if isinstance(number, StoredNumber) else cell
                for cell, number in zip(cells, numbers, strict=True)
            ]
            for (heading, cells), numbers in zip(table.items(), typed, strict=False)
        }
    rows = run_batch(case, _columns(table, most_rows), Runner(1))
    results, units = {}, {}
    for name in case.file.find:
        clause, values = case.library.clause(name), rows[name]
        units[name] = clause.type.unit.text
        cells = getattr(values, "magnitude", values).tolist()
        results[name] = [
            clause.spec.if_infinite if cell == math.inf else None if cell != cell or cell == "" else cell
            for cell in cells
        ]
    verdicts = rows.verdicts.tolist()
    return compact(
        BatchResult(summary=rows.summary, units=units, results=results, verdicts=verdicts, messages=rows.messages)
    )


def inputs(body: bytes) -> str:
    case = case_of(parsed(body))
    return compact(
        InputsNeeded(inputs=inputs_needed(case.library, case.file.find, case.values) if case.file.find else [])
    )


def _library(annex: str) -> Library:
    try:
        return open_library(annex)
    except Unreadable as error:
        raise InputError(error.at(None, "annex")) from None


def clauses(words: str, annex: str) -> list[ClauseListed]:
    return [
        ClauseListed(
            name=c.name,
            kind=c.kind,
            title=c.spec.title,
            symbol=c.symbol,
            unit=c.type.unit.text,
            ref=c.ref,
            is_check=bool(c.check),
        )
        for c in search(_library(annex), words.split()[:20])
    ]


def clause(name: str, annex: str) -> str:
    try:
        return describe(_library(annex).clause(name)).model_dump_json()
    except Unreadable as error:
        raise InputError(error.at(None, name[:100])) from None


@cache
def _examples() -> dict[str, tuple[Path, str]]:
    folder, found = Path(examples.__file__).parent, {}
    for path in sorted(folder.rglob("*.yaml")):
        data = read_yaml(read_text(path), path.name).data
        if "given" in data and ("find" in data or "claimed" in data) and "member" not in data.get("table", {}):
            found[".".join(path.relative_to(folder).with_suffix("").parts)] = path, data.get("title", path.stem)
    return found


def example_list() -> list[Titled]:
    return [Titled(name=name, title=title) for name, (_, title) in _examples().items()]


def example(name: str) -> str:
    if name not in _examples():
        raise InputError(Problem("there is no such example", suggestion(name, _examples()), name[:100]))
    return read_case(_examples()[name][0]).whole.model_dump_json(by_alias=True, exclude_defaults=True)


def case_from_yaml(body: bytes) -> str:
    """Only its structure is checked, so that an unfinished case can be opened."""
    document = case_document(body, "the case file", "the case file")
    return case_file_in(document).model_dump_json(by_alias=True, exclude_defaults=True)


def case_to_yaml(body: bytes) -> str:
    data = Document("", parsed(body)).read_as(CaseFile).model_dump(by_alias=True, exclude_defaults=True)
    return yaml.safe_dump(data | {"format": 1}, allow_unicode=True, sort_keys=False, width=120)
