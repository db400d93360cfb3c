import pytest
from babel.numbers import format_decimal
from hypothesis import given
from hypothesis import strategies as st

from core.claims.amounts import amounts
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
        ("Crime rose last year.", "Crime fell last year.", "another word"),
        ("Garlic causes cancer.", "Garlic cures cancer.", "another word: “causes” here, “cures” there"),
        ("France banned the new vaccine.", "France approved the new vaccine.", "another word"),
        ("O governo comprou 40 carros.", "O governo vendeu 40 carros.", "another word"),
        ("Brazil imports Iranian oil.", "Brazil exports Iranian oil.", "another word"),
        ("Maduro no está preso", "Maduro está preso", "a negation here"),
        ("O Pix n vai ser taxado", "O Pix vai ser taxado", "a negation here"),
        ("The tax went from 10% to 20%.", "The tax went from 20% to 10%.", "another number"),
        ("The water holds 0.125 mg of lead.", "The water holds 125 mg of lead.", "another number"),
        ("The dump took 2000 tonnes.", "The dump took 9000 tonnes.", "another number"),
        ("The airport shuts on 30 June.", "The airport shuts on 29 June.", "another number"),
        ("O salário vai para R$ 1.412.", "O salário vai para R$ 1.380.", "another number"),
        ("The night reached -30 degrees.", "The night reached 30 degrees.", "another number"),
        ("He hid 2 million dollars in a bank.", "He hid 2 million euros in a bank.", "another word"),
    ],
)
def test_a_telling_difference_is_named(text, checked, difference):
    assert [str(each)[: len(difference)] for each in differences(text, checked)] == [difference]


@pytest.mark.parametrize(
    ("text", "checked"),
    [
        ("It cost 1,500,000 dollars.", "It cost $1.5 million."),
        ("Twenty five people died of COVID-19 in Brasil.", "25 people died in Brazil in May."),
        ("O governo colocou veneno no rio.", "O governo colocou veneno em um rio."),
        ("PRESIDENT TRUMP BANNED THE PLEDGE", "Donald Trump Banned The Pledge Of Allegiance"),
        ("President Trump banned the pledge.", "Donald Trump banned the pledge."),
        ("Hillary Rodham Clinton was arrested.", "Says Hillary Clinton was arrested."),
        ("France banned the new vaccine.", "France prohibited the new vaccine."),
        ("The mayor paid the judge.", "The judge was paid by the mayor."),
        ("Ana and Bea stole the money.", "Bea and Ana stole the money."),
        ("O senador Marco roubou a merenda.", "O senador roubou a merenda em maio."),
        ("Theresa May closed the port.", "Theresa May closed the port in June."),
        ("The cream is not safe for children.", "The cream is unsafe for children."),
        ("Spain gave 2 billion euros to Morocco.", "España dio 2.000 millones de euros a Marruecos."),
        ("O STF soltou o traficante.", "O Supremo Tribunal Federal soltou o traficante."),
        ("Three quarters of a million hens were culled.", "750 000 hens were culled."),
        ("A câmara pagou 2 mil e quinhentos reais.", "A câmara pagou R$ 2.500."),
        ("The curfew starts at 8 pm.", "The curfew starts at 20:00."),
        ("The flood killed 590 people.", "The flood killed 600 people."),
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


@pytest.mark.parametrize(
    ("language", "text", "value"),
    [
        ("en", "two and a half million", 2.5e6),
        ("en", "a quarter of a million", 250_000),
        ("en", "£3bn", 3e9),
        ("en", "a wall 40m wide", 40),
        ("en", "three dozen", 36),
        ("pt", "1 milhão e 200 mil", 1.2e6),
        ("pt", "dois vírgula cinco bilhões", 2.5e9),
        ("pt", "R$ 3 tri", 3e12),
        ("es", "un millón y medio", 1.5e6),
        ("es", "tres billones", 3e12),
        ("es", "2 mil millones", 2e9),
    ],
)
def test_an_amount_is_read_in_any_form(language, text, value):
    assert [each.value for each in amounts(text, language)] == [pytest.approx(value)]


@given(st.integers(2, 10**12), st.sampled_from(["en", "pt", "es"]))
def test_an_amount_reads_back_as_its_language_writes_it(value, language):
    assert [each.value for each in amounts(format_decimal(value, locale=language), language)] == [value]
