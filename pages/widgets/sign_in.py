"""Stops every page until the visitor may see it."""

import streamlit as st
from streamlit.errors import StreamlitSecretNotFoundError

from core.base.errors import FactloomError
from core.base.translation import _
from core.desk.access import sign_in_for
from pages.widgets.view import heading, notice


def demand_sign_in() -> None:
    """This also guards a plain `streamlit run`, which skips the launcher."""
    # Under Streamlit's test harness no server listens.
    address = "localhost" if st.get_option("global.appTest") else st.get_option("server.address")
    try:
        sign_in = sign_in_for(address, _auth_section())
    except FactloomError as error:
        notice(str(error), "error")
        st.stop()
    if sign_in is None:
        return
    if not st.user.get("is_logged_in"):
        heading("Factloom", _("This desk's cases are private."))
        st.button(_("Sign in"), type="primary", on_click=st.login)
        st.stop()
    if refusal := sign_in.refusal(st.user):
        notice(refusal, "error")
        st.button(_("Sign out"), on_click=st.logout)
        st.stop()


def _auth_section() -> dict | None:
    try:
        return st.secrets.get("auth")
    except StreamlitSecretNotFoundError as error:
        if error.error_id != "no-secrets-found":  # a broken file must not pass for no file
            raise FactloomError("secrets.toml is not valid TOML; correct it.") from error
        return None
