"""Trains core/text/trained/ranking.npz, which says which sentence of a post a newsroom would check.

Run it with: python -m scripts.train_ranking

It learns from half of the hoaxes that Boatos.org checked, each with its account of the claim, as collected in
Rodrigoguigo/FakeOnlineTCC-Corpus. The other half is kept for the benchmark.
"""

import numpy as np
from sklearn.linear_model import LogisticRegression

from core.base.words import words
from core.case import Case
from core.claims import ranking
from core.text.common_words import COMMON
from core.text.trained import FOLDER
from scripts.public_data import hoaxes
from scripts.vectors import case_of


def checked_sentence(case: Case, claim: str) -> str | None:
    """The one that holds clearly the most of the claim's words. None where there is none, or little choice."""

    def stems(text: str) -> set[str]:
        return {word[:6] for word in words(text) if word not in COMMON and len(word) > 2}

    wanted = stems(claim)
    held = sorted(
        ((len(wanted & stems(each.text)), each.text) for each in case.content.passages), reverse=True
    )
    is_clear = len(held) >= 4 and held[0][0] >= max(3, 0.25 * len(wanted), held[1][0] + 2)
    return held[0][1] if is_clear else None


def main() -> None:
    """Each example is the checked sentence's features less another's of the same post."""
    gaps, weights = [], []
    for text, claim in hoaxes(kept=False)[["text", "claim"]].to_numpy():
        case = case_of(text)
        listed, target = ranking.candidates(case.statements), checked_sentence(case, claim)
        if found := [at for at, each in enumerate(listed) if each.said == target]:
            rows = ranking.features(listed, case.vectors)
            gaps += list(rows[found[0]] - np.delete(rows, found[0], axis=0))
            weights += [1 / np.sqrt(len(rows))] * (len(rows) - 1)
    both = np.vstack([gaps, np.negative(gaps)])
    model = LogisticRegression(C=0.3, fit_intercept=False).fit(
        both, np.repeat([1, 0], len(gaps)), 2 * weights
    )
    np.savez_compressed(FOLDER / "ranking.npz", allow_pickle=False, weights=model.coef_[0])


if __name__ == "__main__":
    main()
