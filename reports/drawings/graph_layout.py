"""A layered layout after Sugiyama, Tagawa and Toda (1981): columns, an order with few crossings, then heights."""

from bisect import bisect_right, insort
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from math import fsum

import networkx as nx

from ...schema.graph import Edge, Graph

Slot = tuple[str, int]
"""A node's id and a column: its box, or further right the lane that its long edges share."""
Neighbours = dict[Slot, list[Slot]]

BOX_GAP, LANE_GAP = 10.0, 8.0
SWEEPS = 12


@dataclass
class Route:
    edge: Edge
    slots: list[Slot]
    """From left to right."""
    backward: bool
    """It closes a loop, so its user is on the left."""


@dataclass
class Layout:
    column: dict[str, int]
    middle: dict[Slot, float]
    routes: list[Route]


def lay_out(graph: Graph, heights: Mapping[str, float]) -> Layout:
    forward = _without_loops(graph)
    column = _columns(graph, forward)
    slots = nx.DiGraph()
    slots.add_nodes_from((node.id, column[node.id]) for node in graph.nodes)
    routes = []
    for edge in graph.edges:
        if edge.used != edge.user:
            left, right = sorted((edge.used, edge.user), key=column.__getitem__)
            backward = left != edge.used
            # An edge that runs backward has a lane of its own, which cannot be mistaken for the others'.
            lane = f"{left} {right}" if backward else left
            between = [(lane, at) for at in range(column[left] + 1, column[right])]
            routes.append(Route(edge, [(left, column[left]), *between, (right, column[right])], backward))
            nx.add_path(slots, routes[-1].slots)
    order = _order(slots, graph)
    sizes = {(key, at): heights[key] for key, at in column.items()}
    return Layout(column, _middles(slots, order, sizes), routes)


def _without_loops(graph: Graph) -> nx.DiGraph:
    links = nx.DiGraph((edge.used, edge.user) for edge in graph.edges)
    tangle = {key: at for at, keys in enumerate(nx.strongly_connected_components(links)) for key in keys}
    forward = nx.DiGraph()
    forward.add_nodes_from(node.id for node in graph.nodes)
    # Edges come nearest to the focus first, so the farthest edge of a loop is the one that is turned.
    for edge in graph.edges:
        if edge.used != edge.user:
            closes = tangle[edge.used] == tangle[edge.user] and nx.has_path(forward, edge.user, edge.used)
            forward.add_edge(*((edge.user, edge.used) if closes else (edge.used, edge.user)))
    return forward


def _columns(graph: Graph, forward: nx.DiGraph) -> dict[str, int]:
    column = {key: at for at, keys in enumerate(nx.topological_generations(forward)) for key in keys}
    affected = {node.id for node in graph.nodes if node.level > 0}
    for key in reversed(list(column)):
        if key not in affected and forward[key]:
            column[key] = min(column[user] for user in forward[key]) - 1
    first = min(column.values())
    return {key: at - first for key, at in column.items()}


def _order(slots: nx.DiGraph, graph: Graph) -> list[list[Slot]]:
    """Sweeps to and fro, sorting each column by the mean place of its neighbours, and keeps the best."""
    order: list[list[Slot]] = [[] for _ in range(max(at for _, at in slots) + 1)]
    start = next(slot for slot in slots if slot[0] == graph.focus[0])
    for slot in dict.fromkeys([*nx.dfs_preorder_nodes(slots.to_undirected(), start), *slots]):
        order[slot[1]].append(slot)
    left, right = ({slot: list(others) for slot, others in side.items()} for side in (slots.pred, slots.succ))
    best, fewest = [list(column) for column in order], _crossings(right, order)
    for sweep in range(SWEEPS):
        if not fewest:
            break
        neighbours = left if sweep % 2 else right
        for before, column in pairwise(order if sweep % 2 else order[::-1]):
            place = {slot: at for at, slot in enumerate(before)}
            pull = {
                slot: sum(map(place.__getitem__, near)) / len(near) for slot in column if (near := neighbours[slot])
            }
            moved = iter(sorted(pull, key=pull.__getitem__))
            column[:] = [next(moved) if slot in pull else slot for slot in column]
        _swap_neighbours(left, right, order)
        if (crossings := _crossings(right, order)) < fewest:
            best, fewest = [list(column) for column in order], crossings
    return best


