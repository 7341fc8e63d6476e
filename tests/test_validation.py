"""The validation and coverage pages are true, and current."""

import sys

import pytest
from support import ROOT
from typer.testing import CliRunner

from fireclause.cli.commands import app
from fireclause.engine.review import clause_files

sys.path.insert(0, str(ROOT / "validation"))
import coverage_page  # noqa: E402
import published_tables  # noqa: E402
import reach  # noqa: E402
import worked_examples  # noqa: E402

STALE = "Run 'python validation/make_pages.py'."


def assert_published(section):
    assert not section.faults
    assert section.text in (ROOT / "docs" / "validation.md").read_text("utf-8"), STALE


@pytest.mark.parametrize("path", worked_examples.paths(), ids=lambda path: path.stem)
def test_a_worked_example(path):
    assert_published(worked_examples.compare(path))


@pytest.mark.parametrize("compare", published_tables.COMPARISONS, ids=lambda compare: compare.__name__)
def test_a_published_table(compare):
    assert_published(compare())


def test_check_passes_and_its_examples_reach_every_clause_and_branch_as_the_coverage_page_says(monkeypatch):
    clauses, reached, problems_of = reach.library_clauses(), reach.Reach(), clause_files.example_problems

    def watched(clause):
        with reach.watching(reached):
            return list(problems_of(clause))

    monkeypatch.setattr(clause_files, "example_problems", watched)
    done = CliRunner().invoke(app, ["check"])
    assert (done.exit_code, done.stderr) == (0, ""), done.output
    assert [line for clause in clauses for line in reached.missed(clause)] == []
    monkeypatch.setattr(reach, "measure", lambda _: reached)
    assert (ROOT / "docs" / "coverage.md").read_text("utf-8") == coverage_page.page(), STALE
