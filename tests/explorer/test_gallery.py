from dataclasses import replace

import topohub

from explorer import gallery
from ftgs import Variant, solve, verify


def test_a_network_opens_on_the_map_with_its_credit_and_groups_that_survive_any_failure():
    for name in [*gallery.FEATURED, *list(gallery.networks())[::7]]:
        instance = gallery.open_network(name)
        assert instance.geographic and "CC BY 4.0" in instance.description
        assert verify(replace(instance, variant=Variant("vertex"))).feasible, name
        members = [member for group in instance.groups.values() for member in group]
        assert len(set(members)) == len(members) == 2 * len(instance.groups) > 0, name


def test_costs_are_kilometres_and_north_is_up():
    abilene = gallery.open_network("Abilene")
    at = {vertex.label: (round(vertex.x), round(vertex.y)) for vertex in abilene.vertices}
    assert (at["Seattle"], at["Houston"]) == ((-122, -48), (-95, -30))
    costs = {abilene.edge_name(place): edge.cost for place, edge in enumerate(abilene.edges)}
    assert 1100 < costs["New York–Chicago"] < 1200
    assert solve(abilene).cost > 5000


def test_sndlibs_networks_are_left_out():
    assert len(gallery.networks()) > 200
    assert gallery.search("germany50") == gallery.search("polska") == []


def test_a_group_is_near_on_the_map_even_where_its_sites_are_linked_to_far_places():
    geant = gallery.open_network("Geant2012")
    assert list(map(geant.vertex_name, geant.groups["IL area"])) == ["IL", "CY"]


def test_no_link_is_free_and_each_network_says_what_its_copy_may_lack():
    free = [
        name
        for name in gallery.networks()
        if any(link["dist"] < 0.5 for link in topohub.get(f"topozoo/{name}")["edges"])
    ]
    for name in free[::15]:
        instance = gallery.open_network(name)
        assert min(edge.cost for edge in instance.edges) == 1, name
        assert "leaves out parallel links and sites without coordinates" in instance.description
    assert free
