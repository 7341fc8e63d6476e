"""The declared forms, laid out for a case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from ...schema.form import Block, Form, FormFile, Start, Ways
from ..declarations.definitions import shelf_folder
from ..library.in_force import Library
from ..reading.documents import read_yaml
from ..reading.files import read_text
from ..values.types import Value


@dataclass(frozen=True)
class Slot:
    """The place of one input in a form."""

    name: str
    section: str
    rare: bool = False
    optional: bool = False
    ask: bool = False
    remark: str = ""
    applies: bool = True
    """Whether the choices made so far call for it."""
    waits_on: tuple[str, ...] = ()
    """The choices not yet made that would bring it."""
    choice: Ways | None = None
    way: str = ""


@cache
def declared() -> FormFile:
    """All the files as one."""
    whole = FormFile(format=1)
    for path in sorted((shelf_folder() / "forms").glob("*.yaml")):
        file = read_yaml(read_text(path), str(path)).read_as(FormFile)
        whole.sections |= file.sections
        whole.signs |= file.signs
        whole.parts |= file.parts
        whole.forms |= file.forms
        whole.headings += file.headings
        whole.drawn += file.drawn
        whole.search += file.search
    return whole


def starts() -> list[Start]:
    """The cards, by heading, each with all that it gives."""
    cards = [
        Start.model_validate(card.model_dump(include=set(Start.model_fields)) | {"given": form.given | card.given})
        for form in declared().forms.values()
        for card in (form, *form.starts)
    ]
    headings = [*declared().headings, *(card.heading for card in cards)]
    return sorted(cards, key=lambda card: headings.index(card.heading))


def group_of(name: str) -> str:
    return name.partition(".")[0]


def form_for(asked: Sequence[str], values: Mapping[str, Value]) -> Form | None:
    """The form of the kind that is given; or else one that asks the same, and has a place for all that is asked."""
    forms = declared().forms.values()
    for form in forms:
        if form.given and all(values.get(name) == word for name, word in form.given.items()):
            return form
    for form in forms:
        finds = [name for card in (form, *form.starts) for name in card.find]
        if not form.given and not set(finds).isdisjoint(asked):
            groups = {group_of(name) for name in (*finds, *(slot.name for slot in _all_slots(form, values)))}
            if groups.issuperset(map(group_of, asked)):
                return form
    return None


def _as_word(value: Value | None) -> Value | None:
    return f"{value:g}" if isinstance(value, float) else value


def _walk(entries: Sequence[str | Block | Ways], within: Slot, values: Mapping[str, Value]) -> Iterator[Slot]:
    for entry in entries:
        if isinstance(entry, Ways):
            for way, inner in entry.ways.items():
                yield from _walk(inner, replace(within, choice=entry, way=way), values)
        elif isinstance(entry, Block):
            applies = within.applies and all(_as_word(values.get(name)) in words for name, words in entry.when.items())
            rare, optional = within.rare or entry.rare, within.optional or entry.optional
            waits_on = (*within.waits_on, *(name for name in entry.when if name not in values))
            inside = replace(within, applies=applies, rare=rare, optional=optional, waits_on=waits_on)
            inside = replace(inside, remark=entry.remark or within.remark)
            yield from _walk(entry.show, replace(inside, ask=within.ask or entry.ask), values)
        elif "." in entry:
            yield replace(within, name=entry)
        else:
            yield from _walk(declared().parts[entry], within, values)


def _all_slots(form: Form, values: Mapping[str, Value]) -> list[Slot]:
    return [slot for title, entries in form.sections.items() for slot in _walk(entries, Slot("", title), values)]


def slots_of(form: Form, library: Library, values: Mapping[str, Value]) -> list[Slot]:
    """An input that is listed twice stands where it applies. One given under another of its names takes that name."""
    slots = _all_slots(form, values)
    applying = {slot.name for slot in slots if slot.applies}
    given_as = {other: name for name in values for other in library.clause(name).names if other not in values}
    found: dict[str, Slot] = {}
    for slot in slots:
        if slot.applies or slot.name not in applying:
            name = given_as.get(slot.name, slot.name)
            found.setdefault(name, replace(slot, name=name))
    return list(found.values())


def chosen_way(choice: Ways, slots: Sequence[Slot], given: Sequence[str]) -> str:
    """The way of which most is given, or else the first."""
    taken = [slot.way for slot in slots if slot.choice is choice and slot.name in given]
    return max(choice.ways, key=taken.count)


def unfolded(slots: Sequence[Slot], given: Sequence[str]) -> list[Slot]:
    return [
        slot
        for slot in slots
        if slot.applies and not slot.rare and (not slot.choice or slot.way == chosen_way(slot.choice, slots, given))
    ]


def section_for(name: str) -> str:
    """Where an input stands that the form does not list."""
    sections = declared().sections
    return next((title for title, groups in sections.items() if group_of(name) in groups), next(iter(sections)))
