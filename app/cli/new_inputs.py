"""Which inputs a new case lists."""

from collections.abc import Mapping

from ..engine.browsing.defaults import default_words
from ..engine.browsing.forms import Slot, declared, form_for, group_of, slots_of, unfolded
from ..engine.browsing.needs import input_field, inputs_needed
from ..engine.resolving.case import Case
from ..engine.values.types import Value
from ..schema.form import Form
from ..schema.reference import InputNeeded

_FEW = 9
"""A choice that brings more inputs than this, as the fire curve does, lists them only once it is made."""
_SIZED = ("d_p_required", "d_p_chosen")


def all_fields(case: Case) -> list[InputNeeded]:
    fields = inputs_needed(case.library, case.file.find, case.values)
    listed = {field.name for field in fields}
    return fields + [input_field(case.library.clause(name), False) for name in case.values if name not in listed]


def _slots(form: Form, case: Case, supposed: Mapping[str, Value]) -> list[Slot]:
    values = {**supposed, **case.values}
    return unfolded(slots_of(form, case.library, values), list(values))


def _nearest_form(case: Case) -> Form | None:
    """The form of the kind, of the question or of the group asked for, or else one that is mainly about that group."""
    forms, group = declared().forms, group_of(case.file.find[0])
    if group == "member" and "member.kind" not in case.values:
        return None
    if form := form_for(case.file.find, case.values) or forms.get(group) or forms.get(group.rpartition("_")[2]):
        return form
    for form in forms.values():
        if sum(group_of(slot.name) == group for slot in _slots(form, case, {})) > _FEW:
            return form
    return None


def _of_form(form: Form, case: Case) -> dict[str, bool]:
    """Whether each unfolded field is required, without those that the question does not need."""
    find = set(case.file.find)
    cards = [card for card in (form, *form.starts) if find <= set(card.find)]
    supposed: dict[str, Value] = dict(cards[0].given) if cards else {}
    without = set(cards[0].without) if cards else set()
    without |= {"member.kind"} - set(case.values)
    needed_anyway = set()
    if any(name.endswith(_SIZED) for name in find):
        supposed["protection.kind"] = "box"
        without.add("protection.d_p")
        needed_anyway = {"protection.kind"} | {"protection.thicknesses" for name in find if name.endswith("chosen")}
    return {
        slot.name: slot.name in needed_anyway
        or not (slot.optional or default_words(case.library, slot.name, case.values))
        for slot in _slots(form, case, supposed)
        if slot.name not in without
    }


def _required(form: Form | None, case: Case) -> dict[str, bool]:
    """What is missing now, and what the form adds to it, since one value may call for others."""
    find, library = case.file.find, case.library
    if form and find == form.find:
        return _of_form(form, case)
    needed = inputs_needed(library, find, case.values)
    missing = [field.name for field in needed if field.required]
    if not form:
        usual = {slot.name for each in declared().forms.values() for slot in _slots(each, case, {})}
        optional = {f.name for f in needed if f.name in usual and default_words(library, f.name, case.values)}
        return {field.name: field.required for field in needed if field.required or field.name in optional}
    required = _of_form(form, case)
    if any(name.endswith(_SIZED) for name in find):
        missing = [name for name in missing if group_of(name) != "protection"]
    elif all(name.endswith("theta_fail") for name in find):
        required = {name: must for name, must in required.items() if group_of(name) not in ("fire", "protection")}
    elif "member" not in map(group_of, find) and not any(set(find) <= set(c.find) for c in (form, *form.starts)):
        reached = {name for field in needed for name in library.clause(field.name).names}
        reached |= {"fire.curve"} if "fire.duration" in reached else set()
        is_check = any(library.clause(name).check for name in find)
        required = {name: must and is_check for name, must in required.items() if name in reached}
    for name in missing:
        required[next((other for other in library.clause(name).names if other in required), name)] = True
    return required


def _brought(form: Form, case: Case, choice: str) -> dict[str, list[str]]:
    """The inputs that some answers to this choice bring, each with those answers."""
    words = case.library.clause(choice).type.choices or ()
    shown = {slot.name for slot in _slots(form, case, {})}
    found: dict[str, list[str]] = {}
    for word in words:
        for slot in _slots(form, case, {choice: word}):
            if slot.name not in shown and not (slot.optional or default_words(case.library, slot.name, case.values)):
                found.setdefault(slot.name, []).append(word)
    return found if len(found) <= _FEW else {}


def usual_fields(case: Case) -> tuple[list[InputNeeded], dict[str, str]]:
    """The fields, and remarks on some: the form's own, or which answers to an empty choice bring them."""
    form = _nearest_form(case)
    required = _required(form, case)
    conditions = {}
    if form:
        conditions = {slot.name: slot.remark for slot in _slots(form, case, {}) if slot.remark}
        open_choices = {name for slot in slots_of(form, case.library, case.values) for name in slot.waits_on}
        for choice in [name for name in required if required[name] and name in open_choices]:
            for name, words in _brought(form, case, choice).items():
                if name not in required and name != "protection.d_p":
                    required[name] = False
                    conditions[name] = f"if {choice} is {' or '.join(words)}"
    names = {**required, **case.values}
    return [input_field(case.library.clause(name), required.get(name, True)) for name in names], conditions
