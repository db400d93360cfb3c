import gzip
import json
from urllib.parse import parse_qs, urlsplit

import pytest

from core.base.errors import FactloomError
from core.factchecks import google
from core.factchecks.publishers import publisher_name
from core.intake.subscriptions import import_address
from core.workspace import factchecks, feeds


def feed(**ratings):
    reviews = [
        {
            "@type": "ClaimReview",
            "url": f"https://example.org/{c}",
            "claimReviewed": c,
            "reviewRating": {"name": r},
        }
        for c, r in ratings.items()
    ]
    return json.dumps({"dataFeedElement": [{"item": [each]} for each in reviews]}).encode()


def stored(workspace):
    return {each.claim: each.rating for each in factchecks.listed(workspace).values()}


def test_a_feed_is_remembered_and_fetched_only_when_it_has_changed(workspace, site):
    def serve(body, tag):
        whole = (200, {"ETag": tag, "Content-Encoding": "gzip"}, gzip.compress(body))
        site.pages["/feed"] = lambda asked: (304, {}, b"") if asked.headers["If-None-Match"] == tag else whole

    address = f"{site.url}/feed"
    serve(feed(moon="False"), '"1"')
    assert import_address(workspace, address).new == 1
    assert import_address(workspace, address).unchanged
    serve(feed(moon="Misleading", tide="True"), '"2"')
    assert str(import_address(workspace, address)).endswith("1 new, 0 unrated, 1 with a changed rating.")
    assert (stored(workspace), list(feeds.listed(workspace))) == (
        {"moon": "misleading", "tide": "true"},
        [address],
    )


@pytest.mark.parametrize(
    "page",
    [(200, {"Content-Length": 9000}, feed(tide="True")), (500, {}, b""), feed(tide="True")[:-9], b"<html>"],
)
def test_a_failed_download_leaves_the_library_as_it_was(workspace, site, page):
    site.pages["/"] = feed(moon="False")
    import_address(workspace, site.url)
    before, site.pages["/"] = feeds.listed(workspace), page
    with pytest.raises(FactloomError):
        import_address(workspace, site.url)
    assert (stored(workspace), feeds.listed(workspace)) == ({"moon": "fake"}, before)


def test_a_publishers_page_is_imported_and_not_remembered(workspace, site):
    site.pages["/"] = b'<html><script type="application/ld+json">' + feed(moon="False") + b"</script>"
    assert (import_address(workspace, site.url).new, feeds.listed(workspace)) == (1, {})


@pytest.mark.parametrize(
    ("written", "url", "name"),
    [
        ("https:www.aosfatos.org", "", "Aos Fatos"),
        ("https:checks.example.orgdesk", "https://checks.example.org/desk/1", "checks.example.org"),
        ("", "https://www.snopes.com/a", "Snopes"),
        ("Maldita.es", "https://example.org", "Maldita.es"),
    ],
)
def test_an_address_becomes_a_publishers_name(written, url, name):
    assert publisher_name(written, url) == name


@pytest.fixture
def fact_check_tools(site, monkeypatch):
    monkeypatch.setenv("FACTLOOM_GOOGLE_ADDRESS", f"{site.url}/v1alpha1/claims:search")
    return lambda page: site.pages.update({"/v1alpha1/claims:search": page})


def test_a_look_up_follows_the_pages(site, fact_check_tools):
    def page(asked):
        token = parse_qs(urlsplit(asked.path).query).get("pageToken", ["first"])[0]
        claim = {"text": token, "claimReview": [{"url": "https://example.org", "textualRating": "False"}]}
        return json.dumps(
            {"claims": [claim]} | ({"nextPageToken": "last"} if token == "first" else {})
        ).encode()

    fact_check_tools(page)
    assert [(each.claim, each.rating) for each in google.look_up("água & lua", "key")] == [
        ("first", "fake"),
        ("last", "fake"),
    ]
    assert parse_qs(urlsplit(site.requests[0].path).query)["query"] == ["água & lua"]
    fact_check_tools(b"{}")
    assert google.look_up("nothing", "key") == []


@pytest.mark.parametrize(
    ("status", "reason", "cause"),
    [(400, "API_KEY_INVALID", "accept the key"), (403, "SERVICE_DISABLED", "enable it"), (429, "", "quota")],
)
def test_a_refused_look_up_names_its_cause_and_not_the_key(fact_check_tools, status, reason, cause):
    fact_check_tools(
        (status, {}, json.dumps({"error": {"message": "s3cret", "details": [{"reason": reason}]}}).encode())
    )
    with pytest.raises(FactloomError, match=cause) as refusal:
        google.look_up("moon", "s3cret")
    assert "s3cret" not in str(refusal.value)
