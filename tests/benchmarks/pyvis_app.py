"""The player's baseline, a Streamlit script: every step is a rerun that sends a new pyvis page."""

import re

import streamlit as st
from pyvis.network import Network

from ftgs.generators import generate


@st.cache_resource
def planar(vertices):
    return generate("planar", vertices, groups=max(5, vertices // 50))


def page(instance, step, tuned):
    network = Network(height="600px", cdn_resources="in_line")
    network.toggle_physics(False)
    network.options.edges.smooth.enabled = False
    for v in instance.vertices:
        network.add_node(v.id, x=v.x, y=v.y)
    for index, edge in enumerate(instance.edges):
        look = {"label": str(edge.cost), "width": 5 if index < step else 1}
        if tuned:  # add_edge searches all earlier edges for a duplicate
            network.edges.append({"from": edge.source, "to": edge.target, **look})
        else:
            network.add_edge(edge.source, edge.target, **look)
    offline = re.sub(r'<(link|script)[^>]*(href|src)="https?:[^>]*>(</script>)?', "", network.generate_html())
    drawn = f"network.once('afterDrawing', () => parent.postMessage({{ drawn: {step} }}, '*'));"
    return offline.replace("drawGraph();", f"drawGraph(); {drawn}")


if __name__ == "__main__":
    st.session_state.step = st.session_state.get("step", 0) + st.button("Next")
    instance = planar(int(st.query_params["vertices"]))
    st.iframe(page(instance, st.session_state.step, "tuned" in st.query_params), height=620)
