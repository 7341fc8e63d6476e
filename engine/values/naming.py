"""Names read by declared rules: other words for the same thing, and templates whose numbers say the rest.

A clause file never supplies a regular expression, and long names are not tried, so no rule can hang a run.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import permutations
from typing import NamedTuple

from ...schema import clause as schema
from ..errors import Unreadable, quoted

LONGEST_NAME = 120
MOST_WORDS = 3
_SLOT = re.compile(r"\{(\w+)\}")
_NUMBER = r"[0-9]{1,6}(?:\.[0-9]{1,4})?"
_LETTER = r"[^\W\d_]"
# One run of numbers with one kind of separator: neither 2L 100x10 nor L 3x1/4 is three dimensions.
_NAME = re.compile(rf"([^\d.]*)({_NUMBER}(?:([x/ -]){_NUMBER}(?:\3{_NUMBER})*)?)(\D*)")


def _plain(text: str) -> str:
    text = " ".join(unicodedata.normalize("NFKC", text).casefold().replace(",", ".").replace("_", " ").split())
    return re.sub(r"(?<=\d) ?([x×*/-]) ?(?=\d)", lambda sign: "x" if sign[1] in "×*" else sign[1], text)


def _parts(text: str) -> tuple[str, list[str]]:
    """The letters and the numbers of a plain name; nothing if it is not built so."""
    found = _NAME.fullmatch(text)
    if not found:
        return "", []
    numbers = [f"{float(number):.10g}" for number in re.findall(_NUMBER, found[2])]
    return "".join(re.findall(_LETTER, found[1] + found[4])), numbers


def _phrase(text: str) -> str:
    """Matches the phrase as whole words and numbers, however it is spaced. A slot is any whole number."""
    pieces = re.findall(rf"\{{\w+\}}|\d+|{_LETTER}+|\S", _plain(text))
    if not pieces:
        raise Unreadable("a phrase under naming is empty", "Remove it.")
    numbers = [bool(_SLOT.fullmatch(piece)) or piece.isdigit() for piece in pieces]
    body = " ?".join(
        rf"(?<!\d){piece if piece.isdigit() else '[0-9]+'}(?!\d)" if is_number else re.escape(piece)
        for piece, is_number in zip(pieces, numbers, strict=True)
    )
    return f"(?<!{_LETTER})" * pieces[0].isalpha() + body + f"(?!{_LETTER})" * pieces[-1].isalpha()


def _filled(template: str, numbers: dict[str, str]) -> str:
    return _SLOT.sub(lambda slot: numbers[slot[1]], template)


class Template(NamedTuple):
    pattern: schema.NamePattern
    slots: list[str]
    """For each number, its name in braces or the number that it must be."""

    def numbers_in(self, written: list[str]) -> dict[str, str] | None:
        numbers: dict[str, str] = {}
        for slot, number in zip(self.slots, written, strict=True):
            if (numbers.setdefault(slot[1:-1], number) if slot[0] == "{" else slot) != number:
                return None
        for ratio, least in self.pattern.least_ratios.items():
            over, _, under = ratio.partition("/")
            if float(numbers[over]) < least * float(numbers[under]):
                return None
        return numbers


class Naming:
    def __init__(self, spec: schema.Naming) -> None:
        self.spec = spec

    @cached_property
    def _replacements(self) -> list[tuple[re.Pattern[str], str]]:
        return [
            (re.compile("|".join(map(_phrase, sorted(rule.written, key=len, reverse=True)))), _plain(rule.means))
            for rule in self.spec.words
        ]

    @cached_property
    def _templates(self) -> dict[tuple[str, int], list[Template]]:
        """By their letters, in any order of the words, and by how many numbers they have."""
        found: dict[tuple[str, int], list[Template]] = {}
        for pattern in self.spec.patterns:
            for text in pattern.written:
                slots = re.findall(rf"\{{\w+\}}|{_NUMBER}", text)
                words = re.findall(f"{_LETTER}+", re.sub(r"(?<=[\d}])x(?=[\d{])|\{\w+\}", " ", text).casefold())
                _check(pattern, text, words, slots)
                for letters in set(map("".join, permutations(words))):
                    found.setdefault((letters, len(slots)), []).append(Template(pattern, slots))
        return found

    def check(self, columns: int | None) -> None:
        """Refuses rules that cannot work. `columns` is how many a row needs, where there is a table."""
        _ = self._replacements, self._templates
        for pattern in self.spec.patterns:
            if pattern.row is not None and len(pattern.row) != columns:
                remedy = "Give one cell for each column of a table whose only key is a word."
                raise Unreadable(f"the row of {quoted(pattern.written[0])} does not fit", remedy)

    def _match(self, text: str) -> tuple[schema.NamePattern, dict[str, str]] | None:
        letters, written = _parts(text)
        for template in self._templates.get((letters, len(written)), ()):
            if (numbers := template.numbers_in(written)) is not None:
                return template.pattern, numbers
        return None

    def _rewritten(self, written: str) -> Iterator[str]:
        """The name after each replacement that changes it."""
        yield (text := _plain(written))
        for phrases, word in self._replacements:
            if len(text) <= LONGEST_NAME and len(pieces := phrases.split(text)) > 1:
                yield (text := _plain(f" {word} ".join(pieces)))

    def read(self, written: str, listed: Callable[[str], str | None]) -> str | None:
        """The name as the rules write it. `listed` finds a choice by any of its plain spellings."""
        if len(written) > LONGEST_NAME:
            return None
        for text in self._rewritten(written):
            if word := listed(text):
                return word
        if not (match := self._match(text)):
            return None
        pattern, numbers = match
        if pattern.refuse is not None:
            raise Unreadable(f"{quoted(written)} cannot be read with certainty", pattern.refuse)
        return listed(_filled(pattern.means, numbers)) if pattern.means else _filled(pattern.written[0], numbers)

    def row(self, word: str) -> list[str] | None:
        """The cells that a name's own numbers make."""
        match = self._match(_plain(word)) if len(word) <= LONGEST_NAME else None
        return [_filled(cell, match[1]) for cell in match[0].row] if match and match[0].row else None

    def remedy(self, written: str, choices: Iterable[str]) -> str:
        """Names its neighbours among the choices with the same letters, and never as a mended spelling."""
        *_, text = self._rewritten(written[:LONGEST_NAME])
        if (match := self._match(text)) and match[0].means:
            text = _plain(_filled(match[0].means, match[1]))
        letters, numbers = _parts(text)
        size = list(map(float, numbers))
        parts = ((_parts(_plain(word)), word) for word in choices)
        family = sorted((list(map(float, own)), word) for (kin, own), word in parts if letters and kin == letters)
        for shared in range(len(size), -1, -1):
            if kin := [(own, word) for own, word in family if own[:shared] == size[:shared]]:
                near = [word for own, word in kin if own < size][-1:] + [word for own, word in kin if own >= size][:1]
                return f"Nearest in its range, but not the same: {', '.join(near)}. {self.spec.hint}".strip()
        return self.spec.hint


def _check(pattern: schema.NamePattern, text: str, words: list[str], slots: list[str]) -> None:
    if [pattern.means, pattern.row, pattern.refuse].count(None) != 2:
        raise Unreadable(f"the pattern {quoted(text)} is malformed", "Give it one of 'means', 'row' and 'refuse'.")
    if not slots or len(words) > MOST_WORDS:
        raise Unreadable(f"the pattern {quoted(text)} is malformed", f"Write numbers, and at most {MOST_WORDS} words.")
    used = _SLOT.findall(" ".join([pattern.means or "", *(pattern.row or ()), pattern.written[0] * bool(pattern.row)]))
    used += [name for ratio in pattern.least_ratios for name in ratio.partition("/")[::2]]
    if lacking := [name for name in used if f"{{{name}}}" not in slots]:
        raise Unreadable(f"the pattern {quoted(text)} has no {{{lacking[0]}}}", "Use only the numbers that it names.")
