"""What a PDF holds besides its printed pages. fireclause writes only links and bookmarks, so the rest was added."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pypdf import PageObject, PdfReader

from .verify_page import PageFindings, quoted, spaced
from .verify_pdf_objects import Digests, entry

Box = tuple[float, float, float, float]

# Anything else in the catalogue is reported, known or not.
_UNSEEN = {"/Type", "/Version", "/Extensions", "/Pages", "/Metadata", "/Lang", "/ViewerPreferences", "/PageMode"}
_UNSEEN |= {"/PageLayout", "/Outlines", "/Dests", "/Names", "/AF", "/PageLabels", "/MarkInfo", "/StructTreeRoot"}
_UNSEEN |= {"/PieceInfo", "/LastModified", "/AcroForm", "/Perms", "/DSS", "/OutputIntents", "/Info", "/Legal"}
_IN_WORDS = {
    "/OCProperties": "layers that can be shown or hidden",
    "/OpenAction": "an action that runs when it is opened",
    "/AA": "actions that run by themselves",
    "/JavaScript": "a script",
    "/Collection": "a portfolio, which shows other files in place of its pages",
    "/XFA": "a form that is shown in place of its pages",
}
_STROKES = {"/Underline", "/Squiggly", "/StrikeOut", "/Ink", "/Line", "/PolyLine", "/Polygon", "/Square", "/Circle"}
_PAINTS = re.compile(rb"(?<![\w/])(?:[fFbB]\*?|Tj|TJ|Do|sh|BI)(?!\w)|['\"]")
_LINE_WIDTH = re.compile(rb"(?<![\d.])(\d{1,9})(?:\.\d*)?\s+w\b")
_ICON, _PEN = 32, 4
"""In points: the size of a note's icon, and the width of a line that hides nothing."""
_VERDICT = re.compile(r"PASS|FAIL|OUTSIDE|PROBABILITY")


@dataclass
class _Print:
    """Where a page has words and lines. A letter is taken as half as wide as it is high."""

    runs: list[tuple[str, Box]] = field(default_factory=list)
    points: list[tuple[float, float]] = field(default_factory=list)

    def text(self, words: str, cm: list[float], tm: list[float], _: Any, size: float) -> None:
        if words := words.strip():
            x, y = _placed(tm[4], tm[5], cm)
            height = size * abs(tm[3] * cm[3] or tm[1] * cm[2] or 1)
            self.runs.append(
                (words, (x, y, x + (0.7 if words.isupper() else 0.5) * height * len(words), y + height / 2))
            )

    def path(self, operator: bytes, operands: list[Any], cm: list[float], _: Any) -> None:
        if operator in (b"m", b"l", b"c") and len(operands) > 1:
            self.points.append(_placed(float(operands[-2]), float(operands[-1]), cm))

    def under(self, box: Box) -> str:
        left, bottom, right, top = box
        words = [text for text, (a, b, c, d) in self.runs if a < right and c > left and b < top and d > bottom]
        drawn = any(left < x < right and bottom < y < top for x, y in self.points)
        return quoted(" ".join(words)) if words else "a drawing" * drawn


def _placed(x: float, y: float, matrix: list[float]) -> tuple[float, float]:
    return x * matrix[0] + y * matrix[2] + matrix[4], x * matrix[1] + y * matrix[3] + matrix[5]


def _box(note: Any) -> Box:
    a, b, c, d = (float(value.get_object()) for value in entry(note, "/Rect"))
    return min(a, c), min(b, d), max(a, c), max(b, d)


def _stays_inside(action: Any) -> bool:
    return action is None or isinstance(action, list) or (entry(action, "/S") == "/GoTo" and "/Next" not in action)


def _pen(note: Any) -> float:
    width = entry(note, "/BS", "/W")
    return float((entry(note, "/Border") or [0, 0, 1])[2] if width is None else width)


def _is_plain_link(note: Any) -> bool:
    is_unseen = entry(note, "/Subtype") == "/Link" and not _pen(note) and not note.keys() & {"/AP", "/AA"}
    return is_unseen and _stays_inside(entry(note, "/A"))


