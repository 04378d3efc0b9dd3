import re
from pathlib import Path

import explorer.player

SCRIPTS = Path(explorer.player.__file__).with_name("js")


def test_no_script_tests_for_the_id_of_a_mode():
    """A feature reads what the mode declares, so that a new mode needs no change elsewhere."""
    compared = re.compile(r"\bmode\.id [!=]== [\"']|\.includes\((player\.)?mode\.id\)")
    scripts = list(SCRIPTS.rglob("*.js"))
    assert scripts
    assert [path.name for path in scripts if compared.search(path.read_text(encoding="utf-8"))] == []
