"""Plugin files for tests, and a way to load them that leaves the tables as they were."""

import re
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path
from unittest.mock import patch

from ftgs.algorithms import registry
from ftgs.plugins import decorators

DOC = Path(__file__).parents[2] / "docs" / "reference" / "plugins.md"
ALGORITHM, ROUTINE = re.findall(r"```python\n(.*?)```", DOC.read_text(encoding="utf-8"), re.DOTALL)
STARTERS = Path(__file__).parents[2] / "explorer" / "starters"

GUIDE = (DOC.parents[1] / "learning" / "own-algorithm.md").read_text(encoding="utf-8")
SOUND, _HASTE, _CLAIM = re.findall(r"```py(?:thon)?\n(.*?)```", GUIDE, re.DOTALL)
HASTY = "import ftgs\n" + SOUND.replace("    run.reverse_delete()\n", _HASTE)
CLAIMING = HASTY + _CLAIM

CRASHING = """from ftgs import plugins
@plugins.algorithm("crashing")
def crashing(run):
    run.buy([0, 1], "A start.")
    return 1 / 0
"""


@contextmanager
def forgetting_plugins():
    routines = [registry.slot(name).routines for name in registry.SLOTS]
    books = [decorators._registered, decorators._owners, decorators.FILES]
    path = list(sys.path)
    with ExitStack() as stack:
        for mapping in (registry.ALGORITHMS, *books, *routines):
            stack.enter_context(patch.dict(mapping))
        try:
            yield
        finally:
            sys.path[:] = path
