"""Gathers from the workspace what each export needs."""

import json

from core.desk.newsroom import load_desk
from core.desk.privacy import anonymiser
from core.files.writing import safe_csv
from core.models import ModelVersion
from core.review.assess import Assessment
from core.review.ranking import ranking
from core.workspace import Workspace, verdicts
from reports.claimreview import claim_reviews
from reports.narrative import writing
from reports.pdf import Extras, render_pdf

_CASE_COLUMNS = (
    "id",
    "file",
    "added",
    "duration_s",
    "language",
    "score",
    "label",
    "coverage",
    "model",
    "verdict",
    "note",
    "kind",
)


def case_pdf(
    workspace: Workspace,
    assessment: Assessment,
    one_page: bool = False,
    real_names: bool = False,
    with_place: bool = False,
) -> bytes:
    narrative, desk = writing.in_use(workspace, assessment), load_desk(workspace)
    note = " ".join([writing.authorship(narrative), *writing.warnings_on(narrative, assessment)[:6]])
    anonymise = None if real_names else anonymiser(workspace)
    return render_pdf(
        assessment, Extras(narrative.text, note, desk.name, desk.logo, one_page, with_place, anonymise)
    )


def claim_review_json(workspace: Workspace, assessment: Assessment) -> bytes:
    """One object, or a list for several verdicts. Safe to paste into a page's script tag."""
    reviews = claim_reviews(assessment, load_desk(workspace))
    text = json.dumps(reviews if len(reviews) > 1 else reviews[0], ensure_ascii=False, indent=2)
    return text.replace("<", "\\u003c").encode()


def case_list_csv(workspace: Workspace, version: ModelVersion) -> bytes:
    """With a byte-order mark, without which Excel misreads accents."""
    import pandas as pd

    given = {case_id: (found.verdict, found.note) for case_id, found in verdicts.current(workspace).items()}
    rows = [
        (
            *(each.row.id, each.row.file, each.row.created, each.row.duration_s, each.row.language),
            each.score,
            each.band,
            each.coverage,
            version.reference,
            *given.get(each.row.id, ("", "")),
            each.row.kind,
        )
        for each in ranking(workspace, version)
    ]
    return safe_csv(pd.DataFrame(rows, columns=_CASE_COLUMNS).round(3)).encode("utf-8-sig")
