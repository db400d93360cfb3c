"""How often a claim's own debunk comes first among 30 paragraphs, each the debunk of another claim.

Every fifth claim was used to choose the weights. The figure to quote is that of the others.
"""

import itertools

import numpy as np
import pandas as pd

from benchmarks.common import timed
from core.base.source_text import Block
from core.sources import passage_search
from core.sources.page import Page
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
    page_cost()


def page_cost() -> None:
    """From a page's bytes to its passages, with and without an <article> to mark its text."""
    paragraph = (
        "<p>The ministry said on Monday that <b>report {}</b> on the northern districts was wrong.</p>"
    )

    def cost(tag: str, paragraphs: int) -> float:
        data = f"<{tag}><h1>Reports</h1>{''.join(map(paragraph.format, range(paragraphs)))}</{tag}>".encode()
        return min(timed(lambda: passage_search.pieces_of(Page.parse(data, "").blocks))[0] for _ in range(3))

    for tag, size in itertools.product(("article", "div"), (100, 2000)):
        print(
            f"<{tag}>: {10 * size} paragraphs cost {cost(tag, 10 * size) / cost(tag, size):.1f} times as much as {size}"
        )


if __name__ == "__main__":
    main()
