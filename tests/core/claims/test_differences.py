import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.claims.differences import differences
from core.text.sentences import sentences


@pytest.mark.parametrize(
    ("text", "checked", "difference"),
    [
        ("The flood killed 30 people.", "The flood killed 300 people.", "another number"),
        ("It cost six trillion dollars.", "It cost $2 trillion.", "another number"),
        ("Murders doubled in 2019.", "Murders doubled in 2021.", "another date"),
        ("A ponte fecha em março.", "The bridge closes in July.", "another date"),
        ("Obama banned the pledge in schools.", "Trump banned the pledge in schools.", "another name"),
        ("they banned cash in france", "Germany banned cash.", "another name"),
        ("Vaccines do not cause autism.", "Vaccines cause autism.", "a negation here"),
        ("A vacina causa autismo.", "A vacina não causa autismo.", "a negation there"),
        ("Las vacunas no causan autismo.", "Vaccines cause autism.", "a negation here"),
        ("North Korea banned the vaccine.", "South Korea banned the vaccine.", "another name"),
        ("Bill Clinton was arrested for fraud.", "Hillary Clinton was arrested for fraud.", "another name"),
        ("O senador Flávio Bolsonaro foi preso.", "Jair Bolsonaro foi preso.", "another name"),
        (
            "Austria banned the vaccine for children.",
            "Australia banned the vaccine for children.",
            "another name",
        ),
        ("One child died after the vaccine.", "500 children died after the vaccine.", "another number"),
        ("Morreram 40 crianças na enchente.", "Morreu uma criança na enchente.", "another number"),
        ("The pope is not ill.", "The pope is ill.", "a negation here"),
        ("Crime rose last year.", "Crime fell last year.", "the opposite"),
    ],
)
def test_a_telling_difference_is_named(text, checked, difference):
    assert [each[: len(difference)] for each in differences(text, checked)] == [difference]


@pytest.mark.parametrize(
    ("text", "checked"),
    [
        ("It cost 1,500,000 dollars.", "It cost $1.5 million."),
        ("Twenty five people died of COVID-19 in Brasil.", "25 people died in Brazil in May."),
        ("O governo colocou veneno no rio.", "O governo colocou veneno em um rio."),
        ("PRESIDENT TRUMP BANNED THE PLEDGE", "Donald Trump Banned The Pledge Of Allegiance"),
        ("President Trump banned the pledge.", "Donald Trump banned the pledge."),
        ("Hillary Rodham Clinton was arrested.", "Says Hillary Clinton was arrested."),
        ("Garlic cures the flu, and I am not joking.", "Garlic cures the flu."),
    ],
)
def test_another_spelling_or_an_added_detail_is_none(text, checked):
    assert differences(text, checked) == []


@given(st.text(max_size=80) | st.from_regex(r"(\d[.,]?| not | May |mil |two |Oslo ){0,12}", fullmatch=True))
def test_a_text_never_differs_from_itself(text):
    assert differences(text, text) == []


@given(
    st.lists(
        st.sampled_from(["and", "they", "said", "the", "water", "is", "então", "вода"]),
        min_size=1,
        max_size=200,
    )
)
def test_unpunctuated_speech_is_cut_without_losing_a_word(tokens):
    parts = [part.split() for part in sentences(" ".join(tokens))]
    assert [word for part in parts for word in part] == tokens
    assert max(map(len, parts)) <= 45
