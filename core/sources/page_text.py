"""All the words that a page shows, in reading order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from lxml.html import HtmlElement

from core.base.source_text import CELL_EDGE, Block, lowered, note_mark, raised, struck
from core.sources.page_styles import Styles, is_hidden

_NEVER_SHOWN = {
    "title", "script", "style", "template", "noscript", "select", "datalist", "textarea", "rt", "rp",
    "video", "audio", "iframe", "object", "canvas", "desc", "defs", "metadata", "annotation",
}  # fmt: skip
_BLOCKS = {
    "p", "h1", "h2", "h3", "h4", "h5", "h6", "div", "br", "hr", "pre", "blockquote", "address", "center",
    "ul", "ol", "li", "dl", "dt", "dd", "table", "caption", "tr", "td", "th", "figure", "figcaption",
    "main", "article", "section", "aside", "nav", "header", "footer", "hgroup", "details", "summary",
    "form", "fieldset", "legend", "dialog", "text",
}  # fmt: skip
_BOXES = {"button", "img", "input", "svg", "label", "mfrac"}
"""They stand in a line, but apart from its words."""
_CONTROLS = {"a", "button", "label"}
_NOTE_NUMBER = re.compile(r"[\[(]?\d{1,3}[\])]?")
_LONGEST_MARK, _LONGEST_ROW, _WIDEST_SPAN = 24, 1500, 20
_GAP = "\0"
"""Between two things that share a line but do not touch."""
_MOST_IN_CONTROLS = 0.8
"""A paragraph with more of its letters in links and buttons is a menu's."""


def shown_blocks(tree: HtmlElement, own: HtmlElement, around: set[HtmlElement]) -> list[Block]:
    """The main ones are those inside `own`, and inside nothing that is `around` the post."""
    return _Reader(tree, own, around).read()


@dataclass
class _Line:
    parts: list[str] = field(default_factory=list)
    letters: int = 0
    own_letters: int = 0
    control_letters: int = 0

    @property
    def end(self) -> str:
        return "".join(self.parts[-6:])[-12:].replace(_GAP, " ")


