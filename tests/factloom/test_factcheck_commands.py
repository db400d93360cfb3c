from core.jobs.demo import SAMPLE_FOLDER
from core.workspace import factchecks
from tests.support import factloom, json_lines


def test_import_rate_list_and_match(tmp_path):
    table, posts = tmp_path / "checks.csv", tmp_path / "posts.csv"
    table.write_text("id,claim,rating\n007,Onions charge phones.,Silly\n8,Bread is cardboard.,False\n")
    posts.write_text("text\nUma cebola carrega o celular\n")
    imported = factloom("factchecks", "import", table, SAMPLE_FOLDER, table, "--json")
    assert [each["new"] for each in json_lines(imported)] == [2, 4, 0]

    factloom("factchecks", "rate", "silly", "Fake")
    first = json_lines(factloom("factchecks", "list", "--json"))[0]
    expected = {"id": "007", "claim": "Onions charge phones.", "rating": "fake", "url": "", "publisher": ""}
    assert expected.items() <= first.items()

    (line,) = json_lines(factloom("factchecks", "match", posts, "--json"))
    scores = [each["similarity"] for each in line["matches"]]
    assert (line["text"], line["matches"][0]["id"]) == ("Uma cebola carrega o celular", "007")
    assert scores == sorted(scores, reverse=True)[:5]


def test_a_bad_file_is_named_and_the_rest_are_imported(workspace, tmp_path):
    (tmp_path / "cut.json").write_text('[{"claimReviewed": "Cut short"}, {')
    result = factloom("factchecks", "import", tmp_path / "cut.json", SAMPLE_FOLDER, expect=2)
    assert "cut.json is not valid JSON" in result.stderr
    assert len(factchecks.listed(workspace)) == 4


def test_matching_against_an_empty_library_says_what_to_do(tmp_path):
    (tmp_path / "posts.csv").write_text("text\nHello\n")
    assert "factchecks import" in factloom("factchecks", "match", tmp_path / "posts.csv", expect=2).stderr


def test_claims_are_weighed_judged_and_exported(site, tmp_path):
    site.pages["/"] = b"claim,rating\nThe council raised the water tax by 40 percent.,False\n"
    assert json_lines(factloom("factchecks", "import", site.url, "--json"))[0]["new"] == 1
    assert "nothing has changed" in factloom("factchecks", "update").stdout
    (table := tmp_path / "rows.txt").write_text(
        "text\nThe council has raised water tax by 40%.\nThanks for watching.\n"
    )
    claim, thanks = json_lines(factloom("claims", table, "--json"))
    assert (claim["checkworthy"], claim["matches"][0]["strength"]) == (True, "same")
    assert (thanks["checkworthy"], thanks["matches"]) == (False, [])

    (case,) = json_lines(factloom("analyse", table, "--json"))
    factloom(
        "verdict",
        case["id"],
        "fake",
        "--claim",
        case["claims"][0]["id"],
        "--source",
        site.url,
        "--by",
        "A. Tester",
    )
    exported = ("report", case["id"], "--claimreview", tmp_path / "review.json", "--json")
    assert "requires a ClaimReview's url" in factloom(*exported).stderr
    result = factloom(*exported, "--url", "https://example.org/check")
    assert (
        "url" not in result.stderr and json_lines(result)[0]["claims"][0]["verdict"]["author"] == "A. Tester"
    )
