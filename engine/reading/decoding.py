"""From bytes to text: read right, refused with the line, or read on an assumption that is then told."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from ..errors import InputError, Location, Problem
from .code_pages import ODD_AS_UTF8, foreign_at, is_partly_utf8, wide_encoding

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
]
_SAVE = "Save the file as UTF-8 text; in Excel, as 'CSV UTF-8' or .xlsx."
_SAVE_OR_NAME = f"{_SAVE} Or, where a case reads it, name its code page there, as in 'encoding: cp1251'."
_ADDED_IN_ASCII = re.compile(rb"[\t -~]{8}\r?\n\Z")
_SHOWN_AROUND = 30


class Decoded(NamedTuple):
    text: str
    assumed: str = ""
    """What the user must be told, where the bytes do not settle the encoding."""


def _with_plain_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _place(text: str, at: int, name: str = "") -> Location:
    before = _with_plain_ends(text[:at])
    left = before[-_SHOWN_AROUND:].rpartition("\n")[2].lstrip("\ufeff")
    shown = left + re.split("[\r\n]", text[at : at + _SHOWN_AROUND])[0]
    return Location(name, before.count("\n") + 1, len(left), 1, "".join(c if c.isprintable() else " " for c in shown))


def _refusal(text: str, at: int, name: str, cause: str, remedy: str) -> InputError:
    return InputError(Problem(cause, remedy, location=_place(text, at, name)))


def _assumption(text: str, at: int, encoding: str, remedy: str) -> str:
    place = _place(text, at)
    return f"Its encoding is assumed to be {encoding}, so line {place.line} reads '{place.text.strip()}'. {remedy}"


def _strictly(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        at, title = error.start, encoding.upper().removesuffix("-LE").removesuffix("-BE")
        cause = f"the file is {title} text, but this line holds a byte that is not (0x{data[at]:02X})"
        remedy = "Type that character again, and save the file as UTF-8."
        if not encoding.startswith("utf"):
            cause, remedy = f"this line is not in {encoding}, the encoding that the case names", f"Mend that. {_SAVE}"
        elif error.end == len(data) and re.search("end of data|truncated", error.reason):
            cause = f"the file is {title} text, but ends in the middle of a character"
            remedy = "It may have been cut short. Copy or export it again."
        before = data[:at].decode(encoding, "replace")
        raise _refusal(
            before + data[at : at + 200].decode(encoding, "replace"), len(before), name, cause, remedy
        ) from None


def _as_western(data: bytes, name: str) -> Decoded:
    text = data.decode("cp1252", "replace")
    at = text.find("\ufffd") if "\ufffd" in text else foreign_at(text)
    if at is not None:
        cause = "this line is in an encoding that cannot be told: it is neither UTF-8 nor Western European"
        raise _refusal(text, at, name, cause, _SAVE_OR_NAME)
    # The signs of units are the same in most code pages, so any other character says more.
    telling = re.search(r"[^\x00-\x7f°²³µ±\xa0]", text) or re.search(r"[^\x00-\x7f]", text)
    remedy = (
        "If that is right, write 'encoding: cp1252' in the case. If not, name its code page so, or save it as UTF-8."
    )
    return Decoded(text, _assumption(text, telling.start() if telling else 0, "Windows-1252", remedy))


def _unmarked(data: bytes, name: str, named: str) -> Decoded:
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        if is_partly_utf8(data, named or "cp1252"):
            named = "utf-8"
        return Decoded(_strictly(data, name, named)) if named else _as_western(data, name)
    odd = None if text.isascii() else ODD_AS_UTF8.search(text)
    if odd and named and len(text) - len(text.encode("ascii", "ignore")) <= 2 and odd[0] != "\ufffd":
        return Decoded(_strictly(data, name, named))
    remedy = "If that is wrong, type it again and save the file as UTF-8."
    return Decoded(text, _assumption(text, odd.start(), "UTF-8", remedy) if odd and named != "utf-8" else "")


def _refuse_mixed(data: bytes, name: str, encoding: str) -> None:
    """As where one program added lines to the file of another."""
    is_wide = encoding.startswith(("utf-16", "utf-32"))
    if is_wide and _ADDED_IN_ASCII.search(data[-10:]):
        text = data.decode(encoding, "replace")
        raise _refusal(text, text.rfind("\n") + 1, name, "from this line on, the file is in another encoding", _SAVE)
    if not is_wide and b"\0" in data:
        cause = "this is not a text file in an encoding that can be told: this line holds a zero byte"
        at = data.index(0)
        raise InputError(Problem(cause, _SAVE, location=Location(name, len(data[: at + 1].splitlines()))))


def decoded_as_written(data: bytes, name: str, code_page: str = "") -> Decoded:
    """`code_page` serves for bytes that are not Unicode."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), "") or wide_encoding(data)
    _refuse_mixed(data, name, encoding)
    text, assumed = Decoded(_strictly(data, name, encoding)) if encoding else _unmarked(data, name, code_page)
    if "\0" in text:
        raise _refusal(text, text.index("\0"), name, "this is not a text file in an encoding that can be told", _SAVE)
    # Files that were joined keep a mark at the start of each part.
    return Decoded(_with_plain_ends(text).replace("\n\ufeff", "\n").lstrip("\ufeff").rstrip("\x1a"), assumed)


def decoded(data: bytes, name: str, code_page: str = "") -> Decoded:
    """With accents joined to their letters, so that a mark from a Mac equals the one typed in the case."""
    text, assumed = decoded_as_written(data, name, code_page)
    return Decoded(unicodedata.normalize("NFC", text), assumed)
