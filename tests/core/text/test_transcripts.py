import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.text.passages import spoken_passages
from core.text.transcripts import corrected, joined, parse_transcript

SRT = "1\n00:00:01,000 --> 00:00:03,000\n<i>Salt &amp; water.</i>\n\n2\n00:01:00,500 --> 00:01:02,500\nIt costs\n20\n"
VTT = (
    "WEBVTT\n\nNOTE not spoken\n\nintro\n00:01.000 --> 00:03.000 align:start\n<v Ana>Salt &amp; water.\n\n"
    "NOTE nor this\n\n01:00.500 --> 01:02.500\nIt <00:01:01.000><c>costs</c> 20\n"
)


@pytest.mark.parametrize("text", [SRT, VTT, SRT.replace("\n\n", "\n")], ids=["srt", "vtt", "packed"])
def test_subtitles_give_timed_sentences_without_markup(text):
    passages = spoken_passages(parse_transcript(text, "t"), "en")
    assert [(p.start_s, p.end_s, p.text) for p in passages] == [
        (1, 3, "Salt & water."),
        (60.5, 62.5, "It costs 20"),
    ]


def test_an_empty_cue_adds_no_words():
    text = "1\n00:00:01,000 --> 00:00:02,000\n\n2\n00:00:02,000 --> 00:00:03,000\nHello\n"
    assert joined(parse_transcript(text, "t")) == "Hello"


def test_rolling_captions_are_not_doubled():
    # As video sites write them: a brief cue holds the finished line between two rolling ones.
    text = (
        "WEBVTT\n\n00:00.000 --> 00:02.000\n \nshare this\n\n00:02.000 --> 00:02.010\nshare this\n \n\n"
        "00:02.010 --> 00:04.000\nshare this\nwith everyone\n\n00:04.000 --> 00:04.010\nwith everyone\n \n"
    )
    assert joined(parse_transcript(text, "t")) == "share this with everyone"


def test_plain_text_has_no_times():
    words = parse_transcript("We met at 10:30.", "t")
    assert [(word.text.strip(), word.start_s) for word in words] == [
        (t, None) for t in ("We", "met", "at", "10:30.")
    ]


@pytest.mark.parametrize("text", [" \n", "WEBVTT\n", "... !", "word " * 50_001], ids=lambda text: text[:6])
def test_empty_and_endless_transcripts_are_refused_by_name(text):
    with pytest.raises(FactloomError, match=r"talk\.vtt"):
        parse_transcript(text, "talk.vtt")


def test_a_corrected_word_takes_the_time_of_the_one_it_replaces():
    heard = parse_transcript(SRT, "t")
    words = corrected(heard, "Malt & water. It costs 20")
    assert [(w.start_s, w.end_s) for w in words] == [(w.start_s, w.end_s) for w in heard]


@given(st.lists(st.sampled_from(["Salt", "water.", "It", "costs", "new", "é"]), max_size=10).map(" ".join))
def test_any_correction_keeps_its_text_and_times_in_order(text):
    words = corrected(parse_transcript(SRT, "t"), text)
    times = [time for word in words for time in (word.start_s, word.end_s)]
    assert joined(words) == text
    assert times == sorted(times)
