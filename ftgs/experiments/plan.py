"""What a sweep is to run."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, replace
from numbers import Integral
from typing import Any, NamedTuple

from ftgs import plugins
from ftgs.algorithms import registry
from ftgs.errors import InputError, quoted
from ftgs.experiments.sources import Choices, Files, Source, own_sources
from ftgs.formats.files import PathLike
from ftgs.generators import FAMILIES, group_count
from ftgs.model.instance import Instance
from ftgs.model.numbers import built_in
from ftgs.model.variant import Variant
from ftgs.plugins.decorators import plugin_hash
from ftgs.run import Options

_LONGEST_SECONDS = 10**9


class Case(NamedTuple):
    """Names one instance of a sweep, by its family or else by its file."""

    family: str
    size: int
    seed: int
    file: str = ""

    @property
    def source(self) -> "Case":
        """What is left without the seed: the key in `Plan.sources`."""
        return self._replace(seed=0)


@dataclass(frozen=True)
class Plan:
    """Every algorithm on every source × seed. Make one with `of`, which checks it.

    ``runs`` has the algorithms for each source, which differ only in what ``auto`` picks.
    ``plugin_hashes`` maps each algorithm to its `plugin_hash`.
    """

    sources: Mapping[Case, Source]
    seeds: int
    runs: Mapping[Case, tuple[str, ...]]
    options: Options
    reference_limit: float
    plugin_hashes: Mapping[str, str]

    @classmethod
    def of(
        cls,
        sources: Iterable[Source],
        seeds: int,
        algorithms: Iterable[str] | str,
        options: Options,
        reference_limit: float | None = None,
    ) -> "Plan":
        """Raises `InputError` for whatever would spoil every row. An algorithm that does not fit is none."""
        plugins.load()
        keyed: dict[Case, Source] = {}
        files: set[str] = set()
        for source in sources:
            if source.file in files:
                advice = "Rename one, or give the folder that holds both."
                raise InputError(f"Two of the files are called {quoted(source.file)}. {advice}")
            files |= {source.file} - {""}
            keyed[Case(source.family, source.size, 0, source.file)] = source
        if not keyed:
            raise InputError("There is no graph to run on. Give at least one file.")
        if not isinstance(seeds, Integral) or seeds < 1:
            raise InputError(f"The number of seeds is {quoted(seeds)}; give a whole number, 1 or more.")
        known = ["auto", *registry.ALGORITHMS]
        names = [_among("algorithm", name, known) for name in _some("algorithm", algorithms)]
        runs = {key: tuple(dict.fromkeys(_picked(n, source) for n in names)) for key, source in keyed.items()}
        for slot in registry.SLOTS:
            if (wished := getattr(options, slot)) is not None:
                _among(f"{slot} routine", wished, registry.slot(slot).routines)
        threshold = None if options.threshold is None else _amount("threshold", options.threshold)
        time_limit = _amount("time limit", options.time_limit)
        return cls(
            keyed,
            int(seeds),
            runs,
            replace(options, threshold=threshold, prune=bool(options.prune), time_limit=time_limit),
            time_limit if reference_limit is None else _amount("reference limit", reference_limit),
            {n: "" if n == "auto" else plugin_hash(n, options) for own in runs.values() for n in own},
        )

    @property
    def algorithms(self) -> list[str]:
        """Every algorithm that has rows."""
        return list(self.plugin_hashes)

    @property
    def on_files(self) -> bool:
        """Whether the sources are the user's own graphs."""
        return bool(next(iter(self.sources)).file)

    @property
    def rows(self) -> int:
        """How many rows the finished sweep has."""
        return self.seeds * sum(map(len, self.runs.values()))

    @property
    def longest_run(self) -> float:
        """The seconds after which every run should have returned."""
        return max(self.options.time_limit or 0, self.reference_limit)

    def misfit(self, algorithm: str) -> str | None:
        """Why all of an algorithm's rows will be ``unfit``, as a clause. For files, only the rows tell."""
        if self.on_files:
            return None
        smallest = _smallest(next(iter(self.sources.values())))
        return registry.ALGORITHMS[algorithm].misfit(smallest, smallest.variant)

    def cases(self) -> Iterator[Case]:
        """Seed by seed, so that a sweep that is cut short has something of every source."""
        for seed in range(self.seeds):
            yield from (key._replace(seed=seed) for key in self.sources)

    def narrowed(self, case: Case) -> "Plan":
        """All that a worker needs to know for one case."""
        return replace(self, sources={case.source: self.sources[case.source]}, runs={})

    def instance(self, case: Case) -> Instance:
        """The case's instance, in the variant that is to be solved."""
        return self.sources[case.source].instance(case.seed)

    def options_for(self, case: Case) -> Options:
        """An algorithm that draws random numbers gets the instance's seed."""
        return replace(self.options, seed=case.seed)

    def settings(self, case: Case) -> dict[str, Any]:
        """Everything besides the case and the algorithm that a row depends on."""
        source = self.sources[case.source]
        options = {name: value for name, value in asdict(self.options).items() if name != "seed"}
        shape = {"groups": source.groups, "group_size": source.group_size} | asdict(source.variant)
        known = dict.fromkeys(shape) if source.unreadable else shape
        return known | options | {"reference_limit": self.reference_limit}


