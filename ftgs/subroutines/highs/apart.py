"""Solve an integer program in a process of its own, which can be ended at any moment.

HiGHS does not ask whether to stop while it presolves an integer program or solves its first relaxation.
For a large one that takes minutes.
"""

import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import Any

from ftgs.errors import AlgorithmError
from ftgs.run import Run
from ftgs.subroutines.highs import Outcome

_SECONDS_BETWEEN_CHECKS = 0.05


def solve_apart(highs: Any, options: dict[str, Any], run: Run) -> Outcome:
    """Solve a copy of this solver's model. Raises `Stopped` when the run should stop."""
    model = highs.getLp()
    matrix = model.a_matrix_
    arguments = (
        *(model.num_col_, model.num_row_, highs.getNumNz(), int(matrix.format_), int(model.sense_), 0.0),
        *(model.col_cost_, model.col_lower_, model.col_upper_, model.row_lower_, model.row_upper_),
        *(matrix.start_, matrix.index_, matrix.value_, list(map(int, model.integrality_))),
    )
    command = [sys.executable, str(Path(__file__).with_name("child.py"))]
    child = subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    )
    with ThreadPoolExecutor(1) as thread:
        try:
            answer = thread.submit(_exchange, child, (options, arguments))
            while not wait([answer], _SECONDS_BETWEEN_CHECKS).done:
                run.check()
        finally:
            child.kill()
            child.wait()  # If Ctrl-C comes while the thread starts, the executor does not wait for it.
    if answer.exception():
        raise AlgorithmError("The solver HiGHS has ended without an answer. It may have run out of memory.")
    return Outcome(*answer.result())


def _exchange(child: subprocess.Popen[bytes], question: object) -> Any:
    assert child.stdin and child.stdout
    with child:
        pickle.dump(question, child.stdin)
        child.stdin.flush()
        return pickle.load(child.stdout)
