"""Starts the dashboard."""

from core.workspace import Workspace
from factloom import ROOT


def launch(address: str, port: int | None) -> None:
    Workspace().close()  # a workspace that cannot open is refused here, in one sentence
    from streamlit.web import cli

    options = ["--server.address", address, *(["--server.port", str(port)] if port else [])]
    cli.main(["run", str(ROOT / "app.py"), *options], prog_name="streamlit")
