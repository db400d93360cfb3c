"""Who wrote each entry. A colon ends a name, but notices and names hold colons too, so the whole chat decides."""

import functools
import re
from collections import Counter, defaultdict
from collections.abc import Container

from core.chats.message import clean_name
from core.whatsapp import wording
from core.whatsapp.content import classify

Entry = tuple[str | None, str]
"""The author, or None for a notice, and the body."""

_LONGEST_NAME = 100
_SAMPLE = 300
_NAME_END = re.compile(r"([^:\n]{1,30}): ")
_COLON_OF_MARKER = re.compile(r"[^:]*[\u200e<]|[^:]+: https?:")
_BARE_MARKERS = (("media", ""), ("deleted", ""))
_FIRST_COLON = re.compile(r"[^:：\n]*?\D[:：](?!//)(.?)|\+[\d ()-]+[:：](.?)")
_TAG = re.compile(r"\[([^\W\d_][^\W\d_A-Z]*(?: [^\W\d_A-Z]+){0,3})\][ \n](?=\S)")


def entries_of(bodies: list[str], bracketed: bool) -> list[Entry]:
    if not _has_spaced_colons(bodies):
        bodies = [re.sub(r"\A([^:：\n]+)[:：] ?", r"\1: ", body) for body in bodies]
    author_of = functools.cache(_author)

    def entry(body: str) -> Entry:
        if bracketed and body.startswith("- "):
            return None, body[2:]
        written, colon, rest = body.partition(": ")
        if not colon or "\n" in written:
            first, _, rest = body.partition("\n")
            if not first.rstrip().endswith(":"):
                return None, body
            written = first.rstrip()[:-1]
        author = author_of(written)
        return (author, rest) if author else (None, body)

    entries = list(map(entry, bodies))
    said = defaultdict(list)
    for row, (author, _) in enumerate(entries):
        if author:
            said[author].append(row)
    is_listed = any(": " not in body and wording.NOTICE.search(body[:300]) for body in bodies[:_SAMPLE])
    for author, rows in said.items():
        texts = (entries[row][1] for row in rows)
        if not bracketed and _is_sentence(author, said, is_listed) and len(set(texts)) <= 2:
            for row in rows:
                entries[row] = (None, bodies[row])
        elif _NAME_END.match(entries[rows[len(rows) // 2]][1]) or _NAME_END.match(entries[rows[-1]][1]):
            own = [entries[row][1] for row in rows]
            renamed = _with_whole_names(author, own, said)
            # What somebody else sent too is a message, from its first word on.
            if renamed and {*map(str.strip, own)}.isdisjoint(
                text.strip() for who, text in entries if who != author
            ):
                for row, each in zip(rows, renamed, strict=True):
                    entries[row] = each
    return _without_tags(entries) if bracketed else entries


def _has_spaced_colons(bodies: list[str]) -> bool:
    after = [found[1] or found[2] for body in bodies[:_SAMPLE] if (found := _FIRST_COLON.match(body))]
    spaced = max(
        sum(not (each or "").strip() for each in after),
        sum(": " in body[:40] for body in bodies[:_SAMPLE]) - 1,
    )
    return spaced >= len(after) / 2


def _author(written: str) -> str | None:
    is_notice = len(written) > _LONGEST_NAME or wording.NOTICE_BEFORE_COLON.search(written)
    return None if is_notice else clean_name(written) or None


def _is_sentence(name: str, names: Container[str], is_listed: bool) -> bool:
    """Many words without capitals, or several after the name of someone else.

    People also save a contact as “Ana from the new school”. So where the chat's notices are in a listed language,
    it takes a notice's verb, or many more words.
    """
    parts = name.split()
    plain = [word for word in parts if word[0].isalpha() and not word[0].isupper()]
    telling = sum(len(word) > 3 for word in plain)
    follows_a_name = any(" ".join(parts[:end]) in names for end in range(1, len(parts) - 2))
    if telling and re.search(r'(?:\s"|[“«„])[^"”»“]*$', name):
        return True
    if is_listed and not wording.NOTICE.search(name):
        return telling >= 2 and len(parts) >= 8
    return telling >= 2 and (len(parts) >= 6 or follows_a_name)


def _with_whole_names(author: str, texts: list[str], names: Container[str]) -> list[Entry]:
    """For a contact saved as “Work: Ana”, all of whose messages seem to begin with “Ana: ”. Else nothing."""
    if any(classify(text)[0] != "text" and _COLON_OF_MARKER.match(text) for text in set(texts)):
        return []  # the colon is a marker's own, as in “<attached: …>”
    found = [_NAME_END.match(text) for text in texts]
    ends = Counter(
        each[1] for each in map(_NAME_END.match, {classify(text)[1] for text in set(texts)}) if each
    )
    is_proven = any(each and classify(each.string[each.end() :])[:2] in _BARE_MARKERS for each in found)
    is_usual = any(
        times > 1
        and end not in names
        and not (end.isupper() or end.islower() or wording.OPENER.fullmatch(end))
        and len(end.split()) <= 4
        for end, times in ends.items()
    )
    notices = tuple(f"{end} " for end in ends)
    if not (is_proven or is_usual) or not all(
        each or text.startswith(notices) for each, text in zip(found, texts, strict=True)
    ):
        return []
    return [
        (f"{author}: {clean_name(each[1])}", text[each.end() :]) if each else (None, f"{author}: {text}")
        for each, text in zip(found, texts, strict=True)
    ]


def _without_tags(entries: list[Entry]) -> list[Entry]:
    """“[Forwarded]” in any language: it stands before a marker, or before words that others sent without it."""
    tagged = {
        row: tag for row, (_, body) in enumerate(entries) if body[:1] == "[" and (tag := _TAG.match(body))
    }
    if not tagged:
        return entries
    bare = {body.strip() for _, body in entries}
    rest = {row: tag.string[tag.end() :] for row, tag in tagged.items()}
    own = {
        tag[1]
        for row, tag in tagged.items()
        if wording.FORWARDED.fullmatch(tag[1])
        or rest[row].strip() in bare
        or classify(rest[row])[0] == "media"
    }
    return [
        (who, rest[row] if row in tagged and tagged[row][1] in own else body)
        for row, (who, body) in enumerate(entries)
    ]
