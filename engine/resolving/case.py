"""Reads a case, from a file or from Python data, against the library it asks for."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ...schema.case import CaseFile
from ...schema.clause import ClauseSpec
from ..declarations.annexes import is_annex_path
from ..declarations.clause import Clause
from ..declarations.definitions import Definition
from ..errors import InputError, Location, Problem, Unreadable
from ..library.in_force import Library
from ..reading.case_text import case_document, named_code_page
from ..reading.documents import Document, Trail
from ..reading.files import Files, read_bytes
from ..reading.givens import read_value
from ..reading.python_data import as_text
from ..values.types import Value
from .case_library import open_library
from .spellings import spelled_out

CaseSource = str | Path | Mapping[str, Any]
MOST_PROBLEMS = 30
_SECTIONS = ("project", "clauses", "given", "find", "accept", "claimed", "files")


@dataclass(eq=False)
class Case:
    file: CaseFile
    """As it was understood: names in full, and later changes applied."""
    source: Document
    files: Files
    library: Library
    values: dict[str, Value] = field(default_factory=dict)
    trails: dict[tuple[str, str], Trail] = field(default_factory=dict)
    stated: dict[str, Value] = field(default_factory=dict)
    """The values before their spellings give any others; a row of a batch is laid over these."""

    def where(self, section: str, name: str) -> Location | None:
        return self.source.where(*self.trails.get((section, name), ()))

    @property
    def assumed_encodings(self) -> dict[str, str]:
        return self.file.assumed_encodings | self.files.assumed

    @property
    def whole(self) -> CaseFile:
        """With the text of the files it names, so that it can be run anywhere."""
        carried = {"files": dict(self.files.texts), "assumed_encodings": self.assumed_encodings}
        return self.file.model_copy(update=carried)


def placed(case: Case, error: InputError) -> InputError:
    """Points each problem at the given that it names, or else at the request."""

    def place(problem: Problem) -> Problem:
        words = problem.cause.replace(",", " ").replace(";", " ").split()
        given = next((word for word in words if ("given", word) in case.trails), None)
        if given and not problem.missing:
            return replace(problem, location=case.where("given", given))
        asked = problem.name if problem.name in case.file.find else next(iter(case.file.find), "")
        return replace(problem, location=case.where("find", asked))

    return InputError(*(problem if problem.location else place(problem) for problem in error.problems))


def _document(source: CaseSource, read_files: bool) -> tuple[Document, Path | None]:
    if isinstance(source, Mapping):
        return Document("", as_text(source)), Path() if read_files else None
    path = Path(source)
    return case_document(read_bytes(path), str(path), path.name), path.parent


def flattened(section: dict[str, Any], trail: Trail) -> Iterator[tuple[str, Any, Trail]]:
    """Each name in full, whether written 'group: {key: …}' or 'group.key: …'."""
    for group, content in section.items():
        if "." not in group and isinstance(content, dict):
            for key, written in content.items():
                yield f"{group}.{key}", written, (*trail, group, key)
        elif "." in group or content != "":
            yield group, content, (*trail, group)


def case_file_in(document: Document) -> CaseFile:
    # A key with nothing after it is as good as absent, and one name to find needs no brackets.
    document.data = {key: value for key, value in document.data.items() if value != "" or key not in _SECTIONS}
    for key in ("find", "clauses"):
        if isinstance(document.data.get(key), str):
            document.data[key] = [document.data[key]]
    return document.read_as(CaseFile)


def read_case(
    source: CaseSource,
    annex: str | None = None,
    changes: Mapping[str, Any] | None = None,
    find: list[str] | None = None,
    read_files: bool = True,
    folder: Path | None = None,
) -> Case:
    """`annex`, `changes` and `find` take the place of what the case itself says. Files are sought in `folder`."""
    document, beside = _document(source, read_files)
    folder = folder or beside
    file = case_file_in(document)
    files = Files(folder, file.files, named_code_page(file.encoding, document.where("encoding")))
    if annex is not None:
        file.annex = annex
        if is_annex_path(annex) and folder is not None and annex not in files.texts:
            file.annex = Path(annex).name
            files.read_from(Path(annex), file.annex)
    try:
        library = open_library(file.annex, file.clauses, files)
    except Unreadable as error:
        raise InputError(error.at(document.where("annex") if annex is None else None, "annex")) from None
    if isinstance(source, str | Path):
        files.protect(Path(source))
    case = Case(file, document, files, library)
    if file.solve:
        add_solve(case)
    problems = list(islice(chain(_read_givens(case, as_text(changes or {})), _read_names(case, find)), MOST_PROBLEMS))
    if problems:
        raise InputError(*problems)
    return case


def add_solve(case: Case) -> str:
    """Makes the case's own search a clause, and returns its name."""
    assert case.file.solve
    try:
        varied = valued_clause(case.library, case.file.solve.vary)
    except Unreadable as error:
        raise InputError(error.at(case.source.where("solve", "vary"), "solve")) from None
    title, name = f"{varied.spec.title}, solved for", f"solve.{varied.key}"
    spec = ClauseSpec(
        title=title, ref="Numerical search", symbol=varied.symbol, unit=varied.spec.unit, solve=case.file.solve
    )
    if varied.type.form == "word":
        table = varied.spec.choices_from and varied.resolve_clause(varied.spec.choices_from).name
        spec = spec.model_copy(update={"choices": varied.spec.choices, "choices_from": table})
    additions = [definition for definition in case.library.additions.values() if definition.name != name]
    own = Definition(name, spec, "", {}, case.source, (), case.files.read)
    case.library = Library(case.library.overlays, [*additions, own])
    return name


