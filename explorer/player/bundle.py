"""The player's modules as one script, because inline scripts cannot import their neighbours.

Each module becomes a function that returns its exports, so no build tool is needed. In return, modules
keep to the forms in `_FORMS`, and do not import each other in a cycle.
"""

import json
import re
from functools import cache
from pathlib import Path

from explorer.player.colour_fallback import with_fallback

_HOME = Path(__file__).parent
_FORMS = (
    'import { a, b } from "./x.js"; import NAME from "./x.json" with { type: "json" }; '
    "export function, export class, or export const NAME"
)
_STATEMENT = re.compile(
    r'^import \{(?P<names>\s*\w+(?:,\s*\w+)*,?\s*)\} from "(?P<module>\.[^"]+\.js)";$'
    r'|^import (?P<constant>\w+) from "(?P<data>\.[^"]+\.json)" with \{ type: "json" \};$'
    # A line that opens no bracket and ends in a comma starts a list of constants.
    r"|^export (?![^([{\n]*,$)(?=(?:(?:async )?function|class|const) (?P<export>\w+)[ (])"
    r"|(?P<unsupported>^ *(?:import|export)\b(?!:)|\bimport(?:\(|\.meta))",
    re.MULTILINE,
)
_DOCUMENTATION = re.compile(r"^ */\*\*(?:[^*]|\*(?!/))*\*/\n", re.MULTILINE)


class BundleError(Exception):
    """A module cannot be bundled. The message starts with its file and line."""


@cache
def script(entry: str) -> str:
    """An expression whose value is the function ``main`` of the module ``js/entries/<entry>.js``."""
    return bundle(_HOME / "js" / "entries" / f"{entry}.js")


def bundle(path: Path) -> str:
    """An expression whose value is the function ``main`` of the module in this file."""
    linker = _Linker()
    number, exports = linker.link(path.resolve(), ())
    if "main" not in exports:
        raise BundleError(f"{path}:1: An entry point has to export main.")
    return f'(() => {{\n"use strict";\nconst $ = [];\n{"".join(linker.parts)}return $[{number}].main;\n}})()'


class _Linker:
    """Collects each module's code once, after that of the modules that it imports."""

    def __init__(self) -> None:
        self.parts: list[str] = []
        self._linked: dict[Path, tuple[int, list[str]]] = {}

    def link(self, path: Path, importers: tuple[Path, ...]) -> tuple[int, list[str]]:
        """The module's place in ``parts``, and the names that it exports."""
        if path in self._linked:
            return self._linked[path]
        # Documentation goes, but its lines stay, so that an error can name its line.
        source = _DOCUMENTATION.sub(lambda found: "\n" * found[0].count("\n"), path.read_text("utf-8"))
        exports: list[str] = []

        def translate(statement: re.Match[str]) -> str:
            if statement["export"]:
                exports.append(statement["export"])
                return ""
            line = source.count("\n", 0, statement.start()) + 1
            return self._import(statement, (*importers, path), f"{path}:{line}")

        code = _STATEMENT.sub(translate, source)
        self._linked[path] = len(self.parts), exports
        self.parts.append(f"$.push((() => {{\n{code}return {{ {', '.join(exports)} }};\n}})());\n")
        return self._linked[path]

    def _import(self, statement: re.Match[str], importers: tuple[Path, ...], place: str) -> str:
        if statement["unsupported"]:
            raise BundleError(f"{place}: This form of import or export is not supported. Use {_FORMS}.")
        path = (importers[-1].parent / (statement["module"] or statement["data"])).resolve()
        if not path.is_file():
            raise BundleError(f"{place}: There is no file {path}.")
        if statement["data"]:
            data = json.dumps(json.loads(path.read_text("utf-8")), separators=(",", ":"))
            return f"const {statement['constant']} = {data};"
        if path in importers:
            cycle = " → ".join(module.name for module in (*importers[importers.index(path) :], path))
            raise BundleError(f"{place}: These modules import each other in a cycle: {cycle}.")
        number, exports = self.link(path, importers)
        if missing := [name for name in re.findall(r"\w+", statement["names"]) if name not in exports]:
            raise BundleError(f"{place}: {path.name} does not export {', '.join(missing)}.")
        return f"const {{{statement['names']}}} = $[{number}];"


@cache
def styles(folder: str = "") -> str:
    """Every style sheet of the player, or of one folder in ``css``, in the order of their names."""
    sheets = (path.read_text(encoding="utf-8") for path in sorted((_HOME / "css" / folder).glob("*.css")))
    return with_fallback("\n".join(sheets))
