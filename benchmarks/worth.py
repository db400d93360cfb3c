"""Check-worthiness on the rows that the model never saw, beside sentence length."""

import re

import numpy as np
import pandas as pd

from core.base.metrics import Confusion, auc
from core.claims.worth import CHECKWORTHY, worth
from scripts.public_data import DATA, held_out, quotations
from scripts.vectors import remembered


def main() -> None:
    debates = pd.read_csv(DATA / "checkworthy/debates_en.csv").query("split == 'test'")
    posts = pd.read_csv(DATA / "checkworthy/posts_es.csv")
    bare = debates.assign(text=[re.sub(r"[^\w\s'%$]", "", text.lower()) for text in debates["text"]])
    for title, rows in {
        "English": debates,
        "English, without case or punctuation": bare,
        "Spanish": posts[held_out(posts["text"])],
    }.items():
        texts, labels = list(rows["text"]), rows["label"].to_numpy()
        found = worth(texts, remembered(texts))
        f1, by_length = (
            Confusion.of(labels, found >= CHECKWORTHY).f1,
            auc(labels, np.array(list(map(len, texts)))),
        )
        print(
            f"{title} ({len(rows)}): AUC {auc(labels, found):.3f}, F1 {f1:.3f}; length alone, AUC {by_length:.3f}"
        )
    quoted = list(quotations(kept=True)["text"])
    share = (worth(quoted, remembered(quoted)) >= CHECKWORTHY).mean()
    print(f"Quotations that Aos Fatos checked ({len(quoted)}): {share:.0%} count as check-worthy")


if __name__ == "__main__":
    main()