def valued_clause(library: Library, name: str) -> Clause:
    clause = library.clause(name)
    if clause.arguments is not None:
        remedy = f"Name a clause that calls it: 'fireclause show {name}' lists them."
        raise Unreadable(f"{name} is a {'table' if clause.spec.table else 'function'}, not a single value", remedy)
    return clause


def _flatten_section(case: Case, section: str) -> Iterator[Problem]:
    written: dict[str, Any] = {}
    for name, value, trail in flattened(getattr(case.file, section), (section,)):
        if name in written:
            yield Problem(f"{name} appears twice", "Keep one of the two.", name, case.source.where(*trail))
        written[name], case.trails[section, name] = value, trail
    setattr(case.file, section, written)


def _read_givens(case: Case, changes: dict[str, Any]) -> Iterator[Problem]:
    yield from _flatten_section(case, "given")
    yield from _flatten_section(case, "claimed")
    for name, written, _ in flattened(changes, ()):
        case.file.given[name] = written
        case.trails.pop(("given", name), None)
    for name, written in case.file.given.items():
        try:
            case.stated[name] = read_value(written, valued_clause(case.library, name).type, case.files)
        except Unreadable as error:
            yield error.at(case.where("given", name), name)
    case.values = spelled_out(case.library, case.stated)
    for name, word in case.stated.items():
        spellings = case.library.clause(name).type.fuller_spellings
        if isinstance(word, str) and word not in spellings and word != case.values[name]:
            cause = f"it is given as {word}, but the spelling of another value makes it {case.values[name]}"
            yield Problem(cause, "Remove it, or mend the other.", name, case.where("given", name))


def _read_names(case: Case, find: list[str] | None) -> Iterator[Problem]:
    file = case.file
    if find:
        file.find = find
    else:
        case.trails |= {("find", name): ("find", at) for at, name in enumerate(file.find)}
    file.find = list(dict.fromkeys(file.find))
    case.trails |= {("accept", name): ("accept", name) for name in file.accept}
    for section, names in (("find", file.find), ("accept", file.accept)):
        for name in names:
            try:
                valued_clause(case.library, name) if section == "find" else case.library.clause(name)
                if section == "accept" and not file.accept[name].strip():
                    raise Unreadable("it is accepted without a reason", "Write the reason; the report prints it.")
            except Unreadable as error:
                yield error.at(case.where(section, name), name)
