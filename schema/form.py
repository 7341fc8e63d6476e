"""Forms: which inputs a person is asked for, and in what order. All else about an input comes from its clause."""

from __future__ import annotations

from pydantic import Field

from .base import Model


class Block(Model):
    show: list[str | Block | Ways] = Field(description="Names of inputs, names of parts, and further blocks.")
    when: dict[str, list[str]] = Field(default={}, description="Shown once each input holds one of these words.")
    rare: bool = Field(default=False, description="Folded away.")
    optional: bool = Field(default=False, description="May stay blank although it has no default.")
    ask: bool = Field(default=False, description="The page asks for it although it has a default, a favourable one.")
    remark: str = Field(default="", description="What a new case file says beside it.")


class Ways(Model):
    choose: str = Field(description="The label of a choice that only the form has.")
    ways: dict[str, list[str | Block]] = Field(min_length=2, description="The inputs of each; the first is offered.")


class Start(Model):
    heading: str
    title: str
    about: str
    given: dict[str, str] = Field(default={}, description="What it stands for, such as the kind of member.")
    find: list[str] = Field(min_length=1)
    without: list[str] = Field(default=[], description="Inputs of the form that this question does not need.")
    words: list[str] = Field(default=[], description="Other words by which a search finds it.")


class Form(Start):
    sections: dict[str, list[str | Block | Ways]]
    starts: list[Start] = Field(default=[], description="Further cards that open this form with other questions.")


class SearchWords(Model):
    said: list[str] = Field(min_length=1, description="Words or phrases; {n} is any whole number.")
    finds: list[str] = Field(min_length=1, description="Names of clauses, the likeliest first.")


class FormFile(Model):
    format: int
    sections: dict[str, list[str]] = Field(default={}, description="In order, with the groups that fall in each.")
    headings: list[str] = Field(default=[], description="The order of the headings over the cards.")
    drawn: list[str] = Field(default=[], description="Values that the drawing uses, beside those given.")
    signs: dict[str, str] = Field(default={}, description="What the label of a signed input says of its sign.")
    parts: dict[str, list[str | Block | Ways]] = {}
    forms: dict[str, Form] = {}
    search: list[SearchWords] = []
