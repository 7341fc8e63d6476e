"""Fits text into columns of a terminal."""

import re
import unicodedata

GLUE = "\u00a0"
"""Stands for a space at which a line should not break."""

_BREAKS = re.compile(r"[(\[{]|[)\]}]| (?=(?P<sign>[<≤>≥=≠+−·/]|and|or) )|(?<=,) ")
_COST = {"or": 0, "and": 0, None: 1, "+": 2, "−": 2, "·": 3, "/": 3}
_MAYBE_NOT_ONE_COLUMN = re.compile("[^\x00-\u02ff]")
_COLOUR_CODE = re.compile("\x1b\\[[0-9;]*m")


def columns(text: str) -> int:
    """The columns text takes up: none for a colour code or an accent, two for a wide character."""
    if text.isascii() and "\x1b" not in text:
        return len(text)
    plain = _COLOUR_CODE.sub("", text)
    unusual = _MAYBE_NOT_ONE_COLUMN.findall(plain)
    return len(plain) - len(unusual) + sum(map(_character_columns, unusual))


def _character_columns(character: str) -> int:
    return 0 if unicodedata.combining(character) else 1 + (unicodedata.east_asian_width(character) in "WF")


def wrap_words(text: str, room: int) -> list[str]:
    """Lines broken at spaces. A word wider than the line is cut."""
    room = max(room, 2)
    if columns(text) <= room:
        return [text]
    lines = [""]
    for gap, word in re.findall("( *)([^ ]+)", text):
        if columns(lines[-1] + gap + word) <= room:
            lines[-1] += gap + word
            continue
        if lines[-1]:
            lines.append("")
        for piece in re.findall(f"{_COLOUR_CODE.pattern}|.", word):
            if columns(lines[-1] + piece) > room:
                lines.append("")
            lines[-1] += piece
    return lines


def wrap_formula(text: str, room: int) -> list[str]:
    """Lines broken before operators: outside brackets if possible, and at a sum rather than a product."""
    breaks: list[tuple[int, int]] = []
    depth = 0
    for found in _BREAKS.finditer(text):
        if found[0] == " ":
            breaks.append((found.start(), 4 * depth + _COST.get(found["sign"], 1)))
        else:
            depth += 1 if found[0] in "([{" else -1
    lines: list[str] = []
    start = 0
    while columns(text[start:]) > room:
        fitting = [(at, cost) for at, cost in breaks if at > start and columns(text[start:at]) <= room]
        if not fitting:
            end = next((at for at, _ in breaks if at > start), len(text))
            lines += wrap_words(text[start:end], room)
        else:
            well_filled = [(at, cost) for at, cost in fitting if at - start >= room // 3] or fitting
            end = min(well_filled, key=lambda place: (place[1], -place[0]))[0]
            lines.append(text[start:end])
        start = end + 1
    return [*lines, text[start:]] if text[start:] or not lines else lines


def share(wanted: list[int], least: list[int], room: int) -> list[int]:
    """Column widths within the room. The widest give way first, and cut their words only as a last resort."""
    widths = list(wanted)
    for floor in (least, [2] * len(widths)):
        while sum(widths) > room and (spare := [at for at, size in enumerate(widths) if size > floor[at]]):
            widths[max(spare, key=widths.__getitem__)] -= 1
    return widths
