"""Key frames, and taking one to a reverse image search."""

from collections.abc import Sequence
from pathlib import Path

import streamlit as st
from markupsafe import Markup

from core.base.phrasing import clock
from core.base.translation import _
from core.case import Case
from pages.widgets.view import pickable, quiet, show
from reports.drawing.markup import tag
from reports.drawing.pictures import data_address, smaller_jpeg

_ENGINES = {
    "Google Lens": "https://www.google.com/?olud",
    "TinEye": "https://tineye.com/",
    "Bing": "https://www.bing.com/images",
    "Yandex": "https://yandex.com/images/",
}


def frame_tools(others: Sequence[Markup] = ()) -> Markup:
    searches = [
        tag("button", _("Copy and open {name}", name=name), data_search=address)
        for name, address in _ENGINES.items()
    ]
    return tag("div", others, searches, class_="buttons") + tag(
        "div",
        _("Then paste it there. Nothing is uploaded until you do."),
        class_="quiet copied",
        data_done=_("Copied. Paste it into the search page."),
        data_refused=_(
            "The browser did not allow copying. Download the frame, and drop it on the search page."
        ),
        role="status",
    )


def key_frames(case: Case) -> None:
    frames, key = case.key_frames, f"frame_{case.id}"
    if not frames:
        show(quiet(_("This case has no picture.")))
        return
    chosen = min(int(st.session_state.get(key, 0)), len(frames) - 1)
    if len(frames) > 1:
        strip = [
            tag(
                "figure",
                tag("img", src=data_address(smaller_jpeg(path, 240)), alt=""),
                clock(time_s),
                class_=("chosen" if at == chosen else ""),
                **pickable(str(at)),
            )
            for at, (time_s, path) in enumerate(frames)
        ]
        show(
            tag("div", strip, class_="strip"),
            key="strip",
            on_pick=lambda at: st.session_state.update({key: at}),
        )
    time_s, path = frames[chosen]
    show(
        frame_tools(),
        tag(
            "div",
            tag("img", src=data_address(path.read_bytes()), alt=_("The chosen frame")),
            class_="frame",
            title=_("Click for full size"),
        ),
        key="chosen_frame",
    )
    name = f"{Path(case.file).stem}-{clock(time_s).replace(':', 'm')}s.jpg"
    st.download_button(_("Download this frame"), path.read_bytes, name, "image/jpeg", on_click="ignore")
