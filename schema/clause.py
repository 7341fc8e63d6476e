"""A clause file. docs/clauses.md explains each key."""

from typing import Literal

from pydantic import Field, PositiveFloat

from .base import Chapter, Model, Status, Verdict, Weight
from .solver import Solver

KINDS = ("input", "parameter", "formula", "cases", "table", "clock", "history", "solve", "solver", "modes")
"""The keys that hold a rule. A clause states one, or only limits."""


class Choice(Model):
    means: str = ""
    also: list[str] = Field(default=[], description="Other spellings.")
    gives: dict[str, dict[str, list[str]]] = Field(
        default={}, description="Spellings that also give another input, as {input: {its word: [spellings]}}."
    )


class OtherWords(Model):
    written: list[str] = Field(min_length=1, description="Words or phrases; {n} is any whole number.")
    means: str = Field(default="", description="What takes their place. Without it they are dropped.")


class NamePattern(Model):
    written: list[str] = Field(min_length=1, description="Templates, such as 'SHS {h}x{t}'.")
    least_ratios: dict[str, float] = Field(default={}, description="It matches only if each, such as h/t, is reached.")
    means: str | None = Field(default=None, description="The listed choice that it stands for.")
    row: list[str] | None = Field(default=None, description="The cells of its row. The first template names it.")
    refuse: str | None = Field(default=None, description="What to write in its place.")


class Naming(Model):
    """How names are read that are not listed as they are written."""

    words: list[OtherWords] = Field(default=[], max_length=200)
    patterns: list[NamePattern] = Field(default=[], max_length=200)
    hint: str = Field(default="", description="The remedy for a name that is not known.")


class ValueType(Model):
    """What a value is: a quantity within bounds, a word among choices, a curve or a list."""

    unit: str = Field(default="", description="The unit it is shown in; empty for a ratio.")
    choices: list[str] | dict[str, str | Choice] | None = None
    choices_from: str | None = Field(default=None, description="A table whose first key lists the choices.")
    naming: Naming | None = Field(default=None, description="For its choices, or for the one word key of its table.")
    one_of: list[str] | None = Field(default=None, description="The only numbers allowed.")
    integer: bool = False
    above: str | None = None
    at_least: str | None = None
    below: str | None = None
    at_most: str | None = None
    curve: str | None = Field(default=None, description="Makes it a list of points; the unit of their first value.")
    items: "dict[str, ItemField] | None" = Field(
        default=None, description="Makes it a list of items with these fields."
    )
    fields: "dict[str, ItemField] | None" = Field(default=None, description="Makes it one item, or one of its choices.")
    layout: Literal["loading_table"] | None = Field(default=None, description="Makes it a file that holds a table.")
    text: bool = Field(default=False, description="Makes it free text, such as a name, which no rule reads.")
    pair: bool = Field(default=False, description="Makes it two numbers.")
    or_constant: bool = Field(default=False, description="A field that is a curve may also be one number.")


class ItemField(ValueType):
    title: str
    symbol: str = ""
    default: str | None = None
    optional: bool = False


class Branch(Model):
    when: str | None = None
    then: str | None = None
    otherwise: str | None = None
    ask: str | None = Field(default=None, description="Here the value must be given; the text says what to give.")
    refuse: str | None = Field(default=None, description="Here there is no answer; the text says why.")
    ref: str = ""
    note: str = Field(default="", description="Printed only if this branch is taken.")
    status: Status | None = None
    read_in: dict[str, str] | None = None
    result_in: str | None = None


class Statement(Model):
    """Other givens that amount to giving a value. The names are in full."""

    all_of: list[str] = []
    any_of: list[str] = []
    none_of: list[str] = []
    when: str | None = Field(default=None, description="A further condition, weighed once the names are given.")
    then: str
    ref: str = ""
    note: str = ""


class TableKey(Model):
    unit: str = ""
    match: Literal["exact", "linear", "up_to", "down_to"] = "exact"
    if_outside: str = Field(default="", description="The remedy, where the table does not reach the value.")


class Table(Model):
    keys: dict[str, str | TableKey]
    columns: dict[str, str] | None = None
    across: list[str] | None = Field(default=None, description="Values of the last key, spread along each row.")
    rows: list[list[str]] | None = None
    file: str | None = Field(default=None, description="A CSV file beside this one, in place of rows.")
    catalogue: bool = False
    supplied_by: str | None = Field(default=None, description="An input with a layout, in place of rows.")
    among_equals: Literal["least", "greatest"] = Field(default="least", description="Of supplied rows with equal keys.")
    if_empty: str = Field(default="", description="The remedy, where the cell has no value.")


class Clock(Model):
    step: str
    until: str


class History(Model):
    start: str
    change: str


class Sums(Model):
    of: str = Field(description="A list input with one field.")
    terms: str = Field(description="The most items in one sum. An item may be repeated.")


