"""Whatever markup a text is wrapped in, a reader's words come out."""

import itertools
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.sources.evidence import as_it_stands
from core.sources.page import Page
from core.text.notices import notice_in

SENTENCES = [
    "The mayor was wrongly accused of taking 80,000 pounds.",
    "Cracks rose to 31 in 2024 and fell to 12 after that.",
    "A vacinação não será obrigatória em 645 escolas.",
]
WRAPPERS = ["{}", "<b>{}</b>", "<span class=x><i>{}</i></span>", "<a href=/a>{}</a>", "<button>{}</button>"]
WRAPPERS += [
    "<time>{}</time>",
    "<font size=2>{}",
    "<abbr title=9>{}</abbr>",
    "<ins>{}</ins>",
    "<x-y>{}</x-y>",
]
UNSEEN = ["", "<!-- 7 -->", "<span hidden>7</span>", "<i style='DISPLAY: none'>7</i>", "<b class=key>7</b>"]
UNSEEN += ["<sup>7</sup>", "<sup><a href=#n>[7]</a></sup>", "<del>7</del>", "<script>7</script>", "<wbr>"]
BOXES = [
    "<p>{}</p>",
    "<div>{}</div>",
    "<ul><li>{}</ul>",
    "<aside>{}</aside>",
    "<footer>{}</footer>",
    "{}<br>",
]
BOXES += ["<table><tr><td>5<td>{}<td>5</table>", "<figure><blockquote>{}</blockquote></figure>"]


def shown(body):
    page = Page.parse(f"<style>.key{{display:none}}</style><body>{body}".encode(), "")
    return "\n".join(each.text for each in page.blocks)


@given(st.data())
def test_harmless_markup_loses_no_sentence_and_fuses_no_number(data):
    def wrapped(word):
        return data.draw(st.sampled_from(WRAPPERS)).format(word) + data.draw(st.sampled_from(UNSEEN))

    text = shown(
        "".join(
            data.draw(st.sampled_from(BOXES)).format("\n".join(map(wrapped, s.split()))) for s in SENTENCES
        )
    )
    assert all(as_it_stands(each, text) for each in SENTENCES), text
    assert set(re.findall(r"[0-9]+", text)) <= {"80", "000", "31", "2024", "12", "645", "5", "7"}


@pytest.mark.parametrize(
    ("body", "text"),
    [
        ("20 m<sup>2</sup>, CO<sub>2</sub>, the 1<sup>st</sup>", "20 m², CO2, the 1st"),
        ("12<span style='vertical-align:super'>3</span> hurt", "12 ⁽³⁾ hurt"),
        ("12<a href='#n3'>3</a> hurt, see <a href='#t'>4</a>", "12 ⁽³⁾ hurt, see 4"),
        ("<table><tr><td>A<td>12<br>345</table>", "A | 12; 345"),
        ("<table><tr><td colspan=2>A<td><p>7</p></table>", "A | | 7"),
        ("<style>.a{display:none}@media(min-width:9em){.a{display:block}}</style><p class=a>Wide", "Wide"),
        ("<style>@media print{.a{display:none}}</style><p class=a>On screen", "On screen"),
        ("<div hidden><article><h1>Late</h1></article></div>", "Late"),
        (
            "1<sup>1</sup>/<sub>2</sub> cups<b style='font-size:0'>9</b> of <input value=400>",
            "1 1/2 cups of 400",
        ),
        ("<pre>a 1\n2 b</pre>", "a 1\n2 b"),
        ("<div>" * 5000 + "Deep", "Deep"),
    ],
    ids=itertools.count(),
)
def test_what_a_reader_sees(body, text):
    assert shown(body) == text


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Seite nicht gefunden\nDie angeforderte Seite existiert leider nicht.", "error"),
        (
            "Ce site utilise des cookies pour mesurer son audience. Vous pouvez les accepter ou les refuser.",
            "cookies",
        ),
        ("Ya leíste tus 3 notas gratis del mes. Hazte socio para continuar.", "sign_in"),
        ("The regulator fined the shop 2 million for setting cookies without consent. It will appeal.", None),
        ("The ministry's page on vaccines was deleted on Monday, after the minister resigned.", None),
    ],
)
def test_a_notice_is_known_in_other_words_and_news_about_one_is_not(text, kind):
    assert notice_in(text) == kind
