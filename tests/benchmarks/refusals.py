"""Time and memory to refuse a small file that holds too much. The target is 5 s, under a cap of 2 GB.

Each file is opened in a process of its own. The baseline is one that opens a single edge.
"""

import gzip
import io
import resource
import subprocess
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.support.make_inputs import ods, zipped

OPEN = """
import resource, sys, ftgs
try:
    ftgs.load(sys.argv[1])
    outcome = "opened"
except ftgs.InputError:
    outcome = "refused"
usage = [resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)]
cpu = sum(one.ru_utime + one.ru_stime for one in usage)
print(f"{outcome} | {cpu:.1f} | {max(one.ru_maxrss for one in usage) >> 10}")
"""


def repeated_row():
    row = b'<table:table-row table:number-rows-repeated="1000000000">'
    with zipfile.ZipFile(io.BytesIO(ods(Links=[["a", "b", 4]]))) as book:
        return zipped({name: book.read(name).replace(b"<table:table-row>", row) for name in book.namelist()})


def packed(top, lines):
    return gzip.compress(top + b"1\n" * lines)


FILES = {
    "one edge": lambda: b"a b 4",
    "a dense 3,000 × 3,000 `.mtx.gz`": lambda: packed(
        b"%%MatrixMarket matrix array real general\n3000 3000\n", 9_000_000
    ),
    "a `.tsp.gz` with ten million surplus weights": lambda: packed(
        b"DIMENSION: 5\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n", 10_000_000
    ),
    "an ODS whose row is repeated a billion times": repeated_row,
    "a JSON list of 3,250,000 pairs": lambda: b"[" + b"[1,2]," * 3_249_999 + b"[1,2]]",
}


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))


def main():
    print("| file | outcome | CPU s | peak MB |\n|---|---|--:|--:|")
    with TemporaryDirectory() as folder:
        for title, make in FILES.items():
            (path := Path(folder, "graph")).write_bytes(make())
            command = [sys.executable, "-c", OPEN, path]
            done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap, check=False)
            print(f"| {title} | {done.stdout.strip() or done.stderr.splitlines()[-1]} |")


if __name__ == "__main__":
    main()
