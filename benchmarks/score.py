"""The score on each public source with that source left out of all training, beside the last release.

It also deletes the quoted sentences of the high cases, and lists first reasons for a reader to judge.
"""

import random

import numpy as np
import pandas as pd
from sklearn.metrics import roc_auc_score

from benchmarks import reasons, releases, unseen
from core import models
from core.glmp.explanation import high_from
from core.scoring.reasons import reasons_for
from core.text.passages import text_passages
from scripts.public_data import judged_texts
from scripts.train_cues import corpus

_SOURCES = ("whatsapp_pt", "telegram_en", "telegram_es", "covid_en", "news_es", "headlines_pt", "youtube_en")
_LEFT_OUT, _SEEN = "source left out", "other texts of it seen"


def groups(table: pd.DataFrame) -> dict[str, pd.Series]:
    videos, is_hoax = table["source"] == "youtube_en", table["is_hoax"] == 1
    return {
        "conspiracy": videos & is_hoax,
        "news": table["source"] == "news_videos_en",
        "ordinary": videos & ~is_hoax,
        "WhatsApp hoaxes": (table["source"] == "whatsapp_pt") & is_hoax,
        "other WhatsApp messages": (table["source"] == "whatsapp_pt") & ~is_hoax,
        "sentences of Brazilian news": table["source"] == "news_sentences_pt",
    }


def figures(table: pd.DataFrame, scores: pd.Series) -> dict[str, float]:
    kinds, high = groups(table), high_from(models.resolve(None).model)
    contrasts = {name: table["source"] == name for name in _SOURCES}
    contrasts["conspiracy against news videos"] = kinds["conspiracy"] | kinds["news"]
    return {
        **{
            f"AUC, {name}": roc_auc_score(table["is_hoax"][rows], scores[rows])
            for name, rows in contrasts.items()
        },
        **{f"scored high, {name}": (scores[rows] >= high).mean() for name, rows in kinds.items()},
    }


def deletion_effects(cases: pd.DataFrame) -> dict[str, float]:
    """The mean fall of the score without the quoted sentences, and without as many others drawn at random.

    Quoted means what the Overview shows: the first sentence of each reason.
    """
    draw, falls = random.Random(0), []
    for case in cases.to_dict("records"):
        quoted = {
            each.evidence[0].text
            for each in reasons_for(case["found"])
            if each.evidence and not each.is_faint
        }
        others = sorted({each.text for each in case["passages"]} - quoted)
        if len(others) >= len(quoted):
            kept = [
                [each for each in case["passages"] if each.text not in gone]
                for gone in (quoted, draw.sample(others, len(quoted)))
            ]
            falls.append(
                [case["found"].score - unseen.explained(each, case["finder"]).score for each in kept]
            )
    return dict(
        zip(("quoted", "others"), np.mean(falls, axis=0).round(3).tolist(), strict=True), cases=len(falls)
    )


def judged(table: pd.DataFrame, finders: pd.Series) -> pd.DataFrame:
    found = table.assign(finder=finders)
    found["found"] = list(map(unseen.explained, found["passages"], found["finder"]))
    return found.assign(score=[each.score for each in found["found"]]).fillna({"score": 0})


def main() -> None:
    data, copies = corpus(), unseen.near_copies()
    table = judged_texts().assign(passages=lambda rows: rows["text"].map(text_passages))
    left_out = judged(table, unseen.without_source(data, copies))
    scores = {_LEFT_OUT: left_out["score"], _SEEN: judged(table, unseen.without_text(data, copies))["score"]}
    by_source = (
        pd.Series(releases.scores(releases.LAST, list(rows["text"])), rows.index)
        for _, rows in table.groupby("source")
    )
    scores["last release"] = pd.concat(by_source).sort_index().fillna(0)
    scores["word count"] = table["text"].str.split().str.len() / 1e6
    print(pd.DataFrame({name: figures(table, each) for name, each in scores.items()}).round(3).to_string())

    high = left_out[left_out["score"] >= high_from(models.resolve(None).model)]
    print("Fall of the score on deleting sentences:", deletion_effects(high))
    reasons.report(high)


if __name__ == "__main__":
    main()
