import pytest

from explorer.app.experiment.state import OWN, ExperimentState
from ftgs import InputError, Variant
from ftgs.experiments.running import run_plan
from tests.support.sweeps import Inline

RING = b"r a 1\na b 2\nb r 4\nroot r\ngroup A: a b\n"


def test_uploads_and_gallery_networks_share_a_sweep_and_a_new_upload_replaces_its_namesake():
    lab = ExperimentState(instances=OWN, graphs=["Abilene"], algorithms=["path-greedy"])
    lab.upload([("ring.txt", b""), ("empty.txt", b"")])
    lab.upload([("ring.txt", RING)])
    network, ring, empty = run_plan(lab.plan(), Inline())
    assert (network.file, network.size, network.proven) == ("Abilene", 11, True)
    assert (ring.file, ring.cost, empty.status) == ("ring.txt", 5, "unreadable")


def test_the_pages_variant_counts_only_on_request():
    lab = ExperimentState(instances=OWN, variant=Variant(endpoints="single"), algorithms=["exact"])
    with pytest.raises(InputError, match="no graph"):
        lab.plan()
    lab.upload([("ring.txt", RING)])
    own = next(run_plan(lab.plan(), Inline()))
    lab.own_variants = False
    assert (own.cost, next(run_plan(lab.plan(), Inline())).cost) == (5, 7)
