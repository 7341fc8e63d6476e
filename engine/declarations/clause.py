"""A clause as the engine holds it: its type, its rule and its limits, each built when first needed."""

from __future__ import annotations

import hashlib
import json
import re
from functools import cached_property
from typing import Protocol

from ...schema.annex import Exclusion
from ...schema.base import Chapter, Weight
from ...schema.notation import symbol_for, unit_text
from ...schema.record import NoticeKind
from ..errors import InputError, Location, Unreadable, suggestion
from ..values.naming import Naming
from ..values.types import Type, declared_type, plain_type
from .annexes import Amendment, Overlay
from .checker import Target
from .definitions import Definition
from .expression import TRUTH, Expression
from .limits import Limit, limits_of
from .rule import Rule, kind_of
from .statements import Statement
from .table_data import SOLE_COLUMN, TableData, columns_of, keys_of

_NOT_HASHED = {"examples", "internal", "chapter", "weight", "words", "rounding"}


class Clauses(Protocol):
    """The library that a clause belongs to."""

    overlays: tuple[Overlay, ...]
    additions: dict[str, Definition]

    def __hash__(self) -> int: ...
    def names(self) -> list[str]: ...
    def find(self, name: str) -> Clause | None: ...
    def clause(self, name: str) -> Clause: ...
    def did_you_mean(self, name: str) -> str: ...
    def bit(self, name: str) -> int: ...
    def kinds_among(self, bits: int) -> set[str]: ...
    def rule_for(self, clause: Clause) -> Rule: ...


