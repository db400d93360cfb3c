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
