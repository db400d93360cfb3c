import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.base.words import words
from core.intake.corrections import correct_line
from core.text.markup import runs, without_marks
from core.text.sentences import sentences
from tests.core.texts import add_text
from tests.support import ROOT

MISREAD = {
    "abbreviations_en": 2,
    "abbreviations_es": 2,
    "abbreviations_pt": 2,
    "wrapped_lines": 1,
    "ends_in_a_letter": 2,
    "no_space_after_stop": 2,
}


@pytest.mark.parametrize(("name", "passages"), MISREAD.items())
def test_a_file_has_its_sentences(workspace, name, passages):
    text = (ROOT / f"tests/samples/misread/{name}.txt").read_text("utf-8")
    assert len(add_text(workspace, text).content.passages) == passages


@pytest.mark.parametrize(
    "expected",
    [
        ["O Cel. Prado mora na Av. Central, n. 5.", "Ele pagou aprox. R$ 40 mil."],
        ["El Gral. Paz y la Dra. Gil firmaron el art. 3.", "¿Quién lo pagó?"],
        ["Read it at https://example.org/a.Page?x=1.", "It is short."],
        ["1. Close the door.", "2. Open the window."],
    ],
)
def test_a_full_stop_need_not_end_a_sentence(expected):
    assert sentences(" ".join(expected)) == expected


def test_a_line_break_ends_a_sentence_unless_the_line_was_wrapped():
    assert sentences("Bom dia grupo\nA ponte fecha hoje\n\nrepassem") == [
        "Bom dia grupo",
        "A ponte fecha hoje",
        "repassem",
    ]
    assert (
        len(sentences("The harbour will be closed by order of\nMayor Venn until the end of the summer.")) == 1
    )


def test_formatting_is_not_part_of_the_words(workspace):
    text = "_*TSE informa:*_ 7 milhões de ~votos~ anulados!\n\n*Repassem. Agora.* Veja http://a.example/b_c_d"
    case = add_text(workspace, text)
    assert [each.text for each in case.content.passages] == [
        "TSE informa: 7 milhões de votos anulados!",
        "Repassem.",
        "Agora.",
        "Veja http://a.example/b_c_d",
    ]
    assert case.transcript == text
    assert runs(text)[0] == ("TSE informa:", {"bold", "italic"})
    assert "8 votos" in correct_line(workspace, case.id, case.content.passages[0].key, "8 votos.").transcript


@pytest.mark.parametrize("text", ["2*3*4", "snake_case_name", "5 * 3 * 2", "about ~5 or ~6", "*"])
def test_a_mark_inside_a_word_or_beside_a_space_is_text(text):
    assert without_marks(text) == text


@given(st.text(max_size=120) | st.text('ab É.!?"\n*_~(😀1', max_size=120))
def test_no_letter_is_lost_or_doubled(text):
    assert "".join(word for each in sentences(text) for word in words(each)).replace("%", "") == "".join(
        words(text)
    ).replace("%", "")
    assert "".join(run.text for run in runs(text)) == without_marks(text)


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("El Gob. Pérez cerró escuelas. Las FF. AA. compraron tanques.", 2),
        ("A vacina agiu em 10 min. 200 crianças foram internadas.", 2),
        ("O governo cortou 40% da merenda 😡 O ministro comprou três jatinhos", 2),
        ("Vote no 👉 Partido da cidade de vocês", 1),
        ("THE GOVERNMENT HAS SECRETLY FIRED MORE THAN\n300 NURSES WHO REFUSED THE VACCINE.", 1),
    ],
)
def test_abbreviations_emoji_and_capitals(text, found):
    assert len(sentences(text)) == found


@pytest.mark.parametrize(
    "copied",
    [
        "[12/03/2024 14:32] Maria: {}",
        "12/03/2024 14:32 - Maria: {}",
        "[14:32, 12/03/2024] Maria: {}",
        "{} 14:32 ✓✓",
    ],
)
def test_a_copied_message_loses_its_time_and_sender(copied):
    assert sentences(copied.format("O governo vai taxar o Pix")) == ["O governo vai taxar o Pix"]
