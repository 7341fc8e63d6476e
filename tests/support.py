"""What several test files share."""

import textwrap
from functools import lru_cache
from pathlib import Path

import yaml

import fireclause
from fireclause.reports.formats import document_of, render
from fireclause.reports.printers.html import fragment_html
from fireclause.reports.printers.text import document_text

ROOT = Path(__file__).parent.parent
COLUMN = ROOT / "examples" / "column.yaml"


def _is_a_single_case(path):
    """A building's case is whole only with its table."""
    data = yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return "find" in data and "member" not in data.get("table", {})


EXAMPLES = sorted(filter(_is_a_single_case, (ROOT / "examples").rglob("*.yaml")))


@lru_cache(maxsize=6)
def example_run(path):
    """Shared between tests, so leave it as it is."""
    return fireclause.run(path)


def example_sheet(path, short=False, full=False):
    """Shared too."""
    return _example_sheet(path, short, full)


@lru_cache(maxsize=8)
def _example_sheet(path, short, full):
    return document_of(example_run(path).record, short, full)


def clause_file(clauses):
    """A file of group x. Each clause is on one line or in a block, and gets a title and a reference."""
    lines = ["document: Test", "group: x", "clauses:"]
    for line in textwrap.dedent(clauses).strip().split("\n"):
        key, _, rest = line.partition(":")
        if line.startswith(" "):
            lines.append(f"  {line}")
        elif rest:
            lines.append(f"  {key}: {{title: {key}, ref: '1', {rest.strip()[1:]}")
        else:
            lines += [f"  {line}", f"    title: {key}", "    ref: '1'"]
    return "\n".join(lines) + "\n"


def own_case(clauses, given, find, **more):
    return {
        "format": 1,
        "clauses": ["rules"],
        "files": {"rules/x.yaml": clause_file(clauses)},
        "given": {name if "." in name else f"x.{name}": value for name, value in given.items()},
        "find": [f"x.{name}" for name in find.split()],
        **more,
    }


def run_own(clauses, given, find, **more):
    return fireclause.run(own_case(clauses, given, find, **more))


def all_steps(steps):
    for step in steps:
        yield step
        yield from all_steps(step.nested)


def record_text(record, *options, **more):
    return document_text(document_of(record), *options, **more)


def record_html(record):
    return render(record, ".html").decode()


def record_fragment(record):
    return fragment_html(document_of(record))
