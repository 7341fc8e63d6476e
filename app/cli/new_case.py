"""The inputs that a case needs, written as a commented file to fill in."""

import json
import textwrap
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ..engine.errors import Unreadable
from ..engine.reading.givens import read_value
from ..engine.resolving.case import Case
from ..schema.reference import InputNeeded

KIND = "member.kind"
_HINT = """\
# Fill in the empty values, each with its unit. A line that starts with # is optional and shows its default,
# or is needed only for some choices."""
_HEAD = """\
format: 1
title:
project: {job: "", name: "", client: "", made_by: "", checked_by: "", revision: "", date: ""}"""

_MORE = "# Some choices need more values. 'fireclause run' names them; 'new' writes them with --set NAME=CHOICE."


def _yaml(value: Any) -> str:
    plain = isinstance(value, str) and value[:1].isalnum() and not any(mark in value for mark in ":#\n")
    return value if plain else json.dumps(value, ensure_ascii=False)


def _can_be_typed(default: str, field: InputNeeded, case: Case) -> bool:
    try:
        read_value(default, case.library.clause(field.name).type)
    except Unreadable:
        return False
    return True


def _input_lines(field: InputNeeded, case: Case) -> Iterator[str]:
    key = field.name.partition(".")[2]
    remark, default = f"{field.title} ({field.expects}). {field.help}".strip(), field.default
    if default and not _can_be_typed(default, field, case):
        remark, default = f"{remark} If left out: {default}.", ""
    yield from textwrap.wrap(remark, 110, initial_indent="    ## ", subsequent_indent="    ## ")
    if field.name in case.file.given:
        yield f"    {key}: {_yaml(case.file.given[field.name])}"
    else:
        yield f"    {key}:" if field.required else f"    # {key}: {default}".rstrip()


def _claim_lines(case: Case) -> Iterator[str]:
    from ..engine.browsing.needs import claimable

    yield "# Uncomment each value that the calculation prints, and type it as printed: same digits, same unit."
    yield "claimed:"
    for clause in claimable(case.library, case.file.find, case.values):
        yield " ".join(
            [f"  # {clause.name}:".ljust(44), f"## {clause.spec.title} ({clause.expects})".replace("\n", " ")]
        )
    yield "  # verdict:".ljust(44) + " ## pass or fail"


def _short_line(field: InputNeeded, case: Case, condition: str) -> str:
    key, clause = field.name.partition(".")[2], case.library.clause(field.name)
    default = field.default if field.default and _can_be_typed(field.default, field, case) else ""
    if field.name in case.file.given:
        line = f"    {key}: {_yaml(case.file.given[field.name])}"
    else:
        line = f"    {key}:" if field.required else f"    # {key}: {default}".rstrip()
    expects = f"such as {next(iter(field.choices))}" if len(clause.type.choices or ()) > 30 else field.expects
    expects = "such as [12.5 mm, 15 mm, 20 mm]" if field.name == "protection.thicknesses" else expects
    expects = "" if field.name == KIND and KIND in case.values else f" ({' '.join(expects.split())})"
    return f"{line.ljust(30)} ## {field.title}{expects}" + f", {condition}" * bool(condition)


def case_text(case: Case, for_audit: bool, every_input: bool) -> str:
    from .new_inputs import all_fields, usual_fields

    short = not every_input
    fields, conditions = usual_fields(case) if short else (all_fields(case), {})
    groups = list(dict.fromkeys(field.name.partition(".")[0] for field in fields))
    fields.sort(key=lambda field: (groups.index(field.name.partition(".")[0]), not (short or field.required)))
    undecided = KIND not in case.values and any(field.name == KIND and field.required for field in fields)
    lines = ["# Name the kind of member, as in 'fireclause new column', to get all of its inputs."] * undecided
    lines += [_HINT, *[_MORE] * short]
    lines += [_HEAD, f"annex: {_yaml(case.file.annex)}" if case.file.annex else "# annex: FR"]
    lines += [f"clauses: {_yaml(case.file.clauses)}"] * bool(case.file.clauses) + ["given:"]
    for group, members in groupby(fields, key=lambda field: field.name.partition(".")[0]):
        lines.append(f"  {group}:")
        for field in members:
            lines += [_short_line(field, case, conditions.get(field.name, ""))] if short else _input_lines(field, case)
    lines += ["find:", *(f"  - {name}" for name in case.file.find)]
    return "\n".join([*lines, *(_claim_lines(case) if for_audit else ()), ""])
