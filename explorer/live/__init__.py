"""The live page: Explore in one file, with `ftgs` itself running in the browser under Pyodide.

`page` builds the file, from the npm packages that `packages` fetches. `engine` is what runs inside it.
"""
