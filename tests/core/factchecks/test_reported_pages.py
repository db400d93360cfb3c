import pytest

from core.factchecks.claimreview import parse_reviews
from tests.support import FAULTS


@pytest.mark.parametrize(
    ("name", "found"),
    [
        ("ld_graph_ids.html", 1),
        ("ld_cdata.html", 1),
        ("ld_bad_neighbour.html", 1),
        ("claim_as_object.json", 2),
    ],
)
def test_each_gives_its_claims_and_publisher(name, found):
    reviews = parse_reviews((FAULTS / name).read_text("utf-8"), name)
    assert [(each.publisher, "Port Elwin" in each.claim) for each in reviews] == [
        ("Elwin Checks", True)
    ] * found
