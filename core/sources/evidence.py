"""A source that the desk keeps for a case, and what was quoted from it."""

import re
import unicodedata
from typing import Literal, get_args

from pydantic import AwareDatetime, BaseModel, Field, TypeAdapter, field_validator

from core.base.translation import N_, _

Stance = Literal["for", "against", "context"]
STANCES = get_args(Stance)
STANCE_TITLES = {"for": N_("For the claim"), "against": N_("Against the claim"), "context": N_("Context")}
FILE_PREFIX = "evidence-"
_CITATION = re.compile(r"\[(\d{1,3})\]")
_TYPED_AS = str.maketrans("“”„«»‘’–—", '"""""\'\'--')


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
    unread: list[str] = []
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
    def credit(self) -> str:
        own = _("The desk's own note") if self.is_note else self.publisher
        return ", ".join(dict.fromkeys(filter(None, [self.title, self.author, own])))


def cited_numbers(explanation: str) -> list[int]:
    return list(map(int, _CITATION.findall(explanation)))


def around_citations(explanation: str) -> list[str]:
    """Text and cited numbers by turns."""
    return _CITATION.split(explanation)


def as_it_stands(quoted: str, text: str) -> str | None:
    """The source's own spelling of these words. Only spacing, letter case and the shape of quotes may differ.

    A quotation starts and ends with whole words, since "legal" is no quotation of "illegal".
    """
    text = unicodedata.normalize("NFC", text)
    typed = unicodedata.normalize("NFC", quoted).translate(_TYPED_AS).strip()
    if not any(map(str.isalnum, typed)):
        return None
    # Scripts without spaces have no edges of words, and a comma or point inside a number is none either.
    letter = r"[^\W\u0e00-\u0eff\u3040-\u9fff]"
    opening = rf"(?<!{letter})" * typed[0].isalnum() + r"(?<!\d[.,])" * typed[0].isdigit()
    closing = rf"(?!{letter})" * typed[-1].isalnum() + r"(?![.,]\d)" * typed[-1].isdigit()
    pattern = opening + r"\s+".join(map(re.escape, typed.split())) + closing
    found = re.search(pattern, text.translate(_TYPED_AS), re.IGNORECASE)
    return " ".join(text[found.start() : found.end()].split()) if found else None
