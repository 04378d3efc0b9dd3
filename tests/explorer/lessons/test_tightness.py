import json
import re

import ftgs
from explorer.lessons.chapters import tightness
from explorer.samples import samples


def test_the_sample_states_its_measured_ratio():
    instance = samples()["tight"].instance
    cost, best = (ftgs.solve(instance, name).cost for name in ("auto", "exact"))
    assert f"pays {cost} where the optimum is {best}, a ratio of {cost / best:.2f}." in instance.description


def test_the_right_prediction_is_what_is_bought_and_the_ratio_climbs_towards_4():
    trap, climb = tightness.parts()
    (right,) = (choice for choice in trap.choices if choice.right)
    assert right.label == "Those to z2" and "keeps b1–z2, b2–z2 and b3–z2" in right.reply
    ratios = [float(re.search(r"\*\*([\d.]+)\*\*", choice.reply)[1]) for choice in climb.choices]
    assert ratios == sorted(ratios) and 3.7 < ratios[-1] < 4
    assert "hub for 505" in json.loads(climb.choices[0].scene.document)["steps"][-1]["text"]