def _may_hide(note: Any, covered: str, digests: Digests) -> bool:
    """A note's icon, a highlight and a pen's line leave what is under them to be read."""
    kind, look, (left, bottom, right, top) = entry(note, "/Subtype"), entry(note, "/AP", "/N"), _box(note)
    if kind in ("/Text", "/FileAttachment", "/Caret"):
        return look is not None and (max(right - left, top - bottom) > _ICON or bool(_VERDICT.search(covered)))
    if look is not None and not hasattr(look, "get_data"):
        return True
    drawn = b"" if look is None else digests.count(look.get_data())
    if kind == "/Highlight":
        states = entry(look, "/Resources", "/ExtGState") or {} if drawn else {}
        blends = any(entry(state, "/BM") == "/Multiply" for state in states.values())
        is_dark = sum(entry(note, "/C") or [1]) < 0.5
        return is_dark or bool(drawn and (not blends or re.search(rb"\bT[jJ]\b", drawn)))
    pen = max([_pen(note), *map(int, _LINE_WIDTH.findall(drawn))])
    return kind not in {*_STROKES, "/Link"} or bool(entry(note, "/IC") or pen > _PEN or _PAINTS.search(drawn))


def _field_type(note: Any) -> Any:
    return entry(note, "/FT") or entry(note, "/Parent", "/FT")


def _described(note: Any) -> str:
    kind = str(entry(note, "/Subtype"))
    if kind == "/Widget":
        return "a signature field" if _field_type(note) == "/Sig" else "a form field"
    author, says = entry(note, "/T"), entry(note, "/Contents") or entry(note, "/A", "/URI")
    label = "a comment" if kind == "/Text" else f"an annotation ({spaced(kind)})"
    return label + f" by {quoted(author)}" * bool(author) + f" that says {quoted(says)}" * bool(says)


def _annotations(page: PageObject, sheet: int, found: PageFindings, digests: Digests) -> None:
    printed = None
    for note in (item.get_object() for item in entry(page, "/Annots") or ()):
        if not isinstance(note, dict) or _is_plain_link(note):
            continue
        kind, box, what = entry(note, "/Subtype"), _box(note), _described(note)
        is_signature = kind == "/Widget" and _field_type(note) == "/Sig"
        acts = "/AA" in note or not (_stays_inside(entry(note, "/A")) or entry(note, "/A", "/S") == "/URI")
        if acts or (kind == "/Widget" and not is_signature):
            found.changes.append(f"has {what} on sheet {sheet}, which can change what is shown")
            continue
        if (is_signature and (box[0] == box[2] or box[1] == box[3])) or (
            kind == "/Popup" and "/Parent" in note and not note.keys() & {"/AP", "/Contents"}
        ):
            continue
        if printed is None:
            printed = _Print()
            page.extract_text(visitor_text=printed.text, visitor_operand_before=printed.path)
        covered = printed.under(box)
        if covered and _may_hide(note, covered, digests):
            found.changes.append(f"is covered on sheet {sheet}: {what} lies over {covered}")
        else:
            place = f", at {covered}" * bool(covered)
            found.not_checked.append(f"Added to sheet {sheet} after printing{place}: {what}.")


def _foreign_parts(root: Any) -> Iterator[str]:
    keys = root.keys() - _UNSEEN - ({"/OpenAction"} if _stays_inside(entry(root, "/OpenAction")) else set())
    keys |= (entry(root, "/Names") or {}).keys() - {"/EmbeddedFiles", "/Dests"}
    keys |= (entry(root, "/AcroForm") or {}).keys() & {"/XFA"}
    return (_IN_WORDS.get(key, f"a part named {key}") for key in sorted(keys))


def additions(pdf: PdfReader, found: PageFindings, digests: Digests) -> None:
    """Needs no fresh print, so it serves for a report of any version."""
    found.changes += [f"has {part}, which fireclause does not write" for part in _foreign_parts(pdf.root_object)]
    for sheet, page in enumerate(pdf.pages, 1):
        _annotations(page, sheet, found, digests)
    if any(_field_type(item) == "/Sig" for item in entry(pdf.root_object, "/AcroForm", "/Fields") or ()):
        found.remarks.append("It has a field for a digital signature. Check that signature in a PDF reader.")
