"""YAML read as text, lists and mappings, with the place of every key kept.

Plain loading would turn NO into false and 1.4401 into a float, and drop repeated keys.
"""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError

from ..errors import InputError, Location, Problem, suggestion

DEEPEST_NESTING = 24
MOST_VALUES = 200_000

Trail = tuple[str | int, ...]
_Model = TypeVar("_Model", bound=BaseModel)
_SPACE_BEFORE_VALUE = re.compile("(?m)(?:^[ -]*|:)[\u00a0\u202f][ \u00a0\u202f]*")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass
class Document:
    file: str
    data: Any
    text: str = ""
    first_line: int = 1
    places: dict[Trail, tuple[int, int, int]] = field(default_factory=dict)

    def where(self, *trail: str | int) -> Location | None:
        """The place of the longest part of the trail that is in the file."""
        while trail and trail not in self.places:
            trail = trail[:-1]
        if not trail:
            return Location(self.file) if self.file else None
        return self.location(*self.places[trail])

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def location(self, line: int, column: int, width: int = 1) -> Location:
        text = self.lines[line] if line < len(self.lines) else ""
        return Location(self.file, line + self.first_line, column, width, text)

    def read_as(self, model: type[_Model], *trail: str) -> _Model:
        data = self.data
        for key in trail:
            data = data[key]
        try:
            return model.model_validate(data)
        except ValidationError as error:
            faults = error.errors()
            # A misspelt key also leaves the right one missing, and a union reports every alternative.
            faults = [fault for fault in faults if fault["type"] == "extra_forbidden"] or faults
            problems = [self._problem(model, trail, dict(fault)) for fault in faults[:20]]
            raise InputError(*{str(problem.location or problem): problem for problem in problems}.values()) from None

    def _problem(self, model: type[BaseModel], trail: Trail, fault: dict[str, Any]) -> Problem:
        inner = fault["loc"]
        name, place = ".".join(map(str, (*trail, *inner))), self.where(*trail, *inner)
        if fault["type"] == "extra_forbidden":
            return Problem(f"{name} is not a known key", suggestion(str(inner[-1]), _keys(model, inner)), name, place)
        if name == "format":
            cause = "format is missing" if fault["type"] == "missing" else f"format {fault['input']} is not known"
            return Problem(cause, "This version reads files that state 'format: 1'.", name, place)
        if fault["type"] == "missing":
            return Problem(f"{name} is missing", f"Add the key '{inner[-1]}'.", name, place)
        if fault["type"] in ("model_type", "dict_type"):
            return Problem("expected lines of the form 'key: value'", "Check colons and indentation.", name, place)
        return Problem(fault["msg"].replace("Input should be", "expected"), "Correct this entry.", name, place)


def _keys(model: type[BaseModel], trail: Trail) -> list[str]:
    for key in trail[:-1]:
        if key in model.model_fields:
            model = _model_in(model.model_fields[str(key)].annotation) or model
    return [spec.alias or name for name, spec in model.model_fields.items()]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)


class _Builder:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.events = yaml.parse(document.text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def refuse(self, event: Any, cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, location=self.document.location(*_place(event))))

    def too_deep(self, event: Any) -> InputError:
        return self.refuse(event, f"nesting is deeper than the limit of {DEEPEST_NESTING}", "Check the brackets.")

    def follows_decimal_comma(self, event: Any) -> bool:
        place = self.document.location(*_place(event))
        return bool(re.search(r"\d,$", place.text[: place.column]))

    def build(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                part = self.node(event, ())
                if data and part:
                    raise self.refuse(event, "a second YAML document starts here", "Keep one to a file.")
                data = data or part
        return data

    def node(self, event: Any, trail: Trail) -> Any:
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(
                    event, f"the alias *{event.anchor} refers to nothing above it", "Write the value out."
                )
            value, size = self.anchors[str(event.anchor)]
            self.count += size
            if self.count <= MOST_VALUES and len(trail) + _depth(value) > DEEPEST_NESTING:
                raise self.too_deep(event)
        elif len(trail) > DEEPEST_NESTING:
            raise self.too_deep(event)
        elif isinstance(event, yaml.ScalarEvent):
            value = event.value.strip()
            self.count += 1 + len(value) // 100
        else:
            self.count += 1
            value = self.mapping(trail) if isinstance(event, yaml.MappingStartEvent) else self.sequence(trail)
        if self.count > MOST_VALUES:
            cause = f"the file holds more than the limit of {MOST_VALUES} values, counting aliases"
            raise self.refuse(event, cause, "Shorten it.")
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def sequence(self, trail: Trail) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.document.places[(*trail, len(items))] = _place(event)
            items.append(self.node(event, (*trail, len(items))))
        return items

    def mapping(self, trail: Trail) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, "a key must be plain text", "Check the brackets and colons.")
            key = event.value.strip()
            if key[:1].isdigit() and self.follows_decimal_comma(event):
                remedy = "Use a decimal point, or put the value in quotes."
                raise self.refuse(event, "between braces, a decimal comma cuts the value in two", remedy)
            if key in entries:
                first = self.document.where(*trail, key)
                cause = f"{'.'.join(map(str, (*trail, key)))} appears twice; first on line {first and first.line}"
                raise self.refuse(event, cause, "Keep one of the two.")
            self.document.places[(*trail, key)] = _place(event)
            entries[key] = self.node(next(self.events), (*trail, key))
        return entries


def _depth(value: Any) -> int:
    if isinstance(value, str):
        return 0
    return 1 + max(map(_depth, value.values() if isinstance(value, dict) else value), default=-1)


def _place(event: Any) -> tuple[int, int, int]:
    start, end = event.start_mark, event.end_mark
    return start.line, start.column, end.column - start.column if end.line == start.line else 1


def _as_meant(text: str) -> str:
    """Undoes what pasting from a web page or a chat adds, and reads indentation that is all tabs."""
    text = text.replace("\u200b", "")
    if "\u00a0" in text or "\u202f" in text:
        text = _SPACE_BEFORE_VALUE.sub(lambda found: re.sub(r"[^:-]", " ", found[0]), text)
    if text.lstrip().startswith("```"):
        text = re.sub(r"(?m)^```\w*[ ]*$", "", text)
    if "\t" in text and not re.search(r"(?m)^\t* +[^\s#]", text):
        text = re.sub(r"(?m)^\t+", lambda tabs: "  " * len(tabs[0]), text)
    return text


def read_yaml(text: str, file: str, first_line: int = 1) -> Document:
    document = Document(file, None, _as_meant(text), first_line)
    try:
        document.data = _Builder(document).build()
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        place = document.location(mark.line, mark.column) if mark else Location(file)
        cause = getattr(error, "problem", None) or getattr(error, "reason", error)
        remedy = "Indent with spaces, put a space after each colon, and quote text that holds ': ' or ' #'."
        if "\t" in place.text:
            cause, remedy = "this line holds a tab", "Indent with spaces."
        raise InputError(Problem(f"not valid YAML: {cause}", remedy, location=place)) from None
    if not isinstance(document.data, dict):
        cause = "expected lines of the form 'key: value'" if document.data else "the file is empty"
        raise InputError(Problem(cause, "'fireclause new NAME' writes a case to start from.", location=Location(file)))
    return document
