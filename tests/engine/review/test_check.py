import pytest
from support import clause_file

import fireclause
from fireclause.engine.declarations.definitions import shelf_definition, shelf_files, shelf_paths
from fireclause.engine.resolving.case_library import open_library
from fireclause.schema.json_schemas import MODELS, schema_text


def test_a_clause_cut_from_its_file_equals_the_clause_read_with_it():
    for group in shelf_paths():
        for whole in (definition for file in shelf_files(group) for definition in file.whole()):
            alone = shelf_definition(whole.name)
            assert (alone.spec.model_copy(update={"examples": whole.spec.examples}), alone.aliases) == (
                whole.spec,
                whole.aliases,
            )
            assert alone.examples == whole.examples
            assert alone.source.where(*alone.trail) == whole.source.where(*whole.trail)


def test_plain_pint_reads_every_declared_unit_as_the_engine_does():
    import pint

    library = open_library()
    for unit in {library.clause(name).type.unit for name in library.names()}:
        if not unit.is_temperature:
            assert pint.Quantity(1, unit.text).to_base_units().magnitude == pytest.approx(unit.scale), unit.text


@pytest.mark.parametrize("name", MODELS)
def test_the_json_schemas_are_current(name):
    from support import ROOT

    assert (ROOT / "schema" / "json" / f"{name}.json").read_text("utf-8") == schema_text(name)


LENGTH = "L: {input: x, unit: m}\n"
FAULTS = {
    "dimension": (LENGTH + "a: {unit: kN, formula: 2 * L}", 5, "dimension mismatch"),
    "sum": (LENGTH + "a: {unit: m, formula: L + 1}", 5, "dimension mismatch in a sum"),
    "unknown": (LENGTH + "a: {unit: m, formula: 2 * column.L_f}", 5, "Did you mean column.L_fi"),
    "cycle": ("a: {formula: b}\nb: {formula: c}\nc: {formula: a}", 4, "x.a → x.b → x.c → x.a"),
    "doubled": (LENGTH + "L: {input: y}", 5, "appears twice; first on line 4"),
    "example": ("a: {formula: 1 + 1, examples: [{expect: 3, source: s}]}", 4, "it gives 2, not 3"),
    "code": ("a: {formula: '__import__(\"os\")'}", 4, "cannot read the expression"),
    "scaled temperature": (
        "T: {input: x, unit: degC}\na: {unit: degC, formula: 2 * T}",
        5,
        "temperature is multiplied",
    ),
    "difference": ("T: {input: x, unit: degC}\na: {unit: degC, formula: T - T}", 5, "temperature difference"),
    "empirical": (LENGTH + "M: {input: x, unit: m}\na: {unit: m, read_in: {L: m}, formula: L * M}", 6, "read_in"),
    "choice": ("k: {input: x, choices: [up]}\na: {formula: 1, check: k == 'down'}", 5, "'down' is not one of"),
    "key": ("a: {formla: 1}", 4, "Did you mean formula"),
    "two rules": ("a: {formula: 1, input: x}", 4, "both input and formula"),
    "unsourced": ("a: {parameter: 1}", 4, "source or a status"),
    "short row": ("a: {source: s, status: R, table: {keys: {k: m}, rows: [[1]]}}", 4, "needs 2 cells"),
}


@pytest.mark.parametrize(("clauses", "line", "words"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_named_with_file_and_line(write, clauses, line, words):
    path = write("rules/x.yaml", clause_file(clauses))
    with pytest.raises(fireclause.InputError) as refusal:
        fireclause.check(path.parent)
    assert f"{path}:{line}: " in str(refusal.value)
    assert words in str(refusal.value)


def test_a_clause_of_the_library_cannot_be_defined_again(write):
    path = write("rules/x.yaml", clause_file(LENGTH).replace("group: x", "group: column"))
    with pytest.raises(fireclause.InputError, match=r"column\.L is defined twice; first at .*column.*yaml:\d+"):
        fireclause.check(path.parent)
