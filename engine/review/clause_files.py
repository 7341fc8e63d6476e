"""The check command: lints the library or a user's folder, and runs the examples in its clauses."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..declarations.annexes import Overlay, annexes_on_file, overlays_for
from ..declarations.definitions import Definition, ShelfFile, shelf_definition, shelf_files, shelf_paths
from ..errors import InputError, Problem
from ..library.courses import time_problems
from ..library.dependencies import dependency_graph
from ..library.in_force import Library, doubled, own_definitions
from ..library.lint import clause_problems, rule_problems
from ..library.loops import hidden_cycles
from ..library.written_values import passing_on
from ..reading.documents import read_yaml
from ..reading.files import Files
from ..resolving.case_library import annex_problems, check_own_rules, open_library
from .audit.rounding import rounding_problems
from .clause_examples import example_problems
from .value_lint import value_problems


@dataclass
class Findings:
    problems: list[Problem] = field(default_factory=list)
    clauses: int = 0
    examples: int = 0
    annexes: int = 0
    assumed_encodings: dict[str, str] = field(default_factory=dict)


def _latent_problems(library: Library, names: list[str], users: list[str] | None = None) -> list[Problem]:
    """These refuse only a case that reaches them, so that a file which served its cases goes on opening."""
    try:
        cycles = list(dict.fromkeys(hidden_cycles(library, dependency_graph(library, names))))
        rounding = [problem for name in names for problem in rounding_problems(library.clause(name))]
    except InputError as error:
        return error.problems
    return rounding + (cycles or [*time_problems(library, names), *value_problems(library, names, users)])


def _all_of_annex(library: Library, overlay: Overlay) -> list[Problem]:
    names = [*overlay.file.parameters, *overlay.file.tables, *overlay.file.clauses]
    users = [*passing_on(names), *library.additions]
    return annex_problems(library, overlay) or _latent_problems(library, names, users)


def _run_examples(findings: Findings, library: Library, names: list[str]) -> None:
    findings.clauses += len(names)
    for name in names:
        if not clause_problems(library, name):
            clause = library.clause(name)
            findings.examples += len(clause.definition.examples)
            findings.problems += example_problems(clause)


def _shelf_file_problems(group: str, file: ShelfFile) -> Iterator[Problem]:
    for definition in file.whole():
        first: Definition | None = shelf_definition(definition.name)
        place = definition.source.where(*definition.trail)
        if not definition.name.startswith(f"{group}.") or not first:
            remedy = "Name the file after its group, and indent each clause by two spaces under 'clauses:'."
            yield Problem("the library cannot find this clause", remedy, definition.name, place)
        elif first.source.file != definition.source.file:
            yield doubled(definition, first)


def check_shelf(groups: list[str] | None = None) -> Findings:
    findings, library = Findings(), open_library()
    names: list[str] = []
    for group in groups or shelf_paths():
        if group not in shelf_paths():
            raise InputError(Problem(f"there is no group '{group}'", f"Choose from: {', '.join(shelf_paths())}."))
        for file in shelf_files(group):
            try:
                findings.problems += _shelf_file_problems(group, file)
                names += [f"{group}.{key}" for key in file.spans]
            except InputError as error:
                findings.problems += error.problems
    findings.problems += rule_problems(library, names) or _latent_problems(library, names)
    _run_examples(findings, library, names)
    for code in [] if groups else annexes_on_file():
        findings.annexes += 1
        try:
            annexed = open_library(code)
            findings.problems += _all_of_annex(annexed, annexed.overlays[-1])
        except InputError as error:
            findings.problems += error.problems
    return findings


def check_folder(path: Path) -> Findings:
    """A user's clause and annex files, or one such file."""
    findings, files = Findings(), Files(path.parent)
    folder = path.name or "."
    names = [path.name] if path.is_file() else files.yaml_in(folder)
    if path.is_file():
        folder = "."
        files.texts[f"./{path.name}"] = files.read(path.name)
    additions = own_definitions([folder], files)
    library = Library((), additions)
    findings.problems += check_own_rules(library) or _latent_problems(library, list(library.additions))
    _run_examples(findings, library, list(library.additions))
    for name in names:
        source = read_yaml(files.read(name), files.label(name))
        if "annex" in source.data and "given" not in source.data:
            findings.annexes += 1
            annexed = Library(overlays_for(name, files), additions)
            problems = _all_of_annex(annexed, annexed.overlays[-1])
            findings.problems += problems
            _run_examples(findings, annexed, [] if problems else list(annexed.overlays[-1].file.clauses))
    findings.problems = list(dict.fromkeys(findings.problems))
    findings.assumed_encodings = {files.label(name): text for name, text in files.assumed.items()}
    return findings
