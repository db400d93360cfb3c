import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.base.errors import FactloomError
from core.chats.message import KINDS, as_time, person_key
from core.files.date_order import AmbiguousDatesError
from core.whatsapp import parser
from core.whatsapp.parser import parse_chat

OPENING = "13/02/2023, 10:00 - Ana: hi\n"
IOS_OPENING = "[13/02/2023, 10:00:00] Ana: hi\n"


def said(text):
    return [(m.author, m.kind, m.text) for m in parse_chat(text, "chat.txt").messages]


def days(*dates, order=None):
    chat = parse_chat("".join(f"{date}, 10:00 - Ana: hi\n" for date in dates), "chat.txt", order)
    return [as_time(m.seconds).date().isoformat() for m in chat.messages]


def test_one_late_day_settles_the_order_of_the_whole_file():
    assert days("01/02/2023", "13/02/2023")[0] == "2023-02-01"
    assert days("01/02/2023", "01/13/2023")[0] == "2023-01-02"


def test_the_sequence_settles_the_order():
    assert days("11/01/2023", "12/01/2023", "01/02/2023") == ["2023-01-11", "2023-01-12", "2023-02-01"]
    assert days("01/11/2023", "01/12/2023", "02/01/2023") == ["2023-01-11", "2023-01-12", "2023-02-01"]


def test_an_open_order_is_asked_for():
    with pytest.raises(AmbiguousDatesError, match=r"chat\.txt.*day and month.*--date-order"):
        days("01/02/2023", "02/02/2023")
    assert days("01/02/2023", order="dmy") == ["2023-02-01"]
    assert days("01/02/2023", order="mdy") == ["2023-01-02"]


def test_an_order_that_changes_nothing_is_not_asked_for():
    assert days("03/03/2023") == ["2023-03-03"]


@pytest.mark.parametrize("order", ["mdy", "ymd", "dym"])
def test_an_impossible_order_is_refused(order):
    with pytest.raises(FactloomError, match="--date-order"):
        days("13/02/2023", order=order)


def test_a_pasted_line_does_not_settle_the_order():
    with pytest.raises(AmbiguousDatesError):
        said("01/02/2023, 10:00 - Ana: look:\n12/25/2019, 09:00 - Cy: old\n01/02/2023, 10:01 - Bo: ok\n")


def test_lines_pasted_from_an_older_chat_stay_in_their_message():
    pasted = "look:\n20/05/2019, 09:00 - Cy: old\n[20/05/2019, 09:01:00] Di: older"
    assert said(f"{OPENING}13/02/2023, 10:01 - Bo: {pasted}\n13/02/2023, 10:02 - Ana: ok") == [
        ("Ana", "text", "hi"),
        ("Bo", "text", pasted),
        ("Ana", "text", "ok"),
    ]


def test_an_agenda_stays_in_its_message():
    agenda = "dates\n20/03/2023, 09:00 - Opening\n21/03/2023, 09:00 - Closing"
    found = said(f"13/02/2023, 10:01 - Bo: {agenda}\n13/02/2023, 10:02 - Ana: ok")
    assert found == [("Bo", "text", agenda), ("Ana", "text", "ok")]


def test_lines_before_the_first_message_are_counted():
    assert parse_chat(f"My notes\n\nmore\n{OPENING}", "chat.txt").skipped == 2


@pytest.mark.parametrize(
    "title",
    ["Saved 2023-02-20 10:00 - by Ana", "[20/02/2023, 10:00] copy", "20/02/2023 10:00: copy"],
)
def test_a_title_that_looks_like_a_header_does_not_swallow_the_chat(title):
    assert said(f"{title}\n{OPENING * 5}")[-5:] == [("Ana", "text", "hi")] * 5


def test_a_chat_joined_from_two_exports_keeps_both_year_spellings():
    assert days("13/02/23", "14/02/23", "15/02/2023", "16/02/2023") == [
        f"2023-02-{day}" for day in range(13, 17)
    ]


def test_ios_notices_under_the_groups_name_are_nobodys_messages():
    chat = parse_chat(
        "[13/02/2023, 09:00:00] Family: \u200eMessages and calls are end-to-end encrypted.\n"
        f"{IOS_OPENING}[13/02/2023, 11:00:00] Family: \u200eSomething that only a newer version says\n",
        "chat.txt",
    )
    assert (chat.name, [m.author for m in chat.messages]) == ("Family", [None, "Ana", None])


