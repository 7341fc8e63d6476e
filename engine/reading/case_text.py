"""The text of a case file, which may name its own code page."""

import re

from ..errors import InputError, Location, Unreadable
from .code_pages import code_page
from .decoding import decoded
from .documents import Document, read_yaml

_NAMED = re.compile(rb"""(?m)(?:^|\r)encoding *: *["']?([\w -]*\w)""")


def named_code_page(name: str, place: Location | None) -> str:
    try:
        return name and code_page(name)
    except Unreadable as error:
        raise InputError(error.at(place, "encoding")) from None


def case_document(data: bytes, file: str, short_name: str) -> Document:
    """What was assumed about its encoding becomes part of the case, so that it travels with the text."""
    named = _NAMED.search(data)
    page = named and named_code_page(named[1].decode(), Location(file, len(data[: named.end()].splitlines())))
    text, assumed = decoded(data, file, page or "")
    document = read_yaml(text, file)
    if assumed and isinstance(earlier := document.data.get("assumed_encodings") or {}, dict):
        document.data["assumed_encodings"] = earlier | {short_name: assumed}
    return document
