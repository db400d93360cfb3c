"""Sending a case to review, and approving it or sending it back."""

import streamlit as st

from core.base.translation import _
from core.review import editorial
from core.review.article import is_outdated
from core.review.assess import Assessment
from core.workspace import Workspace, approvals, published, tracking
from pages.widgets.forms import Form, button
from pages.widgets.view import notice
from pages.widgets.visit import person
from reports import citing


def review_panel(workspace: Workspace, assessment: Assessment) -> None:
    case = assessment.case
    for sentence in citing.corrections(assessment):
        notice(sentence)
    if assessment.editorial.approval:
        notice(
            _(
                "{assessment}. A change to what is published withdraws this.",
                assessment=citing.approved(assessment),
            ),
            "success",
        )
    if not assessment.editorial.is_draft:
        return
    last = next(
        (each for each in reversed(tracking.events(workspace, case.id)) if each.kind == "review"), None
    )
    is_in_review = tracking.of_case(workspace, case.id).status == tracking.IN_REVIEW
    if earlier := approvals.latest(workspace, case.id):
        notice(editorial.why_lapsed(workspace, case, earlier), "warning")
    elif last and not is_in_review:
        notice(": ".join(filter(None, [last.author, str(last.text)])), "warning")
    if not is_in_review:
        notice(
            _(
                "Exports say “draft” until a colleague approves. A desk of one can switch this off in Settings."
            )
        )
        button(_("Send to review"), lambda: editorial.send_to_review(workspace, case.id, person()), case.id)
    elif editorial.has_written(workspace, case.id, person()):
        notice(_("You wrote a verdict or the article, so this case awaits a colleague's review."))
    elif is_outdated(workspace, case.id):
        notice(
            _(
                "A verdict changed after the article was written. Its author must read and save it before approval."
            ),
            "warning",
        )
    else:
        _decision(workspace, assessment)


def _decision(workspace: Workspace, assessment: Assessment) -> None:
    case_id, seen = assessment.case.id, published.digests(workspace, assessment.case)
    with Form(workspace, "review", case_id, border=True) as form:
        note = form.area("review", _("Your review: what should change, if anything"), height="content")
        form.signature()
        with st.container(horizontal=True):
            form.button(
                _("Approve"),
                lambda: editorial.approve(workspace, case_id, person(), seen, note.value),
                type="primary",
            )
            form.button(
                _("Send it back"), lambda: editorial.send_back(workspace, case_id, note.value, person())
            )
