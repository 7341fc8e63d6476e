"""Finds the text of each clause: on the shelf that ships with the product, or in a user's files."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from pathlib import Path

from ...schema.base import Chapter, Model, Weight
from ...schema.clause import ClauseFile, ClauseSpec, Example
from ..errors import InputError, Location, Problem
from ..reading.documents import Document, read_yaml

_CLAUSE_START = re.compile(r"\n  ([A-Za-z]\w*):")
_EXAMPLES_LAST = re.compile(r"\n    examples:.*(?:\n(?:     .*| *#.*| *))*+\Z")


def shelf_folder() -> Path:
    from ... import clauses

    return Path(clauses.__file__).parent


class _Examples(Model):
    examples: list[Example]


@dataclass(eq=False)
class Definition:
    name: str
    spec: ClauseSpec
    document: str
    aliases: dict[str, str]
    source: Document
    trail: tuple[str, ...]
    read_beside: Callable[[str], str]
    own_file: str = ""
    """The user's file it stands in, if it is not part of the product."""
    chapter: Chapter | None = None
    weight: Weight | None = None
    """These two are its file's, and serve if it states none."""
    set_aside: Callable[[], Document] | None = None
    """Reads the examples, if they were left out of `spec`."""

    @cached_property
    def examples(self) -> list[tuple[Example, Location | None]]:
        source, trail = (self.set_aside(), ()) if self.set_aside else (self.source, self.trail)
        found = source.read_as(_Examples).examples if self.set_aside else self.spec.examples
        return [(example, source.where(*trail, "examples", at)) for at, example in enumerate(found)]


def modelled_on(model: Definition, copy: Definition) -> Definition:
    """The copy with every key of the model that it does not state itself. Short names are read in its own group."""
    own = {key: getattr(copy.spec, key) for key in copy.spec.model_fields_set}
    apart: dict[str, object] = {"examples": [], "internal": False, **({"document": None} if "ref" in own else {})}
    itself = {model.name.partition(".")[2]: copy.name}
    spec = model.spec.model_copy(update=apart | own | {"uses": model.spec.uses | itself | copy.spec.uses})
    document = copy.document if "ref" in own else model.document
    return replace(copy, spec=spec, document=document, aliases=copy.aliases | model.aliases)


def definitions_in(source: Document, read_beside: Callable[[str], str], own_file: str = "") -> Iterator[Definition]:
    file = source.read_as(ClauseFile)
    for key, spec in file.clauses.items():
        name, trail = f"{file.group}.{key}", ("clauses", key)
        if not re.fullmatch(r"[A-Za-z]\w*", key, re.ASCII):
            remedy = "Use letters, digits and underscores."
            raise InputError(Problem("this cannot be the name of a clause", remedy, name, source.where(*trail)))
        yield Definition(
            name, spec, file.document, file.uses, source, trail, read_beside, own_file, file.chapter, file.weight
        )


class ShelfFile:
    """A file of the library. Each clause is cut out and parsed alone, so that start-up does not grow with the rest.

    Its examples, which no calculation reads, are parsed only when they are asked for.
    """

    def __init__(self, path: Path) -> None:
        self.path, self.text = path, path.read_text("utf-8")
        self.body = self.text.find("\nclauses:\n") + len("\nclauses:\n")
        starts = list(_CLAUSE_START.finditer(self.text, self.body - 1))
        ends = [start.start() + 1 for start in starts[1:]] + [len(self.text)]
        self.spans = {start[1]: (start.start() + 1, end) for start, end in zip(starts, ends, strict=False)}

    def read_beside(self, name: str) -> str:
        return (self.path.parent / name).read_text("utf-8")

    def whole(self) -> Iterator[Definition]:
        return definitions_in(read_yaml(self.text, str(self.path)), self.read_beside)

    @cached_property
    def header(self) -> ClauseFile:
        return read_yaml(self.text[: self.body] + "  {}", str(self.path)).read_as(ClauseFile)

    def _part(self, start: int, end: int) -> Document:
        return read_yaml(self.text[start:end], str(self.path), 1 + self.text.count("\n", 0, start))

    def definition(self, key: str) -> Definition:
        start, end = self.spans[key]
        examples = _EXAMPLES_LAST.search(self.text, start, end)
        set_aside = partial(self._part, examples.start() + 1, end) if examples else None
        source = self._part(start, examples.start() + 1 if examples else end)
        spec = source.read_as(ClauseSpec, key)  # Before the header, whose model then reuses this one.
        header = self.header
        name, more = f"{header.group}.{key}", (header.chapter, header.weight, set_aside)
        return Definition(name, spec, header.document, header.uses, source, (key,), self.read_beside, "", *more)


@cache
def shelf_paths() -> dict[str, list[Path]]:
    groups: dict[str, list[Path]] = {}
    for path in sorted(shelf_folder().glob("*/*.yaml")):
        if path.parent.name not in ("annexes", "forms"):
            groups.setdefault(path.name.split(".")[0], []).append(path)
    return groups


@cache
def shelf_files(group: str) -> list[ShelfFile]:
    return [ShelfFile(path) for path in shelf_paths()[group]]


def shelf_names() -> list[str]:
    return [f"{group}.{key}" for group in shelf_paths() for file in shelf_files(group) for key in file.spans]


def shelf_definition(name: str) -> Definition | None:
    group, _, key = name.partition(".")
    files = shelf_files(group) if group in shelf_paths() else []
    return next((_parsed(file, key) for file in files if key in file.spans), None)


@cache
def _parsed(file: ShelfFile, key: str) -> Definition:
    return file.definition(key)
