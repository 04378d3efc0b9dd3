from dataclasses import replace

from playwright.sync_api import expect

import ftgs
from explorer.samples import samples
from ftgs import Vertex
from tests.support.browser import edges_with
from tests.support.cases import sketch
from tests.support.teaching import click_edge, push, sample_run, traced, type_keys


def test_cost_and_groups_follow_each_click_up_to_the_optimum(play):
    instance, result = samples()["nested-sets"].instance, sample_run("nested-sets")
    best = ftgs.solve(instance, "exact")
    page = play(result, {"optimum": {"cost": best.cost, "edges": best.edges}})
    push(page, "Solve it")
    for place, edge in enumerate(best.edges, 1):
        click_edge(page, edge)
        mine = best.edges[:place]
        expect(page.locator('[data-figure="yours"]')).to_have_text(
            str(sum(instance.edges[e].cost for e in mine))
        )
        served = page.locator('.inspector [data-served="true"]').evaluate_all(
            "a => a.map(e => e.dataset.group)"
        )
        assert served == list(ftgs.verify(instance, mine).paths)
    expect(page.locator("[data-standing]")).to_be_hidden()
    push(page, "Compare")
    expect(page.locator("[data-standing]")).to_have_text(
        f"You pay {result.cost - best.cost} less than primal-dual. Yours is optimal: nothing is cheaper."
    )
    push(page, "primal-dual")
    assert edges_with(page, "chosen") == set(result.edges)
    assert edges_with(page, "extra") == set(result.edges) - set(best.edges)
    assert edges_with(page, "dropped") == set(best.edges) - set(result.edges)


def test_by_keyboard_vertices_are_paid_once_spare_edges_are_named_and_undo_works(play):
    instance = sketch("r-a:0.1 r-b:0.2 a-b:4", {"A": "a b"})
    instance = replace(instance, vertices=[Vertex("r", 1), Vertex("a", 2), Vertex("b", 0.3)])
    page = play(traced(instance, costs="both"))
    cost = page.locator('[data-figure="yours"]')
    push(page, "Solve it")
    for total in ("3.1", "3.6", "7.6"):
        type_keys(page, "e")
        type_keys(page, "Enter")
        expect(cost).to_have_text(total)
    expect(page.locator(".inspector")).to_contain_text("You could do without a–b.")
    push(page, "Clear")
    type_keys(page, "Control+z " * 2)
    expect(page.get_by_role("status")).to_have_text("Cost 3.6. Every group is served, for 3.6.")
    push(page, "Compare")
    expect(page.locator("[data-standing]")).to_contain_text("You match")


def test_no_optimum_is_shown_unless_one_is_proven(play):
    page = play(sample_run("nested-sets"))
    push(page, "Solve it")
    push(page, "Compare")
    expect(page.locator(".inspector [data-solution]")).to_have_count(2)
    page = play(sample_run("infeasible"))
    push(page, "Solve it")
    expect(page.locator(".inspector")).to_contain_text("No choice of edges can do it")
