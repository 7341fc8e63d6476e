"""The graph of a calculation."""

import copy

import networkx as nx
import pytest
from support import COLUMN, ROOT, all_steps, run_own

import fireclause
from fireclause.engine.recording.recorder import calculate
from fireclause.engine.resolving.case import read_case


def test_it_holds_only_the_branch_taken():
    clauses = """
        a: {input: A ratio.}
        b: {formula: 2 * a}
        c: {formula: 3 * a}
        d: {cases: [{when: a > 1, then: b}, {otherwise: c}]}
    """
    assert set(run_own(clauses, {"a": "2"}, "d").graph.edges) == {("x.a", "x.b"), ("x.a", "x.d"), ("x.b", "x.d")}


@pytest.mark.parametrize("name", ["column", "column_time", "composite_beam", "floor_zones/natural_fire"])
def test_it_is_acyclic_with_a_node_for_each_step_in_order(name):
    result = fireclause.run(ROOT / "examples" / f"{name}.yaml")
    graph, steps = result.graph, result.record.steps
    assert nx.is_directed_acyclic_graph(graph)
    assert len(graph) == len(list(all_steps(steps)))
    assert all(graph.nodes[step.name]["step"] is step for step in steps)


def test_what_heats_the_steel_stays_upstream_of_the_verdict():
    graph = fireclause.run(COLUMN).graph
    assert {"protection.d_p", "fire.theta_g", "loads.G_k"} <= nx.ancestors(graph, "member.utilisation")
    assert {used for used, _, _ in graph.graph["last_step"]} == {"heating.theta_a"}


def test_the_trials_of_a_search_do_not_join_the_resolvers_graph():
    outcome = calculate(read_case(COLUMN, find=["column.theta_fail"]))
    assert sum(entry.clause.name == "column.chi_fi" for entry in outcome.root.graph.links) == 1


def test_a_copy_of_a_calculation_outlives_the_original():
    expected, calculation = fireclause.run(COLUMN).to_json(), fireclause.run(COLUMN)
    kept = copy.copy(calculation)
    del calculation
    assert kept.to_json() == expected
