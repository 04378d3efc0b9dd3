"""What the pages do that needs no browser."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module

import streamlit as st
from streamlit.testing.v1 import AppTest

from explorer.app.experiment.background import Background
from explorer.app.solving import workers


def page(name, **query):
    st.cache_resource.clear()  # Components belong to the runtime, which each test makes anew.
    import_module(f"explorer.app.{name}.page")
    app = AppTest.from_string(f"from explorer.app.{name} import page\npage.show()", default_timeout=120)
    app.query_params.update(query)
    return run(app)


def run(changed):
    app = changed.run()
    assert not app.exception
    return app


def labelled(widgets, label):
    return next(widget for widget in widgets if widget.label == label)


def texts(elements):
    return " ".join(element.value for element in elements).replace("\\", "")


def part_on(learn):
    (course,) = learn.get("bidi_component")
    return json.loads(json.loads(course.proto.json))["part"]


def test_a_link_to_no_lesson_says_so_and_opens_the_first():
    learn = page("learn", lesson="nonsense", part="more")
    assert "This link names no lesson" in texts(learn.toast)
    assert part_on(learn)["title"] == "A root and some groups"


def test_table_1_leads_to_a_demonstration_whose_terms_are_explained():
    learn = run(labelled(page("learn", lesson="table").button, "3.55").click())
    part = part_on(learn)
    assert part["title"] == "Where 3.55 comes from"
    assert "The ratio of the routine that builds T." in str(part["terms"])
    assert "Lowest common ancestor" not in str(part["terms"])


def test_the_glossary_keeps_each_formula_on_one_line():
    assert "X\u00a0∩\u00a0Y" in texts(page("learn", lesson="glossary").markdown)


def test_a_mistake_in_the_sizes_is_named_as_text_and_a_good_plan_is_counted():
    lab = page("experiment")
    lab = run(labelled(lab.text_input, "Sizes").set_value("10, **20**"))
    assert r"\*\*20\*\*" in lab.error[0].value and "is no size" in texts(lab.error)
    assert labelled(lab.button, "Run").disabled
    labelled(lab.number_input, "Seeds").set_value(1)
    lab = run(labelled(lab.text_input, "Sizes").set_value("10"))
    assert texts(lab.sidebar.caption) == "3 runs on 1 instance"
    assert not labelled(lab.button, "Run").disabled


def test_work_that_is_resumed_has_each_item_once_whatever_its_cancelled_thread_still_yields(monkeypatch):
    monkeypatch.setattr(workers, "executor", lambda limit: ThreadPoolExecutor(1))
    halfway, release = threading.Event(), threading.Event()

    def produce(executor, had):
        for item in range(len(had), 4):
            if item == 2 and not had:
                halfway.set()
                release.wait()
            yield item

    work = Background(produce, 4, 60)
    halfway.wait()
    work.cancel()
    assert (work.items, work.running) == ([0, 1], False)
    work.start()
    release.set()
    for thread in threading.enumerate():
        if thread.name == "experiment":
            thread.join()
    assert (work.items, work.running, work.failure) == ([0, 1, 2, 3], False, "")
