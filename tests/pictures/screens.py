"""Screenshots of the app's pages and modes."""

from playwright.sync_api import expect

from explorer.project import link_fragment
from explorer.samples import samples
from tests.pictures.files import photograph, save
from tests.support.editing import at, click_tool, expect_graph, expect_run, open_menu
from tests.support.picture import go_to
from tests.support.tours import TOUR_1

_TABLE = b"Link,Site A,Site B,Fibre km,Quote\n1,Depot,North,4.1,820\n2,Depot,South,5.3,990\n"
_TABLE += b"3,North,Mill,3.0,700\n4,South,Farm,2.2,410\n5,Mill,Farm,6.4,1500\n6,North,South,1.2,260\n"


def tutorial(page, url):
    page.set_viewport_size({"width": 1366, "height": 680})
    _open(page, url, "six-places")
    page.keyboard.press("ArrowRight")  # The first step covers a cost with its invitation.
    _shoot(page, "tutorial-problem", ".viewport")
    go_to(page, "Start with the minimal")
    _shoot(page, "tutorial-sets", "[data-player]")
    go_to(page, "is tight")
    _shoot(page, "tutorial-paying", "[data-player]")
    page.keyboard.press("End")
    click_tool(page, "Break it")
    _click_edge(page, "Exchange", "Junction")
    _shoot(page, "tutorial-failure", "[data-player]")


def explore(page, url):
    _open(page, url, "nested-sets")
    for _ in range(2):
        go_to(page, "is tight")
        page.keyboard.press("ArrowRight")
    _shoot(page, "explore")
    click_tool(page, "Debug")
    _shoot(page, "debug", "[data-player]")
    click_tool(page, "Run")
    click_tool(page, "Predict")
    page.keyboard.press("ArrowRight")
    _shoot(page, "predict", "[data-player]")
    _open(page, url, "backbone")
    page.keyboard.press("End")
    click_tool(page, "Break it")
    _click_edge(page, *_ends(page.locator("[data-edge][data-roles~=chosen]").first, "backbone"))
    _shoot(page, "break-it", "[data-player]")
    _open(page, url, "six-places")
    click_tool(page, "Solve it")
    for edge in samples()["six-places"].instance.edges[:5]:
        _click_edge(page, edge.source, edge.target)
    _click_edge(page, "Gym", "Exchange")
    _shoot(page, "solve-it", "[data-player]")
    click_tool(page, "Edit")
    page.mouse.click(*at(page, "Lab"))
    _shoot(page, "edit", "[data-player]")


def what_if(page, url):
    _open(page, url, "stars")
    page.get_by_role("button", name="What if").click()
    page.get_by_role("dialog").get_by_role("combobox", name="Steiner tree").fill("Mehlhorn")
    page.get_by_role("listbox").get_by_role("option").first.click()
    expect(page.locator("[data-two-runs]")).not_to_have_attribute("data-alike", "same")
    _shoot(page, "what-if", "[role=dialog]")


def large_graph(page, url):
    page.goto(url)
    expect_run(page)
    open_menu(page, "Gallery")
    page.get_by_role("button", name="TataNld").click()
    expect_graph(page, "TataNld")
    expect_run(page)
    page.locator("[data-player]").focus()
    for _ in range(3):
        go_to(page, "closes a cycle")
        page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowLeft")
    _shoot(page, "large-graph", "[data-player]")


def import_preview(page, url):
    _open(page, url, "six-places")
    open_menu(page, "Open")
    page.locator("input[type=file]").set_input_files(
        {"name": "links.csv", "mimeType": "text/csv", "buffer": _TABLE}
    )
    page.get_by_role("button", name="Change how it is read").click()
    expect(page.locator(".st-key-import [data-vertex]").first).to_be_visible()
    _shoot(page, "import", "[role=dialog]:has(.st-key-import)")


def remedies(page, url):
    _open(page, url, "infeasible")
    page.locator("[data-remedy]").first.wait_for()
    _shoot(page, "remedies", "[data-player]")


def tour(page, url):
    _open(page, url, "nested-sets")
    open_menu(page, "Open")
    page.locator("input[type=file]").set_input_files(TOUR_1)
    page.get_by_role("button", name="A bare tree breaks").click()
    page.add_style_tag(content=".ftgs-banner { display: none !important; }")
    _shoot(page, "tour", "[data-player]")


def learn(page, url):
    page.goto(f"{url}/learn?lesson=duals")
    expect(page.locator("[data-player] [data-vertex]").first).to_be_visible()
    _shoot(page, "learn")


def compare(page, url):
    _open(page, url, "backbone")
    page.get_by_role("link", name="Compare").click()
    expect(page.get_by_role("columnheader", name="Ratio to optimum")).to_be_visible()
    page.wait_for_timeout(8000)
    _shoot(page, "compare")


def experiment(page, url):
    page.goto(f"{url}/experiment")
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_role("button", name="Cancel")).to_be_visible()
    expect(page.get_by_role("button", name="Cancel")).to_have_count(0, timeout=300_000)
    _shoot(page, "experiment")


def _open(page, url, key):
    sample = samples()[key]
    page.goto("about:blank")
    page.goto(f"{url}/#{link_fragment(sample)}")
    expect_graph(page, sample.instance.name)
    expect_run(page)
    if key != "infeasible":
        expect(page.locator("[data-player]")).to_contain_text("· optim")


def _ends(element, key):
    edge = samples()[key].instance.edges[int(element.get_attribute("data-edge"))]
    return edge.source, edge.target


def _click_edge(page, *ends):
    (x1, y1), (x2, y2) = (at(page, end) for end in ends)
    page.mouse.click((x1 + x2) / 2, (y1 + y2) / 2)


def _shoot(page, name, selector=None):
    page.mouse.move(0, 0)
    expect(page.get_by_test_id("stStatusWidget")).to_have_count(0)
    page.wait_for_timeout(800)
    save(name, photograph(page.locator(selector).first if selector else page))
