"""Refusals: what is wrong, where, and what to do about it."""

import difflib
import traceback
from collections.abc import Iterable
from dataclasses import dataclass

LONGEST_QUOTE = 160


@dataclass(frozen=True)
class Location:
    file: str
    line: int = 0
    column: int = 0
    width: int = 0
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def excerpt(self) -> list[str]:
        if not self.text.strip() or len(self.text) > LONGEST_QUOTE:
            return []
        margin = f"{self.line} | "
        width = max(1, min(self.width, len(self.text) - self.column))
        return [margin + self.text, f"{'|':>{len(margin) - 1}} " + " " * self.column + "^" * width]


@dataclass(frozen=True)
class Problem:
    cause: str
    remedy: str = ""
    name: str = ""
    location: Location | None = None
    missing: tuple[str, ...] = ()
    """The names of the inputs that are lacking, if that is the cause."""

    def __str__(self) -> str:
        named = self.cause if not self.name or self.name in self.cause.split("\n")[0] else f"{self.name}: {self.cause}"
        lines = [f"{self.location}: {named}", *self.location.excerpt()] if self.location else [named]
        text = "\n".join([*lines, self.remedy] if self.remedy else lines)
        return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)


class InputError(Exception):
    """The input was refused. `problems` holds each cause and remedy, with its name and place."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = list(problems)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))


class Unreadable(Exception):
    """Raised by a reader that sees only a piece of text; its caller knows the name and the place."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.cause, self.remedy = cause, remedy

    def at(self, location: Location | None, name: str = "") -> Problem:
        return Problem(self.cause, self.remedy, name, location)


def import_fault(error: BaseException | None) -> str:
    """What went wrong, if this error or one that led to it arose while a module was imported."""
    seen = set()
    while error and id(error) not in seen:
        seen.add(id(error))
        frames = (frame for frame, _ in traceback.walk_tb(error.__traceback__) if frame.f_code.co_name == "<module>")
        modules = [name for frame in frames if (name := frame.f_globals.get("__name__", "__main__")) != "__main__"]
        if isinstance(error, ImportError):
            return str(error)
        if modules:
            return f"{modules[-1]} raised {type(error).__name__}: {error}"
        error = error.__cause__ or error.__context__
    return ""


def quoted(text: object) -> str:
    shown = str(text)
    return f"'{shown if len(shown) <= 60 else shown[:57] + '...'}'"


def nearest(word: str, known: Iterable[str], count: int = 1) -> list[str]:
    candidates = list(known)
    folded = [candidate.casefold() for candidate in candidates]
    close = difflib.get_close_matches(word[:100].casefold(), set(folded), count, 0.6)
    return [candidate for match in close for candidate in candidates if candidate.casefold() == match]


def suggestion(word: str, known: Iterable[str]) -> str:
    """Lists the known words if they are few, and else the nearest."""
    candidates = list(known)
    close = nearest(word, candidates, 1 if len(candidates) <= 24 else 5)
    guess = f"Did you mean {' or '.join(close)}?" if close else ""
    if len(candidates) <= 24:
        return f"{guess} Choose from: {', '.join(candidates)}.".strip()
    return guess or f"Choose from {', '.join(candidates[:8])} and {len(candidates) - 8} more."
