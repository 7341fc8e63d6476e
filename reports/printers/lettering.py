"""Chooses fonts for Typst. Its own are the same everywhere, so the machine's serve only for what they lack."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice

import typst

_MOST_NAMED = 6
# PDF/A forbids the box that stands for a missing character, so an export to it tells whether there is one.
_TRIAL = b"""
#set document(date: datetime(year: 2000, month: 1, day: 1))
#sys.inputs.characters.codepoints().join(" ")
"""
_in_own_fonts: set[str] = set()


@dataclass(frozen=True)
class Lettering:
    machine_fonts: bool
    warning: str = ""
    """Set if some characters are in no font at all."""


def lettering_for(text: str) -> Lettering:
    characters = "".join(character for character in dict.fromkeys(text) if not character.isascii())
    if _in_own_fonts.issuperset(characters) or _all_print(characters, False):
        _in_own_fonts.update(characters)
        return Lettering(False)
    missing = [f"U+{ord(character):04X}" for character in islice(_missing(characters), _MOST_NAMED + 1)]
    if not missing:
        return Lettering(True)
    named = ", ".join(missing[:_MOST_NAMED]) + " and others" * (len(missing) > _MOST_NAMED)
    return Lettering(
        True,
        f"Some characters do not print, since no installed font has them ({named}). "
        "Install a font for their script, such as Noto, and write the file again.",
    )


def _missing(characters: str) -> Iterator[str]:
    if _all_print(characters, True):
        return
    if len(characters) == 1:
        yield characters
        return
    half = len(characters) // 2
    yield from _missing(characters[:half])
    yield from _missing(characters[half:])


@cache
def fonts(of_machine: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=of_machine)


def _all_print(characters: str, machine_fonts: bool) -> bool:
    inputs = {"characters": characters}
    try:
        typst.compile(_TRIAL, font_paths=fonts(machine_fonts), sys_inputs=inputs, pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in error.diagnostic
    return True