@pytest.mark.parametrize(
    ("body", "kind", "text"),
    [
        ("I added salt and left", "text", "I added salt and left"),
        ("POLL: who cares", "text", "POLL: who cares"),
        ("<Media omitted>\nthe caption", "media", "the caption"),
        ("the caption \u200eimage omitted", "media", "the caption"),
        ("report.pdf • 3 pages \u200edocument omitted", "media", "report.pdf • 3 pages"),
        ("one\n\ntwo", "text", "one\n\ntwo"),
        ("", "media", ""),
    ],
)
def test_bodies(body, kind, text):
    assert said(f"{IOS_OPENING}[13/02/2023, 10:01:00] Bo: {body}\n")[1] == ("Bo", kind, text)


@pytest.mark.parametrize(
    ("clock", "expected"),
    [
        ("12:05 AM", "00:05"),
        ("12:05 PM", "12:05"),
        ("11:05 da noite", "23:05"),
        ("12:05 da noite", "00:05"),
        ("18 h 05", "18:05"),
        ("12:05 meio-dia", "12:05"),
        ("12:05 meia-noite", "00:05"),
        ("中午12:05", "12:05"),
    ],
)
def test_clocks(clock, expected):
    message = parse_chat(f"{OPENING}14/02/2023 {clock} - Bo: hi", "chat.txt").messages[-1]
    assert (message.author, f"{as_time(message.seconds):%H:%M}") == ("Bo", expected)


def test_a_phone_number_is_one_person_however_it_is_spaced():
    spellings = ["+55 11 91234-5678", "+5511912345678", "0055 (11) 91234.5678", "+٥٥ ١١ ٩١٢٣٤ ٥٦٧٨"]
    assert len({person_key(each) for each in spellings}) == 1
    assert person_key("+55 11 91234-5679") != person_key(spellings[0])


@pytest.mark.parametrize("text", ["", "Dear Ana,\nsee you at 10:00.", "99/99/2023, 10:00 - Ana: hi"])
def test_what_is_no_chat_is_refused_by_name(text):
    with pytest.raises(FactloomError, match=r"chat\.txt is not a WhatsApp export"):
        said(text)


def test_the_message_limit(monkeypatch):
    monkeypatch.setattr(parser, "MAX_MESSAGES", 3)
    assert len(said(OPENING * 3)) == 3
    with pytest.raises(FactloomError, match=r"chat\.txt.*limit"):
        said(OPENING * 4)


@pytest.mark.parametrize("piece", [" ", "\u200e", "1", "<", "“", "a.", "\n", "1/1/11 ", "<attached: "])
def test_very_long_lines_are_read(piece):
    """Sized so that a pattern that backtracks would never finish."""
    long = piece * 200_000
    found = said(f"{OPENING}13/02/2023, 10:01 - Bo: x\n{long}x\n13/02/2023, 10:02 - x{long}x\n{OPENING}")
    assert [author for author, _, _ in found] in (
        ["Ana", "Bo", None, "Ana"],
        ["Ana", "Bo", "x<attached", "Ana"],
    )


FIGURES = st.sampled_from(["0", "00", "1", "12", "13", "24", "31", "99", "123", "0000", "2023", "9999", "٣"])
HEADERS = st.builds(
    str.format,
    st.sampled_from(["\n{}/{}/{}, {}:{} - ", "\n[{}.{}.{} {}:{} PM] ", "\n{3}:{4}, {0}-{1}-{2} - "]),
    *[FIGURES] * 5,
)
PIECES = st.sampled_from(
    ["Ana: ", ":", "\n", "\u200e", "<Media omitted>", "left", "~: ", OPENING, IOS_OPENING]
)


@settings(max_examples=400)
@given(
    st.lists(HEADERS | PIECES | st.text(max_size=4), max_size=12),
    st.sampled_from([None, None, "dmy", "mdy", "ymd"]),
)
def test_any_text_is_read_or_plainly_refused(pieces, order):
    with contextlib.suppress(FactloomError):
        messages = parse_chat("".join(pieces), "chat.txt", order).messages
        assert messages
        for message in messages:
            assert message.kind in KINDS
            assert (message.author is None) == (message.kind == "system")
            assert as_time(message.seconds).year >= 1
