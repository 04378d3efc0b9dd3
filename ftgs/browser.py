"""In the live page `ftgs` runs under Pyodide, which comes without NumPy or SciPy."""

import sys

IN_BROWSER = sys.platform == "emscripten"
WITHOUT_NUMPY = "it needs NumPy, so it runs in the full app only"
