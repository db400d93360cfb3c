"""Trains core/text/trained/boundaries.npz, which cuts unpunctuated speech into sentences.

It learns from the punctuation of: ClaimBuster's debates (Arslan et al.), COVID posts (Patwa et al.), WhatsApp messages
(Cabral et al.) and Spanish news (Posadas-Durán et al.). Run it with: python -m scripts.train_boundaries
"""

import re

import numpy as np
import pandas as pd
from scipy import sparse
from sklearn.linear_model import LogisticRegression

from core.text.boundaries import BUCKETS, gap_features
from core.text.markup import without_links
from core.text.trained import FOLDER
from scripts.public_data import DATA

_MOST_SENTENCES = 24_000
_TABLES = ("checkworthy/debates_en", "texts/covid_posts_en", "texts/whatsapp_2018_pt", "texts/news_es")


def punctuated(table: str) -> list[list[str]]:
    texts = pd.read_csv(DATA / f"{table}.csv")["text"].dropna()
    found = (part for text in texts for part in re.split(r"(?<=[.!?])\s+|\n+", without_links(text)))
    whole = [part.split() for part in dict.fromkeys(found) if part.endswith((".", "!", "?"))]
    return [tokens for tokens in whole if 3 <= len(tokens) <= 50][:_MOST_SENTENCES]


def main() -> None:
    features, is_end = [], []
    for sentences in map(punctuated, _TABLES):
        features.append(gap_features([token for tokens in sentences for token in tokens]))
        is_end += [at == 0 for tokens in sentences for at in range(len(tokens))][1:]
    columns = np.vstack(features)
    starts = np.arange(0, columns.size + 1, columns.shape[1])
    rows = sparse.csr_matrix((np.ones(columns.size), columns.ravel(), starts), (len(columns), BUCKETS))
    model = LogisticRegression(C=0.2, max_iter=150).fit(rows, is_end)
    scale = np.abs(model.coef_).max() / 127
    weights = np.round(model.coef_[0] / scale).astype(np.int8)
    np.savez_compressed(FOLDER / "boundaries.npz", weights=weights, scale=scale, bias=model.intercept_[0])


if __name__ == "__main__":
    main()
