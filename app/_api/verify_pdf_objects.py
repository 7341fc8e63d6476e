"""Reads a PDF in a form that stays the same when another program saves it again."""

import hashlib
import io
import logging
from collections.abc import Iterator
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import ContentStream, NameObject, NullObject, StreamObject

Operation = tuple[bytes, tuple[Any, ...]]

_PACKING = {"/Length", "/Filter", "/DecodeParms", "/DL"}
_RESOURCE_OF = {
    b"Tf": "/Font",
    b"Do": "/XObject",
    b"gs": "/ExtGState",
    b"cs": "/ColorSpace",
    b"CS": "/ColorSpace",
    b"scn": "/Pattern",
    b"SCN": "/Pattern",
    b"sh": "/Shading",
}
_UNPACKED = 256 * 2**20


class TooLarge(Exception):
    """The file unpacks to more than any print of its record."""


def read_pdf(content: bytes, strict: bool = False) -> PdfReader:
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    return PdfReader(io.BytesIO(content), strict=strict)


def entry(holder: Any, *keys: str) -> Any:
    """None where a key is absent or null."""
    for key in keys:
        holder = holder.get_object()
        if not isinstance(holder, dict) or key not in holder:
            return None
        holder = holder[key]
    return None if isinstance(holder := holder.get_object(), NullObject) else holder


def attached_files(pdf: PdfReader) -> Iterator[tuple[str, bytes]]:
    """Each file by its name, whether it hangs on the document, a page or an annotation."""
    waiting = [entry(pdf.root_object, "/Names", "/EmbeddedFiles"), entry(pdf.root_object, "/AF")]
    for page in pdf.pages:
        waiting += [entry(page, "/AF"), *(entry(note, "/FS") for note in entry(page, "/Annots") or ())]
    seen, size = set(), 0
    for item in waiting:
        if item is None or id(item := item.get_object()) in seen:
            continue
        seen.add(id(item))
        if isinstance(item, list):
            waiting += item
        elif isinstance(item, dict):
            waiting += [entry(item, "/Names"), entry(item, "/Kids")]
            for stream in (entry(item, "/EF", "/F"), entry(item, "/EF", "/UF")):
                if isinstance(stream, StreamObject) and id(stream) not in seen:
                    seen.add(id(stream))
                    if (size := size + len(stream.get_data())) > _UNPACKED:
                        raise TooLarge(f"its attachments unpack to more than {_UNPACKED // 2**20} MiB")
                    yield str(entry(item, "/UF") or entry(item, "/F") or "without a name"), stream.get_data()


class Digests:
    """Tells objects by their content, whatever their numbers and their compression."""

    def __init__(self, room: float = float("inf")) -> None:
        self.room, self.size = room, 0
        self._known: dict[int, tuple[Any, str]] = {}

    def count(self, data: bytes) -> bytes:
        self.size += len(data)
        if self.size > self.room:
            raise TooLarge
        return data

    def of(self, item: Any) -> Any:
        item = None if item is None else item.get_object()
        if isinstance(item, int | float):
            return round(float(item), 3)
        if not isinstance(item, dict | list):
            return None if isinstance(item, NullObject) else _plain(item)
        if id(item) not in self._known:
            self._known[id(item)] = item, "itself"
            if isinstance(item, list):
                parts = [self.of(part) for part in item]
            else:
                parts = [(str(key), self.of(item[key])) for key in sorted(item.keys() - _PACKING)]
            data = self.count(item.get_data()) if isinstance(item, StreamObject) else b""
            self._known[id(item)] = item, hashlib.sha256(ascii(parts).encode() + data).hexdigest()
        return self._known[id(item)][1]


def _plain(item: Any) -> Any:
    if isinstance(item, int | float):
        return float(item)
    if isinstance(item, list):
        return tuple(map(_plain, item))
    if isinstance(item, dict):
        return tuple((str(key), _plain(item[key])) for key in sorted(item))
    if isinstance(item, NameObject):
        return str(item)
    return bytes(item) if isinstance(item, bytes) else getattr(item, "original_bytes", None) or str(item)


def content_of(page: PageObject, digests: Digests) -> bytes:
    streams = entry(page, "/Contents")
    parts = streams if isinstance(streams, list) else [] if streams is None else [streams]
    return b"\n".join(digests.count(part.get_object().get_data()) for part in parts)


def operations(page: PageObject, digests: Digests) -> list[Operation]:
    """What the page draws, with each font, image and colour space by its content rather than its name."""
    found: list[Operation] = []
    contents = page.get_contents()
    for operands, operator in ContentStream(contents, page.pdf, "bytes").operations if contents is not None else ():
        values = list(_plain(operands))
        for at, name in enumerate(operands if operator in _RESOURCE_OF else ()):
            if isinstance(name, NameObject):
                resource = entry(page, "/Resources", _RESOURCE_OF[operator], name)
                values[at] = str(name) if resource is None else digests.of(resource)
        is_tag = operator in (b"BMC", b"BDC", b"EMC") and values[:1] != ["/OC"] and "/ActualText" not in str(values)
        if operator == b"Q" and found[-1:] == [(b"q", ())]:
            found.pop()
        elif not is_tag and (operator, values) != (b"cm", [1, 0, 0, 1, 0, 0]):
            found.append((operator, tuple(values)))
    return _unwrapped(found)


def _unwrapped(drawn: list[Operation]) -> list[Operation]:
    """Programs save the graphics state before a page's content, and restore it after."""
    opened, closes = [], {}
    for at, (operator, _) in enumerate(drawn):
        if operator == b"q":
            opened.append(at)
        elif operator == b"Q" and opened:
            closes[opened.pop()] = at
    depth = 0
    while closes.get(depth) == len(drawn) - 1 - depth:
        depth += 1
    return drawn[depth : len(drawn) - depth]


def same_operation(one: Operation, other: Operation) -> bool:
    """To the digits that another program keeps; a point of a path may be rounded the other way."""
    within = 0.011 if one[0] in (b"m", b"l", b"c", b"re") else 0.001
    return one == other or (one[0] == other[0] and _close(one[1], other[1], within))


def _close(one: Any, other: Any, within: float) -> bool:
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(_close(a, b, within) for a, b in zip(one, other, strict=True))
    return abs(one - other) < within if isinstance(one, float) and isinstance(other, float) else bool(one == other)
