import pytest

from core.chats.quoting import TextIndex, addresses

HOAX = (
    "The full moon turns tap water into poison, and your family is in danger. "
    "A friend of mine who works at the water plant told me everything. Share this with everyone you know."
)


@pytest.mark.parametrize(
    ("message", "carries"),
    [
        (HOAX, True),
        (f"Forwarded 🚨 *{HOAX.upper()}* https://example.org/x Good night to all of you", True),
        ("The full moon turns tap water into poison, and your family is in danger.", True),
        ("Share this with everyone you know.", False),
        ("My family saw the full moon over the water plant with a friend of mine.", False),
        ("", False),
    ],
)
def test_a_message_carries_a_text_whole_or_as_a_real_excerpt(message, carries):
    assert TextIndex([(3, "Good morning to you all"), (7, message)]).quoting(HOAX) == [7] * carries


def test_nothing_carries_an_empty_or_tiny_text():
    index = TextIndex([(1, HOAX)])
    assert index.quoting("") == index.quoting("tap water into poison") == TextIndex([]).quoting(HOAX) == []


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("https://www.youtube.com/watch?v=aB3", "Look: https://youtu.be/aB3?si=xyz"),
        ("https://www.youtube.com/watch?v=aB3", "m.youtube.com/watch?t=9&v=aB3!"),
        ("https://www.youtube.com/watch?v=aB3", "(https://youtube.com/shorts/aB3)"),
        ("https://example.org/moon", "*http://WWW.Example.org/moon/?utm_source=wa&fbclid=1#top*"),
    ],
)
def test_a_link_is_found_however_it_was_shared(link, message):
    assert TextIndex([(7, message)]).linking(link) == [7]


@pytest.mark.parametrize(
    ("link", "other"),
    [
        ("https://youtu.be/aB3", "https://youtu.be/ab3"),
        ("https://example.org/moon", "https://example.org/moon-landing"),
        ("https://example.org/read.php?story=12", "https://example.org/read.php?story=99"),
        ("https://youtube.com/playlist?list=AAA", "https://youtube.com/playlist?list=BBB"),
    ],
)
def test_links_to_different_pages_are_kept_apart(link, other):
    assert TextIndex([(7, other), (8, link)]).linking(link) == [8]


def test_a_home_page_or_a_date_is_no_link_to_a_video():
    assert addresses("See https://youtube.com/ and/or example.org on 14/03/2026") == set()
