"""The curated instances that ship with the package."""

import json
from functools import cache
from pathlib import Path

from explorer.project import Project
from ftgs.formats.native import from_document
from ftgs.run import Options

_HERE = Path(__file__).parent
# A wheel has the folder inside the package; a checkout has it beside.
FOLDER = next(home for home in (_HERE / "sample_graphs", _HERE.parent / "sample_graphs") if home.is_dir())

_OPENS_WITH: dict[str, tuple[str, Options]] = {
    "spiders": ("spider-cover", Options()),
    "stars": ("primal-dual", Options(steiner="robins-zelikovsky")),
    "twin-pairs": ("twin-pairs", Options()),
    "split-by-size": ("split-by-size", Options(threshold=3)),
    "bad-path-greedy": ("path-greedy", Options()),
    "lp-rounding": ("lp-rounding", Options()),
}


@cache
def samples() -> dict[str, Project]:
    """Every sample with the run that its description speaks of, by its file's name without the number."""
    # `ftgs.load` gives the same, but first imports every reader, which delays the live page's start.
    texts = {path.stem.partition("-")[2]: path.read_bytes() for path in sorted(FOLDER.glob("*.json"))}
    return {
        key: Project(from_document(json.loads(text)), *_OPENS_WITH.get(key, ("auto", Options())))
        for key, text in texts.items()
    }
