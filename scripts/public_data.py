"""The public sets that the models learn from and are judged on. docs/accuracy.md credits each."""

import functools
import os
import re
import zlib
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import pandas as pd

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("FACTLOOM_BENCHMARK_DATA", ROOT.parent / "shared" / "data"))

TEXT_FILES = {
    "whatsapp_pt": "texts/whatsapp_2018_pt.csv",
    "telegram_en": "texts/telegram_en.csv",
    "telegram_es": "texts/telegram_es.csv",
    "covid_en": "texts/covid_posts_en.csv",
    "news_es": "texts/news_es.csv",
    "headlines_pt": "crowd/fakenewsset/items.csv",
    "youtube_en": "transcripts/youtube.csv",
    "news_videos_en": "transcripts/news.csv",
    "news_sentences_pt": "texts/news_sentences_pt.csv",
    "memes_en": "texts/techniques_en.csv",
}
_MOST_TEXTS = 4000
_MOST_WORDS = {"youtube_en": 1200, "news_videos_en": 1200}
_MOST_WORDS_OF_A_POST = 300


@functools.cache
def texts() -> pd.DataFrame:
    """A row a text: `source`, `text`, and `is_hoax`, which is NaN for the memes. Long texts and large sets are cut."""
    return pd.concat(map(_source, TEXT_FILES), ignore_index=True)


def _source(name: str) -> pd.DataFrame:
    table = pd.read_csv(DATA / TEXT_FILES[name], dtype=str).dropna(subset="text").drop_duplicates("text")
    table = table.sample(min(len(table), _MOST_TEXTS), random_state=0).sort_index()
    opening = re.compile(rf"\s*(?:\S+\s*){{0,{_MOST_WORDS.get(name, _MOST_WORDS_OF_A_POST)}}}")
    labels = table.get("label", pd.Series("true", table.index))
    return pd.DataFrame(
        {
            "source": name,
            "text": [opening.findall(text)[0].strip() for text in table["text"]],
            "is_hoax": np.nan if name == "memes_en" else labels.isin(["fake", "conspiracy"]).astype(float),
        }
    )


def quotations(kept: bool) -> pd.DataFrame:
    """Spoken `text` that Aos Fatos checked, with its `claim_id`. Half of the claims are kept from all training."""
    table = pd.read_csv(DATA / "factchecks/speech_claims_pt.csv").rename(columns={"quote": "text"})
    return table[held_out(table["claim_id"]) == kept].dropna(subset="text")


def hoaxes(kept: bool) -> pd.DataFrame:
    """Each with the claim that was checked in it. Half of the claims are kept from training."""
    table = pd.read_csv(DATA / "factchecks/hoaxes_with_claims_pt.csv").dropna().drop_duplicates("text")
    return table[held_out(table["claim"]) == kept]


def held_out(texts: Iterable[str]) -> np.ndarray:
    """A fixed half. Equal texts fall in the same half."""
    return np.array([zlib.crc32(text.strip().encode()) % 2 == 1 for text in texts])


def bare(text: str) -> str:
    """As automatic captions give it."""
    return " ".join(re.sub(r"[^\w\s'’]", " ", text.lower()).split())


def judged_texts() -> pd.DataFrame:
    """The texts that the score's benchmark reads: of each labelled source, at most 800."""
    return (
        texts()
        .dropna(subset="is_hoax")
        .sample(frac=1, random_state=0)
        .groupby("source")
        .head(800)
        .sort_index()
    )
