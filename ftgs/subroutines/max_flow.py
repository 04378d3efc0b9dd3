"""The value of a maximum flow, for the small networks that an LP's solution spans."""

from collections import defaultdict
from collections.abc import Mapping


def max_flow(arcs: Mapping[tuple[int, int], int], source: int, sink: int) -> int:
    """Augment along shortest paths until there is none (Edmonds and Karp). ``arcs`` gives the capacities.

    >>> max_flow({(0, 1): 3, (0, 2): 2, (1, 2): 5, (1, 3): 1, (2, 3): 3}, 0, 3)
    4
    """
    room: dict[int, dict[int, int]] = defaultdict(dict)
    for (tail, head), capacity in arcs.items():
        room[tail][head] = capacity
    total = 0
    while True:
        came_from, queue = {source: source}, [source]
        for tail in queue:
            for head, left in room[tail].items():
                if left and head not in came_from:
                    came_from[head] = tail
                    queue.append(head)
            if sink in came_from:
                break
        else:
            return total
        path, head = [], sink
        while head != source:
            path.append((came_from[head], head))
            head = came_from[head]
        amount = min(room[tail][head] for tail, head in path)
        for tail, head in path:
            room[tail][head] -= amount
            room[head][tail] = room[head].get(tail, 0) + amount
        total += amount
