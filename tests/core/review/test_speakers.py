import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.intake.corrections import correct_line, undo_correction
from core.review.attribution import mark_speaker_from
from core.review.claims import add_excerpt, claims_of
from core.text.passages import line_spans, spoken_passages
from core.text.transcripts import joined, parse_with_turns, places, with_stretch
from core.workspace import cases
from reports.transcript import subtitles, transcript_text
from tests.transcript_cases import BRIDGE, CURE, add_text, assessed


def vtt(*cues):
    return "WEBVTT\n\n" + "\n".join(f"00:{at}0.000 --> 00:{at}9.000\n{cue}\n" for at, cue in enumerate(cues))


def lines_of(text):
    words, turns = parse_with_turns(text, "t")
    return [(e.speaker, e.text) for e in spoken_passages(words, "en", turns, places(words, words))]


ASS = "[Events]\nFormat: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text\n" + "".join(
    f"Dialogue: 0,0:00:0{at}.00,0:00:0{at + 1}.00,Default,{name},0,0,0,,{words}\n"
    for at, (name, words) in enumerate([("Ana", "is it true"), ("Rui Sá", "it is")])
)
TTML = """<tt xmlns:ttm="m"><head><ttm:agent xml:id="a"><ttm:name>Ana</ttm:name></ttm:agent><ttm:agent xml:id="r">
<ttm:name>Rui Sá</ttm:name></ttm:agent></head><body><p begin="0s" end="1s" ttm:agent="a">is it true</p>
<p begin="1s" end="2s" ttm:agent="r">it is</p></body></tt>"""


@pytest.mark.parametrize(
    "text",
    [
        vtt("<v Ana>is it true</v>", "<v.loud Rui Sá>it is"),
        vtt("<v Ana>is it true</v> <v Rui Sá>it is</v>"),
        vtt("Ana: is it", "true", "Rui Sá: it is"),
        vtt("&gt;&gt; Ana: is it true &gt;&gt; Rui Sá: it is"),
        vtt("[Ana]: is it true", "[Rui Sá]: it is"),
        ASS,
        TTML,
    ],
)
def test_subtitles_name_their_speakers(text):
    assert lines_of(text) == [("Ana", "is it true"), ("Rui Sá", "it is")]


def test_a_dash_changes_the_speaker_and_a_shout_is_nobody():
    assert lines_of(vtt("- is it true\n- it is")) == [("", "is it true"), ("", "it is")]
    assert lines_of(vtt("URGENTE: it is.", "ATENÇÃO: it was.")) == [
        ("", "URGENTE: it is."),
        ("", "ATENÇÃO: it was."),
    ]
    assert lines_of(vtt("<v Ana>It is.", "<v Ana>It was.", "Thank you."))[-1] == ("", "Thank you.")


@given(
    st.integers(0, 3),
    st.lists(st.sampled_from(["so", "the", "cure", "Doctors", "is", "it."]), min_size=1, max_size=14),
)
def test_a_corrected_line_keeps_its_time_and_moves_no_other(row, typed):
    words, _ = parse_with_turns(vtt(*CURE[1:], BRIDGE[0]), "t")
    lines = spoken_passages(words, "en")
    changed = with_stretch(words, line_spans(joined(words), lines)[row], " ".join(typed))
    inside = [word for word in changed if lines[row].start_s <= word.start_s < lines[row].end_s]
    assert (joined(inside), inside[0].start_s, inside[-1].end_s) == (
        " ".join(typed),
        lines[row].start_s,
        lines[row].end_s,
    )
    assert [word for word in changed if word not in inside] == [
        word for word in words if not lines[row].start_s <= word.start_s < lines[row].end_s
    ]


def test_in_a_text_without_times_a_turn_outlasts_a_correction_above_it(workspace):
    case = add_text(workspace, " ".join([*BRIDGE, *CURE[1:]]))
    mark_speaker_from(workspace, case.id, "Ana", case.line_keys[2])
    case = correct_line(workspace, case.id, case.line_keys[0], "No.")
    assert [each.speaker for each in case.content.passages] == ["", "", "Ana", "Ana", "Ana"]
    assert {each.speaker for each in claims_of(workspace, case) if "Doctors" in each.text} == {"Ana"}
    with pytest.raises(FactloomError, match="two speakers"):
        add_excerpt(workspace, case.id, *case.line_keys[1:3], "6 weeks. Doctors are")
    mark_speaker_from(workspace, case.id, "", undo_correction(workspace, case).line_keys[2])
    assert cases.load(workspace, case.id).content.turns == []


@pytest.mark.parametrize("suffix", [".srt", ".vtt"])
def test_exported_subtitles_read_back_the_same(workspace, suffix):
    case = assessed(workspace, (f"Ana: {BRIDGE[0]}", f"Rui: {CURE[2]}", "Is 3 &lt; 4?")).case
    assert lines_of(subtitles(case, suffix)) == [(each.speaker, each.text) for each in case.content.passages]
    assert f"[0:08] Rui: {CURE[2]}\n" in transcript_text(case)
