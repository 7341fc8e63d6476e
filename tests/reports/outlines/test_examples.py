"""The shipped examples as calculation sheets: complete, in order, and of a length that a checker will read."""

import io
import re

import pytest
from pypdf import PdfReader
from support import EXAMPLES, ROOT, example_run
from support import example_sheet as sheet_of

import fireclause
from fireclause.reports.document import Equation, Maths, Paragraph, StepBlock, Table, Words, all_blocks
from fireclause.reports.formats import document_of, render
from fireclause.reports.outlines.context import all_steps, nodes_of
from fireclause.reports.printers.text import document_text
from fireclause.reports.wrapping import columns
from fireclause.schema.notation import number_text

every_example = pytest.mark.parametrize("case", EXAMPLES, ids=lambda case: case.stem)


def record_of(case):
    return example_run(case).record


def example(name):
    return ROOT / "examples" / f"{name}.yaml"


def text_of(document):
    return " ".join(document_text(document, 4000).split())


def blocks_of(sections):
    return list(all_blocks([block for section in sections for block in section.blocks]))


def spans_of(block):
    if isinstance(block, Table):
        return [span for row in block.rows for cell in row.cells for span in cell]
    if isinstance(block, Equation):
        return block.sides
    return block.spans if isinstance(block, Paragraph) else []


def targets_of(spans):
    named = [(span, node) for span in spans if isinstance(span, Maths) for node in nodes_of(span.node)]
    return {span.anchors[node.name] for span, node in named if node.name in span.anchors}


def places_of(blocks):
    """Each step's anchor and number, with the anchors of the values that it prints."""
    for block in blocks:
        if isinstance(block, StepBlock):
            for inner in block.blocks:
                yield from places_of(getattr(inner, "blocks", []))
            yield block.anchor, block.number, targets_of([span for inner in block.blocks for span in spans_of(inner)])
        elif isinstance(block, Table):
            for row in (row for row in block.rows if row.anchor):
                spans = [span for cell in row.cells for span in cell]
                spans += [span for detail in row.details for span in spans_of(detail)]
                yield row.anchor, getattr(row.cells[0][0], "text", ""), targets_of(spans)


def chapters_of(document):
    return [block for section in document.body for block in section.blocks]


def stands_alone(number, text):
    """The pattern starts with the number, which makes the search a hundred times as fast."""
    return number in text and re.search(rf"{re.escape(number)}(?<![\d.].{{{len(number)}}})(?!\.?\d)", text)


@every_example
def test_every_number_is_on_the_sheet(case):
    text = text_of(sheet_of(case))
    for step in all_steps(record_of(case).steps):
        if isinstance(step.value, float):
            forms = [number_text(step.value, figures) for figures in range(4, 10)]
            forms += [f"{step.value:.2f}", number_text(step.value, 1)] * step.is_utilisation
            assert any(stands_alone(form, text) for form in forms), step.name


@every_example
def test_every_reference_is_on_the_sheet(case):
    record, index = record_of(case), sheet_of(case).body[-1]
    lines = [
        "".join(getattr(span, "text", span) for span in row.cells[0]) for table in index.blocks for row in table.rows
    ]
    refs = {part.ref for step in all_steps(record.steps) for part in (step, *step.workings, *step.limits)}
    for ref in filter(None, refs | {clause.ref for clause in record.clauses.values()}):
        document = max((name for name in record.editions if ref.startswith(name)), key=len, default=ref.split(", ")[0])
        place = ref.removeprefix(document).lstrip(", ")
        assert any(line.startswith(document) and place in line for line in lines), ref


@every_example
@pytest.mark.parametrize("full", [False, True])
def test_no_value_is_used_before_it_is_shown(case, full):
    histories = tuple(step.name for step in all_steps(record_of(case).steps) if step.kind == "history")
    shown = set()
    for anchor, _, used in places_of(chapters_of(sheet_of(case, full=full))):
        assert anchor not in shown
        shown.add(anchor)
        # The change of a history reads the history itself, one step back.
        assert not {other for other in used - shown if not other.endswith(histories)}, anchor


