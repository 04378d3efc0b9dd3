import re

from explorer.player.bundle import styles


def test_no_rule_restyles_everything_under_a_has():
    """Chromium pools what all ``:has()`` rules reach, so one ``*`` restyles the graph at every step."""
    selectors = re.findall(r"[^{}/]*:has\([^{}]*(?=\{)", styles())
    assert selectors
    assert not [selector for selector in selectors if re.search(r":has\(.*\*", selector, re.DOTALL)]
