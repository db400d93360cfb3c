import json

import pytest

from core.factchecks.factcheck import FactCheck
from core.intake import library
from core.review.judging import give_verdict
from core.upkeep import catch_up
from core.workspace import cases, factchecks
from tests.transcript_cases import assessed

TABLE = """id,claim,url,publisher,rating
moon,The full moon turns tap water into poison.,https://example.org/moon,Desk,False
birds,Os pombos da praça são robôs espiões.,https://example.org/birds,Mesa,Three noses
clock,The town clock was set ten minutes fast.,https://example.org/clock,Desk,THREE NOSES!
"""


@pytest.fixture
def add(workspace, tmp_path):
    def imported(content=TABLE, name="checks.csv"):
        (tmp_path / name).write_text(content, "utf-8")
        found = library.import_factchecks(workspace, tmp_path / name)
        library.embed_waiting(workspace)
        return found

    return imported


def ratings(workspace):
    catch_up.for_scores(workspace)
    return {each.id: each.rating for each in factchecks.listed(workspace).values()}


def nearest(workspace, text):
    catch_up.for_scores(workspace)
    return [each.id for each, _ in library.search(workspace, [text])[0]]


def test_importing_twice_adds_nothing_in_whichever_shape(workspace, add):
    assert (add().new, add().new) == (3, 0)
    review = {
        "url": "http://www.example.org/moon/",
        "claimReviewed": "The full moon turns tap water into poison.",
    }
    assert add(json.dumps([review, review]), "feed.json").new == 0
    assert (
        add(json.dumps([review | {"claimReviewed": "A second claim in that article."}] * 2), "feed.json").new
        == 1
    )
    assert len(ratings(workspace)) == 4


def test_the_analyst_maps_a_rating_for_now_and_later_and_undoes_it(workspace, add):
    assert add().unrated == 2
    assert factchecks.unmapped(workspace) == {"Three noses": 1, "THREE NOSES!": 1}
    library.map_rating(workspace, "Three noses", "misleading")
    assert add("id,claim,rating\nlate,Onions charge phones.,three noses\n").unrated == 0
    assert ratings(workspace) == {"moon": "fake"} | dict.fromkeys(["birds", "clock", "late"], "misleading")
    assert "THREE NOSES!" in factchecks.written_ratings(workspace)
    library.map_rating(workspace, "three noses", None)
    assert ratings(workspace) == {"moon": "fake"} | dict.fromkeys(["birds", "clock", "late"])


def test_search_crosses_languages_and_follows_the_library(workspace, add):
    assert nearest(workspace, "moon") == []
    add()
    assert nearest(workspace, "La luna llena envenena el agua del grifo")[0] == "moon"
    assert nearest(workspace, "Robot pigeons are spying on us")[0] == "birds"
    assert nearest(workspace, "#TownClock")[0] == "clock"
    assert nearest(workspace, " ") == []
    factchecks.delete_publisher(workspace, "Desk")
    assert nearest(workspace, "La luna llena envenena el agua del grifo") == ["birds"]


def test_the_desks_verdict_joins_the_library_and_follows_the_case(workspace):
    case = assessed(workspace).case
    for verdict in ("fake", "unproven", None, "true"):
        give_verdict(workspace, case, verdict)
        assert ratings(workspace) == ({case.id: verdict} if verdict else {})
    assert nearest(workspace, "A cure for diabetes") == [case.id]
    cases.delete(workspace, case.id)
    assert nearest(workspace, "A cure for diabetes") == []


def test_a_muted_publisher_goes_and_stays_out(workspace):
    entries = [FactCheck("", f"Claim of {name}", publisher=name) for name in ("Casino Tips", "Elwin Checks")]
    library.store(workspace, entries, "")
    library.mute(workspace, "casino tips")
    library.store(workspace, entries, "")
    assert list(factchecks.publishers(workspace)) == ["Elwin Checks"]
    library.unmute(workspace, "Casino Tips")
    assert library.store(workspace, entries, "").new == 1