class Solve(Model):
    vary: str
    start: str | None = Field(default=None, alias="from")
    end: str | None = Field(default=None, alias="to")
    among: list[str] | None = Field(default=None, description="Values to try in this order, in place of a range.")
    sums: Sums | None = Field(default=None, description="Values to try, from the least up, in place of a range.")
    until: str
    steps: int = Field(default=24, ge=1, le=1000)
    spacing: Literal["even", "geometric"] = "even"
    if_at_start: str | None = None
    if_never: str | None = None


class Limit(Model):
    holds: str
    text: str = ""
    ref: str = ""
    limits: str | None = Field(default=None, description="The name a case lists under accept.")
    status: Status | None = None


class Caution(Model):
    when: str
    text: str
    ref: str = ""
    leaves_unchecked: str = Field(default="", description="The mode of failure that is then listed as not checked.")
    limits: str | None = Field(default=None, description="Makes it outside scope, until a case accepts this name.")


class RoundingLimit(Model):
    holds: str = Field(description="The clause's own name stands for the rounded value.")
    text: str


class Rounding(Model):
    """How a calculation may round a required quantity without an audit calling it an error."""

    safe: Literal["up", "down"]
    steps: list[PositiveFloat] = Field(default=[], description="To the next multiple of one, in the clause's unit.")
    series: list[PositiveFloat] = Field(default=[], description="Or to the next of these, such as classes.")
    only_if: list[RoundingLimit] = Field(default=[], description="Beyond these, more is not safer.")


class Reason(Model):
    when: str | None = None
    why: str


class Mode(Model):
    """One way in which a member can fail. The first reason that holds decides; if none does, it is checked."""

    not_relevant: list[Reason] = []
    not_checked: str | list[Reason] = []
    checked_by: str | None = Field(default=None, description="The clause that gives its utilisation.")
    also_by: list[str] = Field(default=[], description="Other clauses that cover it, if the case asks for those.")


class Example(Model):
    given: dict[str, object] = {}
    expect: str | None = None
    within: str = "0.2 %"
    at: str | None = None
    column: str | None = None
    annex: str | None = None
    verdict: Verdict | None = None
    refused: str | None = None
    warned: str | None = None
    not_checked: str | None = None
    source: str = Field(description="Where the expected value comes from.")


class ClauseSpec(ValueType):
    title: str
    ref: str = ""
    document: str | None = None
    symbol: str = ""
    note: str = ""
    source: str = ""
    status: Status | None = None
    chapter: Chapter | None = None
    weight: Weight | None = None
    words: dict[str, str] = Field(default={}, description="How a report prints each choice.")
    national: bool = False
    internal: bool = Field(default=False, description="A helper whose name may change between releases.")
    uses: dict[str, str] = {}
    arguments: dict[str, str] | None = None
    read_in: dict[str, str] | None = None
    result_in: str | None = None
    like: str | None = Field(default=None, description="A clause whose keys it takes, read in this clause's group.")
    also_given_as: list[str] = Field(default=[], description="Other names under which a case may give this value.")
    stated_by: list[Statement] = Field(default=[], description="Other givens from which it counts as given.")

    input: str | None = Field(default=None, description="Makes it an input; the text is its help.")
    default: str | None = None
    default_when: str | None = None
    default_note: str = Field(default="", description="Printed only if the default is used.")
    parameter: str | None = None
    formula: str | None = None
    replacing: dict[str, str] | None = Field(default=None, alias="with")
    cases: list[Branch] | None = None
    table: Table | None = None
    clock: Clock | None = None
    history: History | None = None
    solve: Solve | None = None
    solver: Solver | None = None
    modes: dict[str, Mode] | None = None

    action: Literal["force", "load", "length"] | None = Field(
        default=None, description="If it is given, a check must take it into account."
    )
    harmless_if: str | None = Field(default=None, description="When the action cannot govern.")
    object: str = Field(default="member", description="What an action acts on, or what a check verifies.")
    modes_of: str | None = Field(default=None, description="The list of modes of which it covers only some.")
    check: str | None = None
    check_when: str | None = None
    scope: list[Limit] = []
    requires: list[Limit] = []
    warn: list[Caution] = []
    subject_to: list[str] = []
    if_infinite: str | None = None
    rounding: Rounding | str | None = Field(default=None, description="Or a clause that is rounded in the same way.")
    plot: bool = False
    examples: list[Example] = []


class ClauseFile(Model):
    format: Literal[1, "1"] = 1
    document: str = Field(description="The standard and its edition.")
    group: str = Field(pattern=r"^[a-z][A-Za-z0-9_]*$")
    uses: dict[str, str] = {}
    chapter: Chapter | None = Field(default=None, description="For each clause that states none.")
    weight: Weight | None = Field(default=None, description="Likewise, except for bookkeeping.")
    clauses: dict[str, ClauseSpec]
