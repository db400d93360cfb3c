import pytest

from core.base.errors import FactloomError
from core.factchecks.factcheck import FactCheck
from core.factchecks.rating_words import mapped_rating
from core.factchecks.sources import read_factchecks


def test_each_publishers_file_gives_its_one_claim(shared):
    found = {path.stem: read_factchecks(path) for path in (shared / "data/factchecks/claimreview").iterdir()}
    assert len(found) == 19
    assert {(len(reviews), left_out) for reviews, left_out in found.values()} == {(1, 0)}
    reviews = [reviews[0] for reviews, _ in found.values()]
    assert all(each.url and each.publisher and each.publisher_rating for each in reviews)
    assert sum(each.rating is None for each in reviews) <= 3  # these rate in a whole sentence
    assert "true" not in {each.rating for each in reviews}


@pytest.mark.parametrize(
    ("name", "rows", "rated"),
    [("brazil_claimreviews.csv", 2651, 2649), ("checkthat2020/claims.csv", 10_375, 0)],
)
def test_the_public_tables_read_whole(shared, name, rows, rated):
    found, left_out = read_factchecks(shared / "data/factchecks" / name)
    assert (len({each.identity for each in found}), len({each.id for each in found}), left_out) == (
        rows,
        rows,
        0,
    )
    assert sum(each.rating is not None for each in found) == rated


def test_a_table_under_a_publishers_own_headings(tmp_path):
    path = tmp_path / "checks.csv"
    path.write_text(
        "ID;Statement;Verdict;Published\n007;Café cura gripe;FALSO;22/07/2019\n8;;True;\n", "utf-8"
    )
    expected = FactCheck("007", "Café cura gripe", date="2019-07-22", publisher_rating="FALSO", rating="fake")
    assert read_factchecks(path) == ([expected], 1)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.json", ""),
        ("a.json", "{}"),
        ("a.json", '{"@type": "ClaimReview"}'),
        ("a.csv", "x,y\n1,2\n"),
        ("a.csv", "claim\n"),
    ],
)
def test_a_file_without_claims_is_refused_by_name(tmp_path, name, content):
    (tmp_path / name).write_text(content)
    with pytest.raises(FactloomError, match=name):
        read_factchecks(tmp_path / name)


@pytest.mark.parametrize(
    ("rating", "spellings"),
    [
        ("fake", ["FALSE", "Pants on Fire!", "Not true", "#FAKE", "錯誤", "गलत", "False. He never said it."]),
        ("misleading", ["Mostly false", "Half-True", "Engañoso", "não_é_bem_assim", "部分錯誤"]),
        ("true", ["True", "VERDADEIRO", "Mostly True"]),
        ("unproven", ["Unproven", "No evidence", "Insustentável"]),
        (
            None,
            [
                "",
                "5",
                "Not fake",
                "Three crooked noses",
                "True: he never said it",
                "It is false that it is false",
            ],
        ),
    ],
)
def test_ratings_map_only_where_the_words_are_plain(rating, spellings):
    assert {each: mapped_rating(each) for each in spellings} == dict.fromkeys(spellings, rating)
