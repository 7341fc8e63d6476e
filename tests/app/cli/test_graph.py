import json
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from support import COLUMN, EXAMPLES, all_steps, clause_file, example_run, run_own

from fireclause.engine.browsing.neighbourhood import neighbourhood, record_graph
from fireclause.reports.drawings.graph_dot import graph_dot
from fireclause.reports.drawings.graph_layout import lay_out
from fireclause.reports.drawings.graph_svg import graph_svg
from fireclause.reports.drawings.graph_text import graph_text

RULES = """
    a: {input: A.}
    b: {input: B.}
    other: {input: Other.}
    double: {formula: 2 * a}
    total: {formula: double + b}
    top: {cases: [{when: b > 0, then: total + double}, {otherwise: other}], check: top <= 10}
    shifted: {formula: total, with: {a: a + 10}}
    root: {solve: {vary: a, from: 0, to: 100, until: total >= 43}}
"""
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def case(write):
    write("rules/x.yaml", clause_file(RULES))
    return write("case.yaml", "format: 1\nclauses: [rules]\ngiven: {x: {a: 1, b: 3}}\nfind: [x.top]\n")


def links(graph):
    return {(edge.used, edge.user) for edge in graph.edges}


def boxes(svg):
    """The corner, width and height of each box."""
    groups = [group for group in ElementTree.fromstring(svg).iter(f"{SVG}g") if group.get("data-name")]
    return {
        group.get("data-id"): [
            *map(float, re.findall(r"[-\d.]+", group.get("transform"))),
            *(float(group.find(f"{SVG}rect").get(side)) for side in ("width", "height")),
        ]
        for group in groups
    }


def assert_no_overlap(placed):
    for (x, y, width, height), (u, v, other_width, other_height) in combinations(placed.values(), 2):
        assert x + width < u or u + other_width < x or y + height < v or v + other_height < y


def test_a_case_shows_the_branch_taken_with_each_name_expanded_once(command, case):
    assert command("graph", "x.top", case).stdout.splitlines()[2:-2] == [
        "x.top = 7  top  [check passes]",
        "├─ x.b = 3  b  [input]",
        "├─ x.total = 5  total",
        "│  ├─ x.double = 2  double  [see below]",
        "│  └─ x.b = 3  b  [input]",
        "└─ x.double = 2  double",
        "   └─ x.a = 1  a  [input]",
    ]


def test_the_library_shows_all_branches_and_what_is_beyond(command, case):
    shown = command("graph", "x.top", "--clauses", "rules", "--depth", 1).stdout
    assert "x.other" in shown and "x.a " not in shown
    assert "1 more beyond" in shown
    (depth,) = re.findall(r"--depth (\d+) shows all", shown)
    assert "all 5 shown" in command("graph", "x.top", "--clauses", "rules", "--depth", depth).stdout


def test_the_default_depth_stays_readable(command):
    shown = command("graph", "column.utilisation").stdout
    assert "more beyond" in shown and len(shown.splitlines()) < 100


def test_affects_with_an_override_and_a_failed_check(command, case, tmp_path):
    assert command("graph", "x.double", case, "--affects", "--set", "x.double=4", "-o", "g.json").returncode == 0
    nodes = json.loads((tmp_path / "g.json").read_text())["nodes"]
    assert {node["name"]: (node["role"], node["value"], node.get("passed")) for node in nodes} == {
        "x.double": ("override", 4, None),
        "x.total": ("clause", 7, None),
        "x.top": ("check", 11, False),
    }


@pytest.mark.parametrize(("ending", "start"), [("svg", "<svg"), ("dot", "digraph")])
def test_files(command, tmp_path, ending, start):
    command("graph", "column.chi_fi", COLUMN, "-o", f"g.{ending}")
    written = (tmp_path / f"g.{ending}").read_text("utf-8")
    assert written.startswith(start) and "HE 300 B" in written


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["column.chi_f"], "Did you mean column.chi_fi"),
        (["x.totl", "case.yaml"], "Did you mean x.total"),
        (["x.other", "case.yaml"], "is not used in this calculation"),
        (["x.top", "case.yaml", "-o", "g.png"], ".svg, .dot, .json"),
        (["x.top", "case.yaml", "--depth", "0"], "--depth"),
        (["x.top", "case.yaml", "--clauses", "rules"], "under clauses"),
        (["column.chi_fi", "--set", "column.L=3 m"], "--set needs a case"),
    ],
)
def test_refusals(command, case, arguments, message):
    done = command("graph", *arguments)
    assert done.returncode == 2 and message in done.stderr


