"""A parsed text as HTML, as Markdown, and as data for Typst."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from markupsafe import Markup

from reports.drawing.markup import tag
from reports.markdown.tree import BLOCKS, Node, escaped_run

_WRAPPED_IN = {"strong": "**", "em": "*", "s": "~~"}


def as_html(nodes: Sequence[Node], mark: Callable[[str, Any], Markup] | None = None) -> list[Markup | str]:
    """`mark` draws a marked stretch, from its words and its value."""

    def drawn(node: Node) -> Markup | str:
        inner = [node.text, *map(drawn, node.children)]
        if node.kind == "text":
            return mark(node.text, node.value) if mark and node.value else node.text
        if node.kind == "cite":
            return tag("a", inner, href=f"#source-{node.value}")
        if node.kind == "a":
            return tag("a", inner, href=node.value, target="_blank", rel="nofollow noopener noreferrer")
        if node.kind in ("br", "hr"):
            return Markup("<{}>").format(node.kind)
        if node.kind == "li" and [each.kind for each in node.children] == ["p"]:
            inner = list(map(drawn, node.children[0].children))
        return tag(node.kind, inner, start=node.value, dir="auto" if node.kind in BLOCKS else None)

    return list(map(drawn, nodes))


def as_markdown(nodes: Sequence[Node]) -> str:
    """Written afresh, so that what is text here is text in any other program too."""
    return "\n\n".join(filter(None, map(_block, nodes)))


def as_data(nodes: Sequence[Node]) -> list[dict[str, Any]]:
    return [vars(node) | {"children": as_data(node.children)} for node in nodes]


def _block(node: Node) -> str:
    if node.kind == "blockquote":
        return "\n".join(f"> {line}" if line else ">" for line in as_markdown(node.children).split("\n"))
    if node.kind in ("ul", "ol"):
        return "\n".join(
            _item(each, "- " if node.kind == "ul" else f"{number}. ")
            for number, each in enumerate(node.children, 1 if node.value is None else node.value)
        )
    if node.kind == "table":
        head, *rows = ([_inline(cell.children, False) for cell in row.children] for row in node.children)
        return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))
    if node.kind == "pre":
        fence = "``" + _ticks(node.text)
        return f"{fence}\n{node.text}\n{fence}"
    if node.kind == "hr":
        return "***"
    if node.kind == "p":
        return _inline(node.children, True)
    return "#" * int(node.kind[1]) + " " + _inline(node.children, False).replace("\\\n", " ")


def _item(node: Node, bullet: str) -> str:
    first, *rest = as_markdown(node.children).split("\n")
    return "\n".join([bullet + first, *(line and " " * len(bullet) + line for line in rest)])


def _inline(nodes: Sequence[Node], opens_line: bool) -> str:
    written = ""
    for node in nodes:
        if node.kind == "text":
            text = re.sub(r"[\r\n]", " ", node.text)
            opens = written.endswith("\n") or (opens_line and not written)
            text = escaped_run(text.lstrip() if opens else text, opens)
            # After a citation's bracket, these would make it a link.
            written += "\\" + text if written.endswith("]") and text[:1] in ("(", ":") else text
        elif node.kind == "a":
            address = node.value.replace("(", "%28").replace(")", "%29")
            written = re.sub(r"!$", r"\\!", written)  # or it would be a picture
            written += f"[{_inline(node.children, False)}]({address})"
        elif node.kind == "code":
            # A table is split at bars before anything else is read, and a bracket would then open a tag.
            is_safe = not set("<|`") & set(node.text)
            written += (
                f"`{node.text}`" if is_safe else escaped_run(node.text, not written or written[-1] == "\n")
            )
        elif node.kind in _WRAPPED_IN:
            written += _WRAPPED_IN[node.kind] + _inline(node.children, False) + _WRAPPED_IN[node.kind]
        else:
            written += "\\\n" if node.kind == "br" else node.text
    return written


def _ticks(text: str) -> str:
    return "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
