"""100 leading claims drawn at random from transcripts that no model learned from, as a fresh reader judged them."""

import random

import pandas as pd

from benchmarks import readings
from benchmarks.repeats import case_of
from core.claims import ranking
from core.scoring.own_measures import plain_findings
from scripts.public_data import DATA, held_out, texts

_SEED, _WORDS = 2, 1200


def leading(text: str) -> list[str]:
    case = case_of(text)
    claims = [each for each in case.statements if each.is_claim]
    priorities = dict(
        zip(claims, ranking.priorities(claims, case.vectors, plain_findings(case)), strict=True)
    )
    return [
        each.text
        for each in ranking.leading(sorted(claims, key=lambda each: -priorities[each]), case.vectors)
    ]


def main() -> None:
    videos = texts().query("source in ['youtube_en', 'news_videos_en']")["text"]
    speeches = (
        pd.read_csv(DATA / "transcripts/speeches_pt.csv").dropna().groupby("speech")["text"].agg(" ".join)
    )
    transcripts = {
        "English": list(videos[held_out(videos)]),
        "Portuguese": [" ".join(text.split()[:_WORDS]) for text in speeches],
    }
    for language, found in transcripts.items():
        leads = list(map(leading, found))
        print(
            f"{language}: {sum(map(bool, leads))} of {len(found)} transcripts lead with {sum(map(len, leads))} claims"
        )
        drawn = random.Random(_SEED).sample([text for each in leads for text in each], 50)
        if judgements := readings.accepted("leading_claims", drawn):
            print(f"{sum(judgements)} of {len(drawn)} can be understood alone (model-labelled)")


if __name__ == "__main__":
    main()
