"""Compares a PDF with a fresh print: all that each sheet draws, and all that was laid over it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import Any

from pypdf import PageObject, PdfReader

from .verify_page import LISTED, PageFindings, numbered, quoted, stretches_that_differ
from .verify_pdf_additions import additions
from .verify_pdf_objects import Digests, Operation, TooLarge, content_of, entry, operations, read_pdf, same_operation

# Not the numbers of sheets, nor the codes of missing characters.
_FIGURE = re.compile(r"\d+\.\d+|(?<!U\+)(?<![0-9A-F])\d{3,}|PASS|FAIL|OUTSIDE|FOUND|NOT")
_TICK = re.compile(r"0*\d?(?:\d|[27]5)0*")
# Any other entry of a page is compared, known or not.
_UNSEEN = {"/Type", "/Parent", "/Contents", "/Resources", "/Annots", "/AF", "/StructParents", "/Tabs", "/Metadata"}
_UNSEEN |= {"/PieceInfo", "/LastModified", "/ID", "/Thumb"}
_BOXES = ("/MediaBox", "/CropBox", "/BleedBox", "/TrimBox", "/ArtBox")
_IN_WORDS = {"/MediaBox": "size", "/CropBox": "crop box", "/Rotate": "rotation", "/UserUnit": "scale"}
_ROOM_UNPRINTED = 64 * 2**20


@dataclass
class _Sheet:
    number: int
    page: PageObject
    fresh: PageObject
    drawn: list[Operation]
    drawn_fresh: list[Operation]

    @property
    def is_added_to(self) -> bool:
        """All that was printed is there, and more."""
        rest = iter(self.drawn)
        return all(any(same_operation(one, other) for other in rest) for one in self.drawn_fresh)

    @property
    def is_rewritten(self) -> bool:
        """It is spelled in other operations throughout, as programs do that clean or convert a PDF."""
        one, other = (Counter(pairwise(name for name, _ in drawn)) for drawn in (self.drawn, self.drawn_fresh))
        return (one & other).total() < 0.9 * other.total()


def _settings(page: PageObject, digests: Digests) -> dict[str, Any]:
    settings = {key: digests.of(page[key]) for key in page.keys() - _UNSEEN}
    for key in _BOXES:
        settings[key] = [round(float(edge.get_object()), 1) for edge in entry(page, key) or page.mediabox]
    defaults = [key for key in entry(page, "/Resources", "/ColorSpace") or () if key.startswith("/Default")]
    usual = {"/Rotate": (settings.get("/Rotate") or 0) % 360, "/UserUnit": settings.get("/UserUnit", 1)}
    return settings | usual | dict.fromkeys(defaults, True)


def _other_settings(shown: PdfReader, fresh: PdfReader, digests: Digests) -> Iterator[str]:
    sheets: dict[str, list[int]] = {}
    usual = [_settings(page, Digests()) for page in fresh.pages]
    for number, page in enumerate(shown.pages, 1):
        one = _settings(page, digests)
        # With other line breaks, a wide sheet may have another number.
        other = usual[min(number, len(usual)) - 1] if one not in usual else one
        keys = sorted(key for key in one | other if one.get(key) != other.get(key))
        for key in ["/MediaBox"] if "/MediaBox" in keys else keys:
            sheets.setdefault(key, []).append(number)
    for key, numbers in sheets.items():
        yield f"has another {_IN_WORDS.get(key, f'setting {key}')} on {numbered('sheet', numbers)}"


def _other_sheets(shown: PdfReader, fresh: PdfReader, digests: Digests) -> Iterator[_Sheet]:
    own = Digests()
    for number, (page, other) in enumerate(zip(shown.pages, fresh.pages, strict=False), 1):
        has_same_parts = digests.of(entry(page, "/Resources")) == own.of(entry(other, "/Resources"))
        if content_of(page, Digests()) != content_of(other, own) or not has_same_parts:
            drawn, drawn_fresh = operations(page, digests), operations(other, own)
            if len(drawn) != len(drawn_fresh) or not all(map(same_operation, drawn, drawn_fresh)):
                yield _Sheet(number, page, other, drawn, drawn_fresh)


def _difference(sheet: _Sheet) -> Iterator[str]:
    words, fresh = sheet.page.extract_text().split(), sheet.fresh.extract_text().split()
    for here, there in stretches_that_differ(words, fresh):
        one, other = (
            quoted(" ".join(text[max(0, at.start - 2) : at.stop + 2])) for text, at in ((words, here), (fresh, there))
        )
        yield f"reads {one} for {other} on sheet {sheet.number}"
    if words == fresh:
        how = "has a drawing or an image added" if sheet.is_added_to else "has another drawing, font, colour or layout"
        yield f"{how} on sheet {sheet.number}"


def _other_software(shown: PdfReader, fresh: PdfReader, sheets: list[_Sheet], machine_fonts: bool) -> str:
    """Why an honest file might be drawn otherwise. The file's own word is all there is, so it earns no pass."""
    if machine_fonts and _fonts(shown) != _fonts(fresh):
        return "Its script needs the fonts of the machine that prints it, and this machine has others"
    for key, maker in (("/Creator", "Typst"), ("/Keywords", "matplotlib")):
        named, own = (str(entry(pdf.trailer, "/Info", key) or "") for pdf in (shown, fresh))
        if named.startswith(maker) and own and named != own:
            return f"The file names {quoted(named)} and this machine has {quoted(own)}"
    if len(sheets) == len(fresh.pages) == len(shown.pages) and all(s.is_rewritten for s in sheets):
        return "Another program has written every sheet anew"
    return ""


