"""Is the footage what it seems? The post, what the file says of itself, and its copies."""

from urllib.parse import quote

import streamlit as st

from core.base.phrasing import clock, figure
from core.base.translation import N_, _
from core.base.words import word_count
from core.case import Case
from core.intake.copy_search import MUSIC
from core.intake.kinds import KINDS
from core.measures.record import VideoMatch
from core.review.assess import Assessment
from core.workspace import Workspace, cases, videos
from pages.widgets import frame
from pages.widgets.case.frames import key_frames
from pages.widgets.controls import one_page_of
from pages.widgets.forms import delete_button
from pages.widgets.view import heading, link, notice, quiet, show, table
from pages.widgets.visit import go_next, tell
from pages.widgets.workbench.player import player
from reports import origin
from reports.drawing.markup import tag

_SEARCHES = {
    N_("The web"): "https://duckduckgo.com/?q=%22{}%22",
    N_("Videos"): "https://www.youtube.com/results?search_query={}",
    N_("A map"): "https://www.openstreetmap.org/search?query={}",
}
_MOST_LEADS, _LONGEST_LEAD_WORDS = 12, 8


def origin_section(workspace: Workspace, assessment: Assessment) -> None:
    case = assessment.case
    has = KINDS[case.kind].has
    _what_it_says(case)
    _leads(case)
    if "file" in has:
        heading(_("Seen before"), small=True)
        seen_before(workspace, assessment)
    if "picture" in has:
        heading(_("Key frames"), small=True)
        key_frames(case)
    heading(_("File"), small=True)
    _file(workspace, case)


def _leads(case: Case) -> None:
    """A short caption often names a place, a channel or a person. Those that stay longest come first."""
    shown = [each for each in case.content.passages if each.source == "screen" and each.counts]
    short = [
        e for e in shown if word_count(e.text) <= _LONGEST_LEAD_WORDS and sum(map(str.isalpha, e.text)) > 2
    ]
    rows = [
        (
            "" if each.start_s is None else clock(each.start_s),
            each.text,
            [
                (link(address.format(quote(each.text, "")), _(name)), " ")
                for name, address in _SEARCHES.items()
            ],
        )
        for each in sorted(short, key=lambda each: (each.start_s or 0) - (each.end_s or 0))[:_MOST_LEADS]
    ]
    if rows:
        heading(_("Leads on screen"), _("A link opens a search for those words on another site."), small=True)
        show(table([], rows))


def _file(workspace: Workspace, case: Case) -> None:
    def delete() -> None:
        cases.delete(workspace, case.id)
        tell(_("Deleted {title}.", title=case.title))
        go_next("Cases")

    show(table([], origin.file_facts(case).items()))
    question = _(
        "{title} and all that was read from it or written about it will be removed.", title=case.title
    )
    delete_button(_("Delete this case"), question, delete, case.id)


def _what_it_says(case: Case) -> None:
    if post := origin.post_facts(case):
        heading(_("The post"), small=True)
        show(table([], [(name, link(value, value)) for name, value in post.items()]))
    if case.kind == "text":
        return
    heading(_("What the file says of itself"), small=True)
    show(
        [tag("p", each) for each in origin.findings(case)]
        or _("This case's file has not been looked at for this yet.")
    )
    if tags := origin.tag_facts(case, with_place=True):
        show(
            table([], tags.items()),
            quiet(
                _(origin.EASY_TO_FORGE),
                (_(" Exports leave the place out unless you ask.") if _("Place") in tags else ""),
            ),
        )
    notice(_(origin.NO_DEEPFAKES))


def seen_before(workspace: Workspace, assessment: Assessment) -> None:
    case, found = assessment.case, assessment.connections.videos
    if not found:
        notice(
            _("No copy of it is among your cases. That does not make it new: look further under Key frames.")
        )
    elif (match := one_page_of(found, 1, "copy_page")[0]) and cases.exists(workspace, match.case_id):
        _side_by_side(case, cases.load(workspace, match.case_id), match)
    if music := [
        c.file for c in videos.copies_by_case(workspace, case.id).get(case.id, []) if c.overlap.how == MUSIC
    ]:
        show(
            quiet(
                _(
                    "The same music or noise is in: {music}. That passes on no verdict.",
                    music=", ".join(music[:10]),
                )
            )
        )
    learned = assessment.connections.measurements["learned_text"]
    if learned.evidence:
        show(
            quiet(
                _(
                    "The desk's text model puts it at {value}. {text}.",
                    value=figure(learned.value or 0, ".2f"),
                    text=learned.evidence[0].text,
                )
            )
        )


def _side_by_side(case: Case, other: Case, match: VideoMatch) -> None:
    notice(origin.copy_sentence(match), "warning" if match.new_words else "info")
    starts = (match.overlap.start_s, match.overlap.other_start_s)
    for column, each, start_s, date in zip(st.columns(2), (case, other), starts, match.dates, strict=True):
        with column, st.container(key=f"side_{each is case}"):
            how = _("Posted") if each.content.source and each.content.source.published else _("Added")
            show(
                tag("b", _("This case") if each is case else each.title),
                quiet(f"{how} {date[:16].replace('T', ' ')}"),
            )
            if each.playable:
                show(player(each, start_s), key=f"player_{each is case}")
            elif each.key_frames:
                st.image(str(each.key_frames[0][1]))
            said = " ".join(passage.text for passage in each.content.passages if not passage.subtitle)
            show(tag("div", said[:1500] or _("It has no words."), class_="quotation", dir="auto"))
    if st.button(_("Open the other case")):
        frame.go("Case", id=other.id)