def test_the_case_is_never_overwritten(command, write):
    text = '{"format": 1, "given": {"column.L": "3 m"}, "find": ["column.L"]}'
    case = write("case.json", text)
    assert "is an input" in command("graph", "column.L", case, "-o", case).stderr
    assert case.read_text() == text


def test_nested_values_are_kept_apart_from_the_outer_ones():
    record = run_own(RULES, {"a": 1, "b": 3}, "total shifted root").record
    shifted = record_graph(record, "x.shifted")
    assert {node.id: (node.value, node.role) for node in shifted.nodes} == {
        "x.shifted": (25, "clause"),
        "x.shifted/x.total": (25, "clause"),
        "x.shifted/x.double": (22, "clause"),
        "x.shifted/x.a": (11, "replaced"),
        "x.a": (1, "input"),
        "x.b": (3, "input"),
    }
    assert ("x.a", "x.shifted/x.a") in links(shifted)
    affected = {node.id for node in record_graph(record, "x.a", 0, "all").nodes}
    assert {"x.total", "x.shifted"} <= affected and "x.root" not in affected


def test_a_name_that_has_only_nested_values():
    graph = record_graph(run_own(RULES, {"a": 1, "b": 3}, "shifted root").record, "x.double")
    assert graph.focus == ["x.shifted/x.double", "x.root/x.double"]
    assert "x.double = 40  double  [in x.root]" in graph_text(graph)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_results_of_an_example_reach_every_step(path):
    record = example_run(path).record
    graphs = [record_graph(record, name) for name in record.results]
    assert len({node.id for graph in graphs for node in graph.nodes}) == len(list(all_steps(record.steps)))
    largest = max(graphs, key=lambda graph: len(graph.nodes))
    placed = boxes(graph_svg(largest))
    assert len(placed) == len(largest.nodes)
    assert_no_overlap(placed)


def test_the_loop_of_a_history_is_drawn():
    graph = neighbourhood(example_run(COLUMN).record, "heating.theta_a")
    assert [edge.user for edge in graph.edges if edge.how == "lagged"] == ["heating.theta_a"]
    assert any(route.backward for route in lay_out(graph, {node.id: 50 for node in graph.nodes}).routes)


def test_twenty_neighbours_leave_out_their_second_level():
    rules = [f"i{n}: {{input: I.}}\nv{n}: {{formula: 2 * i{n}}}" for n in range(20)]
    rules += [f"hub: {{formula: {' + '.join(f'v{n}' for n in range(20))}}}", "p: {formula: hub}", "q: {formula: p}"]
    graph = neighbourhood(run_own("\n".join(rules), {f"i{n}": n for n in range(20)}, "q").record, "x.hub")
    assert (graph.uses.depth, graph.uses.beyond, graph.affects.depth) == (1, 20, 2)
    placed = boxes(graph_svg(graph))
    assert len(placed) == 23 and all(placed[used][0] < placed[user][0] for used, user in links(graph))
    assert_no_overlap(placed)


def test_a_graph_that_needs_no_crossing_has_none():
    rules = [f"{name}: {{input: I.}}" for name in "abcd"]
    rules += ["p: {formula: a + b}", "q: {formula: c + d}", "r: {formula: b + c}", "top: {formula: p + q + r}"]
    graph = record_graph(run_own("\n".join(rules), dict.fromkeys("abcd", 1), "top").record, "x.top")
    placed = boxes(graph_svg(graph))
    assert "".join(sorted("pqr", key=lambda key: placed[f"x.{key}"][1])) in ("prq", "qrp")
    assert "".join(sorted("abcd", key=lambda key: placed[f"x.{key}"][1])) in ("abcd", "dcba")


def test_a_users_text_stays_text():
    graph = record_graph(run_own(RULES, {"a": 1}, "a").record, "x.a")
    graph.nodes[0].title, graph.nodes[0].symbol = '<b>"A"</b> &lt; \\N\x1b', "<i>_{</text>}"
    root = ElementTree.fromstring(graph_svg(graph))
    assert {element.tag.removeprefix(SVG) for element in root.iter()} == {"svg", "g", "rect", "text", "tspan", "title"}
    assert '<b>"A"</b> &lt; \\N\ufffd' in list(root.itertext())
    assert '<b>\\"A\\"</b> &amp;lt; \\\\N\ufffd' in graph_dot(graph)
    assert "\x1b" not in graph_text(graph)
