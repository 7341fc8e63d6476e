"""What a column's heading means: an input with its unit, or a label."""

import re
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import lru_cache

from ...errors import Unreadable, nearest, quoted
from ...resolving.case import Case, valued_clause
from ...values.units import conversion, read_unit
from .columns import takes_a_number
from .usual_headings import is_an_identifier

ANNEX = "annex"
"""The one column that is neither a name nor a label."""
OWN_COLUMNS = ("verdict", "message")
_FULL_WIDTH = str.maketrans("（）［］【】／", "()[][]/")
_HEADING = re.compile(r"(?P<name>.*?)\s*(?:\[(?P<square>.*)\]|\((?P<round>.*)\))?", re.DOTALL)
_DOTTED = re.compile(r"([A-Za-z_]{2,})\.\w+")


@dataclass(frozen=True)
class Title:
    """What stands at the head of a column, on however many rows."""

    text: str
    names: tuple[str, ...]
    """Without the unit: in full, and for a heading on two rows, its lower part alone."""
    unit: str


@dataclass(frozen=True)
class Heading:
    text: str
    name: str = ""
    """Empty for a label."""
    unit: str = ""
    place: int = 0
    """Counted from 0. It tells apart two labels with the same heading."""
    sign: str = ""
    """As written before the name in table.columns."""
    mapped: bool = False
    listed: bool = False
    """The case declares it a label."""

    @property
    def title(self) -> str:
        return self.text or f"column {self.place + 1}"


def heading_parts(text: str) -> tuple[str, str]:
    plain = " ".join(re.sub("[\u200b-\u200d\u2060\ufeff\xad]", "", text).translate(_FULL_WIDTH).split())
    parts = _HEADING.fullmatch(plain[:500])  # The pattern is slow on a long run of open brackets.
    assert parts
    return parts["name"], (parts["square"] or parts["round"] or "").strip()


@lru_cache(maxsize=2**14)  # Each label is set against every name of the library.
def loose(name: str) -> str:
    return re.sub(r"[\s._-]+", "_", name).casefold()


def title_of(text: str) -> Title:
    name, unit = heading_parts(text)
    return Title(text, (name,), unit)


def titles_named(key: str, titles: list[Title]) -> list[int]:
    """A key may lack the unit, whose square brackets YAML would take for a list. Capitals count only if they must."""
    name, unit = heading_parts(key)
    fitting = [(at, title.names) for at, title in enumerate(titles) if unit in ("", title.unit) and (name or unit)]
    unheaded = [at for at, title in enumerate(titles) if not title.text and key.casefold() == f"column {at + 1}"]
    return (
        [at for at, names in fitting if name == names[0]]
        or [at for at, names in fitting if name in names]
        or [at for at, names in fitting if name.casefold() in map(str.casefold, names)]
        or unheaded
    )


def _labels(case: Case) -> list[str]:
    return case.file.table.labels if case.file.table else []


def is_listed(text: str, case: Case) -> bool:
    return any(titles_named(label, [title_of(text)]) for label in _labels(case))


def absent_labels(titles: list[Title], case: Case) -> list[str]:
    return [label for label in _labels(case) if not titles_named(label, titles)]


def _refuse_near_miss(text: str, case: Case) -> None:
    """Taken as a label, the column's values would be ignored without a word."""
    (written, unit), library = heading_parts(text), case.library
    names, or_label = list(library.names()), "map it under table.columns, or list it under table.labels."
    if dotted := _DOTTED.match(written):
        if library.find(dotted[0]):
            raise Unreadable(
                f"{quoted(text)} is more than a name and a unit", f"Write '{dotted[0]} [unit]', {or_label}"
            )
        if nearest(dotted[0], names) or any(name.startswith(f"{dotted[1].lower()}.") for name in names):
            raise Unreadable(f"{written} is not a known name", library.did_you_mean(dotted[0]))
    is_technical = bool(unit) or "_" in written
    bare = [name for name in case.values if loose(name.partition(".")[2]) == loose(written)]
    bare += [name for name in names if is_technical and name.partition(".")[2] == written]
    bare.sort(key=lambda name: not name.startswith("forces."))
    if bare and written.casefold() not in ("name", "storey"):
        raise Unreadable(f"{quoted(text)} lacks its group", f"Write {bare[0]}, {or_label}")
    spelt = {loose(name): name for name in names}
    close = get_close_matches(loose(written), spelt, 1, 0.85 if is_technical else 0.92)
    if close and not is_an_identifier(written):
        raise Unreadable(f"{quoted(text)} is not a known name", f"Write {spelt[close[0]]}, {or_label}")


def column_heading(text: str, place: int, case: Case) -> Heading:
    """In a table, where the case may declare any heading a label."""
    return replace(Heading(text, listed=True) if is_listed(text, case) else read_heading(text, case), place=place)


def read_heading(text: str, case: Case) -> Heading:
    (written, unit), library = heading_parts(text), case.library
    if written.casefold() == ANNEX:
        return Heading(text, ANNEX)
    if written.casefold() in OWN_COLUMNS:
        raise Unreadable(f"{written} is a column of the output", "Remove it, rename it, or list it under table.labels.")
    names = [written] if library.find(written) else [n for n in library.names() if loose(n) == loose(written)]
    if len(names) > 1:
        raise Unreadable(f"{quoted(written)} could be {' or '.join(names)}", "Write the name exactly.")
    if not names:
        _refuse_near_miss(text, case)
        return Heading(text)
    clause = valued_clause(library, names[0])
    if clause.name in case.file.find:
        raise Unreadable(f"{clause.name} is both a column and asked for", "Remove the column of old results.")
    if unit and takes_a_number(clause.type):
        conversion(read_unit(unit), clause.type.unit)
    return Heading(text, clause.name, "" if unit == "-" else unit)
