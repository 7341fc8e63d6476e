"""Every clause of the library and every example, in text, HTML, Markdown and Word."""

import html
import io
import re
import zipfile
from collections import defaultdict
from dataclasses import replace

import pytest
from lxml import etree
from markdown_it import MarkdownIt
from support import COLUMN, EXAMPLES, ROOT, example_run, example_sheet, run_own

import fireclause
from fireclause.engine.browsing.reference import describe
from fireclause.engine.resolving.case_library import open_library
from fireclause.reports.document import Document, Equation, Maths, Paragraph, Plot, Section, StepBlock, VerdictBlock
from fireclause.reports.formats import document_of
from fireclause.reports.outlines.context import symbol
from fireclause.reports.outlines.derivation import grid_table
from fireclause.reports.printers.html import fragment_html
from fireclause.reports.printers.markdown import markdown_text
from fireclause.reports.printers.text import document_text
from fireclause.reports.printers.word import word_bytes


def seen_in_html(page):
    return html.unescape(re.sub("<[^>]*>", "", page))


def seen_in_markdown(document):
    return seen_in_html(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(markdown_text(document)))


def seen_in_word(document):
    body = zipfile.ZipFile(io.BytesIO(word_bytes(document)))
    parts = (etree.fromstring(body.read(f"word/{part}.xml")) for part in ("header1", "document"))
    return "".join(etree.tostring(part, method="text", encoding="unicode") for part in parts)


READERS = {
    "text": lambda document: document_text(document, 4000),
    "html": lambda document: seen_in_html(fragment_html(document)),
    "markdown": seen_in_markdown,
    "word": seen_in_word,
}


def squeezed(text):
    return "".join(text.split())


def missing(document, reader, wanted):
    seen = squeezed(READERS[reader](document))
    return [text for text in wanted if squeezed(text) not in seen]


def clause_block(page):
    blocks = [grid_table(page.table)] if page.table else []
    for line in page.rule + page.limits:
        blocks.append(Paragraph([line.label, " ", Maths(line.condition) if line.condition else "", " ", line.text]))
        if line.expression:
            blocks.append(Equation(symbol(page.symbol), [Maths(line.expression)]))
    blocks += [Paragraph([symbol(page.symbol), " ", page.help]), Paragraph([page.note])]
    return StepBlock(page.title, page.name, page.ref, page.name, blocks)


def numbers_in(node):
    if node:
        yield from re.findall(r"^\d{1,4}(?:\.\d+)?$", node.text) if node.op == "number" else ()
        for argument in node.args:
            yield from numbers_in(argument)


@pytest.fixture(scope="module")
def groups():
    library, pages = open_library(), defaultdict(list)
    for clause in map(library.clause, library.names()):
        pages[clause.group].append(describe(clause))
    return pages


@pytest.mark.parametrize("reader", READERS)
def test_every_clause_shows_its_words_and_its_coefficients(groups, reader):
    assert sum(map(len, groups.values())) > 300
    verdict = VerdictBlock("none", "NO CHECK", "values only", "strong")
    for group, pages in groups.items():
        document = Document(group, [], verdict, [], [Section(group, [clause_block(page) for page in pages])], "")
        lines = [line for page in pages for line in page.rule + page.limits]
        wanted = [text for page in pages for text in (page.title, page.ref, page.help, page.note)]
        wanted += [
            number for line in lines for node in (line.condition, line.expression) for number in numbers_in(node)
        ]
        assert not missing(document, reader, wanted), group


@pytest.mark.parametrize("case", EXAMPLES, ids=lambda case: case.stem)
def test_every_example_shows_its_verdict_and_every_step(case):
    record = example_run(case).record
    document = example_sheet(case)
    if case != COLUMN:  # Drawing takes most of the time, and one plot is drawn like another.
        body = [replace(part, blocks=[b for b in part.blocks if not isinstance(b, Plot)]) for part in document.body]
        document = replace(document, body=body)
    wanted = [
        document.title,
        document.verdict.word,
        document.verdict.reason,
    ]
    wanted += [step.title for step in record.steps if step.weight != "bookkeeping"]
    for reader in READERS:
        assert not missing(document, reader, wanted), reader


@pytest.mark.parametrize("reader", READERS)
def test_audits_and_comparisons_print_too(reader):
    audit = fireclause.audit(ROOT / "examples" / "audits" / "sci_stainless_column.yaml")
    comparison = fireclause.compare(COLUMN, annexes=["DE", "FR"])
    assert not missing(document_of(audit.record), reader, ["FOUND", "Claimed", "Inherited by"])
    assert not missing(document_of(comparison.record), reader, ["Comparison", "Germany", "France"])


@pytest.mark.parametrize("reader", READERS)
def test_markup_in_a_title_a_project_field_a_note_and_a_reason_stays_text(reader):
    markup = "<b>a</b> &lt; [b](c) ![d](e) *f* `g` | $h$ </w:t> {{ 7 }} \\"
    title, client, note, reason = (f"# {field} {markup}" for field in ("title", "client", "note", "reason"))
    clauses = """
        a: {input: A ratio.}
        b: {formula: 2 * a, scope: [{holds: a <= 1}]}
    """
    case = {"title": title, "project": {"client": client}, "notes": note, "accept": {"x.a": reason}}
    document = document_of(run_own(clauses, {"a": "2"}, "b", **case).record)
    assert not missing(document, reader, [title, client, note, reason])
