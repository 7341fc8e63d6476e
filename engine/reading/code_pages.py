"""What bytes without a mark say about their encoding. Windows-1252 reads nearly any bytes, right or wrong."""

import codecs
import re
from contextlib import suppress

from ..errors import Unreadable, quoted

_SIGNS = frozenset("°ºª¹²³µ±×÷·«»‹›–—‘’“”„´…€£§†‡¡¿½¼¾®©™‰•ØøÞþ\xa0")
_AROUND_A_WORD = "«»‹›–—‘’“”„…¡¿\xa0"
_COMMON_LETTERS = frozenset("äöüÄÖÜßåÅæÆéèà")
_RARE = frozenset("¤¦¨¬¯¸ƒˆ˜\ufffd")
# Not a word in capitals that ends in Ã before a closing mark.
_WESTERN_AS_UTF8 = re.compile(
    rb"(?!(?<=[A-Z\xc7])\xc3[\x85\x92\x94\xa0\xbb](?![A-Za-z]))[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]"
)
_WORD_AS_UTF8 = re.compile(
    rb"(?:[\xce-\xd1][\x80-\xbf]){4}|(?:[\xe3-\xed][\x80-\xbf]{2}){2}|[a-z][\xc3-\xc5][\x80-\xbf][a-z]"
)
_SIGN_IN_A_WORD = re.compile(r"(?!m³)[A-Za-z][³£¥¾][a-z]{2}")
_NOT_BESIDE_CYRILLIC = "[¢-¦¨¬¯\u0100-\u024f]"
ODD_AS_UTF8 = re.compile(
    "[ÂÃ\x80-\x9f\u0250-\u02af\u0370-\u0373\u0500-\u05cf\u0700-\u07ff\ufffd](?:(?<![ÂÃ])|[\x80-\xbf])"
    f"|[\u0400-\u04ff]{_NOT_BESIDE_CYRILLIC}|{_NOT_BESIDE_CYRILLIC}[\u0400-\u04ff]"
)
"""What a few letters of a code page come to where they happen to be valid UTF-8, and the marks of earlier garbling."""

_CODE_PAGE = re.compile(r"cp(437|7\d\d|8[5-7]\d|9\d\d|125\d)|iso8859-\d+|koi8-.|mac-\w+|gb(k|18030)|euc_jp|utf-8")
_AS_WINDOWS_WRITES = {"gb2312": "gbk", "big5": "cp950", "shift_jis": "cp932", "euc_kr": "cp949", "iso8859-1": "cp1252"}


def code_page(name: str) -> str:
    """Python's name for it. Its other codecs are not encodings of text files."""
    with suppress(LookupError, ValueError):
        known = codecs.lookup(name).name
        if _CODE_PAGE.fullmatch(known := _AS_WINDOWS_WRITES.get(known, known)):
            return known
    remedy = "Write one such as cp1250, cp1251, cp1252, gbk, big5, shift-jis, euc-kr, koi8-r, mac-roman or cp850."
    raise Unreadable(f"{quoted(name)} is not a known code page", remedy)


def wide_encoding(data: bytes) -> str:
    """UTF-16 or UTF-32 without a mark: the one in which the signs and digits of any file come out as such."""
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be") if b"\0" in data[:4000] else ():
        head = data[:4000].decode(encoding, "replace")
        if "\0" not in head and len(head.encode("ascii", "ignore")) > len(head) / 4:
            return encoding
    return ""


def _is_foreign(run: re.Match[str]) -> bool:
    """A Western word has a few accented letters among plain ones. Another script gives whole words of them."""
    odd = [character for character in run[0] if character not in _SIGNS]
    if set(odd) <= _COMMON_LETTERS or len(set(odd)) < 2:
        return False
    if len(odd) >= 4 or not _RARE.isdisjoint(odd):
        return True
    beside = run.string[max(run.start() - 1, 0) : run.start()] + run.string[run.end() : run.end() + 1]
    return not any(map(str.isalpha, beside)) and (len(odd) == 3 or len(run[0].strip(_AROUND_A_WORD)) >= 4)


def foreign_at(western: str) -> int | None:
    """Where text that was read as Windows-1252 is in no Western language."""
    runs = filter(_is_foreign, re.finditer(r"[^\x00-\x7f]{2,}", western))
    found = next(runs, None) or _SIGN_IN_A_WORD.search(western)
    return found.start() if found else None


def is_partly_utf8(data: bytes, encoding: str) -> bool:
    """Of bytes that are not wholly UTF-8, and would else be read in this code page."""
    as_utf8 = data.decode("utf-8", "replace")
    strays = as_utf8.count("\ufffd")
    sound = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - strays
    if not sound or sound > 2 * strays:
        return bool(sound)
    if encoding == "cp1252" and _WESTERN_AS_UTF8.search(data):
        return sound >= strays or foreign_at(data.decode(encoding, "replace")) is None
    word = _WORD_AS_UTF8.search(data)
    line = word and data[data.rfind(b"\n", 0, word.start()) + 1 : word.end() + 200].partition(b"\n")[0]
    return bool(line and "\ufffd" not in line.decode("utf-8", "replace"))