class Clause:
    def __init__(self, definition: Definition, library: Clauses) -> None:
        self.definition, self.library = definition, library
        self.name, self.spec = definition.name, definition.spec
        self.group, _, self.key = self.name.partition(".")
        self.names = (self.name, *self.spec.also_given_as)
        """Those under which a case may give it."""
        self.document = self.spec.document or definition.document
        self.symbol = self.spec.symbol or symbol_for(self.key)
        self.ref = self.cite("")
        self.amendments: list[Amendment] = []
        self.national_value: tuple[str, Location | None] | None = None
        self.national_rows: list[tuple[Amendment, list[tuple[list[str], Location | None]]]] = []
        self._largest: dict[tuple[str, ...], Expression] = {}
        self.exclusions: list[tuple[Amendment, Exclusion, Location | None]] = []

    def __repr__(self) -> str:
        return f"<clause {self.name}>"

    def where(self, *trail: str | int) -> Location | None:
        return self.definition.source.where(*self.definition.trail, *trail)

    def cite(self, ref: str) -> str:
        """A reference in full. One that starts with the name of a standard stands as it is."""
        ref = ref or self.spec.ref
        return ref if not ref or not self.document or ref.startswith("EN 1") else f"{self.document}, {ref}"

    @cached_property
    def kind(self) -> str:
        return kind_of(self)

    @property
    def chapter(self) -> Chapter | None:
        return self.spec.chapter or self.definition.chapter

    @cached_property
    def weight(self) -> Weight:
        spec = self.spec
        if spec.weight:
            return spec.weight
        if self.kind == "limits" or spec.internal and self.type.form == "word":
            return "bookkeeping"
        return self.definition.weight or ("supporting" if spec.internal else "main")

    @property
    def is_utilisation(self) -> bool:
        is_ratio = self.type.form == "number" and not self.type.unit.text
        named = self.key.startswith("utilisation") or self.spec.check in (f"{self.key} <= 1", f"{self.name} <= 1")
        return is_ratio and (named or self.kind == "modes")

    @cached_property
    def type(self) -> Type:
        if self.spec.solver and self.spec.solver.conduction:
            return Type("field")
        try:
            return Type("nothing") if self.kind == "limits" else declared_type(self.spec, self._words_in)
        except Unreadable as error:
            raise InputError(error.at(self.where("unit"), self.name)) from None

    def _words_in(self, table: str) -> tuple[list[str], Naming | None]:
        # A suggestion, or a table that leads back here, would need the very type that is being worked out.
        source = link = self._lookup(table, suggest=False)[0]
        met = {self}
        while link not in met and link.spec.choices_from:
            met.add(link)
            link = link._lookup(link.spec.choices_from, suggest=False)[0]
        is_table = link not in met and source.spec.table
        if not is_table or source.table_data.keys[0].type.form != "word":
            raise Unreadable(f"{table} is not a table whose first key is a word", "Mend choices_from.")
        return list(source.table_data.tree), source.table_data.naming

    @cached_property
    def table_data(self) -> TableData:
        try:
            return TableData(self)
        except Unreadable as error:
            raise InputError(error.at(self.where(), self.name)) from None

    @cached_property
    def arguments(self) -> dict[str, Type] | None:
        try:
            if self.spec.table:
                return {key.name: key.type for key in keys_of(self)}
            stated = self.spec.arguments
            return None if stated is None else {name: plain_type(unit) for name, unit in stated.items()}
        except Unreadable as error:
            raise InputError(error.at(self.where("arguments"), self.name)) from None

    @cached_property
    def argument_symbols(self) -> dict[str, str]:
        return {name: symbol_for(name) for name in self.arguments or ()}

    @cached_property
    def rule(self) -> Rule:
        try:
            return self.library.rule_for(self)
        except Unreadable as error:
            raise InputError(error.at(self.where(), self.name)) from None

    @cached_property
    def limits(self) -> list[Limit]:
        return list(limits_of(self))

    @cached_property
    def statements(self) -> list[Statement]:
        return [Statement(self, at, spec) for at, spec in enumerate(self.spec.stated_by)]

    @cached_property
    def check(self) -> Expression | None:
        return self.condition(self.spec.check, "check") if self.spec.check else None

    @cached_property
    def check_when(self) -> Expression | None:
        return self.condition(self.spec.check_when, "check_when") if self.spec.check_when else None

    @cached_property
    def harmless_if(self) -> Expression | None:
        return self.condition(self.spec.harmless_if, "harmless_if") if self.spec.harmless_if else None

    @cached_property
    def modes_of(self) -> Clause | None:
        """The list of modes that it is, or of which it covers some."""
        if not self.spec.modes_of:
            return self if self.spec.modes else None
        whole = self.resolve_clause(self.spec.modes_of, "modes_of")
        if not whole.spec.modes:
            error = Unreadable(f"{whole.name} lists no modes", "Name a clause that has 'modes'.")
            raise InputError(error.at(self.where("modes_of"), self.name))
        return whole

    def largest_of(self, names: tuple[str, ...]) -> Expression:
        if names not in self._largest:
            self._largest[names] = self.expression(f"max({', '.join(names)})" if names[1:] else names[0], self.type)
        return self._largest[names]

    @cached_property
    def subjects(self) -> list[Clause]:
        subjects = [self.resolve_clause(name, "subject_to") for name in self.spec.subject_to]
        for subject in subjects:
            if subject.arguments is not None:
                error = Unreadable(f"{subject.name} needs arguments", "Be subject to a clause that calls it.")
                raise InputError(error.at(self.where("subject_to"), self.name))
        return subjects

    def expression(self, text: str, expected: Type, *trail: str | int) -> Expression:
        return Expression(text, self, trail, expected, self.arguments or {})

    def condition(self, text: str, *trail: str | int) -> Expression:
        return self.expression(text, TRUTH, *trail)

    def formula(self, text: str, *trail: str | int) -> Expression:
        return Expression(text, self, trail, self.type, self.arguments or {}, self.spec.read_in, self.spec.result_in)

    def _lookup(self, written: str, suggest: bool = True) -> tuple[Clause, str | None]:
        head, *rest = written.split(".")
        alias = self.spec.uses.get(head) or self.definition.aliases.get(head)
        parts = [*alias.split("."), *rest] if alias else [head, *rest]
        local = self.library.find(f"{self.group}.{parts[0]}") if len(parts) < 3 else None
        if local and (len(parts) == 1 or local.spec.table):
            return local, parts[1] if len(parts) > 1 else None
        if len(parts) in (2, 3) and (clause := self.library.find(".".join(parts[:2]))):
            return clause, parts[2] if len(parts) > 2 else None
        full = ".".join(parts) if len(parts) > 1 else f"{self.group}.{parts[0]}"
        remedy = self.library.did_you_mean(full) if suggest else "Name a table."
        raise Unreadable(f"{'.'.join(parts)} is not a known name", remedy)

    def resolve(self, written: str) -> Target:
        clause, column = self._lookup(written)
        columns = columns_of(clause) if clause.spec.table else {SOLE_COLUMN: clause.type}
        if (column or SOLE_COLUMN) not in columns:
            raise Unreadable(f"{written} does not name a column of {clause.name}", suggestion(column or "", columns))
        return Target(columns[column or SOLE_COLUMN], symbol_for(column) if column else clause.symbol, clause, column)

    def resolve_clause(self, written: str, *trail: str | int) -> Clause:
        try:
            return self._lookup(written)[0]
        except Unreadable as error:
            raise InputError(error.at(self.where(*trail), self.name)) from None

    def fallback_notices(self) -> list[tuple[NoticeKind, str]]:
        overlays = self.library.overlays
        if not overlays or not (self.spec.national or self.kind == "parameter") or self.amendments:
            return []
        return [("recommended", "No national value is on file, so the recommended one is used.")]

    @cached_property
    def provenance(self) -> list[tuple[NoticeKind, str]]:
        """What a report must say about where this clause comes from. A table adds to it row by row."""
        notices = self.amendments[-1].notices() if self.amendments else []
        if self.kind != "table":
            notices += self.fallback_notices()
        if self.spec.status == "U" and not self.amendments:
            notices.append(("unconfirmed", f"{self.spec.title}: unconfirmed; check it in the standard."))
        if self.definition.own_file and not self.amendments:
            notices.append(("user_rule", f"Comes from your own file, {self.definition.own_file}."))
        return notices

    @cached_property
    def content_hash(self) -> str:
        """Covers all that can bear on a result, and so leaves out the examples and the layout."""
        table, text = (
            self.spec.table,
            self.spec.model_dump_json(exclude=_NOT_HASHED, exclude_defaults=True),
        )
        words = set(re.findall(r"\w+", text))
        content = [
            text,
            self.document,
            self.definition.read_beside(table.file) if table and table.file else "",
            {key: name for key, name in self.definition.aliases.items() if key in words},
            self.national_value and self.national_value[0],
            [[cells for cells, _ in rows] for _, rows in self.national_rows],
            [exclusion.model_dump() for _, exclusion, _ in self.exclusions],
        ]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]

    @property
    def expects(self) -> str:
        """What to write when giving this value."""
        kind = self.type
        if kind.choices:
            words = list(kind.choices)
            return ", ".join(words) if len(words) <= 16 else f"{', '.join(words[:: len(words) // 3])}, …"
        if kind.form in ("pair", "field"):
            return f"two values in {unit_text(kind.unit.text)}" if kind.form == "pair" else "a temperature field"
        if kind.form in ("list", "item"):
            return f"a list of {{{', '.join(kind.fields)}}}"
        if kind.form == "table":
            return "a CSV or xlsx file"
        if kind.form == "curve":
            return f"points [{unit_text(kind.x_unit.text)}, {unit_text(kind.unit.text) or 'number'}] or a CSV file"
        return " or ".join(map(kind.shown, kind.one_of)) if kind.one_of else unit_text(kind.unit.text) or "a number"

    def describe(self, hint: str = "") -> str:
        return f"{self.name}: {self.spec.title} ({self.expects}). {hint}".rstrip(". ")
