"""The dual variables: one for each set that has been a core."""

from collections.abc import Iterator
from fractions import Fraction
from heapq import heappop, heappush

from ftgs.subroutines.clusters import Cluster, Clusters
from ftgs.subroutines.cut_family import Core, CoreChange, CutFamily


class Duals:
    """Raise the duals of all cores at one rate. `Clusters` knows what each edge has been paid.

    A heap holds the time at which each edge would be tight. An edge is pushed again when a set starts to
    pay for it. When one stops, the edge's entry is too early, and is corrected once it reaches the top.

    Times are whole multiples of ``1 / unit``. Only an edge between two cores halves a time, and
    buying it leaves one core fewer, so a unit of 2 to the number of cores keeps all of them exact.
    """

    def __init__(self, family: CutFamily) -> None:
        self._problem = family.problem
        self._in_tree = set(family.tree.edges)
        self._clusters = Clusters[Cluster](family.problem, 1 << len(family.cores))
        self._lives: dict[Core, list[int]] = {}  # when each set became a core, and when it was covered
        self._outermost: dict[Core, Cluster] = {}
        self._queue: list[int] = []  # a time and an edge in one number, which compares faster than a pair
        self._edges = len(family.problem.ends)
        for core in family.cores.values():
            self._start(core)

    def raise_until_tight(self) -> tuple[int, Fraction]:
        """The next edge to be paid in full, the lowest-numbered among ties, and the time of that."""
        while True:
            due, edge = divmod(heappop(self._queue), self._edges)
            actual = self._clusters.tight_at(edge)
            if actual == due:
                self._clusters.time = due
                return edge, self._exact(due)
            if actual is not None and actual > due:
                heappush(self._queue, actual * self._edges + edge)

    def follow(self, change: CoreChange) -> None:
        """Freeze the duals of the covered sets, and start that of the new core."""
        swallowed = change.opened.parts if change.opened else ()
        for core in change.covered:
            self._lives[core][1] = self._clusters.time
            if core not in swallowed:
                self._clusters.set_rate(self._outermost[core], 0)
        if change.opened:
            self._start(change.opened)

    def values(self) -> Iterator[tuple[Core, Fraction]]:
        """Each covered set whose dual is positive, with that dual."""
        return ((core, self._exact(end - start)) for core, (start, end) in self._lives.items() if end > start)

    def total(self) -> Fraction:
        """The sum of the covered sets' duals."""
        return self._exact(sum(end - start for start, end in self._lives.values()))

    def _start(self, core: Core) -> None:
        """Merge the core's parts and its new vertices into one growing cluster."""
        clusters = self._clusters
        self._lives[core] = [clusters.time, clusters.time]
        parts = [self._outermost.pop(part) for part in core.parts]
        newly_paid = [edge for part in parts if not part.rate for edge in clusters.edges_out(part)]
        cluster = self._outermost[core] = max(parts or [Cluster()], key=lambda part: len(part.members))
        clusters.set_rate(cluster, 1)
        for part in parts:
            if part is not cluster:
                clusters.absorb(cluster, part)
        clusters.add(cluster, core.added)
        for vertex in core.added:
            for neighbour, edge in self._problem.adjacent[vertex]:
                if clusters.of.get(neighbour) is not cluster and edge not in self._in_tree:
                    cluster.border.append(edge)
                    newly_paid.append(edge)
        for edge in newly_paid:
            if (due := clusters.tight_at(edge)) is not None:
                heappush(self._queue, due * self._edges + edge)

    def _exact(self, time: int) -> Fraction:
        return Fraction(time, self._clusters.unit)
