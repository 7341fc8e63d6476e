"""The graph of all branches: what a clause may use, and what it may affect."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import networkx as nx

from ..declarations.clause import Clause, Clauses
from ..declarations.expression import Expression
from ..errors import Location, Problem


def conditions_of(clause: Clause) -> list[Expression]:
    conditions = (clause.check, clause.check_when, *(limit.condition for limit in clause.limits))
    return [condition for condition in conditions if condition]


def _uses(clause: Clause) -> Iterator[tuple[str, str]]:
    """Each name it refers to, and how. The first way in which a name is met counts."""
    yield from ((name, "value") for expression in clause.rule.expressions() for name in expression.names)
    yield from ((subject.name, "limit") for subject in clause.subjects)
    for condition in conditions_of(clause):
        yield from ((name, "limit") for name in condition.names if name != clause.name)
    for statement in clause.statements:
        yield from ((name, "stated") for expression in statement.expressions for name in expression.names)
    yield from ((name, "lagged") for expression in clause.rule.lagged() for name in expression.names)


def dependency_graph(library: Clauses, names: Iterable[str]) -> nx.DiGraph:
    """These names and all they may use. An edge runs from what is used to its user."""
    graph, waiting = nx.DiGraph(), list(names)
    graph.add_nodes_from(waiting)
    while waiting:
        name = waiting.pop()
        for used, how in _uses(library.clause(name)):
            if used not in graph:
                waiting.append(used)
            if not graph.has_edge(used, name):
                graph.add_edge(used, name, how=how)
    return graph


@lru_cache(maxsize=4)
def whole_graph(library: Clauses) -> nx.DiGraph:
    return dependency_graph(library, library.names())


def without(graph: nx.DiGraph, *ways: str) -> nx.DiGraph:
    return nx.subgraph_view(graph, filter_edge=lambda used, user: graph.edges[used, user]["how"] not in ways)


def loop_problem(library: Clauses, loop: list[str], cause: str, remedy: str) -> Problem:
    """Told from the first clause that the user can mend: their annex's, or else their own."""
    clauses = list(map(library.clause, loop))
    annexed = [at for at, clause in enumerate(clauses) if _place_in_own_annex(clause)]
    first = [*annexed, *(at for at, clause in enumerate(clauses) if clause.definition.own_file), 0][0]
    names = " → ".join([*loop[first:], *loop[: first + 1]])
    place = _place_in_own_annex(clauses[first]) or clauses[first].where()
    return Problem(f"{cause}, each using the next: {names}", remedy, loop[first], place)


def _place_in_own_annex(clause: Clause) -> Location | None:
    for overlay in (overlay for overlay in clause.library.overlays if overlay.own_file):
        for section in ("clauses", "parameters", "tables", "excludes"):
            if clause.name in getattr(overlay.file, section):
                return overlay.source.where(section, clause.name)
    return None


def cycles(library: Clauses, graph: nx.DiGraph) -> Iterator[Problem]:
    # A statement rests on givens, whose own rules do not run.
    instant = without(graph, "lagged", "stated")
    for tangle in nx.strongly_connected_components(instant):
        first = min(tangle)
        if len(tangle) > 1 or instant.has_edge(first, first):
            loop = [edge[0] for edge in nx.find_cycle(instant.subgraph(tangle).reverse(), first)]
            yield loop_problem(library, loop, "a cycle", "Break the loop, or make it a history or a solve.")
