"""The decorators that add a plugin's functions to the tables of algorithms and routines."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from inspect import getdoc, isfunction, signature, unwrap
from pathlib import Path
from typing import Any, TypeVar

from ftgs.algorithms import registry
from ftgs.errors import InputError, quoted
from ftgs.model.variant import CHOICES
from ftgs.plugins.algorithms import PluginAlgorithm
from ftgs.plugins.faults import Code
from ftgs.plugins.hashes import hash_of, source_of
from ftgs.run import Options
from ftgs.subroutines.slot import Routine

Function = TypeVar("Function", bound=Callable[..., Any])
Choices = str | Iterable[str] | None

FILES: dict[str, bytes] = {}
"""The plugin files that are loaded or being loaded, with their text."""

_PARAMETERS = {
    "algorithm": ("run",),
    "steiner": ("run", "terminals"),
    "p_steiner": ("run", "weights", "p"),
    "density": ("run", "profits", "bought"),
}
_registered: dict[tuple[str, str], Code] = {}  # by kind and name
_outdated: set[tuple[str, str]] = set()  # what the file being loaded has yet to register again
_owners: dict[tuple[str, str], str] = {}  # the file whose loading registered each


def algorithm(
    name: str,
    *,
    pseudocode: str = "",
    connectivity: Choices = None,
    costs: Choices = None,
    endpoints: Choices = None,
    pairs_only: bool = False,
    directed: bool = False,
) -> Callable[[Function], Function]:
    """Register ``function(run: AlgorithmRun)``, which returns its edges, or None for those that it bought.

    ``connectivity``, ``costs`` and ``endpoints`` name the variants that it takes, by default all.
    The first paragraph of its docstring describes it in the app.
    """
    _check_name(name)
    fits: dict[str, Any] = {
        "connectivity": _choices("connectivity", connectivity),
        "costs": _choices("costs", costs),
        "endpoints": _choices("endpoints", endpoints),
    }

    def register(function: Function) -> Function:
        code = _claim("algorithm", name, function)
        registry.ALGORITHMS[name] = PluginAlgorithm(
            name,
            f"plugin {Path(code.file).name}",
            " ".join((getdoc(function) or "A plugin.").split("\n\n")[0].split()),
            module="",
            slots=("steiner",) if _builds_a_tree(code) else (),
            pairs_only=pairs_only,
            papers_variants_only=False,
            reach=None,
            code=code,
            pseudocode=_lines(pseudocode),
            directed=directed,
            **fits,
        )
        return function

    return register


def routine(slot: str, name: str, *, costs: Choices = None) -> Callable[[Function], Function]:
    """Register a function that returns edges, as a choice for one of the slots.

    =========  ==================================  ======================================================
    steiner    ``function(run, terminals)``        joins the terminals, of which the root is the first
    p_steiner  ``function(run, weights, p)``       joins terminals that weigh p or more to the root
    density    ``function(run, profits, bought)``  with ``bought``, 2-connects a helper that has a profit
    =========  ==================================  ======================================================
    """
    from ftgs.plugins.routines import ADAPTERS  # It loads the solvers, which an algorithm can do without.

    if not isinstance(slot, str) or slot not in ADAPTERS:
        raise InputError(f"There is no slot {quoted(slot)}; choose from {', '.join(ADAPTERS)}.")
    _check_name(name)
    fits = _choices("costs", costs)

    def register(function: Function) -> Function:
        call = partial(ADAPTERS[slot], _claim(slot, name, function))
        _table(slot)[name] = Routine(name, name, "no proven ratio", call, fits)
        return function

    return register


def plugin_hash(name: str, options: Options) -> str:
    """Which version of the plugins' code a run of this algorithm calls. Empty if it calls none."""
    used = [
        ("algorithm", name),
        *((slot, getattr(options, slot)) for slot in registry.ALGORITHMS[name].slots),
    ]
    return hash_of(_registered[key].source for key in used if key in _registered)


@contextmanager
def all_or_nothing(file: str = "") -> Iterator[Callable[[], list[tuple[str, str]]]]:
    """Undo what is registered inside if it raises. Yields a list of the kinds and names so far.

    If it does not raise, that replaces what an earlier loading of the ``file`` registered.
    """
    before = dict(_registered)
    rows = {(kind, name): _table(kind)[name] for kind, name in before}

    def registered() -> list[tuple[str, str]]:
        return [key for key, code in _registered.items() if code is not before.get(key)]

    _outdated.update(key for key in before if file and _owners.get(key) == file)
    try:
        yield registered
    except BaseException:
        for kind, name in _registered.keys() - before.keys():
            del _registered[kind, name], _table(kind)[name]
        for (kind, name), row in rows.items():
            _registered[kind, name], _table(kind)[name] = before[kind, name], row
        raise
    else:
        for kind, name in _outdated:
            del _registered[kind, name], _table(kind)[name]
        _owners.update(dict.fromkeys(registered(), file))
    finally:
        _outdated.clear()


def _table(kind: str) -> dict[str, Any]:
    return registry.ALGORITHMS if kind == "algorithm" else registry.slot(kind).routines


def _claim(kind: str, name: str, function: Callable[..., Any]) -> Code:
    """Take the name, even from a notebook's cell or an installed plugin, but not from a loaded file."""
    parameters = _PARAMETERS[kind]
    wanted = f"{name} must be a function that takes ({', '.join(parameters)})."
    if not isfunction(unwrap(function)):
        raise InputError(wanted)
    try:
        signature(function).bind(*parameters)
    except TypeError:
        raise InputError(wanted) from None
    holder = _registered.get((kind, name))
    if (kind, name) in _outdated:
        _outdated.remove((kind, name))
    elif name in _table(kind) and (holder is None or holder.file in FILES):
        by = f"the plugin {holder.file}" if holder else "a built-in one"
        raise InputError(f"The name {name} is taken by {by}. Choose another.")
    code = _registered[kind, name] = Code(name, function, source_of(function, FILES))
    return code


def _builds_a_tree(code: Code) -> bool:
    """Whether its source calls `steiner_tree`, whose routine the user chooses before it runs."""
    parameter = next(iter(signature(code.function).parameters))
    return bool(re.search(rf"\b({parameter}|run)\.steiner_tree\b".encode(), code.source))


def _check_name(name: object) -> None:
    if callable(name):
        raise InputError('The decorator needs a name, as in @plugins.algorithm("my-greedy").')
    if not isinstance(name, str) or not re.fullmatch(r"[^\W_][\w.-]{0,39}", name) or name == "auto":
        raise InputError(
            f"{quoted(name)} is no name; use up to 40 letters, digits and hyphens, but not auto."
        )


def _choices(field: str, given: Choices) -> tuple[str, ...]:
    chosen = CHOICES[field] if given is None else (given,) if isinstance(given, str) else tuple(given)
    if not chosen or any(value not in CHOICES[field] for value in chosen):
        raise InputError(f"{field} is {quoted(given)}; choose from {', '.join(CHOICES[field])}.")
    return chosen


def _lines(pseudocode: str) -> tuple[str, ...]:
    """The lines that are not blank, with two spaces for each depth of indentation."""
    lines = [line.rstrip() for line in pseudocode.expandtabs().splitlines() if line.strip()]
    indents = [len(line) - len(line.lstrip()) for line in lines]
    depths = sorted(set(indents))
    return tuple("  " * depths.index(i) + line.lstrip() for line, i in zip(lines, indents, strict=True))
