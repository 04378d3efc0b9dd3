import json
import re

from explorer.lessons import LESSONS
from explorer.lessons.course import course
from explorer.project import read_link


def words(rich):
    return "".join(one if isinstance(one, str) else words(one[1:]) for one in rich)


def test_the_course_has_every_lessons_words_and_none_of_their_markup():
    parts = course()["parts"]
    assert [part["lesson"] for part in parts if part["key"] == "try"] == list(LESSONS)
    for part in parts:
        texts = [part["text"], part["solution"], part["terms"], *(one["reply"] for one in part["choices"])]
        assert len(words(part["text"])) > 80
        assert not re.search(r":\w+\[|\*\*|[$\\^]|\| -", "".join(map(words, texts))), part["title"]


def test_each_scene_links_to_its_own_graph():
    for part in course()["parts"]:
        scenes = list(filter(None, [part["scene"], *(one["scene"] for one in part["choices"])]))
        assert part["scene"] or part["choices"][0]["scene"]
        for scene in scenes:
            run = json.loads(scene["run"])
            assert len(read_link(scene["link"])[0].instance.edges) == len(run["instance"]["edges"])
            assert scene["fields"]["step"] < len(run["steps"])
