"""Your own algorithms and subroutines. The names below are public; see docs/reference/plugins.md.

A plugin is a Python file, or a module named by an entry point in the group ``ftgs.plugins``, that
decorates functions with `algorithm` or `routine`. It gives answers and never bounds or ratios, so
nothing that it says is shown as proven.
"""

from ftgs.plugins.decorators import algorithm, routine
from ftgs.plugins.loading import load, loaded
from ftgs.plugins.runs import RoutineRun
from ftgs.plugins.toolkit import AlgorithmRun

__all__ = ["AlgorithmRun", "RoutineRun", "algorithm", "load", "loaded", "routine"]
