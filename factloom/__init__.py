"""Factloom tells a fact-checker how suspicious a video is, and exactly why."""

from factloom import rooms

rooms.install()

from factloom.api import FactloomError, analyse, evaluate, load_model  # noqa: E402

__all__ = ["FactloomError", "analyse", "evaluate", "load_model"]