def _smallest(source: Source) -> Instance:
    """An instance that the same algorithms fit as a family's, whatever its size."""
    return replace(source, family="sparse", size=source.group_size + 2, groups=1).instance(0)


def _picked(algorithm: str, source: Source) -> str:
    if algorithm != "auto" or source.unreadable:
        return algorithm
    instance = source.instance(0) if source.file else _smallest(source)
    return registry.choose("auto", instance, instance.variant).name


def generated(
    families: Iterable[str] | str,
    sizes: Iterable[int] | int,
    groups: int | None,
    group_size: int,
    variant: Variant,
) -> list[Source]:
    """Every family × size."""
    families = [_among("family", name, FAMILIES) for name in _some("family", families)]
    sizes = _some("size", sizes)
    counts = {(f, n): group_count(f, n, groups, group_size) for f in families for n in sizes}
    check_groups(group_size, variant)
    return [Source(f, int(n), count, int(group_size), variant) for (f, n), count in counts.items()]


def requested(
    families: Iterable[str] | str,
    sizes: Iterable[int] | int,
    groups: int | None,
    group_size: int,
    files: Files | None,
    choices: Choices,
    out: PathLike | None,
) -> list[Source]:
    """What `ftgs.sweep` or its command is to run on. Generated groups of one get ``any`` endpoints."""
    if files is None:
        variant = Variant(endpoints="any" if group_size == 1 else "distinct").overridden(**choices)
        return generated(families, sizes, groups, group_size, variant)
    if families or sizes or groups is not None or group_size != 2:
        raise InputError("Files bring their own graphs and groups. Leave out the family, sizes and groups.")
    return own_sources(files, choices, out)


def check_groups(group_size: int, variant: Variant) -> None:
    """Refuse groups that no graph could serve."""
    if group_size == 1 and variant.endpoints == "distinct":
        raise InputError("Groups of one have no two distinct members. Choose single or any endpoints.")


def parse_sizes(text: str) -> list[int]:
    """Sizes as people list them.

    >>> parse_sizes("15, 25 40")
    [15, 25, 40]
    """
    words = text.replace(",", " ").replace(";", " ").split()
    for word in words:
        if not word.isdecimal() or len(word) > 20:
            raise InputError(f"{quoted(word)} is no size; list whole numbers, as in 15,25.")
    return list(map(int, words))


def _some(what: str, given: Any) -> list[Any]:
    values = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not values:
        raise InputError(f"Choose at least one {what}.")
    return [value for place, value in enumerate(values) if value not in values[:place]]


def _among(what: str, name: Any, known: Iterable[str]) -> str:
    if name not in list(known):
        raise InputError(f"There is no {what} {quoted(name)}; choose from {', '.join(known)}.")
    return str(name)


def _amount(what: str, value: Any) -> float:
    """As Python's own number, which the file can spell."""
    if not isinstance(amount := built_in(value), int | float) or not 0 <= amount <= _LONGEST_SECONDS:
        raise InputError(f"The {what} is {quoted(value)}; give a number from 0 to {_LONGEST_SECONDS:,}.")
    return amount
