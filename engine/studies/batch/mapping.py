"""The case's own account of a table's headings: `table.columns`, and the other keys that name a column."""

from collections.abc import Iterator
from dataclasses import replace

from ....schema.case import TableSpec
from ...errors import InputError, Location, Problem, Unreadable, quoted, suggestion
from ...reading.documents import Trail
from ...reading.spreadsheets import MOST_COLUMNS
from ...resolving.case import Case, valued_clause
from .columns import takes_a_number
from .header import Knows
from .headings import ANNEX, Heading, Title, column_heading, heading_parts, loose, read_heading, titles_named


def spec_of(case: Case) -> TableSpec:
    return case.file.table or TableSpec()


def listed(words: str | list[str]) -> list[str]:
    return list(filter(None, [words] if isinstance(words, str) else words))


def naming_keys(spec: TableSpec) -> Iterator[tuple[str, Trail]]:
    """The columns that say whose forces a row holds."""
    for key in ("member", "combination", "station"):
        yield from ((text, ("table", key)) for text in listed(getattr(spec, key)))


def deciding_keys(spec: TableSpec) -> list[str]:
    """The columns on which it depends what becomes of a row."""
    return [*(key for key, _ in naming_keys(spec)), *spec.only, *(key for group in spec.groups for key in group.where)]


def knowing(case: Case) -> Knows:
    spec, names = spec_of(case), {*map(loose, case.library.names()), ANNEX}
    keys = [*spec.columns, *(text for text, _ in naming_keys(spec))]

    def knows(title: Title) -> str:
        own = (loose(name) for name in title.names if loose(name) in names)
        return next((key for key in keys if titles_named(key, [title])), "") or next(own, "")

    return knows


def place_of(key: str, titles: list[Title], case: Case, trail: Trail) -> int:
    places = titles_named(key, titles)
    if len(places) == 1:
        return places[0]
    if places:
        cause = f"{len(places)} columns are headed {quoted(key)}"
        remedy = f"Name one in full, or rename it: {', '.join(titles[at].text for at in places)}."
    else:
        cause, remedy = f"no column is headed {quoted(key)}", suggestion(key, [t.text for t in titles if t.text])
    raise InputError(Problem(cause, remedy, ".".join(map(str, trail[:2])), case.source.where(*trail)))


def _mapped(title: Title, place: int, target: str, case: Case) -> Heading:
    sign = target[:1] if target[:1] in "+-−" else ""
    name, unit = heading_parts(target.removeprefix(sign))
    kind = None if name == ANNEX else valued_clause(case.library, name).type
    if sign and not (kind and kind.form == "number"):
        raise Unreadable(f"{name} is no number, so it has no sign", "Remove the sign.")
    if unit and title.unit and unit != title.unit:
        raise Unreadable(f"the table gives it in {title.unit}, not in {unit}", "Leave the unit out here.")
    unit = (unit or title.unit) if kind and takes_a_number(kind) else ""
    heading = read_heading(f"{name} [{unit}]" if unit else name, case)
    return replace(heading, text=title.text, place=place, sign=sign.replace("−", "-"), mapped=True)


def _unmapped(titles: list[Title], place: int, case: Case) -> Heading:
    title = titles[place]
    if any(place in titles_named(label, titles) for label in spec_of(case).labels):
        return Heading(title.text, place=place, listed=True)
    own = f"{title.names[-1]} [{title.unit}]" if title.unit else title.names[-1]
    text = own if len(title.names) > 1 and case.library.find(title.names[-1]) else title.text
    return replace(column_heading(text, place, case), text=title.text)


def headings_of(titles: list[Title], case: Case, header: Location, in_part: bool = False) -> list[Heading]:
    """With `in_part`, the columns that the case names may stand in another table."""
    if sum(bool(title.text) for title in titles) > MOST_COLUMNS:
        cause = f"the table has more than the limit of {MOST_COLUMNS} columns"
        raise InputError(Problem(cause, "Remove those that are not needed.", location=header))
    spec, problems, found = spec_of(case), list[Problem](), dict[int, Heading]()
    for key, target in spec.columns.items():
        trail: Trail = ("table", "columns", key)
        try:
            if not in_part or titles_named(key, titles):
                place = place_of(key, titles, case, trail)
                if place in found:
                    raise Unreadable(f"the column {quoted(titles[place].text)} is mapped twice", "Keep one of the two.")
                found[place] = _mapped(titles[place], place, target, case)
        except Unreadable as error:
            problems.append(error.at(case.source.where(*trail), key))
        except InputError as error:
            problems += error.problems
    for key, trail in naming_keys(spec):
        if not in_part or trail[1] == "member" or titles_named(key, titles):
            place = place_of(key, titles, case, trail)
            if not case.library.find(titles[place].names[-1]):
                found.setdefault(place, Heading(titles[place].text, place=place, listed=True))
    headings: list[Heading] = []
    for place, title in enumerate(titles) if not problems else ():
        try:
            heading = found.get(place) or _unmapped(titles, place, case)
            if heading.name and heading.name in (earlier.name for earlier in headings):
                raise Unreadable(f"{heading.name} heads two columns", "Keep one of the two.")
            headings.append(heading)
        except Unreadable as error:
            problems.append(error.at(header, title.text.partition(" ")[0]))
    if problems:
        raise InputError(*problems)
    return headings
