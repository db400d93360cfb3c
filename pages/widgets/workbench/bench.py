"""The component itself. Playing, searching and filtering stay in the browser, and only changes come back."""

from pathlib import Path
from typing import Any

import streamlit as st
from markupsafe import Markup

from core.base.translation import _, language
from core.intake import corrections
from core.review import attribution, claims
from core.review.assess import Assessment
from core.workspace import Workspace, stars
from pages.widgets.case.claims import choose, chosen
from pages.widgets.forms.actions import perform, show_refusal
from pages.widgets.view import FRAME_SCRIPT
from pages.widgets.visit import person
from pages.widgets.workbench.claim_list import claim_list
from pages.widgets.workbench.player import player, shots
from pages.widgets.workbench.transcript import transcript
from reports.drawing.markup import tag

_FOLDER = Path(__file__).parent
_SCRIPT = "\n".join(
    [
        FRAME_SCRIPT,
        *(
            (_FOLDER / f"{name}.js").read_text("utf-8")
            for name in ("search", "lines", "claims", "shots", "bench")
        ),
    ]
)
_STYLE = (_FOLDER / "bench.css").read_text("utf-8")
_PLACE = "workbench"


def workbench(workspace: Workspace, assessment: Assessment) -> None:
    case, current = assessment.case, chosen(assessment)
    key = f"workbench_{case.id}"
    done: list[str] = st.session_state.setdefault("workbench_done", [])

    def act_on_queue() -> None:
        """The browser repeats an action until it hears that it was done, so none is lost and none runs twice."""
        for action in st.session_state[key].get("actions") or []:
            if action["id"] not in done:
                done.append(action["id"])
                perform(_PLACE, lambda: _act(workspace, case.id, action))  # noqa: B023 - called at once

    with st.container():
        show_refusal(_PLACE)
    data = {
        "case": case.id,
        "parts": _parts(assessment) | {"player": str(player(case))},
        "chosen": current and current.id,
        "starred": stars.of_case(workspace, case.id),
        "done": done[-50:],
    }
    component = st.components.v2.component(
        "workbench", html='<div class="view bench"></div>', css=_STYLE, js=_SCRIPT, isolate_styles=False
    )
    component(data=data, key=key, on_actions_change=act_on_queue)


def _act(workspace: Workspace, case_id: str, action: dict[str, Any]) -> None:
    match action:
        case {"do": "choose", "claim": str(claim_id)}:
            choose(claim_id)
        case {"do": "star", "claim": str(claim_id), "on": bool(is_on)}:
            stars.mark(workspace, case_id, claim_id, is_on)
        case {"do": "correct", "key": str(key), "start": start_s, "text": str(text)} if key.startswith(
            "unheard"
        ):
            corrections.write_unheard(workspace, case_id, float(start_s), text, person())
        case {"do": "correct", "key": str(key), "text": str(text)}:
            if text.strip():
                claims.keep_those_of_line(workspace, case_id, key)
            corrections.correct_line(workspace, case_id, key, text, person())
        case {"do": "speaker", "key": str(key), "name": str(name)}:
            attribution.mark_speaker_from(workspace, case_id, name, key)
        case {"do": "claim", "first": str(first), "last": str(last), "text": str(text)}:
            choose(claims.add_excerpt(workspace, case_id, first, last, text))


def _parts(assessment: Assessment) -> dict[str, str]:
    """Made once for each assessment, which is itself kept until something changes."""
    kept = st.session_state.get("workbench_parts")
    if not kept or kept[0] is not assessment or kept[1] != language():
        parts = {
            "shell": _shell(),
            "shots": shots(assessment.case),
            "claims": claim_list(assessment),
            "lines": transcript(assessment),
            "tools": _line_tools(assessment),
        }
        kept = st.session_state["workbench_parts"] = (
            assessment,
            language(),
            {k: str(v) for k, v in parts.items()},
        )
    return kept[2]


def _shell() -> Markup:
    def part(name: str) -> Markup:
        return tag("div", data_part=name)

    search = [
        tag(
            "input",
            type="search",
            name="search",
            placeholder=_("Search the words"),
            aria_label=_("Search the words"),
        ),
        tag("span", class_="quiet hits", role="status", data_none=_("Not found")),
        tag("button", "↑", data_do="previous-hit", aria_label=_("Previous hit")),
        tag("button", "↓", data_do="next-hit", aria_label=_("Next hit")),
    ]
    keys = _(
        "Keys: space plays; comma and full stop step a frame; N is the next claim, P the previous; E corrects."
    )
    editor = tag(
        "span",
        tag("textarea", aria_label=_("The line"), dir="auto"),
        tag(
            "button",
            _("Save the line"),
            data_do="save-line",
            data_empty=_("Remove the line"),
            data_full=_("Save the line"),
        ),
        tag("button", _("Cancel"), data_do="cancel-line"),
        class_="editor",
    )
    return Markup().join(
        [
            tag("div", part("player"), part("shots"), part("claims"), class_="side"),
            tag(
                "div",
                tag("div", search, class_="bar"),
                part("lines"),
                part("tools"),
                tag("div", keys, class_="quiet keys"),
                class_="text",
            ),
            tag("template", editor),
            tag("button", _("Evidence and verdict ↓"), data_do="to-panel", class_="to-panel"),
        ]
    )


def _line_tools(assessment: Assessment) -> Markup:
    names = dict.fromkeys(filter(None, (each.speaker for each in assessment.case.content.passages)))
    speakers = [
        tag("span", _("Who speaks from here:"), class_="quiet"),
        [tag("button", name, data_do="speaker", data_name=name) for name in names],
        tag(
            "input",
            name="speaker",
            placeholder=_("Name, then Enter"),
            aria_label=_("Who speaks from here"),
            maxlength=200,
        ),
        tag("button", _("Remove the mark"), data_do="speaker", data_name="", class_="unmark"),
    ]
    return tag(
        "div",
        _("Click a line to correct it or name its speaker. Select words to make a claim."),
        class_="quiet hint",
    ) + tag(
        "div",
        tag("button", _("Make it a claim"), data_do="claim"),
        tag("button", _("Correct"), data_do="correct"),
        tag("span", speakers, class_="speakers"),
        class_="bar",
    )
