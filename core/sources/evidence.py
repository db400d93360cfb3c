"""A source that the desk keeps for a case, and what was quoted from it."""

import re
import unicodedata
from typing import Literal, get_args

from pydantic import AwareDatetime, BaseModel, Field, TypeAdapter, field_validator

from core.base.messages import Words
from core.base.source_text import with_hyphens_as_in, without_asides
from core.base.translation import N_, _, uncapital

Stance = Literal["for", "against", "context"]
STANCES = get_args(Stance)
STANCE_TITLES = {"for": N_("For the claim"), "against": N_("Against the claim"), "context": N_("Context")}
_OWN_NOTE = N_("The desk's own note")
FILE_PREFIX = "evidence-"
_CITATION = re.compile(r"(?<!\\)\[(\d{1,3})\](?!\(https?:)")  # neither escaped nor a link
_SEVERAL_CITED = re.compile(r"\[\d{1,3}(?: ?[,;–-] ?\d{1,3})+\]")
_TYPED_AS = str.maketrans("“”„«»‘’–—−", '"""""\'\'---')
_PRINTED_AS = str.maketrans(
    {"\xad": "", "\u200b": "", "‑": "-", "\u2010": "-", "ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl"}
)
_LETTERS = r"[^\W_\u0e00-\u0eff\u3040-\u9fff]+"  # scripts without spaces have no edges of words
_WORD = re.compile(
    r"(?:(?<!\w)[-−](?=\d))?"  # -5
    rf"(?:\d{{1,3}}(?:[ \xa0\u202f]\d{{3}})+(?!\d)|{_LETTERS})"  # 5 000, or a word
    rf"(?:(?:['’-]|(?<=\d)[.,](?=\d)){_LETTERS})*"  # can't, non-toxic, 9.5
)
_LONGEST_WORD = 60


class Quotation(BaseModel):
    text: str
    stance: Stance
    claim_id: str = ""
    author: str = ""


class KeptSource(BaseModel):
    number: int = Field(0, ge=0, lt=10**6)
    """What the explanation cites it by. A case never gives a number twice."""
    title: str
    url: str = ""
    publisher: str = ""
    author: str = ""
    published: str = ""
    fetched: str
    sha256: str = Field(pattern="^[0-9a-f]{64}$")
    suffix: str = Field(pattern=r"^\.[a-z0-9]{1,5}$")
    """Tells what the kept bytes are."""
    content_type: str = ""
    """As the server gave it."""
    is_note: bool = False
    """The analyst's own record, of a call for instance."""
    parts_sha256: str = Field("", pattern="^([0-9a-f]{64})?$")
    """Of the file that holds a page's pictures and styles."""
    unread: list[Words] = []
    claim_id: str = ""
    quotations: list[Quotation] = []

    @field_validator("fetched")
    @classmethod
    def _is_a_time(cls, written: str) -> str:
        TypeAdapter(AwareDatetime).validate_python(written)
        return written

    @property
    def file(self) -> str:
        """In the case's folder."""
        return FILE_PREFIX + self.sha256

    @property
    def files(self) -> list[str]:
        """Its own, and that of its pictures and styles if it has one."""
        return [FILE_PREFIX + each for each in (self.sha256, self.parts_sha256) if each]

    @property
    def credit(self) -> str:
        if self.is_note:
            return f"{self.title} ({', '.join(filter(None, [uncapital(_(_OWN_NOTE)), self.author]))})"
        return ", ".join(dict.fromkeys(filter(None, [self.title, self.author, self.publisher])))


def cited_numbers(explanation: str) -> list[int]:
    return list(map(int, _CITATION.findall(explanation)))


def around_citations(explanation: str) -> list[str]:
    """Text and cited numbers by turns."""
    return _CITATION.split(explanation)


def one_by_one(explanation: str) -> str:
    """Writes [2, 4] as [2][4], and [1-3] as [1][2][3]."""

    def apart(group: re.Match[str]) -> str:
        spans = re.findall(r"(\d+)(?: ?[-–] ?(\d+))?", group[0])
        numbers = [each for first, last in spans for each in range(int(first), int(last or first) + 1)]
        return "".join(f"[{each}]" for each in numbers) or group[0]

    return _SEVERAL_CITED.sub(apart, explanation)


def as_it_stands(quoted: str, text: str) -> str | None:
    """The source's own spelling of these words. Only spacing, letter case and typography may differ.

    A quotation starts and ends with whole words, since "legal" is no quotation of "illegal". It may pass over
    the mark of a note, and over what is struck out.
    """
    text = with_hyphens_as_in(quoted, text)
    aloud = without_asides(text)
    return _found(quoted, aloud) or (_found(quoted, text) if aloud != text else None)


def _found(quoted: str, text: str) -> str | None:
    text, typed = (unicodedata.normalize("NFC", each).translate(_PRINTED_AS) for each in (text, quoted))
    if not any(map(str.isalnum, typed)):
        return None
    parts = typed.translate(_TYPED_AS).replace("…", "...").split()
    pattern = r"[\s|]+".join(re.escape(each).replace(r"\.\.\.", r"(?:\.\.\.|…)") for each in parts)
    for found in re.finditer(pattern, text.translate(_TYPED_AS), re.IGNORECASE):
        if not any(_is_inside_a_word(text, edge) for edge in found.span()):
            return " ".join(text[found.start() : found.end()].split())
    return None


def _is_inside_a_word(text: str, at: int) -> bool:
    start = max(at - _LONGEST_WORD, 0)
    around = "".join(
        "a" if unicodedata.category(each)[0] == "M" else each for each in text[start : at + _LONGEST_WORD]
    )
    return any(word.start() < at - start < word.end() for word in _WORD.finditer(around))
