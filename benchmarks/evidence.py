"""How often a claim's own debunk comes first among 30 paragraphs, each the debunk of another claim.

Every fifth claim was used to choose the weights. The figure to quote is that of the others.
"""

import numpy as np
import pandas as pd

from core.base.source_text import Block
from core.sources import passage_search
from core.text.embeddings import embed
from scripts.public_data import DATA

_PARAGRAPHS = 30


def main() -> None:
    rows = pd.read_csv(DATA / "factchecks/speech_claims_pt.csv").dropna(subset="debunk")
    rows = rows.sample(frac=1, random_state=0).drop_duplicates("claim_id").drop_duplicates("debunk")
    for name, part in {"tuning": rows.iloc[::5], "held out": rows.drop(rows.index[::5])}.items():
        first, by_meaning = [], []
        for start in range(0, len(part) - _PARAGRAPHS + 1, _PARAGRAPHS):
            page = part.iloc[start : start + _PARAGRAPHS]
            pieces = passage_search.pieces_of([Block(" ".join(each.split())) for each in page["debunk"]])
            vectors = passage_search.vectors_of(pieces)
            for own, claim in enumerate(page["quote"]):
                first.append(
                    pieces[passage_search.similarities(claim, pieces, vectors).argmax()].paragraph == own
                )
                by_meaning.append(pieces[(vectors @ embed([claim])[0]).argmax()].paragraph == own)
        print(
            f"{name}: {np.mean(first):.1%} of {len(first)} claims; by meaning alone {np.mean(by_meaning):.1%}"
        )


if __name__ == "__main__":
    main()
