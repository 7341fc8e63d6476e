"""What the page shows of a case, however unfinished. Keys that end in `_html` hold markup; all else is text."""

import json
import re
from contextlib import suppress
from dataclasses import asdict

from ..engine.browsing.neighbourhood import library_graph, neighbourhood
from ..engine.browsing.plain import in_plain_words
from ..engine.browsing.reference import describe
from ..engine.errors import InputError, Problem, Unreadable
from ..engine.library.in_force import Library
from ..engine.recording.recorder import Outcome, calculate
from ..engine.resolving.case import Case, valued_clause
from ..engine.review.audit.findings import audit
from ..engine.review.compare import compare
from ..reports.drawings.graph_svg import graph_svg
from ..reports.outlines.audit import audit_verdict
from ..reports.outlines.context import Context
from ..schema.case import CaseFile
from ..schema.notation import value_text
from ..schema.record import Record
from .jobs import case_of, parsed
from .page_answer import result_of
from .page_doubts import refuse_ambiguous
from .page_extras import WHOLE_FIRE, extra_for
from .page_form import fields
from .page_parts import Data, bare, filled, noting, on_the_way, symbol_html, typeset

_TITLE_TWICE = re.compile(r"(“[^”]+”) \(\1\)")


def _changes(data: Data, record: Record, against: str) -> dict[str, str]:
    """For each value that differs, what it was under the other annex."""
    other = calculate(case_of(data | {"annex": against})).record
    context = Context.of(other)
    before = {step.name: context.value(step) for step in other.steps}
    differences = compare(["before", "now"], [other, record]).differences
    return {difference.name: before.get(difference.name, "not used") for difference in differences}


def _audit(data: Data, exact: Outcome, library: Library) -> Data:
    case = case_of(data)
    found = audit(case, earlier=exact if case.library is exact.case.library else None)
    findings = [
        finding.model_dump(include={"name", "title", "status", "errors_upstream"})
        | {
            "local": "" if finding.local is None else value_text(finding.local, finding.unit),
            "causes": [_TITLE_TWICE.sub(r"\1", in_plain_words(cause, library)) for cause in finding.causes],
            "remark": in_plain_words(finding.remark, library),
        }
        for finding in found.findings
    ]
    return {"findings": findings, "verdict_survives": found.verdict_survives, "banner": asdict(audit_verdict(found))}


def _with_values(case: Case, names: list[str]) -> list[str]:
    known = []
    for name in names:
        with suppress(Unreadable):
            known.append(valued_clause(case.library, name).name)
    return known


def view(body: bytes, against: str | None) -> str:
    """The form, and as much of result, annex changes and audit as can be had."""
    data = parsed(body)
    case = bare(data)
    try:
        file = CaseFile.model_validate(data)
    except ValueError:
        raise InputError(Problem("the body is not a case", "Reload the page.")) from None
    find = file.find or _with_values(case, list(file.claimed))
    asked, data = _with_values(case, find), filled(data) | {"find": find}
    answer: Data = {"titles": {name: case.library.clause(name).spec.title for name in asked}, "problems": []}
    answer["fields"] = fields(case, file, asked)
    with noting(answer, "problems", case.library):
        refuse_ambiguous(file.given, case.library)
        exact = calculate(case_of(data))
        record = exact.record
        answer["extra"] = extra_for(record, case.library)
        answer["result"] = result_of(record, case.library, with_plots=answer["extra"] != WHOLE_FIRE)
        if not file.find:
            used = on_the_way(record)
            answer["ends"] = [name for name in find if name not in used]
        if against is not None and against != file.annex:
            with noting(answer, "change_problems", case.library):
                answer["changes"] = _changes(data, record, against)
        if any(file.claimed.values()):
            with noting(answer, "claim_problems", case.library):
                answer["audit"] = _audit(data, exact, case.library)
    return json.dumps(answer, allow_nan=False)


def inspect(body: bytes, name: str) -> str:
    """A clause with its neighbours: those of this calculation if it has the value, and else those of all branches."""
    data = parsed(body)
    library = bare(data).library
    try:
        graph = neighbourhood(calculate(case_of(filled(data))).record, name)
    except InputError:
        graph = library_graph(library, name.rpartition("/")[2], 1, 1)
    clause = library.clause(graph.name)
    page = describe(clause)
    lines = [
        {"label": line.label, "text": line.text}
        | {"condition_html": typeset(line.condition), "expression_html": typeset(line.expression)}
        for line in (*page.rule, *page.limits)
    ]
    nodes = [node.model_dump(include={"id", "name", "title", "shown", "level", "symbol"}) for node in graph.nodes]
    return json.dumps(
        page.model_dump(exclude={"rule", "limits"})
        | {
            "symbol_html": symbol_html(page.symbol),
            "lines": lines,
            "has_value": clause.arguments is None and clause.type.form not in ("nothing", "field"),
            "within": graph.nodes[0].within,
            "in_case": graph.verdict is not None,
            "nodes": [node | {"symbol_html": symbol_html(node["symbol"])} for node in nodes if abs(node["level"]) < 2],
            "graph_html": graph_svg(graph),
        }
    )