def _fonts(pdf: PdfReader) -> set[tuple[str, str]]:
    """A font that only this machine has, or has in another edition, makes other subsets."""
    digests = Digests()
    fonts = (font for page in pdf.pages for font in (entry(page, "/Resources", "/Font") or {}).values())
    named = ((str(entry(font, "/BaseFont")).rpartition("+")[2], font) for font in fonts)
    return {(name, "" if name.startswith(("Libertinus", "NewCM")) else digests.of(font)) for name, font in named}


def _other_figures(shown: PdfReader, fresh: PdfReader) -> Iterator[str]:
    """Other software breaks lines and sheets elsewhere, and leaves the figures as they are, but for a plot's ticks."""
    one, other = (set(_FIGURE.findall(" ".join(page.extract_text() for page in pdf.pages))) for pdf in (shown, fresh))
    other_ticks = entry(shown.trailer, "/Info", "/Keywords") != entry(fresh.trailer, "/Info", "/Keywords")
    for figures, text in ((one - other, "reads {}, which its record does not give"), (other - one, "lacks {}")):
        if kept := sorted(item for item in figures if not (other_ticks and _TICK.fullmatch(item.replace(".", "")))):
            yield text.format(", ".join(kept[:LISTED]))


def _labels(pdf: PdfReader) -> set[str]:
    """The words that a reader shows beside the pages."""

    def titles(items: Sequence[Any]) -> Iterator[str]:
        for item in items:
            yield from titles(item) if isinstance(item, list) else [str(item.title)]

    return {*titles(pdf.outline), str(entry(pdf.trailer, "/Info", "/Title") or "")} - {""}


def _compare(shown: PdfReader, fresh: PdfReader, machine_fonts: bool, found: PageFindings, digests: Digests) -> None:
    found.changes += _other_settings(shown, fresh, digests)
    if labels := sorted(_labels(shown) - _labels(fresh)):
        found.not_checked.append(f"A bookmark or title added after printing: {', '.join(map(quoted, labels[:3]))}.")
    sheets, count = list(_other_sheets(shown, fresh, digests)), len(shown.pages)
    if not sheets and count == len(fresh.pages):
        return
    cause = _other_software(shown, fresh, sheets, machine_fonts) if sheets else ""
    if cause and not any(sheet.is_added_to for sheet in sheets):
        found.changes += _other_figures(shown, fresh)
        found.compared = False
        found.not_checked.append(
            f"How it draws {numbered('sheet', [sheet.number for sheet in sheets])}, which differs from a fresh print. "
            f"{cause}, which may be the only cause. Only the verdict and the numbers in its text were compared, "
            "and not where they stand or whether they can be seen."
        )
        return
    if count != len(fresh.pages):
        found.changes.append(f"has {count} sheet{'s' * (count != 1)}, but its record prints {len(fresh.pages)}")
        sheets = sheets[:1]
    found.changes += islice((text for sheet in sheets for text in islice(_difference(sheet), 3)), LISTED)


def _weigh(pdf: PdfReader, digests: Digests) -> int:
    for page in pdf.pages:
        digests.count(bytes(1000))
        content_of(page, digests)
        digests.of(entry(page, "/Resources"))
    return digests.size


def _is_sound(content: bytes, shown: PdfReader) -> bool:
    """Each program repairs a damaged file in its own way, and so may show other pages than we read."""
    try:
        strictly = read_pdf(content, strict=True)
        _weigh(strictly, Digests())
        is_counted = entry(strictly.root_object, "/Pages", "/Count") == len(shown.pages)
    except Exception:
        return False
    return is_counted and bool(re.search(rb"startxref\s+\d+\s+%%EOF[\s\0]*\Z", content[-2048:]))


def first_sheet_text(content: bytes) -> str:
    """Its foot names the form of the report. Whatever keeps it from being read is reported with the findings."""
    try:
        page, digests = read_pdf(content).pages[0], Digests(2**23)
        content_of(page, digests)
        digests.of(entry(page, "/Resources"))
        return page.extract_text()
    except Exception:
        return ""


def pdf_findings(content: bytes, fresh_content: bytes | None, machine_fonts: bool = False) -> PageFindings:
    """Without a fresh print, only what was added to the file is found."""
    found = PageFindings()
    if content == fresh_content:
        return found
    fresh = None if fresh_content is None else read_pdf(fresh_content)
    digests = Digests(_ROOM_UNPRINTED if fresh is None else 4 * _weigh(fresh, Digests()) + 2**22)
    try:
        shown = read_pdf(content)
        _weigh(shown, digests)
        additions(shown, found, digests)
        if fresh is None:
            return found
        _compare(shown, fresh, machine_fonts, found, digests)
    except TooLarge:
        found.changes.append("holds far more than its record prints")
    except Exception as error:  # pypdf raises many kinds on a damaged file.
        found.changes.append(f"cannot be read, as the PDF is damaged: {quoted(error)}")
    if found.changes:
        return found
    if not _is_sound(content, shown):
        found.compared = False
        found.not_checked.append("What a PDF reader shows: the file is damaged, and each repairs it in its own way.")
    elif found.compared:
        found.remarks.append("The file was saved again after printing. What fireclause printed is unchanged.")
    return found
