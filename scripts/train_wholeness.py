"""Trains core/text/trained/wholeness.npz on labelled/statements.txt, which is model-labelled, and on claims that
Snopes checked (Shaar et al.) or that we invented.

Run it with: python -m scripts.train_wholeness
"""

import itertools
import random

import numpy as np
import pandas as pd
import yaml
from scipy import sparse
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GroupKFold, cross_val_predict

from core.base.metrics import auc
from core.base.phrasing import capital
from core.claims import wholeness
from core.text.passages import text_passages
from core.text.trained import FOLDER
from scripts.labels import LABELLED, key, labels_in
from scripts.public_data import DATA, bare, quotations, texts
from scripts.vectors import remembered


def labelled_statements() -> pd.DataFrame:
    """Sentences, and neighbours joined, with `is_checkable` and `is_whole`."""
    labels, said = labels_in("statements.txt"), []
    for text in (*texts()["text"], *quotations(kept=False)["text"]):
        sentences = [each.text for each in text_passages(text)]
        said += [*sentences, *map(" ".join, itertools.pairwise(sentences))]
    table = pd.DataFrame({"text": said, "key": map(key, said)}).drop_duplicates("key")
    table = table.assign(label=table["key"].map(labels)).dropna()
    return table.assign(
        is_checkable=table["label"].str.contains("checkable"), is_whole=table["label"].str.contains("whole")
    )


def spoiled(table: pd.DataFrame) -> pd.DataFrame:
    """Whole sentences as a machine's transcript spoils them: run into another, or cut short.

    Each keeps its vector, so that the model learns from their form.
    """
    draw, whole = random.Random(0), list(table["text"][table["is_whole"]])
    rows = []
    for text in (each for each in whole if len(each.split()) > 8):
        tokens, other = text.rstrip(".").split(), draw.choice(list(table["text"][:3000])).split()
        cut = draw.randrange(3, len(tokens) - 3)
        rows.append((" ".join([*tokens, capital(other[0]), *other[1:8]]).rstrip(".") + ".", text))
        rows.append(
            (draw.choice([" ".join(tokens[:cut]) + ".", capital(" ".join(tokens[cut:])) + "."]), text)
        )
    return pd.DataFrame(rows, columns=["text", "meaning"]).assign(is_whole=False, weight=0.25)


def worded_by_checkers() -> pd.DataFrame:
    """A claim as a fact-checker words it is whole. Some are also learned as automatic captions would give them."""
    snopes = pd.read_csv(DATA / "factchecks/checkthat2020/claims.csv")["claim"].sample(400, random_state=0)
    invented = yaml.safe_load((LABELLED / "same_claims.yaml").read_text("utf-8"))
    claims = [*snopes, *(text for each in invented for text in each["checked"])]
    rows = [*((each, each) for each in claims), *((bare(each), each) for each in claims[::3])]
    return pd.DataFrame(rows, columns=["text", "meaning"]).assign(is_whole=True, weight=0.5)


def main() -> None:
    real = labelled_statements().assign(meaning=lambda rows: rows["text"], weight=1.0)
    table = pd.concat([real, worded_by_checkers(), spoiled(real)], ignore_index=True)
    given = sparse.hstack(wholeness.features(list(table["text"]), remembered(list(table["meaning"]))), "csr")
    model, weights = LogisticRegression(max_iter=300), {"sample_weight": table["weight"]}
    unseen = cross_val_predict(
        model,
        given,
        table["is_whole"],
        groups=table["meaning"],
        cv=GroupKFold(),
        method="decision_function",
        params=weights,
    )
    print(f"Cross-validated AUC {auc(real['is_whole'], unseen[: len(real)]):.3f}")
    model.fit(given, table["is_whole"], **weights)
    rounded = model.coef_[0].astype(np.float16)
    np.savez_compressed(FOLDER / "wholeness.npz", allow_pickle=False, weights=rounded, bias=model.intercept_)


if __name__ == "__main__":
    main()
