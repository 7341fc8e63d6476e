"""A record, an audit, a comparison or a building, in any of the formats."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, TypeAlias

from ..schema.base import Published
from ..schema.record import Record
from .document import Document
from .outlines.calculation import outline
from .outlines.context import Context

if TYPE_CHECKING:
    from ..schema.audit import Audit
    from ..schema.building import BuildingComparison, BuildingRecord
    from ..schema.comparison import Comparison

Reportable: TypeAlias = "Record | Audit | Comparison | BuildingRecord | BuildingComparison"
ENDINGS = (".html", ".pdf", ".md", ".docx", ".json")


def _other_outline(subject: Reportable, short: bool, full: bool) -> Document:
    """Of all but a single calculation, which starts sooner without these imports."""
    from ..schema.audit import Audit
    from ..schema.building import BuildingComparison, BuildingRecord
    from .outlines.audit import audit_outline
    from .outlines.building import building_outline
    from .outlines.building_comparison import building_comparison_outline
    from .outlines.comparison import comparison_outline

    if isinstance(subject, Audit):
        return audit_outline(subject, short, full)
    if isinstance(subject, BuildingRecord):
        return building_outline(subject, short, full)
    if isinstance(subject, BuildingComparison):
        return building_comparison_outline(subject)
    assert not isinstance(subject, Record)
    return comparison_outline(subject, short, full)


def document_of(subject: Reportable, short: bool = False, full: bool = False) -> Document:
    if isinstance(subject, Record):
        document = outline(Context.of(subject, full), short)
    else:
        document = _other_outline(subject, short, full)
    return replace(document, colophon=document.colophon + ", short form" * short + ", full form" * full)


def render(subject: Reportable, ending: str, short: bool = False, full: bool = False) -> bytes:
    return (
        subject.as_json().encode() if ending == ".json" else printed(document_of(subject, short, full), subject, ending)
    )


def printed(document: Document, subject: Published, ending: str) -> bytes:
    """Each printer is imported only when it is wanted: they bring heavy libraries."""
    if ending == ".json":
        return subject.as_json().encode()
    if ending == ".html":
        from .printers.html import page_html

        return page_html(document, subject).encode()
    if ending == ".pdf":
        from .printers.pdf import pdf_bytes

        return pdf_bytes(document, subject)
    if ending == ".md":
        from .printers.markdown import markdown_text

        return markdown_text(document).encode()
    from .printers.word import word_bytes

    return word_bytes(document)
