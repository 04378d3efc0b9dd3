"""The paper's five algorithms with their default routines: solve, trace and narrate.

    python -m tests.benchmarks.paper_algorithms

The aims are about a second at 30 vertices and 5 groups, and about ten at 200 vertices and 20 groups,
under 500 MB. The baseline is `path-greedy` on the same instances.
"""

import json
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import ftgs
from ftgs.generators import RANDOM_FAMILIES, generate

SIZES = ((30, 5), (200, 20))
# Algorithm, connectivity, costs, group size and options. By default split-by-size would use flows alone.
RUNS = (
    ("primal-dual", "edge", "edge", 2, {}),
    ("spider-cover", "edge", "both", 2, {}),
    ("lca-density", "vertex", "edge", 2, {}),
    ("lca-density", "vertex", "both", 2, {}),
    ("twin-pairs", "edge", "edge", 5, {}),
    ("twin-pairs", "vertex", "edge", 5, {}),
    ("twin-pairs", "vertex", "both", 5, {}),
    ("split-by-size", "vertex", "edge", 5, {}),
    ("split-by-size", "vertex", "edge", 5, {"threshold": 3}),
)


def mixed_instance(family, vertices, groups, largest):
    """Groups of every size from 2 up to ``largest``, the largest first."""
    instance = generate(family, vertices, groups=groups, group_size=largest)
    cut = {
        name: members[: largest - place % (largest - 1)]
        for place, (name, members) in enumerate(instance.groups.items())
    }
    return ftgs.Instance(instance.vertices, instance.edges, instance.root, cut)


def measure(vertices, groups, algorithm, connectivity, costs, largest, options):
    """One row: the slowest of the graph families, this process's peak memory, and the mean cost."""
    variant = {"connectivity": connectivity, "costs": costs}
    seconds, baseline_seconds, ratios, routines = [], [], [], set()
    for family in RANDOM_FAMILIES:
        instance = mixed_instance(family, vertices, groups, largest)
        result = _traced(seconds, instance, algorithm, **variant, **options)
        baseline = _traced(baseline_seconds, instance, "path-greedy", **variant)
        ratios.append(result.cost / baseline.cost)
        routines.update(result.routines.values())
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return (
        f"{vertices}, {groups}",
        ", ".join([algorithm, *(f"{name} {value}" for name, value in options.items())]),
        f"{result.variant.name(largest)}, {costs} costs",
        ", ".join(sorted(routines)),
        f"{max(seconds):.2f}",
        f"{max(baseline_seconds):.2f}",
        f"{peak:.0f}",
        f"{sum(ratios) / len(ratios):.2f}",
    )


def _traced(seconds, instance, algorithm, **options):
    start = time.process_time()
    result = ftgs.solve(instance, algorithm, trace=True, **options)
    json.dumps(result.trace.to_dict())
    seconds.append(time.process_time() - start)
    return result


def main():
    print(
        "| vertices, groups | algorithm | problem | routines | CPU s, slowest family | path-greedy, CPU s "
        "| peak MB | cost ÷ path-greedy's |"
    )
    print("|---|---|---|---|---:|---:|---:|---:|")
    # A process for each row, so that the peak memory is that row's own.
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        for size in SIZES:
            for run in RUNS:
                print("|", " | ".join(pool.submit(measure, *size, *run).result()), "|", flush=True)


if __name__ == "__main__":
    main()
