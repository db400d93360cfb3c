"""Counts core/text/trained/rarity.npz, how rare each run of letters is, and capitals.npz, which words are names.

Both hold only hashes, from: ClaimBuster's debates (Arslan et al.), COVID posts (Patwa et al.), WhatsApp messages
(Cabral et al.), Spanish news (Posadas-Durán et al.) and posts (CheckThat! 2024), FMNV's news transcripts, and, for
capitals alone, the claims of CheckThat! 2020 and FakeNewsSet. Run it with: python -m scripts.train_spelling
"""

from collections import Counter

import numpy as np
import pandas as pd

from core.text.markup import without_links
from core.text.names import TOKEN, key, opens_sentence
from core.text.sentences import sentences
from core.text.spelling import BITS, RARITY_BITS, RARITY_STEPS, grams
from core.text.trained import FOLDER
from scripts.public_data import DATA

_BY_LANGUAGE = (
    ("checkworthy/debates_en", "texts/covid_posts_en", "transcripts/news"),
    ("texts/whatsapp_2018_pt",),
    ("texts/news_es", "checkworthy/posts_es"),
)


def column(table: str, name: str = "text") -> list[str]:
    return list(pd.read_csv(DATA / f"{table}.csv")[name].dropna())


def rarity(corpora: list[list[str]]) -> np.ndarray:
    """A run is as common as in the language that uses it most."""
    shares = []
    for texts in corpora:
        found = np.concatenate(grams(texts)) >> (BITS - RARITY_BITS)
        shares.append(np.bincount(found, minlength=1 << RARITY_BITS) / len(texts))
    return np.round(-RARITY_STEPS * np.log(np.clip(np.max(shares, axis=0), 1e-4, 0.5))).astype(np.uint8)


def capitals(texts: list[str]) -> dict[str, np.ndarray]:
    upper, lower = Counter[int](), Counter[int]()
    for text in map(without_links, texts):
        inner = [found[0] for found in TOKEN.finditer(text) if not opens_sentence(text, found.start())]
        if 0 < sum(word[0].isupper() for word in inner) < len(inner) / 2:
            upper.update({key(word) for word in inner if word[0].isupper()})
        lower.update({key(word) for word in inner if word[0].islower()})
    names = [word for word, times in upper.items() if times >= max(2, 3 * lower[word])]
    common = [word for word, times in lower.items() if times >= upper[word]]
    return {"names": np.sort(np.array(names, np.uint32)), "common": np.sort(np.array(common, np.uint32))}


def main() -> None:
    corpora = [
        sorted({part for table in tables for text in column(table) for part in sentences(text)})
        for tables in _BY_LANGUAGE
    ]
    np.savez_compressed(FOLDER / "rarity.npz", steps=rarity(corpora))
    claims = column("factchecks/checkthat2020/claims", "claim")
    claims += column("factchecks/brazil_claimreviews", "claimReviewed")
    found = capitals([*claims, *(part for texts in corpora for part in texts)])
    np.savez_compressed(FOLDER / "capitals.npz", names=found["names"], common=found["common"])


if __name__ == "__main__":
    main()