def _swap_neighbours(left: Neighbours, right: Neighbours, order: list[list[Slot]]) -> None:
    place = {slot: at for column in order for at, slot in enumerate(column)}
    for column in order:
        ends = [([place[other] for other in left[slot]], [place[other] for other in right[slot]]) for slot in column]
        for start in range(1, len(column)):
            for at in range(start, 0, -1):
                upper, lower = ends[at - 1], ends[at]
                if _saved_by_swap(upper[0], lower[0]) + _saved_by_swap(upper[1], lower[1]) <= 0:
                    break
                ends[at - 1], ends[at] = lower, upper
                column[at - 1], column[at] = column[at], column[at - 1]
        place.update({slot: at for at, slot in enumerate(column)})


def _saved_by_swap(upper: list[int], lower: list[int]) -> int:
    """Crossings on one side, given the places at which the edges of two slots end."""
    saved = 0
    for a in upper:
        for b in lower:
            saved += (a > b) - (a < b)
    return saved


def _crossings(right: Neighbours, order: list[list[Slot]]) -> int:
    place = {slot: at for column in order for at, slot in enumerate(column)}
    count = 0
    for column in order:
        ends: list[int] = []
        for end in (end for slot in column for end in sorted(place[other] for other in right[slot])):
            count += len(ends) - bisect_right(ends, end)
            insort(ends, end)
    return count


def _middles(slots: nx.DiGraph, order: list[list[Slot]], sizes: Mapping[Slot, float]) -> dict[Slot, float]:
    """Moves each slot towards its neighbours. Lanes pull hardest on each other, so that they run straight."""
    middle: dict[Slot, float] = {}
    columns = [(column, _offsets(column, sizes)) for column in order]
    for column, offsets in columns:
        middle.update(zip(column, _packed([0.0] * len(column), offsets), strict=True))
    pulls = {
        slot: {other: 1 if slot in sizes or other in sizes else 4 for other in nx.all_neighbors(slots, slot)}
        or {slot: 1}
        for slot in slots
    }
    weighed = [[(list(pulls[slot].items()), sum(pulls[slot].values())) for slot in column] for column in order]
    rightwards = list(zip(columns, weighed, strict=True))
    for sweep in range(2 * SWEEPS):
        for (column, offsets), pulled in rightwards if sweep % 2 else rightwards[::-1]:
            wanted = [fsum([middle[other] * pull for other, pull in near]) / total for near, total in pulled]
            middle.update(zip(column, _packed(wanted, offsets), strict=True))
    top = min(y - sizes.get(slot, 0) / 2 for slot, y in middle.items())
    return {slot: y - top for slot, y in middle.items()}


def _offsets(column: list[Slot], sizes: Mapping[Slot, float]) -> list[float]:
    """How far each slot lies below the first, at the least."""
    offsets = [0.0]
    for upper, lower in pairwise(column):
        gap = BOX_GAP if upper in sizes or lower in sizes else LANE_GAP
        offsets.append(offsets[-1] + (sizes.get(upper, 0) + sizes.get(lower, 0)) / 2 + gap)
    return offsets


def _packed(wanted: list[float], offsets: list[float]) -> list[float]:
    """The heights nearest to those wanted at which nothing overlaps, by pooling adjacent violators."""
    pools: list[tuple[float, int]] = []
    for y, offset in zip(wanted, offsets, strict=False):
        total, count = y - offset, 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            earlier = pools.pop()
            total, count = total + earlier[0], count + earlier[1]
        pools.append((total, count))
    shifts = [total / count for total, count in pools for _ in range(count)]
    return [shift + offset for shift, offset in zip(shifts, offsets, strict=False)]
