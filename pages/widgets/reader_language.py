"""The language in which each person reads the dashboard: the one they chose, else their browser's."""

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from core.base import translation
from core.base.phrasing import capital
from core.base.translation import ENGLISH, LANGUAGES, _, writing_in
from core.text.language import language_name

_COOKIE, _KEY = "factloom_language", "reader_language"


def reader_language() -> str:
    """English outside a page's run, so that background jobs store their messages in English."""
    return str(st.session_state.get(_KEY, ENGLISH)) if get_script_run_ctx(suppress_warning=True) else ENGLISH


def settle_language() -> None:
    translation.follow(reader_language)
    if _KEY not in st.session_state:
        wanted = (st.context.cookies.get(_COOKIE), str(st.context.locale).partition("-")[0].lower())
        st.session_state[_KEY] = next((each for each in wanted if each in LANGUAGES), ENGLISH)


def uploader_style() -> str:
    """Streamlit's uploader has English words of its own, which only a style sheet can replace."""
    if reader_language() == ENGLISH:
        return ""
    words = '[data-testid="stFileUploaderDropzone"] button p'
    return (
        f"{words} {{ font-size: 0; }} "
        f'{words}::after {{ content: "{_("Choose a file")}"; font-size: 0.875rem; }} '
        '[data-testid="stFileUploaderDropzoneInstructions"] { visibility: hidden; }'
    )


def language_control() -> None:
    def choose(code: str) -> None:
        st.session_state.update({_KEY: code, "cookies": {_COOKIE: code}})

    with st.popover(reader_language().upper(), type="tertiary"):
        for code in LANGUAGES:
            with writing_in(code):
                own_name = capital(language_name(code))
            st.button(own_name, key=f"language_{code}", type="tertiary", on_click=choose, args=[code])
