import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.files.encoding import decode
from core.text.transcripts import joined, parse_transcript
from tests.support import FAULTS

SAID = "The ferry sank. Tell everyone, now."
FORMS = {
    "srt with a blank line": "1\n-00:00:01,200 --> 00:00:02,000\nThe ferry\n\nsank.\n\n"
    "2\n00:00:02,000 --> 00:00:05,000\n\n{\\an8}<i>Tell everyone, now.</i>\n",
    "rolling": "1\n00:00:00,000 --> 00:00:01,000\nThe ferry\n\n2\n00:00:01,000 --> 00:00:02,000\nThe ferry\nsank.\n\n"
    "3\n00:00:02,000 --> 00:00:03,000\nThe ferry\nsank.\nTell\n\n4\n00:00:03,000 --> "
    "00:00:05,000\nsank.\nTell\neveryone, now.",
    "vtt": "WEBVTT\n\nfirst\n00:00.000 --> 00:02.000 position:60%\nThe <ruby>ferry<rt>boat</rt></ruby> sank.\n\npause\n"
    "00:02.000 --> 00:02.500\n\nNOTE check\nthis\n\nlast\n00:03.000 --> 00:05.000\n<v Ana>Tell "
    "everyone, now.\n\nNOTE end\n",
    "whisper": "[00:00.000 --> 00:02.000]  The ferry sank.\n[00:02.000 --> 00:05.000]  Tell everyone, now.\n",
    "faster-whisper": "[0.00s -> 2.00s] The ferry sank.\n[2.00s -> 5.00s] Tell everyone, now.\n",
    "sbv": "0:00:00.000,0:00:02.000\nThe ferry\nsank.\n\n0:00:02.000,0:00:05.000\nTell everyone, now.\n",
    "ass": "[Script Info]\nScriptType: v4.00+\n\n[Events]\n"
    "Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text\n"
    "Dialogue: 0,0:00:02.00,0:00:05.00,Default,,0,0,0,,{\\i1}Tell\\Neveryone, now.\n"
    "Comment: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,check this\n"
    "Dialogue: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,{\\p1}m 0 0 l 9 9{\\p0}\n"
    "Dialogue: 0,0:00:00.00,0:00:02.00,Default,,0,0,0,,The ferry sank.\n",
    "ttml": '<?xml version="1.0" encoding="utf-16"?>\n'
    '<tt xmlns="http://www.w3.org/ns/ttml" xmlns:p="urn:p" p:tickRate="10">'
    "<head><metadata>Title</metadata></head><body><div>"
    '<p begin="00:00:00.000" end="2s">The\n <span>ferry</span><br/>sank.</p>'
    '</div><div begin="2s"><p begin="0t" dur="30t">Tell everyone, now.</p></div></body></tt>',
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("encoding", "ending"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("utf-8-sig", "\r")])
def test_every_form_gives_the_same_words_and_times(form, encoding, ending):
    words = parse_transcript(decode(FORMS[form].replace("\n", ending).encode(encoding), "t"), "t")
    assert (joined(words), words[0].start_s, words[-1].end_s) == (SAID, 0, 5)


def test_a_chant_and_a_spoken_number_stay():
    text = "".join(
        f"{n}\n00:00:0{n},000 --> 00:00:0{n + 1},000\n{said}\n\n"
        for n, said in enumerate(["No!", "No!", "12", "x"], 1)
    )
    assert joined(parse_transcript(text, "t")) == "No! No! 12 x"


@pytest.mark.parametrize(
    ("name", "said"),
    [
        (
            "blank_line_in_cue.srt",
            "The council met on Monday. Share this now before they delete it! The vote is next week. "
            "Nothing else was decided.",
        ),
        (
            "rollup_three_lines.srt",
            "The tap water in Port Elwin has been poisoned. Share this now before they delete it. "
            "Tell your neighbours.",
        ),
        (
            "times_on_each_line.txt",
            "The ferry to Port Elwin sank last night. Share this with everyone before they delete it.",
        ),
        ("note_after_empty_cue.vtt", "The ferry sank last night. Nobody was hurt."),
        ("negative_time.srt", "The ferry sank last night. Tell everyone."),
        ("ruby.vtt", "水道の水は危険です。"),
    ],
)
def test_reported_faults(name, said):
    assert joined(parse_transcript((FAULTS / name).read_text("utf-8"), name)) == said


@given(st.sampled_from(list(FORMS.values())), st.integers(0, 400), st.integers(0, 30))
def test_a_damaged_file_is_read_or_refused(text, start, length):
    try:
        assert parse_transcript(text[:start] + text[start + length :], "t")
    except FactloomError as error:
        assert ";" in str(error)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("The water is off!\n[08:00-12:00] north side", "The water is off! [08:00-12:00] north side"),
        ("Detected language: English\n[0.00 --> 2.00] Boil it.", "Boil it."),
        ("0:00:01.000,0:00:02.000\nBoil[br]it.\n", "Boil it."),
        ("WEBVTT\n\n00:01.000 --> 00:02.000\n<ruby>水<rt><c.x>みず</c></rt></ruby>です\n", "水です"),
        (
            '<tt xmlns:s="s"><head><style xml:id="r" s:ruby="text"/></head>'
            '<body><p begin="1s" end="2s">水<span style="r">みず</span>です</p></body></tt>',
            "水です",
        ),
    ],
)
def test_only_what_was_said_and_all_of_it(text, said):
    assert " ".join(joined(parse_transcript(text, "t")).split()) == said
