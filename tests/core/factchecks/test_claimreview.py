import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.base.ratings import VERDICTS
from core.factchecks.claimreview import parse_reviews
from core.factchecks.factcheck import FactCheck

CLAIM, URL = "The moon poisons tap water.", "https://example.org/moon"
REVIEW = {
    "@type": "ClaimReview",
    "url": URL,
    "datePublished": "2026-03-14T09:00:00Z",
    "author": {"@type": "Organization", "name": "Desk"},
    "claimReviewed": CLAIM,
    "reviewRating": {"@type": "Rating", "ratingValue": 5, "alternateName": "False"},
}
GOOGLE = {
    "url": URL,
    "reviewDate": "2026-03-14T00:00:00Z",
    "publisher": {"name": "Desk", "site": "example.org"},
    "textualRating": "False",
}
EXPECTED = FactCheck("", CLAIM, "", "Desk", URL, "2026-03-14", "False", "fake")
SHAPES = {
    "single": REVIEW,
    "list": [REVIEW],
    "graph": {"@graph": [{"@type": "WebPage", "name": "Home"}, REVIEW]},
    "Data Commons": {"@type": "DataFeed", "dataFeedElement": [{"item": [REVIEW]}, {"item": None}]},
    "Google": {"claims": [{"text": CLAIM, "claimReview": [GOOGLE]}], "nextPageToken": "x"},
    "several types": REVIEW | {"@type": ["Article", "schema:ClaimReview"]},
    "lists for values": {name: [value] for name, value in REVIEW.items()},
    "bare strings": REVIEW | {"author": "Desk", "reviewRating": "False"},
    "tagged language": REVIEW | {"claimReviewed": {"@value": CLAIM, "@language": "en"}},
    "claim in the item": REVIEW | {"claimReviewed": None, "itemReviewed": {"@type": "Claim", "text": CLAIM}},
    "claim as the item's name": REVIEW
    | {"claimReviewed": "", "itemReviewed": {"@type": "Claim", "name": CLAIM}},
    "referred to": [{"mainEntity": {"@id": "#r", "@type": "ClaimReview"}}, REVIEW | {"@id": "#r"}],
    "outlet and journalist": REVIEW | {"publisher": {"name": "Desk"}, "author": {"name": "A. Writer"}},
    "markup": REVIEW | {"claimReviewed": "<p>The moon&amp;nbsp;poisons\n<b>tap</b> water&#46;</p>"},
}


def parsed(value):
    return parse_reviews(json.dumps(value), "feed.json")


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_gives_the_same_fact_check(shape):
    assert parsed(SHAPES[shape]) == [EXPECTED]


@pytest.mark.parametrize(
    "layout", ["{0}\n\n{0}\n", '<html><script type="application/ld+json">[{0}, {0}]</script><p>Hello</html>']
)
def test_json_lines_and_saved_pages(layout):
    assert parse_reviews(layout.format(json.dumps(REVIEW)), "feed") == [EXPECTED] * 2


def test_a_google_claim_gives_a_fact_check_for_each_publisher():
    other = GOOGLE | {"publisher": {"site": "example.com"}, "textualRating": "Engañoso"}
    found = parsed({"claims": [{"text": CLAIM, "claimReview": [GOOGLE, other]}]})
    assert [(each.publisher, each.rating) for each in found] == [
        ("Desk", "fake"),
        ("example.com", "misleading"),
    ]


def test_a_rating_given_only_as_a_number_is_kept_for_the_analyst_to_map():
    (found,) = parsed(REVIEW | {"reviewRating": {"ratingValue": 1, "bestRating": 5}})
    assert found.rating is None
    assert "1" in found.publisher_rating


def test_a_date_in_words_is_not_cut_short():
    assert parsed(REVIEW | {"datePublished": "14 Mar 2026"})[0].date in ("2026-03-14", "14 Mar 2026")


def test_separate_accents_do_not_make_another_fact_check():
    first, second = parsed([REVIEW | {"claimReviewed": claim} for claim in ("\u00c1gua", "A\u0301gua")])
    assert first.identity == second.identity


def test_json_may_be_nested_64_deep():
    assert parse_reviews("[" * 62 + json.dumps(REVIEW) + "]" * 62, "feed.json") == [EXPECTED]


@pytest.mark.parametrize("depth", [65, 100_000])
def test_deeper_json_is_refused_with_the_limit(depth):
    with pytest.raises(FactloomError, match=r"feed\.json.*64"):
        parse_reviews("[" * depth + "]" * depth, "feed.json")


def test_broken_json_is_refused_with_its_line():
    with pytest.raises(FactloomError, match=r"feed\.json.*line 3"):
        parse_reviews('[\n{"a": 1},\n{"a": }]', "feed.json")


KEYS = st.sampled_from(
    [*REVIEW, *GOOGLE, "claimReview", "itemReviewed", "text", "name", "alternateName", "@value", "@id", "id"]
)
ODD = st.sampled_from(["ClaimReview", "False", "\ud800", "&#xD800;", "&#99999999;", "\0", "<p"])
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8) | ODD,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=5),
    max_leaves=10,
)


@settings(max_examples=300)
@given(
    st.dictionaries(KEYS, VALUES, max_size=5), st.integers(0, 900), st.just("") | st.text(max_size=3) | ODD
)
def test_any_input_gives_storable_fact_checks_or_a_refusal(changes, at, inserted):
    text = json.dumps(REVIEW | changes)
    try:
        found = parse_reviews(text[:at] + inserted + text[at:], "feed.json")
    except FactloomError as error:
        assert "feed.json" in str(error)
        return
    for each in found:
        assert each.rating in (*VERDICTS, None)
        assert b"\0" not in "".join(filter(None, vars(each.with_id()).values())).encode()
