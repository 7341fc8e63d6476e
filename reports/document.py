"""What a report is made of, in no particular format. A format is a printer of these blocks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..schema.base import Verdict
from ..schema.notation import FIGURES, number_text
from ..schema.record import Math, Picture

Tone = Literal["plain", "quiet", "strong", "good", "bad", "caution"]

TIME_AXIS = "Time [min]"

# Control codes, lone surrogates and the marks that reverse the direction of writing.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_STEP_NUMBER = re.compile(r"([A-Z]?\d+(\.\d+)*[a-z]?)?")
_LINE_ENDS = re.compile("[\t\n\r\u2028\u2029]+")


class MissingFontWarning(UserWarning):
    """A file was written, but no font has some of its characters."""


def printable(text: str) -> str:
    """Text on one line, with nothing in it that could steer a terminal or reorder a page."""
    return text if text.isprintable() else _UNPRINTABLE.sub("\ufffd", _LINE_ENDS.sub(" ", text))


@dataclass
class Words:
    text: str
    tone: Tone = "plain"
    target: str = ""
    """The anchor it links to."""
    paged: bool = False
    """A format that knows its sheets adds the number of the target's."""


@dataclass
class Maths:
    """An expression, in symbols or with its numbers put in."""

    node: Math
    numbers: bool = False
    figures: int = FIGURES
    anchors: Mapping[str, str] = field(default_factory=dict)
    """Where each name is defined, as seen from here."""


Span = str | Words | Maths
Spans = Sequence[Span]


def words_of(spans: Spans) -> str:
    """The text, without the mathematics."""
    return "".join(span if isinstance(span, str) else span.text for span in spans if not isinstance(span, Maths))


@dataclass
class Paragraph:
    spans: Spans
    tone: Tone = "plain"


@dataclass
class Equation:
    """left = the first side = the next, and so on down to the result."""

    left: Maths | None
    sides: list[Maths]
    label: str = ""
    ref: str = ""
    concludes: bool = False
    """Its last side is the result of the step."""


@dataclass
class Row:
    cells: Sequence[Spans]
    anchor: str = ""
    details: Sequence[Block] = ()


@dataclass
class Table:
    header: Sequence[Spans]
    rows: list[Row]
    caption: str = ""
    style: Literal["listing", "values", "pairs", "numbers", "schedule"] = "listing"
    """A listing fills the line; values do too and share their columns; pairs are labelled text; numbers, a grid.
    A schedule has words alone, and may have thousands of rows."""
    flush_right: frozenset[int] = frozenset()
    """The columns of a schedule that hold numbers."""

    @property
    def columns(self) -> int:
        return max([len(self.header), *(len(row.cells) for row in self.rows)])

    @property
    def by_step(self) -> bool:
        """Its first column holds nothing but numbers of steps."""
        return all(_STEP_NUMBER.fullmatch(words_of(row.cells[0])) for row in self.rows if row.cells)

    @property
    def numbered(self) -> bool:
        """It lists values, each after the number of its step."""
        return self.style == "values" and self.columns > 3 and self.by_step

    @property
    def cites(self) -> bool:
        """Its last column holds references."""
        if self.header:
            return self.columns > 1 and words_of(self.header[-1]) == "Reference"
        return self.style == "values" and self.columns > 3 + self.numbered


@dataclass
class StepBlock:
    title: str
    name: str
    ref: str
    anchor: str
    blocks: list[Block]
    number: str = ""
    """Such as 4.2: its chapter, and its place there."""

    @property
    def heading(self) -> str:
        return f"{self.number} {self.title}" if self.number else self.title


@dataclass
class Nested:
    """A derivation inside a step."""

    caption: str
    blocks: list[Block]


@dataclass
class Curve:
    label: str
    x: Sequence[float]
    y: Sequence[float | None]
    """None leaves a gap."""
    markers: bool = False
    line: bool = True


@dataclass
class Mark:
    """A labelled line across a plot, at one x or at one y."""

    label: str
    x: float | None = None
    y: float | None = None


@dataclass
class Plot:
    axis: str
    """The label of the y axis, with its unit."""
    curves: list[Curve]
    x_axis: str = TIME_AXIS
    log_x: bool = False
    log_y: bool = False
    tabulated: bool = False
    """Its values stand in tables elsewhere, so plain text leaves it out."""
    marks: list[Mark] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"{self.axis} against {'time' if self.x_axis == TIME_AXIS else self.x_axis}"

    @property
    def labels(self) -> list[str]:
        return [curve.label for curve in self.curves] + [mark.label for mark in self.marks]

    @property
    def marks_in_words(self) -> list[Paragraph]:
        """For a format that shows the plot as a table."""
        said = [
            f"{mark.label} ({axis[0].lower() + axis[1:] if axis[1:2].islower() else axis} = {number_text(at)})"
            for mark in self.marks
            for axis, at in ((self.x_axis, mark.x), (self.axis, mark.y))
            if at is not None
        ]
        return [Paragraph([f"Marked: {'; '.join(said)}."])] if said else []


@dataclass
class Isotherms:
    """A cross-section with its temperatures."""

    title: str
    picture: Picture


@dataclass
class Drawing:
    """Dimensioned views side by side, as one SVG that fits the width of a sheet."""

    svg: str
    description: str
    """The same in words and numbers, for a format that shows no picture."""


@dataclass
class VerdictBlock:
    verdict: Verdict
    word: str
    reason: str
    tone: Tone


Block = Paragraph | Equation | Table | StepBlock | Nested | Plot | Isotherms | Drawing | VerdictBlock


def all_blocks(blocks: Sequence[Block]) -> Iterator[Block]:
    """Each block, followed by those inside it."""
    for block in blocks:
        yield block
        if isinstance(block, StepBlock | Nested):
            yield from all_blocks(block.blocks)
        elif isinstance(block, Table):
            yield from all_blocks([detail for row in block.rows for detail in row.details])


@dataclass
class Section:
    title: str
    blocks: Sequence[Block]
    number: str = ""
    """Set for a chapter."""
    wide: bool = False
    """It stands on landscape sheets of its own."""

    @property
    def heading(self) -> str:
        return f"{self.number} {self.title}" if self.number else self.title


@dataclass
class Document:
    title: str
    project: list[tuple[str, str]]
    verdict: VerdictBlock
    summary: list[Section]
    """What a reader must see before relying on the verdict."""
    body: list[Section]
    colophon: str
    contents: bool = False
    """The summary ends in a list of the body's sections, and in PDF the body starts on sheet two."""
    appendices: Sequence[Appendix] = ()


@dataclass
class Appendix:
    """A whole document that follows another, from a new sheet. Its anchors are its own."""

    label: str
    anchor: str
    """By which the main document links to it."""
    document: Document

    @property
    def heading(self) -> str:
        """The label's subject, after its comma, is left out where the title opens with it."""
        name, _, subject = self.label.partition(", ")
        title = self.document.title
        return f"{name if subject and title.startswith(subject + ',') else self.label}: {title}"
