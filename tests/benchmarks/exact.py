"""`exact` beside the plain flow model, on classroom sizes, and at 200 vertices.

    python -m tests.benchmarks.exact [--seed N]

The aims: twice as fast in the geometric mean where the plain model needs over half a second, tens of
milliseconds at 10 to 15 vertices, and under 1 GB. The plain model is cut off at a time limit and is
charged only the time that it used, so the speed-up is a lower bound.
"""

from statistics import geometric_mean, median

from ftgs.generators import RANDOM_FAMILIES, generate
from ftgs.problem import Problem
from tests.benchmarks.plain_flow import plain_flow_optimum
from tests.benchmarks.workload import PLAIN, print_large, print_table, timed, workloads
from tests.support.cases import Case

SLOW = 0.5
LIMIT = 8


def compare(name, cases):
    plain, exact, unfinished = [], [], 0
    for case in cases:
        optimum, baseline = timed(plain_flow_optimum, Problem.of(case.instance, case.variant), LIMIT)
        result, seconds = timed(case.solve, "exact")
        assert result.status == "optimal" and {optimum, case.optimum} <= {result.cost, None}, case
        if baseline > SLOW:
            plain.append(baseline)
            exact.append(seconds)
            unfinished += optimum is None
    gains = [baseline / seconds for baseline, seconds in zip(plain, exact, strict=True)]
    times = (f"{geometric_mean(plain):.2f}", f"{geometric_mean(exact):.2f}", f"{max(exact):.2f}")
    return (
        name,
        f"{len(plain)} of {len(cases)}",
        unfinished,
        *times,
        f"{geometric_mean(gains):.1f}",
        f"{min(gains):.1f}",
    )


def small(size):
    drawn = [
        generate(family, size, groups=3, group_size=2 + seed % 2, seed=seed)
        for family in RANDOM_FAMILIES
        for seed in range(4)
    ]
    seconds = [timed(Case(i, variant, None).solve, "exact")[1] for i in drawn for variant in PLAIN]
    return size, len(seconds), f"{1000 * median(seconds):.0f}", f"{1000 * max(seconds):.0f}"


def main():
    sets = workloads(__doc__.splitlines()[0])
    print_large("exact", time_limit=15)
    sets["medium.jsonl"][0].solve("exact")  # the imports are no part of any time
    columns = [
        "cases",
        f"plain over {SLOW} s",
        f"cut off at {LIMIT} s",
        "plain, mean CPU s",
        "exact, mean CPU s",
    ]
    columns += ["exact, slowest", "speed-up, geometric mean", "speed-up, least"]
    print_table(columns, (compare(*named) for named in sets.items()))
    print_table(["vertices", "cases", "median CPU ms", "slowest"], map(small, (10, 15)))


if __name__ == "__main__":
    main()
