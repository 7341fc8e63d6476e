"""The links between the entries of a trace. The graph grows as values settle, so it holds only the branches taken."""

from collections.abc import Callable, Iterator

import networkx as nx

from .trace import CITED, SHOWN, Entry


class TraceGraph:
    """An edge runs from what is used to its user. The only loops are those of a history, which reads its last step."""

    def __init__(self) -> None:
        self.links = nx.DiGraph()
        self._upstream = self.links.reverse(copy=False)

    def add(self, entry: Entry) -> Entry:
        """Takes over its noted links, and adds all it rests on. What a search tries and leaves never gets here."""
        self.links.add_node(entry)
        noted, entry.noted = entry.noted, {}
        for used, reliance in noted.items():
            if used not in self.links:
                self.add(used)
            for source in self._inputs(used, entry) if reliance == CITED else (used,):
                if link := self.links.get_edge_data(source, entry):
                    link["reliance"] |= reliance
                else:
                    self.links.add_edge(source, entry, reliance=reliance | SHOWN)
        return entry

    def clear(self) -> None:
        self.links.clear()

    def catch_up(self, entry: Entry) -> None:
        """A history learns what its steps use only after it has settled."""
        if entry in self.links:
            self.add(entry)

    def _inputs(self, cited: Entry, by: Entry) -> list[Entry]:
        givens = (entry for entry in self.lineage(cited) if entry.origin == "given")
        return [entry for entry in givens if not entry.reach & entry.owner.replaced_above & ~by.owner.replaced_above]

    def uses(self, entry: Entry) -> Iterator[tuple[Entry, int]]:
        return ((used, link["reliance"]) for used, link in self.links.pred[entry].items())

    def lineage(self, entry: Entry) -> list[Entry]:
        """Everything an entry rests on, each after what it uses, and the entry itself last."""
        return list(nx.dfs_postorder_nodes(self._upstream, entry))

    def nearest(self, entry: Entry, stop_at: Callable[[Entry], bool]) -> Iterator[Entry]:
        """What an entry rests on, nearest first, and no further back than where it is told to stop."""

        def onward(user: Entry) -> Iterator[Entry]:
            return iter(self.links.pred[user] if user is entry or not stop_at(user) else ())

        return (used for _, used in nx.generic_bfs_edges(self.links, entry, onward))
