"""A case file: what is known, and what is asked."""

from typing import Any, Literal

from pydantic import Field

from .base import Model
from .clause import Solve


class Project(Model):
    job: str = ""
    name: str = ""
    client: str = ""
    made_by: str = ""
    checked_by: str = ""
    revision: str = ""
    date: str = ""


class SweepSpec(Model):
    vary: dict[str, Any] = Field(description="For each name, a list, a range or a pattern of choices.")
    least: str = Field(default="", description="Picks the passing combinations with the least of this.")


Words = str | list[str]


class Group(Model):
    where: dict[str, Words] = Field(description="By column: a cell, a pattern such as C*, a range such as 1..20.")
    given: dict[str, Any] = Field(default={}, description="They take the place of the base case's and the table's.")
    leave_out: str = Field(default="", description="The reason for not checking these members.")


class Properties(Model):
    sheet: str = ""
    file: str = Field(default="", description="By default, the workbook that holds the forces.")


class TableSpec(Model):
    sheet: Words = Field(default="", description="Of a workbook; by default the first that is visible.")
    member: Words = Field(default=[], description="Rows that agree in these columns are one member.")
    combination: Words = Field(default=[], description="The columns that name the load combination.")
    station: str = Field(default="", description="The column with the distance along the member.")
    length_from_stations: bool = Field(default=False, description="A member is as long as its last station.")
    columns: dict[str, str] = Field(default={}, description="By heading, the input. A minus turns the sign.")
    properties: Properties | None = Field(default=None, description="A second table, with one row for each member.")
    only: dict[str, Words] = Field(default={}, description="By column, the rows to take; written as in 'where'.")
    groups: list[Group] = Field(default=[], description="Values for some rows. A later group wins.")
    labels: list[str] = Field(default=[], description="Columns that are passed through on purpose.")
    decimal: Literal["point", "comma"] | None = Field(
        default=None, description="The table's decimal mark. The other mark then groups thousands."
    )
    doubts: dict[str, str] = Field(
        default={}, description="By column, what keeps this row of a table from passing. The batch fills it in."
    )


class CaseFile(Model):
    format: Literal[1, "1"]
    title: str = ""
    notes: str = Field(default="", description="Free text for the report.")
    project: Project = Field(default_factory=Project)
    annex: str = Field(default="", description="A country on file or an annex file; empty for recommended values.")
    clauses: list[str] = Field(default=[], description="Folders of your own clause files.")
    given: dict[str, Any] = {}
    find: list[str] = []
    solve: Solve | None = Field(default=None, description="A search of the case's own, named solve.KEY.")
    distributions: dict[str, Any] = Field(default={}, description="Uncertain inputs, for the sample command.")
    sweep: SweepSpec | None = Field(default=None, description="Ranges, for the sweep command.")
    table: TableSpec | None = Field(default=None, description="How to read the table of a batch.")
    accept: dict[str, str] = Field(default={}, description="Scope limits knowingly passed, each with a reason.")
    claimed: dict[str, Any] = Field(
        default={}, description="Someone else's values, for an audit. Each may end in a tolerance: 575 °C ± 10 K."
    )
    files: dict[str, str] = Field(default={}, description="The text of files the case names, to make it whole.")
    encoding: str = Field(default="", description="The code page of its files and tables that are not Unicode.")
    assumed_encodings: dict[str, str] = Field(
        default={}, description="By file, what was assumed in reading it. It is filled in, for reports to say so."
    )
