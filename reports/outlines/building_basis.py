"""What a building's calculation rests on, as labelled text for a report or a workbook."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from ...schema.building import Schedule
from ...schema.case import TableSpec
from ...schema.record import Record
from .calculation import project_fields
from .context import in_a_sentence
from .order import reading_order

Pairs = list[tuple[str, str]]


class _Wording:
    def __init__(self, titles: Mapping[str, str], records: Sequence[Record]) -> None:
        self.titles = titles
        self.words = {name: clause.words for record in records for name, clause in record.clauses.items()}

    def title(self, name: str) -> str:
        return self.titles.get(name, name)

    def values(self, given: Mapping[str, Any], group: str = "") -> Iterator[tuple[str, str]]:
        for key, value in given.items():
            name = f"{group}{key}"
            if isinstance(value, Mapping) and name not in self.titles:
                yield from self.values(value, f"{name}.")
            else:
                yield self.title(name), self.words.get(name, {}).get(str(value)) or _written(value)

    def column(self, target: str) -> str:
        return self.title(target.lstrip("-− ")) + ", with its sign turned" * target.startswith(("-", "−"))


def _written(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key}: {_written(part)}" for key, part in value.items())
    if isinstance(value, list):
        return ("; " if any(isinstance(part, Mapping | list) for part in value) else ", ").join(map(_written, value))
    text = str(value)
    return text.replace("_", " ") if re.fullmatch(r"[a-z]{2,}(_[a-z]{2,})+", text) else text


def _listed(words: str | list[str], between: str = ", ") -> str:
    return words if isinstance(words, str) else between.join(words)


def _selection(where: Mapping[str, str | list[str]], wording: _Wording) -> str:
    parts = (f"{wording.title(column)} is {_listed(cells, ' or ')}" for column, cells in where.items())
    return re.sub(r"(?<=\d)\.\.(?=\d)", " to ", ", and ".join(parts))


def _rules(schedule: Schedule, editions: set[str], wording: _Wording) -> Pairs:
    annex, case = schedule.annex, schedule.case
    return [
        *project_fields(case.project),
        ("Annex", annex.title + f" ({annex.code})" * bool(annex.code) + ", from the user's own file" * annex.own),
        ("Editions", "; ".join(sorted(editions, key=reading_order))),
        ("User's own clauses", ", ".join(case.clauses)),
        ("Asked for", "; ".join(map(wording.title, schedule.units))),
        *(("Limit accepted", f"{wording.title(name)}: {reason}") for name, reason in case.accept.items()),
        *(("Notes", line) for line in case.notes.splitlines() if line.strip()),
        ("Program", f"fireclause {schedule.version}"),
    ]


def _source(schedule: Schedule, table: TableSpec, wording: _Wording) -> Pairs:
    source, second = schedule.source, table.properties
    naming = {
        name for names in (table.member, table.combination) for name in ([names] if isinstance(names, str) else names)
    }
    return [
        ("File", source.file),
        ("SHA-256", source.sha256),
        ("Layout", source.program),
        ("Worksheet", source.sheet),
        ("Rows read", str(source.rows or "")),
        ("Members named by", _listed(table.member)),
        ("Combinations named by", _listed(table.combination)),
        ("Distance along a member", table.station),
        ("Members' properties", ", ".join(filter(None, [second.file, second.sheet])) if second else ""),
        ("Only rows where", _selection(table.only, wording)),
        ("Decimal mark", table.decimal or ""),
        ("Passed through as labels", ", ".join(label for label in source.labels if label not in naming)),
    ]


def _groups(table: TableSpec, wording: _Wording) -> Iterator[tuple[str, str]]:
    for number, group in enumerate(table.groups, 1):
        said = [f"{in_a_sentence(title)}: {value}" for title, value in wording.values(group.given)]
        said += [f"left out: {group.leave_out}"] * bool(group.leave_out)
        yield f"Group {number}", f"Where {_selection(group.where, wording)} – {'; '.join(said)}"
    if table.groups:
        yield "Precedence", "A group takes the place of the table and of the values for all. A later group wins."


def basis_of(schedule: Schedule, records: Sequence[Record] = (), editions: Iterable[str] = ()) -> dict[str, Pairs]:
    """By heading. The records of the sheets add their editions, and the words for choices."""
    wording, table = _Wording(schedule.titles, records), schedule.case.table or TableSpec()
    columns = schedule.source.columns or table.columns
    parts = {
        "Project and rules": _rules(schedule, set(editions).union(*(record.editions for record in records)), wording),
        "Source of the members": _source(schedule, table, wording),
        "Columns, and what each gives": [(heading, wording.column(name)) for heading, name in columns.items()],
        "Values for all members": list(wording.values(schedule.case.given)),
        "Values by group": list(_groups(table, wording)),
        "Remarks on reading": [(f"Remark {at}", text) for at, text in enumerate(schedule.source.remarks, 1)],
    }
    return {heading: kept for heading, pairs in parts.items() if (kept := [pair for pair in pairs if pair[1]])}
