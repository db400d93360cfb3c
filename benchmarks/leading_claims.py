"""Whether a hoax leads with the sentence that was checked, and 100 leading claims of speeches, as a reader judged them.

No model learned from any of these texts.
"""

import random

import pandas as pd

from benchmarks import readings
from core.base.words import word_count
from core.claims import ranking
from core.scoring.own_measures import plain_findings
from core.text.markup import bare_words
from scripts.public_data import DATA, held_out, hoaxes, texts
from scripts.train_ranking import checked_sentence
from scripts.vectors import case_of

_SEED, _WORDS = 2, 1200


def leading(text: str) -> list[str]:
    case = case_of(text)
    ranked = ranking.of_a_speech(case.statements, case.vectors, [each.alarm for each in plain_findings(case)])
    first = ranking.leading(ranked, case.vectors, is_post=False)
    return [each.text for each in first if ranking.is_clear(each)]


def of_hoaxes() -> None:
    places = []
    for text, claim in hoaxes(kept=True)[["text", "claim"]].to_numpy():
        case = case_of(text)
        if target := checked_sentence(case, claim):
            first = ranking.leading(
                ranking.of_a_post(case.statements, case.vectors), case.vectors, is_post=True
            )
            held = [each.said == target or bare_words(target) in each.text for each in first]
            long_ones = [each.text == target for each in case.content.passages if word_count(each.text) >= 8]
            places.append((any(held[:1]), any(held[:3]), any(long_ones[:1]), any(long_ones[:3])))
    columns = ["first", "among three", "the first of eight words", "among three of those"]
    print(
        f"The checked sentence of {len(places)} hoaxes is:",
        pd.DataFrame(places, columns=columns).mean().round(3).to_dict(),
    )


def main() -> None:
    of_hoaxes()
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
