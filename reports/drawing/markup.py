"""HTML and SVG in which every string stays text."""

import re
from collections.abc import Iterable
from typing import Any

from markupsafe import Markup, escape

FONT = "Source Sans, Noto Sans, DejaVu Sans, Arial, sans-serif"

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def tag(name: str, /, *children: Any, **attributes: Any) -> Markup:
    """Children may be text, tags, None or iterables of them. `class_` is class and `data_x` is data-x."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_content(round(v, 2) if isinstance(v, float) else v)}"'
        for key, v in attributes.items()
        if v is not None
    )
    return Markup(f"<{name}{written}>{_content(children)}</{name}>")


def svg(width: float, height: float, description: str, *children: Any, **attributes: Any) -> Markup:
    return tag(
        "svg",
        children,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        font_family=FONT,
        font_size=13,
        aria_label=description,
        **attributes,
    )


def text(
    x: float, y: float, content: str, anchor: str = "start", fill: str = "#55606c", **more: Any
) -> Markup:
    return tag("text", content, x=x, y=y, text_anchor=anchor, fill=fill, **more)


def points(pairs: Iterable[tuple[float, float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in pairs)


def _content(child: Any) -> str:
    if child is None:
        return ""
    if isinstance(child, str) or not isinstance(child, Iterable):
        return _NOT_XML.sub("", str(escape(child)))
    return "".join(map(_content, child))
