"""Finds the columns that are passed through although they look like inputs. Their rows must not pass."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import Unreadable, quoted
from ...reading.numbers import ROWS_AS_EVIDENCE
from ...resolving.case import Case, flattened
from ...values.types import spelling_key
from ...values.units import conversion, read_unit
from .headings import Heading, heading_parts
from .outcomes import Outcomes
from .situations import NOT_FOR_STRENGTH, REDUCED_TWICE
from .usual_headings import SECTION, STATES_AN_INPUT, input_in, meaning_of, part_in_a_force_table

SITUATIONS = "situations"
_NOTHING = re.compile(r"|[-–—]+|(?i:nan|n/?a|<NA>)|[-+−]?(?:0+[.,]?0*|[.,]0+)(?:[eE][-+]?\d+)?(?: ?[^\W\d]\S*)?")
_NUMBER = re.compile(r"[-+−]?(?:\d{1,3}(?:[ '’.,]\d{3})+|\d*)(?:[.,]?\d+)?(?<=\d)(?:[eE][-+]?\d+)?")
_A_COUNT = re.compile(r"\d{1,2}|0\d+")


def _is_a_measure(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell)) and not _A_COUNT.fullmatch(cell)


@dataclass(frozen=True)
class Suspect:
    """A column of labels that may hold an input. It is judged by its heading and its first rows, never by a block."""

    heading: Heading
    message: str
    flags: str
    """Which of its cells: all, or only those that state sections, any inputs, also measures, other choices or
    situations."""
    choices: frozenset[str] = frozenset()

    def _is_flagged(self, cell: str) -> bool:
        if self.flags == "all":
            return not _NOTHING.fullmatch(cell)
        if self.flags == SITUATIONS:
            return bool(NOT_FOR_STRENGTH.search(cell))
        if self.flags == "choices":
            return spelling_key(cell) in self.choices
        if self.flags == "sections":
            return input_in(cell) == SECTION
        is_input = STATES_AN_INPUT.fullmatch(cell) or (self.flags == "measures" and _is_a_measure(cell))
        return bool(is_input) and not _NOTHING.fullmatch(cell)

    def rows_in(self, cells: Sequence[str]) -> np.ndarray:
        distinct = set(cells)
        candidates = filter(STATES_AN_INPUT.fullmatch, distinct) if self.flags in ("sections", "inputs") else distinct
        flagged = set(filter(self._is_flagged, candidates))
        return np.flatnonzero([cell in flagged for cell in cells] if flagged else [])

    def judge(self, cells: Sequence[str], outcomes: Outcomes) -> None:
        outcomes.doubt(self.heading.title, self.message, self.rows_in(cells))


def _proposal(case: Case, likely: str, unit: str) -> str:
    clause = case.library.find(likely) if likely else None
    if not clause:
        return ""
    if not clause.type.unit.text:
        return f" (perhaps '{likely}')"
    try:
        conversion(read_unit(unit or clause.type.unit.text), clause.type.unit)
    except Unreadable:
        return ""
    return f" (perhaps '{likely} [{unit or clause.type.unit.text}]': {clause.spec.title})"


def _suspect(case: Case, heading: Heading, cells: Sequence[str], unit: str, gives_sections: bool) -> Suspect | None:
    written, own_unit = heading_parts(heading.text)
    meaning = meaning_of(written, unit or own_unit)
    if heading.listed or meaning.role == "note":
        return None
    filled = [cell for cell in cells[:ROWS_AS_EVIDENCE] if not _NOTHING.fullmatch(cell)]
    for given, others in _other_choices(case, written) if meaning.role != "input" else ():
        if not others.isdisjoint(map(spelling_key, set(filled))):
            return Suspect(heading, _message(case, heading, given, ""), "choices", others)
    if meaning.role == "label" and gives_sections:
        return None
    stated = Counter(map(input_in, filter(STATES_AN_INPUT.fullmatch, filled)))
    likely = meaning.likely or max(stated, key=stated.__getitem__, default="") or ""
    may_be_numbers = heading.place > 0
    if meaning.role == "label":
        flags, likely = "all" if 2 * stated[SECTION] > len(filled) else "sections", SECTION
    elif meaning.role == "input" or 2 * stated.total() > len(filled):
        flags = "all"
    elif may_be_numbers and 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in filled) > len(filled):
        flags = "all" if any(map(_is_a_measure, filled)) else "inputs"
    else:
        flags = "measures" if may_be_numbers and not filled else "inputs"
    return Suspect(heading, _message(case, heading, likely, unit or own_unit), flags)


def _other_choices(case: Case, written: str) -> Iterator[tuple[str, frozenset[str]]]:
    """A storey is a label, but one called 'top' contradicts a base case in which it is 'intermediate'."""
    for name, value in case.values.items():
        if name.partition(".")[2].casefold() == written.casefold() != "name" and isinstance(value, str):
            yield (
                name,
                frozenset(key for key, word in case.library.clause(name).type.spellings.items() if word != value),
            )


def _message(case: Case, heading: Heading, likely: str, unit: str) -> str:
    written = heading_parts(heading.text)[0] or heading.title
    is_mapped = bool(case.file.table and case.file.table.columns)
    remedy = "Give its input under table.columns" if is_mapped else "Head it with the input's name"
    return (
        f"The column {quoted(heading.title)} looks like an input, but it is not used. {remedy}"
        f"{_proposal(case, likely, unit)}, or list {quoted(written)} under table.labels."
    )


def _of_other_situations(case: Case, headings: list[Heading]) -> Iterator[Suspect]:
    groups = case.file.table.groups if case.file.table else ()
    varies = any(heading.name == "forces.situation" for heading in headings) or any(
        "forces.situation" in (name for name, _, _ in flattened(group.given, ())) for group in groups
    )
    for heading in headings if case.values.get("forces.situation") == "ambient" and not varies else ():
        if not heading.name and part_in_a_force_table(heading.title) == "combination":
            yield Suspect(heading, REDUCED_TWICE, SITUATIONS)


def suspects(case: Case, columns: Mapping[Heading, tuple[Sequence[str], str]]) -> list[Suspect]:
    """Each heading comes with the first cells of its column, and the unit that they carry, if any."""
    gives_sections = any(heading.name == SECTION for heading in columns)
    found = (_suspect(case, h, cells, unit, gives_sections) for h, (cells, unit) in columns.items() if not h.name)
    return [*filter(None, found), *_of_other_situations(case, list(columns))]
