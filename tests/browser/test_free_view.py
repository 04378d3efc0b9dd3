from playwright.sync_api import expect

from explorer.charts import free_view
from ftgs import Edge, Instance, Vertex
from ftgs.generators import generate

MARKUP = "</script><a href=x><img src=x onerror=alert(1)>{{ 7 }}"


def test_the_saved_view_is_offline_keeps_text_as_text_and_lets_a_vertex_be_dragged(new_page, tmp_path):
    vertices = [Vertex("r", x=0, y=0), Vertex("a", x=100, y=0, label=MARKUP)]
    edges = [Edge("r", "a", 1), Edge("r", "a", 2), Edge("a", "r", 3)]
    instance, path = Instance(vertices, edges, "r", {"A": ("a",)}, name=MARKUP), tmp_path / "free.html"
    path.write_text(free_view.page(instance, [0, 2], MARKUP), encoding="utf-8")
    page, requests = new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    expect(page.locator("canvas")).to_be_visible()
    assert [url for url in requests if not url.startswith("data:")] == [path.as_uri()]
    expect(page.locator("header b")).to_have_text(MARKUP)
    assert page.evaluate("edges.map(edge => edge.width > 2)") == [True, False, True]

    page.get_by_label("Springs").uncheck()
    place = "network.canvasToDOM(network.getPosition(1))"
    before, top = page.evaluate(place), page.locator("canvas").bounding_box()["y"]
    page.mouse.move(before["x"], before["y"] + top)
    expect(page.locator(".vis-tooltip")).to_contain_text(MARKUP)
    expect(page.locator("img, a")).to_have_count(0)
    page.mouse.down()
    page.mouse.move(before["x"] + 20, before["y"] + top + 120, steps=6)
    page.mouse.up()
    assert page.evaluate(place)["y"] > before["y"] + 60


def test_the_view_keeps_up_with_a_graph_that_leaves_its_frame(new_page):
    page = new_page(viewport={"width": 700, "height": 450})
    page.set_content(free_view.page(generate("planar", 12), [], ""))
    all_inside = """() => nodes.getIds().map((id) => network.canvasToDOM(network.getPosition(id)))
      .every(({ x, y }) => x > 0 && x < 700 && y > 0 && y < document.querySelector("main").clientHeight)"""
    page.wait_for_function(all_inside)
    page.get_by_label("Springs").uncheck()
    assert not page.evaluate(f"() => {{ network.moveNode(3, 2000, 900); return ({all_inside})(); }}")
    page.wait_for_function(all_inside)
