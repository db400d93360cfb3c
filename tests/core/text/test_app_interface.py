import pytest

from core.base.timed_text import ScreenText
from core.text.app_interface import is_furniture
from core.text.passages import still_passages


@pytest.mark.parametrize(
    "line",
    ["14:32 VIVO 4G 87%", "9:41 AM", "Claro BR 12:05 54%", "Curtir Comentar Compartilhar", "Share",
     "TikTok @marlow.news",
     "Encaminhada com frequência", "1.2K Retweets 340 Likes", "Me gusta Responder 3 h"],
)  # fmt: skip
def test_a_phones_own_words_are_known(line):
    assert is_furniture(line)


@pytest.mark.parametrize(
    "line",
    [
        "SHARE!",
        "URGENTE",
        "87% dos votos anulados",
        "A ponte fecha às 14:30",
        "5G causes cancer",
        "Taxes up 40%",
    ],
)
def test_the_posts_own_words_are_not(line):
    assert not is_furniture(line)


def test_a_bubble_loses_the_time_when_it_was_sent_and_keeps_one_that_it_speaks_of():
    blocks = ["The dam has cracked tonight 14:32", "The dam will open at 14:30"]
    found = still_passages([ScreenText(start_s=0, end_s=0, text=each) for each in blocks])
    assert [each.text for each in found] == ["The dam has cracked tonight", blocks[1]]
