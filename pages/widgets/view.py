"""Showing text safely. Streamlit reads Markdown in most labels, so users' text goes through here instead."""

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import streamlit as st
from markupsafe import Markup

from core.base.messages import Words
from core.base.phrasing import capital, clock, figure
from core.base.ratings import FALSITY
from core.base.translation import N_, _
from core.glmp.explanation import NodeResult
from core.text.markup import Run, runs
from core.workspace.verdicts import Verdict
from pages.widgets.visit import Tone
from reports.drawing.colours import RECEDES, ink_on, level_colour, node_colours, rating_colours
from reports.drawing.markup import tag

WORKED_OUT = N_("How this is worked out")
_STYLE_TAGS = {"bold": "b", "italic": "i", "struck": "s", "fixed": "code"}
FRAME_SCRIPT = Path(__file__).with_name("frames.js").read_text(encoding="utf-8")
_SCRIPT = FRAME_SCRIPT + Path(__file__).with_name("view.js").read_text(encoding="utf-8")


def show(*content: Any, key: str | None = None, on_pick: Callable[[str], object] | None = None) -> str | None:
    """Draws tags and text. Returns the `data_pick` that was just clicked; `on_pick` gets it before the run."""
    markup = str(tag("div", content))
    if key is None and "<svg" not in markup and "data-seek" not in markup:
        st.html(tag("div", content, class_="view"))
        return None
    # Without a key, the place in the page tells equal drawings apart.
    st.session_state["views"] = st.session_state.get("views", 0) + 1
    key = key or f"view_{st.session_state['views']}"

    def picked() -> None:
        if on_pick and (value := st.session_state[key].get("pick")):
            on_pick(value)

    component = st.components.v2.component(
        "view", html='<div class="view"></div>', js=_SCRIPT, isolate_styles=False
    )
    return component(data=markup, key=key, on_pick_change=picked, on_ticked_change=lambda: None).get("pick")


def ticked(key: str) -> list[str]:
    """The `data_tick` of each box that is ticked in the view with that key."""
    return list(st.session_state.get(key, {}).get("ticked") or [])


def plain(text: str) -> str:
    """For a widget's label: the text, with no Markdown left in it."""
    escaped = re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", " ".join(text.split()))
    return re.sub(r"(\\[:@]|www)", "\\1\u2060", escaped)  # or it would still become a link or an icon


def notice(message: Words, tone: Tone = "info") -> None:
    show(tag("div", message, class_=f"notice {tone}", role="alert" if tone == "error" else "status"))


def heading(title: str, detail: str = "", small: bool = False) -> None:
    show(tag("div", title, class_="subheading" if small else "heading", role="heading"), quiet(detail))


def quiet(*content: Any) -> Markup:
    return tag("div", content, class_="quiet")


def worked_out(*content: Any) -> None:
    """For the arithmetic and the names of methods, which most readers never need."""
    with st.expander(_(WORKED_OUT)):
        show(*content)


def chip(level: float | None, words: str | None = None) -> Markup:
    words = words or ("–" if level is None or level != level else figure(level))
    return tag("span", words, class_="chip", style=f"background:{level_colour(level)};color:{ink_on(level)}")


def node_chip(result: NodeResult) -> Markup:
    fill, ink = node_colours(result)
    words = "–" if result.level is None else figure(result.level)
    hint = _("Adds nothing to this score") if result.adds_nothing else None
    if fill == RECEDES:  # white would be the brightest thing on a dark page
        fill, ink = "var(--paper)", "var(--ink)"
    return tag("span", words, class_="chip", style=f"background:{fill};color:{ink}", title=hint)


def message(text: str) -> list[Markup | str]:
    """As a phone shows it: with its bold, italic and struck words, and its links. The page keeps its line breaks."""
    return styled(runs(text))


def styled(parts: Iterable[Run]) -> list[Markup | str]:
    shown: list[Markup | str] = []
    for run in parts:
        part: Markup | str = run.text
        if "link" in run.styles:
            part = link(run.text if "://" in run.text else f"https://{run.text}", run.text)
        for style in sorted(run.styles & _STYLE_TAGS.keys()):
            part = tag(_STYLE_TAGS[style], part)
        shown.append(part)
    return shown


def meter(share: float, words: str | None = None) -> Markup:
    bar = tag("span", tag("span", style=f"width:{min(max(share, 0), 1):z.0%}"), class_="meter")
    return tag("span", bar, words or figure(share), style="white-space:nowrap")


def pickable(value: str | None) -> dict[str, Any]:
    return {} if value is None else {"data_pick": value, "role": "button", "tabindex": 0}


def timed_row(start_s: float | None, *content: Any, **attributes: Any) -> Markup:
    """A line that plays when it is chosen."""
    body = tag("span", content, class_="grow", dir="auto")
    if start_s is None:
        return tag("div", body, **{"class_": "row"} | attributes)
    time = tag("span", f"▶ {clock(start_s)}", class_="time")
    usual = {"class_": "row", "data_seek": float(start_s), "role": "button", "tabindex": 0}
    return tag("div", time, body, **usual | attributes)


def table(
    header: Sequence[Words],
    rows: Iterable[Sequence[Any]],
    picks: Sequence[str] = (),
    chosen: str | None = None,
) -> Markup:
    lines = [
        tag(
            "tr",
            [tag("td", cell) for cell in row],
            **pickable(pick),
            class_="chosen" if pick and pick == chosen else None,
        )
        for index, row in enumerate(rows)
        for pick in [picks[index] if picks else None]
    ]
    return tag("table", tag("tr", [tag("th", name) for name in header]), lines)


def link(url: str, words: str) -> Markup:
    """Only a web address becomes a link."""
    if not re.match(r"https?://", url, re.IGNORECASE):
        return tag("span", words)
    return tag("a", words, href=url, target="_blank", rel="noopener noreferrer")


def rating_chip(rating: str | None, otherwise: str = "unrated") -> Markup:
    return chip(FALSITY.get(rating or ""), capital(_(rating or otherwise)))


def verdict_chip(given: Verdict) -> Markup:
    """In the desk's own word and colour, where it has them."""
    if not given.colour:
        return chip(FALSITY.get(given.verdict or ""), given.word)
    return tag(
        "span", given.word, class_="chip", style="background:{};color:{}".format(*rating_colours(given))
    )


def label_chip(label: float) -> Markup:
    return rating_chip({1.0: "fake", 0.0: "true"}.get(label), "unlabelled")


def reputation_chip(reliability: float | None) -> Markup:
    return (
        chip(None, _("No record"))
        if reliability is None
        else chip(1 - reliability, figure(reliability, ".2f"))
    )


def worded(key: str) -> str:
    """For a choice that is stored in English, such as a status or a verdict."""
    return capital(_(key))
