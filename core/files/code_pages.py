"""Tells code pages apart by how much each reading looks like writing. Detectors need more text than a short
file has."""

import functools
import itertools
import re
import unicodedata
from typing import Any

# Each alphabet's letters, the commonest first.
_CYRILLIC = "оеаинтсрвлкімдпуяыьгзбчйхжшюцщїєэфъёјљњћђ"
_ALPHABETS = {
    "cp1251": _CYRILLIC,
    "koi8_r": _CYRILLIC,
    "cp866": _CYRILLIC,
    "cp1253": "αοτεινρσκπμςυληίάόέγδωήύχθφώβξζψϊΐ",
    "cp1255": "יוהלמארתבשנםעדקחפכסןגטצזךףץ",
    "cp1256": "اليمونرتبةدعهسفقكأحجشطصىخإزضذثئغءظآؤکپگچ",
    "cp874": "านรอกเ่ง้มยัลวีดทสิตะปบคหแพขจใไชูื์ุำโ็ึผถญซธณศษภฟฉ๊ๆฐฝฮ",
}
_LATIN = {"cp1250": "íáéěąęłżšřčžóýśćőöüůńăîşţâźűúňďťľôđä", "cp1254": "ıüşçğöİâî"}
_HAN = (
    "的一是不了在人有我他这這个個们們中来來上大为為和国國地到以说說时時要就出会會可也你对對生能而子那得于着下自之年过過发發"
    "后後作里用道行所然家种事成方多经經么去法学學如都同现現当没沒动面起看定天分还进好小部其些主样理心她本前开開但因只从想实"
    "日者意无力它与长把机十民第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头文体政美相见被利什二等产或新水请請"
)
_IDEOGRAPHS = {  # the commonest signs, and the bytes of the national standard's everyday set
    "gb18030": (_HAN, b"\xb0\xa1", b"\xd7\xf9"),
    "cp950": (_HAN, b"\xa4\x40", b"\xc6\x7e"),
    "cp932": (_HAN + "".join(map(chr, range(0x3041, 0x30FD))), b"\x88\x9f", b"\x98\x72"),
    "cp949": (
        "이다는의에을를하가고지한서로은기사도리자대어시인수나정아일그해니있으요스들것보게만전부적주라상제면내세습었했합우국물과여",
        b"\xb0\xa1",
        b"\xc8\xfe",
    ),
}
_PAGE_OF_LANGUAGE = dict.fromkeys(("pl", "cs", "sk", "hu", "ro", "hr", "bs", "sl"), "cp1250") | {
    "tr": "cp1254",
    "lt": "cp1257",
    "lv": "cp1257",
}
_MARKS = "\xa0«»“”„‘’–—…№€،؟，。！？、：；（）「」《》\u3000"
_LEAST, _MARGIN = 0.45, 0.015


def likeliest_pages(sample: bytes) -> list[str]:
    """One where it is plain, several where they tie, none where nothing looks like writing."""
    readings = {}
    for page in (*_ALPHABETS, *_LATIN, *_IDEOGRAPHS):
        text = sample.decode(page, errors="replace")
        readings[page] = _likeness(text, page)
    best = max(readings.values())
    return [page for page in readings if readings[page] >= max(best - _MARGIN, _LEAST)]


def page_of_language(sample: bytes) -> str | None:
    """Czech or Polish read as Western text has accents that look sound, so its words must give it away."""
    language, confidence = _identifier().classify(sample.decode("cp1252", errors="replace").lower())
    page = _PAGE_OF_LANGUAGE.get(language)
    is_sure = confidence > 0.9 and len(sample.split()) >= 5
    return page if page and is_sure and "\ufffd" not in sample.decode(page, errors="replace") else None


@functools.cache
def _identifier() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    return LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)


def _likeness(text: str, page: str) -> float:
    signs = [sign for sign in text if not sign.isascii() and sign not in _MARKS]
    # No writing has capitals inside its words, or changes alphabet there.
    odd: float = sum(
        a.islower() and b.isupper() and not (a + b).isascii() for a, b in itertools.pairwise(text)
    )
    if page in _LATIN:
        odd += sum(map(len, re.findall(r"[^\x00-\x7f]{4,}", text)))
    elif page in _ALPHABETS:
        odd += len(re.findall(r"[A-Za-z][^\W\x00-\x7f]|[^\W\x00-\x7f][A-Za-z]|[ςםןךףץة]\w|\b[ьыъ]", text))
        odd += (
            sum(map(str.isupper, signs)) / 8
            + (page != "cp874") * sum(map(len, re.findall(r"[^\W\x00-\x7f]{18,}", text))) / 2
        )
    return (sum(_weight(sign, page) for sign in signs) - 2 * odd) / max(len(signs), 1)


def _weight(sign: str, page: str) -> float:
    if page in _IDEOGRAPHS:
        common, first, last = _IDEOGRAPHS[page]
        return (
            1.2 if sign in common else 0.65 if first <= sign.encode(page, errors="ignore") <= last else -0.5
        )
    letters = _ALPHABETS.get(page) or _LATIN[page]
    place = letters.find(sign if sign in letters else sign.lower())
    if place < 0:
        return -0.3 if unicodedata.category(sign)[0] in "LM" else -1
    return 0.95 - 0.1 * place / len(letters) if page in _LATIN else 1 - place / len(letters)
