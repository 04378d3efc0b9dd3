"""What a visitor can choose about a run, as data from which the app and the live page draw their controls."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from explorer.samples import samples
from explorer.session.workspace import Workspace
from ftgs import Instance
from ftgs.algorithms import registry
from ftgs.browser import WITHOUT_NUMPY
from ftgs.model.variant import CHOICES, Variant
from ftgs.problem import Problem
from ftgs.run import Options

_VARIANT_HELP = {
    "connectivity": "What a group's two paths may not share. Edge: one of them outlives the loss of any "
    "one edge. Vertex: of any one vertex but the root, too.",
    "costs": "What is paid for: each edge used, each vertex used, or both.",
    "endpoints": "Where the two paths start: at two distinct members of the group, at a single one, "
    "or in any of these ways.",
}
_DIRECTED_HELP = (
    "Each edge is an arc that points the way it was drawn or listed. Paths follow arcs to the root."
)
_THRESHOLD_HELP = "Groups with more members than this each get one flow. Clear it for the paper's value."
_PRUNE_HELP = "The paper's algorithms overbuy. A last phase drops the edges that no group needs."
_UP_FRONT = ("connectivity", "costs", "algorithm")


@dataclass(frozen=True)
class Choice:
    """One control. ``name`` is what `choose` takes, and ``options`` has a label for each value on offer.

    ``help`` is a list of lines. ``warning`` says why the value chosen is not the one that runs.
    """

    name: str
    title: str
    kind: Literal["segments", "list", "switch", "number"]
    value: Any
    default: Any
    help: tuple[str, ...] = ()
    options: tuple[tuple[str, str], ...] = ()
    warning: str = ""


@dataclass(frozen=True)
class Choices:
    """Every control, under the paper's name for the ``problem``. The ``more`` are folded until one is set."""

    problem: str
    up_front: tuple[Choice, ...]
    more: tuple[Choice, ...]
    unfolded: bool
    has_code: bool


def choices(workspace: Workspace) -> Choices:
    """All that can be chosen for this workspace."""
    instance, row, options = workspace.instance, workspace.row(), workspace.options
    found = [
        *variant_choices(instance.variant),
        Choice("directed", "Directed", "switch", instance.directed, False, (_DIRECTED_HELP,)),
        _algorithm_choice(workspace),
    ]
    if not instance.missing:
        problem = Problem.of(instance)
        found += [routine_choice(workspace, slot, problem) for slot in row.slots]
        if row.name == "split-by-size":
            found.append(
                Choice("threshold", "Threshold", "number", options.threshold, None, (_THRESHOLD_HELP,))
            )
        if row.name == "local-search":
            found.append(Choice("seed", "Seed", "number", options.seed, Options().seed))
        found.append(prune_choice(workspace))
    more = tuple(choice for choice in found if choice.name not in _UP_FRONT)
    return Choices(
        instance.variant.name(instance.largest_group),
        tuple(choice for choice in found if choice.name in _UP_FRONT),
        more,
        any(choice.value != choice.default for choice in more),
        bool(workspace.code),
    )


def variant_choices(variant: Variant) -> list[Choice]:
    """One for each field."""
    return [
        Choice(
            field,
            field.title(),
            "segments",
            getattr(variant, field),
            getattr(Variant(), field),
            (_VARIANT_HELP[field],),
            tuple((value, value) for value in values),
        )
        for field, values in CHOICES.items()
    ]


def prune_choice(workspace: Workspace) -> Choice:
    """Whether runs end by pruning."""
    return Choice("prune", "Prune at the end", "switch", workspace.options.prune, False, (_PRUNE_HELP,))


def routine_choice(workspace: Workspace, name: str, problem: Problem) -> Choice:
    """Which routine fills the slot of this name."""
    slot = registry.slot(name)
    routines, default = slot.routines.values(), slot.routines[slot.default(problem)]
    wished = slot.routines.get(getattr(workspace.options, name)) or default
    return Choice(
        name,
        slot.title,
        "list",
        wished.name,
        default.name,
        tuple(f"{routine.title}: {routine.ratio}" for routine in routines),
        tuple((routine.name, _label(routine.title, routine.misfit(problem))) for routine in routines),
        _warning(wished.title, wished.misfit(problem), default.title),
    )


def choose(workspace: Workspace, name: str, value: Any) -> None:
    """Set one of the `choices`. A default is not kept by name, so that it follows later changes."""
    if name in CHOICES:
        workspace.choose_variant(**{name: value})
    elif name == "directed":
        workspace.choose_directed(value)
    elif name == "algorithm":
        workspace.algorithm = "auto" if value == _automatic(workspace) else value
    else:
        if name in registry.SLOTS and not workspace.instance.missing:
            value = None if value == registry.slot(name).default(Problem.of(workspace.instance)) else value
        workspace.options = replace(workspace.options, **{name: value})


def sample_shown(instance: Instance) -> str | None:
    """The sample that this instance is, under any variant."""
    for key, sample in samples().items():
        if (
            sample.instance.name == instance.name
            and replace(sample.instance, variant=instance.variant) == instance
        ):
            return key
    return None


def _algorithm_choice(workspace: Workspace) -> Choice:
    """Every algorithm can be picked, so that one that does not fit can say why."""
    row, wished, own = workspace.row(), workspace.algorithm, _automatic(workspace)
    return Choice(
        "algorithm",
        "Algorithm",
        "list",
        wished if wished in registry.ALGORITHMS else own,
        own,
        (f"{row.summary} ({row.source})",),
        tuple((name, _label(name, workspace.misfit(name))) for name in registry.ALGORITHMS),
        _warning(wished, workspace.misfit(wished), row.name),
    )


def _automatic(workspace: Workspace) -> str:
    return registry.choose("auto", workspace.instance, workspace.instance.variant).name


def _label(title: str, misfit: str | None) -> str:
    if misfit == WITHOUT_NUMPY:
        return f"{title} (in the full app only)"
    return f"{title} (does not fit)" if misfit else title


def _warning(title: str, misfit: str | None, instead: str) -> str:
    return f"{title} does not fit: {misfit}. {instead} runs instead." if misfit else ""
