"""A calculation as the page shows it: the answer first, and in plain words."""

import re
from dataclasses import replace

from ..engine.browsing.plain import in_plain_words
from ..engine.library.in_force import Library
from ..reports.document import Block, Document, Isotherms, Paragraph, Plot, Section, Span, Table, Words, all_blocks
from ..reports.formats import document_of
from ..reports.outlines.context import Context, anchor_for
from ..reports.outlines.member import in_practice
from ..reports.outlines.summary import HOW_TO_ACCEPT, MODES, WARNINGS
from ..reports.printers.html import fragment_html
from ..schema.record import Record, Step
from .page_parts import Data, kept_plot_svg, symbol_html

CRITICAL = "Critical temperature"
_DOTTED = re.compile(r"[a-z]\.[A-Za-z]")
# By the endings of their names, the preferred one first.
_FIGURES = {
    CRITICAL: (".theta_fail", ".theta_a_cr"),
    "Steel temperature": ("heating.theta_a_max",),
    "Lower flange": ("composite_beam.theta_1",),
    "Web": ("composite_beam.theta_w",),
    "Upper flange": ("composite_beam.theta_2",),
    "Section factor": ("heating.section_factor",),
    "Protection": ("protection.d_p", "protection.kind"),
    "Design fire load": ("fire_load.q_f_d",),
    "Factor for fire-fighting measures": ("fire_load.delta_n",),
}


def key_figures(record: Record) -> dict[str, Step]:
    single = [step for step in reversed(record.steps) if step.value is not None and step.at_minutes is None]
    found: dict[str, Step] = {}
    for label, endings in _FIGURES.items():
        for step in (step for ending in endings for step in single if step.name.endswith(ending)):
            if step.name != "protection.kind" or step.value == "none":
                found.setdefault(label, step)
    return found


def _answer_first(document: Document, with_plots: bool) -> Document:
    """Plots move to the top. Isotherms are repeated there, since they also belong to their step."""
    blocks = [block for section in document.body for block in section.blocks]
    plots = sorted((b for b in blocks if isinstance(b, Plot)), key=lambda plot: not plot.axis.endswith("[°C]"))
    pictures: list[Block] = [
        *plots * with_plots,
        *(block for block in all_blocks(blocks) if isinstance(block, Isotherms)),
    ]
    leading = [section for title in (MODES, WARNINGS) for section in document.summary if section.title == title]
    others = [section for section in document.summary if section.title not in (MODES, WARNINGS)]
    return replace(
        document,
        summary=[*leading, *[Section("", pictures)] * bool(pictures), *others],
        body=[replace(s, blocks=[b for b in s.blocks if not isinstance(b, Plot)]) for s in document.body],
    )


def _reword(document: Document, library: Library) -> None:
    def worded(text: str) -> str:
        """Spans run together, so the spaces at their ends stay."""
        if text.startswith(HOW_TO_ACCEPT):
            return "To go on past a limit, give your reason under “Scope limits”, at the end of the form."
        core = text.strip()
        return text.replace(core, in_plain_words(core, library)) if _DOTTED.search(core) else text

    def plain(span: Span) -> Span:
        if isinstance(span, Words):
            return replace(span, text=worded(span.text))
        return worded(span) if isinstance(span, str) else span

    for block in all_blocks([block for section in (*document.summary, *document.body) for block in section.blocks]):
        if isinstance(block, Paragraph):
            block.spans = list(map(plain, block.spans))
        elif isinstance(block, Table):
            for row in block.rows:
                row.cells = [list(map(plain, cell)) for cell in row.cells]


def result_of(record: Record, library: Library, with_plots: bool = True) -> Data:
    document, context = _answer_first(document_of(record), with_plots), Context.of(record)
    _reword(document, library)
    passed = {check.name: check.passed for check in record.checks}
    labels = {step.name: label for label, step in key_figures(record).items()}
    steps = [
        step.model_dump(include={"name", "title", "unit", "ref", "origin", "override"})
        | {
            "symbol_html": symbol_html(step.symbol),
            "anchor": anchor_for(step.name),
            "shown": "a list" if step.listing else "over time" if step.series else context.value(step),
            "ratio": step.value if isinstance(step.value, float) and step.name in context.utilisations else None,
            "passed": passed.get(step.name),
            "asked": step.name in record.results,
            "main": step.weight == "main" and step.origin == "clause" and step.at_minutes is None,
            "figure": labels.get(step.name, ""),
            "in_practice": in_practice(step, record) if step.name in record.results else "",
            "claimable": step.origin != "given" and step.at_minutes is None and step.value is not None,
        }
        for step in record.steps
        if step.kind != "limits"
    ]
    return {
        "verdict": record.verdict,
        "word": document.verdict.word,
        "reason": in_plain_words(document.verdict.reason, library),
        "steps": steps,
        "figures": list(labels),
        "notices": [n.model_dump() | {"message": in_plain_words(n.message, library)} for n in record.warnings],
        "sheet_html": fragment_html(document, "sheet-", kept_plot_svg),
    }
