import json
import re

from explorer.charts import free_view
from ftgs import solve
from ftgs.generators import generate


def test_of_a_large_graph_only_the_solution_is_drawn():
    instance = generate("planar", 300, groups=3)
    chosen = solve(instance).edges
    page = free_view.page(instance, chosen, "")
    edges = json.loads(re.search(r"const edges = new vis.DataSet\((.*)\);", page)[1])
    assert [edge["id"] for edge in edges] == chosen
    assert "only the solution is drawn" in page
