"""The test set: a labelled table of texts that the desk keeps, to see what each edit of a model does."""

from pathlib import Path

import numpy as np

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.phrasing import count, listing, shorten
from core.base.progress import Progress, silent, steady
from core.base.ratings import AS_LABEL
from core.base.translation import _
from core.files.labels import LABEL_COLUMN, fake_labels
from core.files.tables import TEXT_COLUMN, read_table
from core.glmp.model import QUESTION_PREFIX
from core.measures.catalogue import of_words_alone
from core.models.scoring import measure_text, values_of
from core.scoring.own_measures import values_key
from core.text.classifier import MIN_OF_EACH
from core.text.cue_book import CueBook
from core.text.cues import finder_for
from core.text.embeddings import embed
from core.text.passages import text_passages
from core.tuning.learning import Labelled
from core.workspace import Workspace, test_rows, verdicts
from core.workspace.memo import until_changed

MAX_ROWS = 50_000
OPTIMISTIC = Message(
    "What is learned from the test set makes that set's own figures optimistic; trust the cross-validated ones."
)
_ROWS_AT_ONCE = 100


def keep(workspace: Workspace, path: Path) -> str:
    """Replaces the test set. Returns a sentence on the rows that were left out, if any were."""
    rows = read_table(path, {**TEXT_COLUMN, **LABEL_COLUMN})
    labels = fake_labels(rows["label"])
    usable = ~np.isnan(labels) & rows["text"].ne("").to_numpy()
    unknown = listing(
        f"“{shorten(each, 30)}”"
        for each in rows["label"][np.isnan(labels) & rows["label"].ne("")].unique()[:5]
    )
    if len(set(labels[usable])) < 2 and unknown:
        raise FactloomError(
            "{file} has labels that Factloom does not know, {unknown}; write fake or true instead.",
            file=path.name,
            unknown=unknown,
        )
    if len(set(labels[usable])) < 2:
        raise FactloomError(
            "{file} needs both fake and true texts to test a model on; add the kind that it lacks.",
            file=path.name,
        )
    if usable.sum() > MAX_ROWS:
        raise FactloomError(
            "{file} has more than the limit of {limit:,} rows for a test set; take a sample.",
            file=path.name,
            limit=MAX_ROWS,
        )
    test_rows.replace(workspace, path.name, rows["text"][usable].tolist(), labels[usable].tolist())
    if usable.all():
        return ""
    left_out = _("Left out {rows} with no text or no usable label.", rows=count(int((~usable).sum()), "row"))
    return (
        _(
            "{left_out} Factloom does not know {unknown}; write fake or true instead.",
            left_out=left_out,
            unknown=unknown,
        )
        if unknown
        else left_out
    )


def remove(workspace: Workspace) -> None:
    test_rows.replace(workspace, "", [], [])
    workspace.scrub()


def measured(workspace: Workspace, book: CueBook) -> Labelled | None:
    """None until `measure` has run with these cues. This only reads."""
    return _stored(workspace, values_key(book))


def to_learn_from(workspace: Workspace, book: CueBook, progress: Progress = silent) -> Labelled:
    measure(workspace, book, progress)
    if not (labelled := measured(workspace, book)):
        raise FactloomError("The desk has no test set; keep one first.")
    return labelled


def is_needed_to_learn(workspace: Workspace) -> bool:
    """Whether there is one, while the verdicts are too few to learn from."""
    given = [AS_LABEL.get(each.verdict or "") for each in verdicts.current(workspace).values()]
    return bool(test_rows.name(workspace)) and min(given.count(0), given.count(1)) < MIN_OF_EACH


def measure(workspace: Workspace, book: CueBook, progress: Progress = silent) -> None:
    """The sentence model reads each text once. Other cues are then found from the vectors that were kept."""
    texts = test_rows.texts(workspace)
    if not texts or measured(workspace, book):
        return
    finder, last = finder_for(book), 0
    values: list[list[float]] = []
    while batch := test_rows.rows(workspace, last, _ROWS_AT_ONCE):
        progress(Message("Measuring the test set"), done := len(values) / len(texts))
        parts, last = {key: text_passages(text) for key, text, _ in batch}, batch[-1][0]
        vectors = {key: own for key, _, own in batch if own is not None and len(own) == len(parts[key])}
        if unread := [(key, text) for key, text, _ in batch if key not in vectors]:
            read = embed(
                [each.text for key, _ in unread for each in parts[key]],
                steady(progress, Message("Measuring the test set"), done),
            )
            split = np.split(read, np.cumsum([len(parts[key]) for key, _ in unread])[:-1])
            vectors |= {key: own for (key, _), own in zip(unread, split, strict=True)}
            test_rows.store_vectors(workspace, [(key, text, vectors[key]) for key, text in unread])
        values += [values_of(measure_text(finder, parts[key], vectors[key])) for key, _, _ in batch]
    with workspace.transaction():
        if texts == test_rows.texts(workspace):  # it may have been replaced meanwhile
            test_rows.store_values(
                workspace, values_key(book), dict(zip(of_words_alone(), np.array(values).T, strict=True))
            )


@until_changed()
def _stored(workspace: Workspace, key: str) -> Labelled | None:
    with workspace.snapshot():
        table = test_rows.values(workspace, key)
        if not table:
            return None
        asked = {
            QUESTION_PREFIX + question: column for question, column in test_rows.answers(workspace).items()
        }
        return Labelled(table | asked, test_rows.labels(workspace), test_rows.texts(workspace))
