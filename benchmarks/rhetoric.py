"""AUC of the rhetoric score on the half of each labelled set that was kept from whoever wrote the cues."""

import numpy as np
from sklearn.metrics import roc_auc_score

from benchmarks.common import DATA, held_out
from core import models
from core.files.labels import fake_labels
from core.files.tables import TEXT_COLUMN, read_table
from core.models.scoring import score_texts

SETS = ("whatsapp_2018_pt", "covid_posts_en", "news_es")


def main() -> None:
    for name in SETS:
        table = read_table(DATA / "texts" / f"{name}.csv", {**TEXT_COLUMN, "label": ()})
        table = table[held_out(table["text"])]
        labels, scores = fake_labels(table["label"]), score_texts(list(table["text"]), models.resolve(None))
        draws = np.random.default_rng(0).integers(len(table), size=(500, len(table)))
        low, high = np.percentile([roc_auc_score(labels[rows], scores[rows]) for rows in draws], [2.5, 97.5])
        print(
            f"{name}: {len(table)} texts, AUC {roc_auc_score(labels, scores):.3f} (95%: {low:.3f} to {high:.3f})"
        )


if __name__ == "__main__":
    main()
