"""How a page's own styles show an element, as far as that can be told without a browser."""

import re

from lxml.html import HtmlElement

_DECLARATION = re.compile(r"([\w-]+)\s*:\s*([^;!]+)")
_SIMPLE_SELECTOR = re.compile(r"[a-z0-9]*[.#][\w-]+")
_TOLD = ("display", "visibility", "vertical-align", "text-decoration", "text-decoration-line", "font-size")
_FOR_SCREEN_READERS = {"sr-only", "visually-hidden", "visuallyhidden", "screen-reader-text", "sortkey"}
_HIDING_CLASSES = {"hidden", "d-none"}


class Styles:
    def __init__(self, tree: HtmlElement) -> None:
        self._rules: dict[str, dict[str, str]] = {}
        for sheet in tree.xpath("//style[not(@media) or @media='all'][not(ancestor::noscript)]/text()"):
            self._read(re.sub(r"/\*.*?(?:\*/|$)", "", sheet, flags=re.DOTALL))

    def of(self, element: HtmlElement) -> dict[str, str]:
        """The few properties that change what is read."""
        if not element.attrib:
            return {}
        classes, found = element.get("class", "").split(), {}
        # Such a class is often undone for wider screens by another, as in "hidden md:block".
        is_responsive = any(":" in each or re.match(r"d-\w+-", each) for each in classes)
        if (
            element.get("hidden") not in (None, "until-found")
            or _FOR_SCREEN_READERS.intersection(classes)
            or (_HIDING_CLASSES.intersection(classes) and not is_responsive)
        ):
            found["display"] = "none"
        for name in (*(f".{each}" for each in classes), f"#{element.get('id')}") if self._rules else ():
            found |= self._rules.get(name, {}) | self._rules.get(element.tag + name, {})
        found |= _declared(element.get("style", ""))
        # Around other elements, a size of 0 only closes the gaps between them.
        is_sizeless = re.fullmatch(r"0[a-z%]*", found.get("font-size", "")) and not len(element)
        return found | {"display": "none"} if is_sizeless else found

    def _read(self, sheet: str) -> None:
        """What a rule under a condition may show again, as on wider screens, does not count as hidden."""
        selectors: list[str] = []
        for words, brace in re.findall(r"([^{}]*)([{}]|$)", sheet):
            if brace == "{":
                selectors.append(words.rpartition(";")[2])
            elif selectors:
                names, declared = selectors.pop(), _declared(words)
                if selectors:
                    declared = {"display": "inline"} if declared.get("display", "none") != "none" else {}
                for name in filter(_SIMPLE_SELECTOR.fullmatch, map(str.strip, names.split(","))):
                    if declared and (not selectors or name in self._rules):
                        self._rules.setdefault(name, {}).update(declared)


def addresses_in_styles(styles: str) -> list[str]:
    """Of the pictures, fonts and other sheets that they load."""
    return re.findall(r"""(?:url\(\s*["']?|@import\s+["'])([^"')\s]{1,2000})""", styles)


def is_hidden(style: dict[str, str]) -> bool:
    return style.get("display") == "none" or style.get("visibility") in ("hidden", "collapse")


def _declared(declarations: str) -> dict[str, str]:
    found = _DECLARATION.findall(declarations.lower()) if declarations else []
    return {name: value.strip() for name, value in found if name in _TOLD}
