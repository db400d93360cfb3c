"""What a column of labels means, which depends on its header as well as its cells."""

import re

import numpy as np
import pandas as pd

from core.base.errors import FactloomError
from core.base.word_lists import folded, listed
from core.base.words import fold

_ASKS_IF_FAKE = tuple(map(fold, listed("columns.misinformation") + listed("columns.fake")))
_ASKS_IF_TRUE = tuple(map(fold, listed("columns.genuine")))
LABEL_COLUMN = {
    "label": (
        "verdict", *_ASKS_IF_FAKE, *(f"is {name}" for name in (*_ASKS_IF_FAKE, *_ASKS_IF_TRUE)),
        "target", "class", "rating",
    )
}  # fmt: skip
_YES = folded("labels.yes") | {"1", "1.0", "1,0"}
_NO = folded("labels.no") | {"0", "0.0", "0,0"}
# A spreadsheet's own words for its two truth values, which are also verdicts.
_SO, _NOT_SO = folded("labels.so"), folded("labels.not_so")
_FAKE, _TRUE = folded("labels.fake").union(_ASKS_IF_FAKE), folded("labels.genuine")


def fake_labels(column: pd.Series) -> np.ndarray:
    """1 for fake, 0 for true, NaN for an empty or unknown label. True under “misinformation” means fake."""
    header = column.attrs.get("headers", {}).get(column.name, "")
    question = re.sub(r"^is|[\W_]+", "", fold(header))
    cells = {cell: fold(cell).rstrip(".!") for cell in column.unique()}
    used = set(cells.values())
    fake, true = _FAKE | _NOT_SO | _YES, _TRUE | _SO | _NO
    if question in {name.replace(" ", "") for name in _ASKS_IF_TRUE}:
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
