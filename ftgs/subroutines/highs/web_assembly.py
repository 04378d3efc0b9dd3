"""HiGHS from the npm package of that name, which the live page's worker offers as ``highs_js``."""

import weakref
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from ftgs.run import Run
from ftgs.subroutines.highs import OPTIONS, Outcome, Rows

_NO_LIMIT = 1e30


class WebAssemblyModel:
    """The `Model` in a browser. Only a time limit, or the end of the worker, stops a solve."""

    def __init__(self) -> None:
        self._to_js = import_module("pyodide.ffi").to_js
        self._model = import_module("highs_js").createModel()
        self._model.options.set(self._to_js({"output_flag": False, **OPTIONS}))
        self._columns = 0
        weakref.finalize(self, self._model.dispose)  # JavaScript's collector does not free a model

    def set_columns(self, costs: list[float], whole: list[int]) -> None:
        new, self._columns = len(costs) - self._columns, len(costs)
        self._call("addVars", [0] * new, [1] * new)
        self._call("changeColsCost", {"kind": "range", "from": 0, "to": len(costs) - 1}, costs)
        if whole:
            self._call("changeColsIntegrality", {"kind": "set", "indices": whole}, [1] * len(whole))

    def add_rows(self, rows: Rows) -> None:
        matrix = {
            "format": "csr",
            "numRows": len(rows.starts),
            "numCols": self._columns,
            "starts": [*rows.starts, len(rows.columns)],
            "indices": rows.columns,
            "values": rows.weights,
        }
        self._call("addRows", {"lower": rows.lows, "upper": rows.highs, "matrix": matrix})

    def delete_rows(self, rows: list[int]) -> None:
        self._call("deleteRows", {"kind": "set", "indices": rows})

    def solve(self, run: Run, *, is_linear: bool) -> Outcome:
        model, left = self._model, run.seconds_left()
        model.options.set("time_limit", _NO_LIMIT if left is None else model.getRunTime() + left)
        status = model.run().modelStatus
        return Outcome(status, model.getObjectiveValue(), model.getSolution().colValue.to_py().tolist())

    def row_sums(self) -> Sequence[float]:
        return list(self._model.getSolution().rowValue.to_py())

    def row_duals(self) -> Sequence[float]:
        return list(self._model.getSolution().rowDual.to_py())

    def _call(self, method: str, *arguments: Any) -> None:
        getattr(self._model, method)(*map(self._to_js, arguments))
