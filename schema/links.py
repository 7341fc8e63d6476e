"""The graph of a calculation by name. A record holds it as each step's `uses`, so a stored one has it too."""

from collections import ChainMap
from collections.abc import Iterable, Iterator

import networkx as nx

from .graph import Use
from .record import Math, Record, Step


def graph_of(record: Record) -> nx.DiGraph:
    """A nested derivation gets nodes of its own, since its values differ from the outer ones of the same name."""
    links = nx.DiGraph()

    def ids_of(steps: list[Step], holder: str) -> dict[str, str]:
        return {step.name: f"{holder}/{step.name}" if holder else step.name for step in steps}

    def add(steps: list[Step], holder: str, scope: ChainMap[str, str]) -> None:
        for step in steps:
            key = scope[step.name]
            links.add_node(key, step=step, within=holder)
            inner = scope.new_child(ids_of(step.nested, key))
            add(step.nested, key, inner)
            links.add_edges_from(_step_links(step, scope, inner))

    add(record.steps, "", ChainMap(ids_of(record.steps, "")))
    for used, _, link in links.edges(data=True):
        if links.nodes[used]["step"].kind == "limits":
            link["how"] = "limit"
    links.graph["last_step"] = list(_reads_of_the_last_step(links))
    links.remove_edges_from(links.graph["last_step"])
    return links


def _reads_of_the_last_step(links: nx.DiGraph) -> Iterator[tuple[str, str, dict[str, Use]]]:
    """The change of a history reads the history itself, one step back. Without those links no loop is left."""
    for loop in nx.strongly_connected_components(links):
        for history in sorted(key for key in loop if links.nodes[key]["step"].kind == "history"):
            yield from ((history, user, link) for user, link in links[history].items() if user in loop)


def _step_links(
    step: Step, outer: ChainMap[str, str], inner: ChainMap[str, str]
) -> Iterator[tuple[str, str, dict[str, Use]]]:
    def names_in(*roles: str) -> set[str]:
        workings = [working for working in step.workings if working.role in roles]
        return names_of(part for working in workings for part in (working.expression, *working.when))

    key, own = outer[step.name], names_in("formula", "call", "start", "until")
    limited, lagged = names_of(limit.condition for limit in step.limits), names_in("change")
    replacing = names_in("with")
    for name in step.uses:
        if name in inner and (name in own or name not in replacing):
            how: Use = (
                "value" if name in own else "lagged" if name in lagged else "limit" if name in limited else "value"
            )
            yield inner[name], key, {"how": how}
    # A replacement is worked out from the outer values, and bears on the step through the value it replaces.
    for working in step.workings:
        if working.role == "with" and working.left:
            replaced = inner.maps[0].get(working.left.name, key)
            for name in sorted(filter(outer.__contains__, names_of([working.expression]))):
                yield outer[name], replaced, {"how": "value"}
    # `uses` leaves out the step's own name, which its derivation may hold.
    if step.name in inner.maps[0]:
        yield inner[step.name], key, {"how": "value"}


def names_of(expressions: Iterable[Math | None]) -> set[str]:
    nodes = [math for math in expressions if math]
    for node in nodes:
        nodes += node.args
    return {node.name for node in nodes if node.name}