@every_example
@pytest.mark.parametrize("form", [{}, {"short": True}, {"full": True}], ids=["default", "short", "full"])
def test_every_link_lands_and_the_text_keeps_to_its_width(case, form):
    document = sheet_of(case, **form)
    spans = [span for block in blocks_of(document.summary + document.body) for span in spans_of(block)]
    targets = targets_of(spans) | {span.target for span in spans if isinstance(span, Words) and span.target}
    assert targets <= {anchor for anchor, _, _ in places_of(chapters_of(document))}
    lines = document_text(document, 80).splitlines()
    assert max(map(columns, lines)) <= 80 and lines[-1].startswith("Verdict: ")


@every_example
def test_steps_have_the_same_numbers_in_every_form(case):
    names = {step.name for step in record_of(case).steps}
    default, short, full = (
        {anchor: number for anchor, number, _ in places_of(chapters_of(sheet_of(case, **form))) if anchor in names}
        for form in ({}, {"short": True}, {"full": True})
    )
    assert all(default.values()) and len(set(default.values())) == len(default)
    assert default == full and short.items() <= default.items()


@pytest.mark.parametrize(
    ("name", "most"), [("column", 5), ("stainless_column", 8), ("composite_beam", 8), ("floor_zones/zone_b", 9)]
)
def test_the_number_of_sheets(name, most):
    record = record_of(example(name))
    default, short = (len(PdfReader(io.BytesIO(render(record, ".pdf", short))).pages) for short in (False, True))
    assert default <= most and short <= 2


def test_the_column_reads_in_an_engineers_order_and_words():
    document = sheet_of(example("column"))
    titles = ["Member", "Actions", "Fire", "Temperatures", "Classification", "Resistance", "Verification"]
    assert [section.title for section in document.body[:7]] == titles
    text = text_of(document).partition("Index of clauses ─")[0]
    assert "rolled I-section" in text and "ψ2" in text and "utilisation 0.52" in text
    assert not re.search(r"rolled_I|psi_2|span load|\bcolumn\.\w|\bsection\.\w", text)
    written_out = blocks_of(sheet_of(example("column"), full=True).body)
    assert {"column.chi_z_fi", "section.A_r"} <= {block.name for block in written_out if isinstance(block, StepBlock)}


def test_the_short_form_keeps_the_section_factor_and_the_buckling_length():
    shown = {anchor for anchor, _, _ in places_of(chapters_of(sheet_of(example("column"), short=True)))}
    assert {"heating.section_factor", "column.L_fi", "column.N_b_fi_t_Rd"} <= shown and "section.A_r" not in shown


def test_the_floor_follows_the_steps_of_its_guide():
    case = example("floor_zones/zone_b")
    refs = {step.name: step.ref for step in record_of(case).steps}
    resistance = next(section for section in sheet_of(case).body if section.title == "Resistance")
    found = [re.search(r"step ([3-8])$", refs.get(anchor, "")) for anchor, _, _ in places_of(resistance.blocks)]
    steps = [int(match[1]) for match in found if match]
    assert steps == sorted(steps) and {5, 6, 7} <= set(steps)


def test_a_repeated_derivation_is_a_column():
    text = text_of(sheet_of(example("composite_beam")))
    assert text.count("exp(φ / 10)") == 1 and "For θ_w,plate For θ_2,plate" in text
    assert text_of(sheet_of(example("composite_beam"), full=True)).count("exp(φ / 10)") == 3


def test_the_plot_marks_the_failure_temperature_and_the_required_time():
    result = fireclause.run(example("column"), find=["member.utilisation", "member.theta_fail"])
    chapter = next(section for section in document_of(result.record).body if section.title == "Temperatures")
    marks = [(mark.x, mark.y) for mark in chapter.blocks[-1].marks]
    assert marks == [(None, result["member.theta_fail"].magnitude), (90, None)]


def test_what_a_search_finds_is_rounded():
    record = fireclause.run(example("column"), find=["member.d_p_required"]).record
    assert not re.search(r"\d\.\d{5,} mm|1\.0000", text_of(document_of(record)))


def test_an_audit_cites_the_steps_of_its_calculation():
    audit = fireclause.audit(ROOT / "examples" / "audits" / "sci_stainless_column.yaml").record
    document = document_of(audit)
    numbers = {anchor: number for anchor, number, _ in places_of(chapters_of(document))}
    cited = [row.cells[0][0].text for row in document.summary[0].blocks[0].rows]
    assert cited == [numbers.get(finding.name, "") for finding in audit.findings] and any(cited)
