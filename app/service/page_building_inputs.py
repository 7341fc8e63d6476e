"""What the building's page needs before a run: a case, the reading of a table, and the fields of its forms."""

import base64
import json
import re
from pathlib import Path

from .. import examples
from ..engine.errors import InputError, Problem
from ..engine.reading.documents import Document
from ..engine.resolving.case import flattened, read_case
from ..engine.resolving.case_library import open_library
from ..engine.studies.batch.proposal import propose
from ..schema.case import CaseFile
from ..schema.service import TableRequest
from .building_jobs import book_sent
from .jobs import case_from_yaml, parsed
from .page_building_parts import Stage, followed, plainly
from .page_form import fields
from .page_parts import Data, bare

_ON_THE_PAGE = {
    r"Write it after the input, (as in \S+ \[.*?\]|in square brackets)\.": "Choose it, then type its unit.",
    r"Give its input, or list it under labels": "Choose the value that it gives, or “Label only”",
    r"Map it, or list it\.": "Choose another value, or “Label only”.",
    r"list it under labels": "choose “Label only”",
    r"If not, (turn the sign|remove the minus|add a minus)\.": "Answer by choosing its sign.",
    r"Write forces\.N if tension is positive, or else -forces\.N\.": "Is tension positive? Choose its sign.",
}
_ABOUT_A_SIGN = re.compile(r"\b(tension|compression|sagging|hog)\b")


def _asked_on_the_page(question: str) -> str:
    """A proposal's questions tell how to answer them in a case file."""
    for in_a_file, on_the_page in _ON_THE_PAGE.items():
        question = re.sub(in_a_file, on_the_page, question)
    return question


def _with_full_names(case: Data) -> Data:
    for holder in (case, *case.get("table", {}).get("groups", ())):
        flat: Data = {}
        for name, written, _ in flattened(holder.get("given", {}), ()):
            if name in flat:
                raise InputError(Problem(f"{name} appears twice", "Keep one of the two.", name))
            flat[name] = written
        holder["given"] = flat
    return case


@followed
def opened(_: Stage, body: bytes) -> Data:
    return _with_full_names(json.loads(case_from_yaml(body)))


@followed
def example(_: Stage, __: bytes) -> Data:
    folder = Path(examples.__file__).with_name("office_building")
    case = read_case(folder / "case.yaml").file.model_dump(mode="json", by_alias=True, exclude_defaults=True)
    case["files"] = {"paint.csv": (folder / "paint.csv").read_text(encoding="utf-8")}
    table = {"name": "forces.csv", "base64": base64.b64encode((folder / "forces.csv").read_bytes()).decode()}
    return {"case": _with_full_names(case), "table": table}


@followed
def described(_: Stage, body: bytes) -> Data:
    """By name, the field for each name under `given`."""
    data = parsed(body)
    file, case = Document("", data).read_as(CaseFile), bare(data)
    found = {field["name"]: field for field in fields(case, file, [])}
    for name in (name for name in found if case.library.clause(name).spec.default_when):
        found[name]["default_words"] = ""  # Whether it holds depends on the member.
    return found


@followed
def proposed(stage: Stage, body: bytes) -> Data:
    stage("Reading the table")
    sent, library = parsed(body), open_library()
    named = str(sent.pop("encoding", ""))
    request = Document("", sent).read_as(TableRequest)
    proposal = propose(book_sent(request.table, bare({"format": 1, "encoding": named}).files.code_page), request.sheet)
    for column in proposal.columns:
        column.reason = plainly(column.reason, library)
        column.question = plainly(_asked_on_the_page(column.question), library)
    proposal.obstacles = [plainly(text, library) for text in proposal.obstacles]
    proposal.remarks = [plainly(text, library) for text in proposal.remarks]
    return proposal.model_dump(mode="json") | {
        "table": proposal.table.model_dump(mode="json", exclude_defaults=True),
        "signs_asked": [column.key for column in proposal.columns if _ABOUT_A_SIGN.search(column.question)],
    }