class _Reader:
    """Each element is a generator of its children, so no depth of nesting can exhaust the stack."""

    def __init__(self, tree: HtmlElement, own: HtmlElement, around: set[HtmlElement]) -> None:
        self._tree, self._own, self._around, self._styles = tree, own, around, Styles(tree)
        self._blocks: list[Block] = []
        self._line = _Line()
        self._is_own = self._is_struck = self._is_control = self._keeps_lines = self._is_in_row = False
        self._is_heading = False
        self._headings = ""
        # A script shows some pages only once they have loaded, so what holds the post is never hidden.
        self._revealed = {own, *own.iterancestors(), *tree.iter("body")}
        self._half = len(own.text_content()) / 2

    def read(self) -> list[Block]:
        stack = [self._element(self._tree)]
        while stack:
            child = next(stack[-1], None)
            if child is None:
                stack.pop()
            else:
                stack.append(self._element(child))
        self._end_block()
        return self._blocks

    def _element(self, element: HtmlElement) -> Iterator[HtmlElement]:
        tag = element.tag
        if (
            not isinstance(tag, str)
            or tag in _NEVER_SHOWN
            or (tag == "dialog" and "open" not in element.attrib)
        ):
            return
        style = self._styles.of(element)
        if (is_hidden(style) and not self._is_the_page(element)) or self._wrote_mark(element, style):
            return
        display = style.get("display", "")
        is_block = tag in _BLOCKS or display in ("block", "flex", "grid", "list-item", "table-cell")
        is_box = tag in _BOXES or display.startswith("inline-")
        outer, headings = (self._is_own, self._is_struck, self._is_control, self._keeps_lines), self._headings
        self._set_apart(is_block, is_box)
        self._is_own = element is self._own or (self._is_own and element not in self._around)
        decoration = style.get("text-decoration", style.get("text-decoration-line", ""))
        self._is_struck |= tag in ("del", "s", "strike") or "line-through" in decoration
        self._is_control |= tag in _CONTROLS and (tag != "a" or "href" in element.attrib)
        self._keeps_lines |= tag == "pre"
        self._is_heading |= tag == "h1"
        if tag == "input" and element.get("type", "text").lower() in ("text", "number", "date"):
            self._write(element.get("value"))
        if tag == "table":
            self._headings = ""
        if tag == "tr" and _is_of_figures(element):
            yield from self._row(element)
        else:
            yield from self._inside(element)
        self._set_apart(is_block, is_box)
        self._is_own, self._is_struck, self._is_control, self._keeps_lines = outer
        if tag == "table":
            self._headings = headings

    def _inside(self, element: HtmlElement) -> Iterator[HtmlElement]:
        self._write(element.text)
        for child in element:
            yield child
            self._write(child.tail)

    def _row(self, row: HtmlElement) -> Iterator[HtmlElement]:
        cells = [each for each in row.iterchildren("td", "th") if not is_hidden(self._styles.of(each))]
        self._is_in_row = True
        for cell in cells:
            yield cell
            span = cell.get("colspan", "")
            self._line.parts.append(CELL_EDGE * (min(int(span), _WIDEST_SPAN) if span.isdecimal() else 1))
        self._is_in_row, before = False, len(self._blocks)
        self._end_block(self._headings)
        if len(self._blocks) > before and (not self._headings or all(each.tag == "th" for each in cells)):
            self._headings = self._blocks[-1].text

    def _is_the_page(self, element: HtmlElement) -> bool:
        """Also the rest of an article behind “Read more”."""
        return element in self._revealed or (
            self._is_own and element.find(".//p") is not None and len(element.text_content()) > self._half
        )

    def _wrote_mark(self, element: HtmlElement, style: dict[str, str]) -> bool:
        """A short raised or lowered run, or a link to a note."""
        place = style.get("vertical-align", element.tag)
        is_link = element.tag == "button" or element.get("href", "").startswith("#")
        if place not in ("sup", "super", "sub") and not is_link:
            return False
        mark, before = " ".join(element.text_content().split()), self._line.end
        if not mark or len(mark) > _LONGEST_MARK or self._is_struck:
            return False
        if place == "sub":
            written = lowered(mark, before)
        elif place in ("sup", "super") and (element.tail or "").strip() in ("/", "⁄"):  # a fraction's top
            written = f" {mark}"
        elif place in ("sup", "super"):
            is_linked = self._is_control or is_link or element.find(".//a") is not None
            written = note_mark(mark) if is_linked else raised(mark, before)
        elif _NOTE_NUMBER.fullmatch(mark) and before[-1:].strip():
            written = note_mark(mark)
        else:
            return False
        self._write(written + " " * element.text_content()[-1].isspace())
        return True

    def _write(self, text: str | None) -> None:
        if not text:
            return
        for number, line in enumerate(text.split("\n") if self._keeps_lines else [text]):
            self._set_apart(number > 0, False)
            size = len(line.strip())
            self._line.parts.append(struck(" ".join(line.split())) if self._is_struck and size else line)
            self._line.letters += size
            self._line.own_letters += size * self._is_own
            self._line.control_letters += size * self._is_control

    def _set_apart(self, is_block: bool, is_box: bool) -> None:
        if is_block and not self._is_in_row:
            self._end_block()
        elif is_block or is_box:
            self._line.parts.append(_GAP)

    def _end_block(self, headings: str = "") -> None:
        line, self._line = self._line, _Line()
        if line.letters:
            text = _tidied("".join(line.parts))
            is_menu = line.control_letters > _MOST_IN_CONTROLS * line.letters
            is_main = line.own_letters >= line.letters / 2 and (
                not is_menu or self._is_heading or bool(headings)
            )
            self._blocks += [Block(text, 0, is_main, headings)] * bool(text)
            self._is_heading = False


def _tidied(text: str) -> str:
    text = re.sub(r"[^\S\xa0\u202f]+", " ", re.sub("[\xad\u200b\ufeff]", "", text))
    if _GAP in text:
        text = re.sub(f" ?{_GAP}[ {_GAP}]*", _GAP, text)
        text = re.sub(rf"(?<=\d){_GAP}(?=\d{{3}})", "; ", text)  # 12 over 345 is not 12 345
        text = re.sub(rf"{_GAP}(?=[.,;:!?)](?!\d))|(?<=[(“]){_GAP}", "", text).replace(_GAP, " ")
    return re.sub("(?<=\u0336) (?=[.,;:!?)](?!\\d))", "", text).strip().rstrip("| ")


def _is_of_figures(row: HtmlElement) -> bool:
    """Older pages lay out whole articles with tables."""
    return (
        row.find(".//table") is None
        and len(list(row.iterchildren("td", "th"))) > 1
        and len(" ".join(row.text_content().split())) <= _LONGEST_ROW
    )
