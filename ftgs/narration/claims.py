"""The audit of a run in the player's terms: steps, and the user's own elements."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import Any

from ftgs.invariants import audit_run
from ftgs.invariants.audit import Witness
from ftgs.narration.marks import table_content
from ftgs.plugins.events import ClaimMade
from ftgs.problem import Problem
from ftgs.trace import Trace


def tell_claims(trace: Trace, steps: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """The ``claims`` by id, and ``checks`` and ``readings``, which stand ``from`` a step ``to`` another."""
    last_step = {step["event"]: number for number, step in enumerate(steps) if step["event"] >= 0}
    told = list(last_step)

    def step_of(place: int) -> int:
        """The last step about the event, or about the next that has any, or else the run's last."""
        found = bisect_left(told, place)
        return last_step[told[found]] if found < len(told) else len(steps) - 1

    def span(start: int, stop: int | None) -> dict[str, Any]:
        return {"from": step_of(start), "to": len(steps) - 1 if stop is None else step_of(stop) - 1}

    audit, problem = audit_run(trace), trace.problem
    claims: dict[str, dict[str, Any]] = {}
    own: dict[tuple[str, int], dict[str, Any]] = {}
    for place, event in enumerate(trace.events):
        if isinstance(event, ClaimMade):
            # A plugin vouches for one moment only: the step that it has just taken.
            before = bisect_right(told, place)
            name, step = f"own:{event.text}", last_step[told[before - 1]] if before else 0
            if "witness" in own.get((name, step), ()):
                continue
            claims.setdefault(name, {"title": event.text, "cite": f"line {event.code_line}", "own": True})
            own[name, step] = {"claim": name, "from": step, "to": step, "text": event.detail}
            if not event.holds:
                own[name, step]["witness"] = _elements(problem, event)
    checks = list(own.values())
    for check in audit.checks:
        entry = {"claim": check.claim.id, **span(check.start, check.stop), "text": check.detail}
        if witness := check.witness:
            entry |= {"to": max(entry["from"], entry["to"]), "text": witness.text}
            entry["witness"] = _elements(problem, witness)
        if entry["from"] <= entry["to"]:
            claims[check.claim.id] = {"title": check.claim.title, "cite": check.claim.cite}
            checks.append(entry)
    readings = [
        {
            "title": read.title,
            **span(read.start, read.stop),
            **table_content(problem, read.columns, read.rows),
        }
        for read in audit.readings
    ]
    return {"claims": claims, "checks": checks, "readings": readings}


def _elements(problem: Problem, witness: Witness | ClaimMade) -> dict[str, list[int]]:
    return {
        "vertices": problem.own_vertices(witness.vertices),
        "edges": problem.own_edges(witness.edges),
        "groups": sorted(witness.groups),
    }
