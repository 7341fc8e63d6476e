"""A given value, typed by the input it is for. The command, the batch and the service all read through here."""

from typing import Any

from ..errors import Unreadable, quoted, suggestion
from ..values.quantities import read_quantity, without_grouping_point
from ..values.types import Curve, Type, Value, spelling_key
from .bounded import read_number, within
from .cell_faults import refuse_faulty
from .files import Files, names_a_file

MOST_ITEMS = 200
MOST_POINTS = 20_000


def read_value(written: Any, kind: Type, files: Files | None = None) -> Value:
    if isinstance(written, str):
        refuse_faulty(written)
    if kind.form == "list":
        return _read_items(written, kind, files)
    if kind.form == "curve" and kind.or_constant and isinstance(written, str) and not names_a_file(written):
        return read_number(written, kind)
    if kind.form == "curve":
        return _read_curve(written, kind, files or Files(None))
    if kind.form == "table":
        from .loading_tables import read_loading_table

        return read_loading_table(written, files or Files(None))
    if kind.form == "item":
        return _read_item(written, kind, files)
    if kind.form == "pair":
        if not isinstance(written, list) or len(written) != 2 or not all(isinstance(part, str) for part in written):
            raise Unreadable("expected two values", f"Write [0 {kind.unit.text}, 12.5 {kind.unit.text}], with points.")
        return tuple(read_number(part, kind) for part in written)
    if kind.form in ("nothing", "field"):
        raise Unreadable("it has no value that could be given", "Remove it.")
    if not isinstance(written, str):
        raise Unreadable("expected a single value", "Remove the brackets or the indented lines.")
    return _read_word(written, kind) if kind.form == "word" else read_number(written, kind)


def doubt_about(written: Any, kind: Type) -> str | None:
    """A warning for a number that was read one way and may be meant another."""
    other = without_grouping_point(written, kind.unit) if kind.form == "number" and isinstance(written, str) else None
    if other is None:
        return None
    try:
        read_number(other, kind)
    except Unreadable:
        return None
    return f"The point in {quoted(written)} is read as a decimal point. If it groups thousands, write {quoted(other)}."


def _read_word(written: str, kind: Type) -> str:
    if kind.choices is None or written in kind.choices:
        return written
    word = kind.word_for(written)
    if word is None:
        cause = f"{quoted(written)} is not one of the choices" if written else "no value is written"
        if kind.naming:
            listed = f"Choose from: {', '.join(kind.choices)}. " if len(kind.choices) <= 24 else ""
            remedy = kind.naming.spec.hint if listed else kind.naming.remedy(written, kind.choices)
            raise Unreadable(cause, (listed + remedy).strip() or suggestion("", kind.choices))
        close = suggestion(spelling_key(written), map(spelling_key, kind.choices)) if len(kind.choices) > 24 else ""
        if close.startswith("Did you mean "):
            named = (kind.spellings[key] for key in close.removeprefix("Did you mean ").rstrip("?").split(" or "))
            raise Unreadable(cause, f"Did you mean {' or '.join(named)}?")
        raise Unreadable(cause, suggestion(written, kind.choices))
    return word


def _read_items(written: Any, kind: Type, files: Files | None) -> list[dict[str, Value]]:
    if isinstance(written, list) and len(kind.fields) == 1:
        written = [dict.fromkeys(kind.fields, item) if isinstance(item, str) else item for item in written]
    if not isinstance(written, list) or not all(isinstance(item, dict) for item in written):
        raise Unreadable("expected a list of items", f"Write each as '- {{{': …, '.join(kind.fields)}: …}}'.")
    if not 0 < len(written) <= MOST_ITEMS:
        raise Unreadable(f"the list has {len(written)} items", f"Give from 1 to {MOST_ITEMS}.")
    items = []
    for number, item in enumerate(written, 1):
        with within(f"item {number}"):
            items.append(_read_fields(item, kind, files))
    return items


def _read_item(written: Any, kind: Type, files: Files | None) -> Value:
    if isinstance(written, str) and kind.choices:
        return _read_word(written, kind)
    if not isinstance(written, dict):
        raise Unreadable("expected named values", f"Write '{{{': …, '.join(kind.fields)}: …}}'.")
    return _read_fields(written, kind, files)


def _read_fields(written: dict[str, Any], kind: Type, files: Files | None) -> dict[str, Value]:
    for key in written:
        if key not in kind.fields and key != "label":
            raise Unreadable(f"{quoted(key)} is not a known field", suggestion(key, [*kind.fields, "label"]))
    item: dict[str, Value] = {"label": str(written["label"])} if "label" in written else {}
    for key, (spec, field_type) in kind.fields.items():
        if key in written or spec.default is not None:
            with within(key):
                # A default comes from a clause file, which may not name files to read.
                item[key] = read_value(written.get(key, spec.default), field_type, files if key in written else None)
        elif not spec.optional:
            raise Unreadable(f"{key} is missing", f"Add it: {spec.title}.")
    return item


def _read_curve(written: Any, kind: Type, files: Files) -> Curve:
    if isinstance(written, dict) or (isinstance(written, str) and names_a_file(written)):
        from .curves import points_in_file  # Like the tables' reader, it would slow every start.

        xs, ys = points_in_file(written, kind, files, MOST_POINTS)
    else:
        xs, ys = _listed_points(written if isinstance(written, list) and len(written) <= MOST_POINTS else [], kind)
    if not 2 <= len(xs) <= MOST_POINTS:
        remedy = f"Write [[0 {kind.x_unit.text}, 20 {kind.unit.text}], …], or name a CSV file."
        raise Unreadable(f"expected from 2 to {MOST_POINTS} points", remedy)
    return Curve(tuple(xs), tuple(ys))


def _listed_points(points: list[Any], kind: Type) -> tuple[list[float], list[float]]:
    xs: list[float] = []
    ys: list[float] = []
    for number, point in enumerate(points, 1):
        with within(f"point {number}"):
            if not isinstance(point, list) or len(point) != 2 or not all(isinstance(part, str) for part in point):
                raise Unreadable("expected two values", "Between brackets a decimal comma parts values: use a point.")
            xs.append(read_quantity(point[0], kind.x_unit).value)
            ys.append(read_number(point[1], kind))
            if len(xs) > 1 and xs[-1] <= xs[-2]:
                raise Unreadable(f"{quoted(point[0])} does not come after the point before", "Sort the points.")
    return xs, ys
