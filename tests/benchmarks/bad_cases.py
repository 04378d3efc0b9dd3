"""The worst that the search finds from random starts in a minute of CPU (target: over 2.3 for primal-dual).

Run ``python -m tests.benchmarks.bad_cases [SECONDS] [NAME ...]``. The settings are the Experiment page's: 12
vertices at most, pairs, edge costs, seed 0. A climb that ends after the time is not counted.
"""

import sys
import time
from itertools import count

from ftgs import Variant
from ftgs.algorithms import registry
from ftgs.experiments.bad_cases import Search

SEARCHES = {
    **{name: Search(name, seconds=10) for name in ("primal-dual", "spider-cover")},
    "lca-density": Search("lca-density", Variant("vertex"), seconds=10),
    **{name: Search(name, seconds=10) for name in ("twin-pairs", "split-by-size", "lp-rounding")},
    "gap": Search("lp-rounding", seconds=10, gap=True),
}


def main(seconds=60, *names):
    registry.preload()
    print("| search | climbs | worst | its guarantee | vertices | median climb |\n|---|--:|--:|--:|--:|--:|")
    for name in names or SEARCHES:
        cases, end = [], time.process_time() + float(seconds)
        for number in count():
            case = SEARCHES[name].climb(number)
            if cases and time.process_time() > end:
                break
            cases += [case] * bool(case)
        cases.sort(key=lambda case: case.badness)
        worst, middle = cases[-1], cases[len(cases) // 2]
        figures = (
            f"{worst.ratio:.2f} | {worst.guarantee:.3g} | {len(worst.instance.vertices)} | {middle.ratio:.2f}"
        )
        print(f"| {name} | {len(cases)} | {figures} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
