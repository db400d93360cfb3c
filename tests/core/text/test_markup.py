import pytest

from core.text.markup import bare_words


@pytest.mark.parametrize(
    ("written", "bare"),
    [
        ("🚨 *The dam has burst* 😱😱", "The dam has burst"),
        ("[Music] the dam has burst [Applause] in May", "the dam has burst in May"),
        ("(Laughter) The dam has burst. (upbeat music)", "The dam has burst."),
        ("[Música] A barragem rompeu [Risadas]", "A barragem rompeu"),
        ("[ ♪♪ ] La presa se rompió (risas).", "La presa se rompió."),
        ("[The mayor] opened the dam [in May].", "[The mayor] opened the dam [in May]."),
        ("Funds (most of them for music) were cut.", "Funds (most of them for music) were cut."),
    ],
)
def test_a_claims_words_lose_their_ornaments_and_nothing_else(written, bare):
    assert bare_words(written) == bare
