"""The clauses in force: the product's own, a user's additions, and an annex laid over them."""

import posixpath
from collections.abc import Iterable
from functools import cache, partial
from itertools import count

from ...schema.annex import Change, Replacement
from ..declarations.annexes import Amendment, Overlay
from ..declarations.clause import Clause
from ..declarations.definitions import Definition, definitions_in, modelled_on, shelf_definition, shelf_names
from ..errors import InputError, Problem, Unreadable, nearest
from ..kinds import Rule, rule_for
from ..reading.documents import read_yaml
from ..reading.files import Files, refuse_file

_MARKS = ("action", "harmless_if", "object", "modes_of", "also_given_as", "stated_by", "chapter", "weight", "words")


class Library:
    def __init__(self, overlays: tuple[Overlay, ...] = (), additions: Iterable[Definition] = ()) -> None:
        self.overlays = overlays
        self.additions: dict[str, Definition] = {}
        self._clauses: dict[str, Clause] = {}
        self._bits: dict[str, int] = {}
        self._next_bit = count()
        for definition in additions:
            if earlier := self._definition(definition.name):
                raise InputError(doubled(definition, earlier))
            self.additions[definition.name] = definition

    def bit(self, name: str) -> int:
        return self._bits.get(name) or self._bits.setdefault(name, 1 << next(self._next_bit))

    def kinds_among(self, bits: int) -> set[str]:
        found = (self._clauses.get(name) for name, bit in list(self._bits.items()) if bit & bits)
        return {clause.kind for clause in found if clause}

    def rule_for(self, clause: Clause) -> Rule:
        return rule_for(clause)

    def names(self) -> list[str]:
        annexed = [name for overlay in self.overlays for name in overlay.file.clauses]
        return list(dict.fromkeys([*shelf_names(), *self.additions, *annexed]))

    def find(self, name: str) -> Clause | None:
        if name not in self._clauses and (clause := self._build(name)):
            self._clauses.setdefault(name, clause)
        return self._clauses.get(name)

    def clause(self, name: str) -> Clause:
        clause = self.find(name)
        if not clause:
            raise Unreadable(f"{name[:100]} is not a known name", self.did_you_mean(name))
        return clause

    def did_you_mean(self, name: str) -> str:
        names, (group, _, key) = self.names(), name.rpartition(".")
        elsewhere = [known for known in names if known.partition(".")[2] == key]
        siblings = [known.partition(".")[2] for known in names if known.startswith(f"{group}.")]
        close = [f"{group}.{sibling}" for sibling in nearest(key, siblings)] + elsewhere[:3] or nearest(name, names)
        if not close:
            return "'fireclause list WORD' searches the names."
        clauses = [self.clause(known) for known in close]
        return f"Did you mean {' or '.join(f'{c.name} ({c.spec.title}; {c.expects})' for c in clauses)}?"

    def _definition(self, name: str) -> Definition | None:
        return self.additions.get(name) or shelf_definition(name)

    def _model(self, copy: Definition) -> Clause:
        like = str(copy.spec.like)
        model = self._definition(like)
        if not model or model.spec.like:
            cause = f"{like} is itself like another clause" if model else f"{like[:100]} is not a known name"
            place = copy.source.where(*copy.trail, "like")
            raise InputError(Problem(cause, "Name in full the clause that holds the rule.", copy.name, place))
        return self.clause(like)

    def _build(self, name: str) -> Clause | None:
        original = self._definition(name)
        clause = Clause(original, self) if original else None
        if original and original.spec.like:
            model = self._model(original)
            original = modelled_on(model.definition, original)
            clause = Clause(original, self)
            clause.amendments += model.amendments
        for overlay in self.overlays:
            file, where = overlay.file, overlay.source.where
            amend = partial(_amendment, overlay, original)
            if new := file.clauses.get(name):
                clause = Clause(_replacement(overlay, name, new, original), self)
                clause.amendments.append(amend("clauses", name, new))
            if not clause:
                continue
            if value := file.parameters.get(name):
                _expect_kind(overlay, "parameters", clause, "parameter")
                clause.national_value = value.value, where("parameters", name, "value")
                clause.amendments.append(amend("parameters", name, value))
            if table := file.tables.get(name):
                _expect_kind(overlay, "tables", clause, "table")
                rows = [(cells, where("tables", name, "rows", at)) for at, cells in enumerate(table.rows)]
                clause.national_rows.append((amend("tables", name, table), rows))
            if exclusion := file.excludes.get(name):
                amendment = Amendment(overlay, exclusion.source, exclusion.status, exclusion.departure)
                clause.exclusions.append((amendment, exclusion, where("excludes", name, "when")))
        return clause


def doubled(definition: Definition, earlier: Definition) -> Problem:
    cause = f"{definition.name} is defined twice; first at {earlier.source.where(*earlier.trail)}"
    remedy = "Rename one. To replace a clause of the library, use an annex file."
    return Problem(cause, remedy, definition.name, definition.source.where(*definition.trail))


def _expect_kind(overlay: Overlay, section: str, clause: Clause, kind: str) -> None:
    if clause.kind != kind:
        place = overlay.source.where(section, clause.name)
        raise InputError(Problem(f"{clause.name} is not a {kind}", "Replace it under clauses.", clause.name, place))


def _amendment(
    overlay: Overlay, original: Definition | None, section: str, name: str, change: Change | Replacement
) -> Amendment:
    place = overlay.source.where(section, name)
    if original and not (original.spec.national or original.spec.parameter or change.departure):
        remedy = "If the annex does change it, say why under 'departure'. Reports will print that."
        raise InputError(Problem(f"{name} is not nationally determined", remedy, name, place))
    if not change.source or not change.status:
        raise InputError(Problem("it lacks a source or a status", "Add both.", name, place))
    return Amendment(overlay, change.source, change.status, change.departure)


def _replacement(overlay: Overlay, name: str, spec: Replacement, original: Definition | None) -> Definition:
    def no_files(file: str) -> str:
        raise refuse_file(file, "an annex cannot read other files", "Write the rows in the annex.")

    aliases = original.aliases if original else {}
    if original:
        # A replaced utilisation or action must still bear on the verdict.
        marks = ("check", "check_when") * (not spec.check) + _MARKS + ("rounding",)
        kept = {key: getattr(original.spec, key) for key in marks if key in original.spec.model_fields_set}
        kept = {key: value for key, value in kept.items() if key not in spec.model_fields_set}
        spec = spec.model_copy(update=kept | {"uses": original.spec.uses | spec.uses}) if kept else spec
    defaults = (original.chapter, original.weight) if original else (None, None)
    return Definition(name, spec, overlay.title, aliases, overlay.source, ("clauses", name), no_files, "", *defaults)


def own_definitions(folders: list[str], files: Files) -> list[Definition]:
    definitions: list[Definition] = []
    for folder, name in ((root, name) for root in folders for name in files.yaml_in(root)):
        source = read_yaml(files.read_inside(folder, name), files.label(name))
        if "annex" not in source.data and "given" not in source.data:
            definitions += definitions_in(source, partial(_read_beside, files, folder, name), name)
    return definitions


def _read_beside(files: Files, folder: str, neighbour: str, name: str) -> str:
    if not name.endswith(".csv") or any(mark in name for mark in "/\\:"):
        raise refuse_file(name, "a clause file may only name a CSV file in its own folder", "Move the file there.")
    return files.read_inside(folder, posixpath.join(posixpath.dirname(neighbour), name))


@cache
def shelf_library(overlays: tuple[Overlay, ...]) -> Library:
    return Library(overlays)
