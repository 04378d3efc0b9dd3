import inspect
import json
import re
from dataclasses import replace

import pytest

import ftgs
from ftgs import InputError
from tests.support.cases import sketch

TRIANGLE = sketch("r-a a-b b-r:4", {"A": "a b"})


@pytest.mark.parametrize(
    ("variant", "algorithm"),
    [
        ({}, "primal-dual"),
        ({"costs": "both"}, "spider-cover"),
        ({"connectivity": "vertex"}, "lca-density"),
        ({"endpoints": "any"}, "twin-pairs"),
        ({"endpoints": "single"}, "path-greedy"),
    ],
)
def test_auto_is_the_first_algorithm_that_fits(variant, algorithm):
    assert ftgs.solve(TRIANGLE, **variant).algorithm == algorithm


def test_variant_keywords_default_to_the_instances():
    instance = replace(TRIANGLE, variant=ftgs.Variant("vertex", "both"))
    assert ftgs.solve(instance, costs="edge").variant == ftgs.Variant("vertex", "edge")


def test_an_algorithm_that_does_not_fit_names_those_that_do():
    with pytest.raises(InputError, match=r"edge-disjoint paths only. These fit: lca-density, twin-pairs"):
        ftgs.solve(TRIANGLE, "primal-dual", connectivity="vertex")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"algorithm": "magic"}, "no algorithm"),
        ({"connectivity": "node"}, "choose from edge, vertex"),
        ({"steiner": "magic"}, "no such routine"),
        ({"time_limit": -1}, "time_limit"),
        ({"seed": "one"}, "seed"),
    ],
)
def test_a_bad_option_is_an_input_error(options, message):
    with pytest.raises(InputError, match=message):
        ftgs.solve(TRIANGLE, **options)


def test_a_draft_says_what_it_lacks():
    with pytest.raises(InputError, match="no root"):
        ftgs.solve(replace(TRIANGLE, root=None))


def test_an_infeasible_instance_is_a_result_that_names_the_group_and_its_cut():
    result = ftgs.solve(sketch("r-p p-a p-b a-b", {"Clinic": "a b"}))
    assert (result.status, result.cost, result.edges, result.guarantee) == ("infeasible", None, [], None)
    assert result.cuts["Clinic"][0].edge == 0
    assert "Clinic" in result.message


def test_a_run_without_time_stops_and_claims_nothing():
    result = ftgs.solve(sketch("r-p p-a p-b a-r:9", {"A": "a b"}), time_limit=0)
    assert (result.status, result.cost, result.guarantee) == ("stopped", None, None)


def test_a_result_is_ready_for_json():
    fields = json.loads(json.dumps(ftgs.solve(TRIANGLE).to_dict()))
    assert (fields["cost"], fields["paths"]) == (6, {"A": [["a", "r"], ["b", "r"]]})


def test_the_docstring_of_solve_explains_each_parameter_in_order():
    explained = re.findall(r"^(\w+): ", inspect.getdoc(ftgs.solve), re.MULTILINE)
    assert explained == list(inspect.signature(ftgs.solve).parameters)
