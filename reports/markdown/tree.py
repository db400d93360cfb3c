"""Markdown as a tree that holds only text, formatting, web links and citations."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from core.web.guard import is_address

BLOCKS = ("p", "h2", "h3", "h4", "blockquote", "ul", "ol", "li", "pre", "hr", "table", "tr")
_CITATION_OR_ADDRESS = re.compile(r"\[(?P<number>\d{1,3})\]|https?://[^\s<>“”]*[^\s<>“”.,;:!?)\]'\"…]")


@dataclass(frozen=True)
class Node:
    kind: str
    """Its HTML tag, or else text or cite."""
    children: tuple["Node", ...] = ()
    text: str = ""
    value: Any = None
    """A link's address, a list's first number, a citation's number, or what a stretch of text is marked with."""


class _Reader(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        return is_address(url)


# A picture would be fetched from a stranger's server, and "[1]: …" is a source and no link.
_READER = (
    _Reader("commonmark", {"html": False}).enable(["table", "strikethrough"]).disable(["image", "reference"])
)


def parse(markdown: str, sources: Collection[int] = ()) -> list[Node]:
    """Raw HTML and other addresses than the web's stay text. [n] is a citation if n is among the `sources`."""
    return _nodes(SyntaxTreeNode(_READER.parse(markdown)), sources)


def paragraphs(text: str) -> list[Node]:
    """For a text that is no Markdown."""
    return [Node("p", (Node("text", text=line),)) for line in text.splitlines() if line.strip()]


def without_links(nodes: Sequence[Node]) -> list[Node]:
    """For an LLM's words, which a hoax may have steered. A link's address is spelled out instead."""
    found: list[Node] = []
    for each in nodes:
        inner = without_links(each.children)
        if each.kind != "a":
            found.append(replace(each, children=tuple(inner)))
        else:
            found += inner if is_address(plain(inner)) else [*inner, Node("text", text=f" ({each.value})")]
    return found


def escaped(text: str) -> str:
    """As one line of Markdown that reads as this text."""
    return escaped_run(" ".join(text.split()), opens_line=True)


def escaped_run(text: str, opens_line: bool) -> str:
    # Not every reader of Markdown knows a backslash before these two.
    text = re.sub(r"&(?=#?\w+;)", "&amp;", text).replace("<", "&lt;")
    text = re.sub(r"[\\`*\[\]|~]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", text)
    return re.sub(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[#>+=-])", r"\1\\\2", text) if opens_line else text


def plain(nodes: Sequence[Node], with_citations: bool = True) -> str:
    """The words alone, with a line for each block."""
    return "".join(text for leaf, text in _pieces(nodes) if with_citations or leaf.kind != "cite").strip()


def marked(nodes: Sequence[Node], find: Callable[[str], Sequence[tuple[int, int, Any]]]) -> list[Node]:
    """`find` gets the words alone, and gives the start and end of stretches, each with a value to mark it with."""
    pieces = list(_pieces(nodes))
    stretches, split, at = find("".join(text for _leaf, text in pieces)), {}, 0
    for leaf, text in pieces:
        if leaf.kind == "text":
            split[id(leaf)] = _split(text, [(start - at, end - at, value) for start, end, value in stretches])
        at += len(text)

    def rebuilt(old: Sequence[Node]) -> list[Node]:
        return [
            new
            for each in old
            for new in split.get(id(each)) or [replace(each, children=tuple(rebuilt(each.children)))]
        ]

    return rebuilt(nodes)


def _split(text: str, stretches: Sequence[tuple[int, int, Any]]) -> list[Node]:
    parts, done = [], 0
    for start, end, value in sorted(stretches, key=lambda each: each[0]):
        if (start := max(start, done)) < (end := min(end, len(text))):
            parts += [Node("text", text=text[done:start]), Node("text", text=text[start:end], value=value)]
            done = end
    return [each for each in (*parts, Node("text", text=text[done:])) if each.text]


def _pieces(nodes: Sequence[Node]) -> Iterator[tuple[Node, str]]:
    for node in nodes:
        yield node, node.text
        yield from _pieces(node.children)
        if node.kind in ("br", "th", "td") or (node.kind in BLOCKS and not _holds_blocks(node)):
            yield Node("gap"), " " if node.kind in ("th", "td") else "\n"


def _holds_blocks(node: Node) -> bool:
    return any(each.kind in BLOCKS for each in node.children)


def _nodes(parent: SyntaxTreeNode, sources: Collection[int] | None) -> list[Node]:
    """`sources` is None inside a link, which can hold no other."""
    found: list[Node] = []
    for each in parent.children:
        inner = tuple(_nodes(each, None if each.type == "link" else sources))
        if each.type == "text":
            found += _words(each.content, sources)
        elif each.type in ("inline", "thead", "tbody") or (
            each.type == "link" and not each.attrs.get("href")
        ):
            found += inner
        elif each.type in ("softbreak", "hardbreak"):
            found.append(Node("br"))
        elif each.type in ("fence", "code_block", "code_inline"):
            found.append(
                Node("code" if each.type == "code_inline" else "pre", text=each.content.rstrip("\n"))
            )
        elif each.type == "heading":  # the first level is the headline's
            found.append(Node(f"h{min(max(int(each.tag[1]), 2), 4)}", inner))
        else:
            found.append(Node(each.tag, inner, value=each.attrs.get("href", each.attrs.get("start"))))
    return found


def _words(text: str, sources: Collection[int] | None) -> list[Node]:
    parts, done = [], 0
    for found in _CITATION_OR_ADDRESS.finditer(text) if sources is not None else ():
        if not found["number"]:
            own = Node("a", (Node("text", text=found[0]),), value=_READER.normalizeLink(found[0]))
        elif int(found["number"]) in (sources or ()):
            own = Node("cite", text=found[0], value=int(found["number"]))
        else:
            continue
        parts += [Node("text", text=text[done : found.start()]), own]
        done = found.end()
    return [each for each in (*parts, Node("text", text=text[done:])) if each.text or each.children]
