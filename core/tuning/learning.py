"""Labelled cases to judge and fit a model on."""

import functools
import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.metrics import Confusion, auc
from core.base.progress import Progress, silent
from core.base.ratings import AS_LABEL
from core.base.translation import _
from core.files.labels import LABEL_COLUMN, fake_labels
from core.files.tables import TEXT_COLUMN, numbers, read_table
from core.glmp.evaluation import evaluate
from core.glmp.explanation import high_from
from core.glmp.fitting import Suggestion
from core.models import ModelVersion
from core.models.scoring import text_measures
from core.scoring.ranking import measure_table
from core.workspace import Workspace, verdicts

NO_CHANGE = Message(
    "These labels give no reason to change anything; a small gain shows only with some hundreds more."
)


@dataclass(frozen=True, eq=False)
class Labelled:
    table: dict[str, np.ndarray]
    targets: np.ndarray
    """1 for fake, 0 for true, NaN for a row whose label is empty or unknown."""
    names: Sequence[str] = ()
    """Each row's text or title, where it has one."""

    def name_of(self, row: int) -> str:
        return self.names[row] if self.names else _("row {number} of the table", number=row + 1)


def from_verdicts(workspace: Workspace, version: ModelVersion) -> Labelled:
    rows, table = measure_table(workspace, version.cues)
    given = {
        case_id: AS_LABEL.get(found.verdict or "", np.nan)
        for case_id, found in verdicts.current(workspace).items()
    }
    targets = np.array([given.get(row.id, np.nan) for row in rows])
    keep = ~np.isnan(targets)
    return Labelled(
        {name: column[keep] for name, column in table.items()},
        targets[keep],
        [row.title for row in itertools.compress(rows, keep)],
    )


def from_table(path: Path, version: ModelVersion, progress: Progress = silent) -> Labelled:
    """A label column, with a column for each measure or a text column. A label may be the root's wanted value."""
    model = version.model
    rows = read_table(path, LABEL_COLUMN, {**model.columns, **TEXT_COLUMN})
    table = {name: numbers(rows[name], path.name) for name in model.measures if name in rows}
    if not table and "text" not in rows:
        raise FactloomError(
            "{file} has no text column and none of the model's measures; add one or the other.",
            file=path.name,
        )
    targets = fake_labels(rows["label"])
    unknown = rows["label"][np.isnan(targets) & rows["label"].ne("")]
    if len(unknown) and unknown.str.fullmatch(r"[-+]?[\d.,]+([eE][-+]?\d+)?").all():
        targets = model.nodes[model.root].level_of(numbers(rows["label"], path.name))
    texts = list(rows["text"]) if "text" in rows else []
    return Labelled(table or text_measures(texts, version.cues, progress), targets, texts)


def gain(suggestion: Suggestion) -> dict[str, float]:
    """The cross-validated figures before and after."""
    actual = suggestion.targets >= 0.5
    figures: dict[str, float] = {"cases": len(actual)}
    for when, scores in (("before", suggestion.before), ("after", suggestion.after)):
        figures[f"auc_{when}"] = auc(actual, scores)
        figures[f"rmse_{when}"] = float(np.sqrt(np.mean((scores - suggestion.targets) ** 2)))
    return figures


def gain_in_words(suggestion: Suggestion) -> str:
    figures = gain(suggestion)
    change = figures["auc_after"] - figures["auc_before"]
    outcome = _("a gain") if change >= 0.005 else _("a loss") if change <= -0.005 else _("no real change")
    return _(
        "Cross-validated on {cases:,} labelled cases, AUC goes from {auc_before:.3f} to "
        "{auc_after:.3f}, which is {outcome}; "
        "the typical error of a score goes from {rmse_before:.3f} to {rmse_after:.3f}.",
        cases=figures["cases"],
        auc_before=figures["auc_before"],
        auc_after=figures["auc_after"],
        outcome=outcome,
        rmse_before=figures["rmse_before"],
        rmse_after=figures["rmse_after"],
    )


@dataclass(frozen=True)
class Quality:
    """How a model's scores tell fake from true, on the cases that have both a label and a score."""

    actual: np.ndarray
    scores: np.ndarray
    left_out: int
    high_from: float
    """Where the model's own high band begins."""

    @property
    def auc(self) -> float:
        return auc(self.actual, self.scores)

    @property
    def false_alarms(self) -> float:
        """The share of true items that score high."""
        return float((self.scores[~self.actual] >= self.high_from).mean())

    @property
    def hits(self) -> float:
        return float((self.scores[self.actual] >= self.high_from).mean())

    def roc(self) -> tuple[np.ndarray, np.ndarray]:
        """The shares of true and of fake cases that are flagged, at each cut."""
        from sklearn.metrics import roc_curve

        return roc_curve(self.actual, self.scores)[:2]

    def confusion(self, cut: float) -> Confusion:
        return Confusion.of(self.actual, self.scores >= cut)


@functools.lru_cache(maxsize=4)  # the Studio asks for the saved version's after every edit
def quality(version: ModelVersion, labelled: Labelled) -> Quality | None:
    """None without at least one fake and one true case."""
    scores = evaluate(version.model, labelled.table).score
    usable = ~np.isnan(scores) & ~np.isnan(labelled.targets)
    actual = labelled.targets[usable] >= 0.5
    if actual.all() or not actual.any():
        return None
    return Quality(actual, scores[usable], int((~usable).sum()), high_from(version.model))
