"""What a column of labels means, which depends on its header as well as its cells."""

import re

import numpy as np
import pandas as pd

from core.base.errors import FactloomError
from core.base.words import fold

_ASKS_IF_FAKE = (
    "misinformation",
    "disinformation",
    "desinformacao",
    "desinformacion",
    "fake",
    "fake news",
    "hoax",
)
_ASKS_IF_TRUE = ("authentic", "genuine", "real", "true")
LABEL_COLUMN = {
    "label": (
        "verdict", *_ASKS_IF_FAKE, *(f"is {name}" for name in (*_ASKS_IF_FAKE, *_ASKS_IF_TRUE)),
        "target", "class", "rating",
    )
}  # fmt: skip
_YES = {"1", "1.0", "1,0", "yes", "sim", "si"}
_NO = {"0", "0.0", "0,0", "no", "nao"}
# A spreadsheet's own words for its two truth values, which are also verdicts.
_SO = {"true", "verdadeiro", "verdadero", "vrai", "wahr", "vero"}
_NOT_SO = {"false", "falso", "faux", "falsch"}
_FAKE = {"fake", "falsa", "misleading", "enganoso", "rumor", *_ASKS_IF_FAKE}
_TRUE = {"real", "verdadeira", "verdadera", "authentic", "genuine", "legit"}


def fake_labels(column: pd.Series) -> np.ndarray:
    """1 for fake, 0 for true, NaN for an empty or unknown label. True under “misinformation” means fake."""
    header = column.attrs.get("headers", {}).get(column.name, "")
    question = re.sub(r"^is|[\W_]+", "", fold(header))
    cells = {cell: fold(cell).rstrip(".!") for cell in column.unique()}
    used = set(cells.values())
    fake, true = _FAKE | _NOT_SO | _YES, _TRUE | _SO | _NO
    if question in _ASKS_IF_TRUE:
        fake, true = fake - _YES | _NO, true - _NO | _YES
    elif question in {name.replace(" ", "") for name in _ASKS_IF_FAKE}:
        if not used & (_FAKE | _TRUE):
            fake, true = _SO | _YES, _NOT_SO | _NO
        elif used & _NOT_SO:
            raise FactloomError(
                "Under “{header}”, false could mean a false story or no misinformation; "
                "write fake or true in each row, under the header label.",
                header=header,
            )
    meaning = {cell: 1.0 if word in fake else 0.0 if word in true else np.nan for cell, word in cells.items()}
    return column.map(meaning).to_numpy(dtype=float)
