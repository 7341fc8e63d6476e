"""The rows of a table, as its clause, its CSV file and any annex give them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ...schema.clause import TableKey
from ..errors import InputError, Location, Problem, quoted
from ..reading.delimited import read_rows
from ..values.naming import Naming
from ..values.types import Type, plain_type

if TYPE_CHECKING:
    from .annexes import Amendment
    from .clause import Clause

NUMBER = re.compile(r"[-+]?\d+(\.\d+)?([eE][-+]?\d{1,2})?", re.ASCII)
SOLE_COLUMN = "value"


class Key(NamedTuple):
    name: str
    type: Type
    match: str
    if_outside: str = ""


@dataclass(eq=False)
class Row:
    keys: list[str]
    cells: dict[str, str]
    place: tuple[str | int, ...] | Location | None
    amendment: Amendment | None = None
    is_listed: bool = True


def keys_of(clause: Clause) -> list[Key]:
    assert clause.spec.table
    stated = {name: TableKey(unit=key) if isinstance(key, str) else key for name, key in clause.spec.table.keys.items()}
    return [Key(name, plain_type(key.unit), key.match, key.if_outside) for name, key in stated.items()]


def columns_of(clause: Clause) -> dict[str, Type]:
    assert clause.spec.table
    columns = clause.spec.table.columns
    return {name: plain_type(unit) for name, unit in columns.items()} if columns else {SOLE_COLUMN: clause.type}


class TableData:
    """`tree` nests a mapping for each key, sorted where the key is a number, down to the rows."""

    def __init__(self, clause: Clause) -> None:
        self.clause = clause
        self.keys, self.columns = keys_of(clause), columns_of(clause)
        self.naming = Naming(clause.spec.naming) if clause.spec.naming else None
        self.rows: dict[tuple[Any, ...], Row] = {}
        if not self.keys:
            raise self.refuse(("table",), "the table has no keys")
        for cells, place in self._own_rows():
            self._add(cells, place, None)
        for amendment, rows in clause.national_rows:
            for cells, location in rows:
                self._add(cells, location, amendment)
        if not self.rows and not (clause.spec.table and clause.spec.table.supplied_by):
            raise self.refuse(("table",), "the table has no rows")
        self.tree = self.nest(list(self.rows), 0)

    def row_named(self, word: str) -> Row | None:
        """The row that a pattern makes from the numbers in a name."""
        cells = self.naming.row(word) if self.naming and len(self.keys) == 1 else None
        if cells is None:
            return None
        if len(cells) != len(self.columns):
            raise self.refuse(("naming",), f"the row of a pattern needs {len(self.columns)} cells")
        return Row([word], dict(zip(self.columns, cells, strict=True)), ("naming",), is_listed=False)

    def where(self, place: Any) -> Location | None:
        return self.clause.where(*place) if isinstance(place, tuple) else place

    def refuse(self, place: Any, cause: str) -> InputError:
        return InputError(Problem(cause, "Mend the table.", self.clause.name, self.where(place)))

    def _own_rows(self) -> list[tuple[list[str], Any]]:
        table = self.clause.spec.table
        assert table
        if not table.file:
            return [(cells, ("table", "rows", at)) for at, cells in enumerate(table.rows or [])]
        text = self.clause.definition.read_beside(table.file)
        file = str(Path(self.clause.definition.source.file).parent / table.file)
        lines = [(line, cells) for line, cells in read_rows(text, file) if not cells[0].startswith("#")]
        header = lines[0][1] if lines else []
        wanted = [key.name for key in self.keys] + list(self.columns)
        if lacking := [name for name in wanted if name not in header]:
            raise self.refuse(("table", "file"), f"the header of {table.file} lacks {', '.join(lacking)}")
        order = [header.index(name) for name in wanted]
        return [
            ([cells[at] for at in order] if len(cells) == len(header) else [], Location(file, line))
            for line, cells in lines[1:]
        ]

    def _add(self, cells: list[str], place: Any, amendment: Amendment | None) -> None:
        assert self.clause.spec.table
        across = self.clause.spec.table.across
        count = len(self.keys) - bool(across)
        width = count + len(across or self.columns)
        if len(cells) != width or (across and len(self.columns) > 1):
            raise self.refuse(place, f"this row needs {width} cells")
        if across:
            spread = [([*cells[:count], key], [cell]) for key, cell in zip(across, cells[count:], strict=True)]
        for keys, values in spread if across else [(cells[:count], cells[count:])]:
            address = tuple(self._key_value(key, text, place) for key, text in zip(self.keys, keys, strict=True))
            if address in self.rows and self.rows[address].amendment is amendment:
                raise self.refuse(place, f"the row for {', '.join(keys)} appears twice")
            self.rows[address] = Row(keys, dict(zip(self.columns, values, strict=True)), place, amendment)

    def _key_value(self, key: Key, text: str, place: Any) -> str | float:
        if key.type.form == "word":
            return text
        if not NUMBER.fullmatch(text):
            raise self.refuse(place, f"{quoted(text)} is not a plain number, as the key {key.name} needs")
        return float(text) * key.type.unit.scale

    def nest(self, addresses: list[tuple[Any, ...]], depth: int) -> Any:
        if depth == len(self.keys):
            return self.rows[addresses[0]]
        groups: dict[Any, list[tuple[Any, ...]]] = {}
        for address in addresses:
            groups.setdefault(address[depth], []).append(address)
        order = groups if self.keys[depth].type.form == "word" else sorted(groups)
        return {key: self.nest(groups[key], depth + 1) for key in order}
