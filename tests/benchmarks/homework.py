"""Setting homework for 100 students (target: within a minute), how alike their exercises are, and marking.

Run ``python -m tests.benchmarks.homework [STUDENTS]``. Each time is one command from start to exit.
"""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from explorer.homework.decisions import decisions
from explorer.homework.key import read_key
from tests.support.homework import hand_in, right_answers

OPTIONS = ("", "--connectivity vertex", "--size 16")


def timed(*arguments):
    """Seconds on the clock, and of the processor."""
    started, before = time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run([sys.executable, "-m", "explorer", *arguments], check=True, stderr=subprocess.DEVNULL)
    used = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
    return f"{time.perf_counter() - started:.1f} ({used:.1f})"


def span(values):
    low, high = min(values := list(values)), max(values)
    return f"{low}" if low == high else f"{low}–{high}"


def measure(options, students, folder):
    roll, key, pages, marks = (folder / name for name in ("class.csv", "key.json", "pages", "marks.csv"))
    roll.write_text("Name,ID\n" + "".join(f"Student {n},s{n:05}\n" for n in range(students)))
    setting = timed("assign", roll, "--out", pages, "--key", key, "--seed", "benchmark", *options.split())
    entries = read_key(key).entries
    (sent := folder / "in").mkdir()
    for entry in entries:
        (sent / f"{entry.stem}.json").write_text(hand_in(entry))
    marking = timed("grade", key, sent, "--out", marks, "--feedback", folder / "marked")
    exercises = [entry.exercise for entry in entries]
    return (
        f"`{options}`" if options else "none",
        setting,
        marking,
        marks.read_text(encoding="utf-8").count(",30,30,marked,"),
        max(page.stat().st_size for page in pages.iterdir()) // 1000,
        span(len(decisions(one, {})) for one in exercises),
        span(sum(map(len, right_answers(one)["break"].values())) for one in exercises),
        span(round(100 * one.algorithm_cost / one.problem.cost_of(one.optimum) - 100) for one in exercises),
    )


def main(students=100):
    columns = (
        "options|assign, s (CPU)|grade, s (CPU)|full marks|kB a page|decisions|fatal elements|% above OPT"
    )
    print(f"| {columns.replace('|', ' | ')} |\n|---|{'--:|' * 7}")
    for options in OPTIONS:
        with tempfile.TemporaryDirectory() as folder:
            print(f"| {' | '.join(map(str, measure(options, students, Path(folder))))} |", flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
