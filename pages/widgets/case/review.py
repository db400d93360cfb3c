"""Sending a case to review, and approving it or sending it back."""

from collections.abc import Callable

import streamlit as st

from core.base.errors import FactloomError
from core.base.translation import _
from core.review import editorial
from core.review.assess import Assessment
from core.workspace import Workspace, approvals, tracking
from pages.widgets import frame
from pages.widgets.person import name_field, person, signer
from pages.widgets.typed import Typed
from pages.widgets.view import notice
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
        notice(
            _("The approval by {by} was withdrawn, because the case changed since.", by=earlier.by), "warning"
        )
    elif last and not is_in_review:
        notice(": ".join(filter(None, [last.author, str(last.text)])), "warning")
    if not is_in_review:
        notice(
            _(
                "Exports say “draft” until a colleague approves. A desk of one can switch this off in Settings."
            )
        )
        st.button(
            _("Send to review"),
            on_click=_telling,
            args=[lambda: editorial.send_to_review(workspace, case.id, person())],
        )
    elif person() and person() in {each.author for each in assessment.verdicts.values()}:
        notice(_("This case awaits a colleague's review. Its exports say “draft” until then."))
    else:
        _decision(workspace, assessment)


def _decision(workspace: Workspace, assessment: Assessment) -> None:
    case_id, note = assessment.case.id, Typed(workspace, assessment.case.id, "review")
    seen = editorial.published_digest(workspace, assessment.case)

    def approve() -> None:
        editorial.approve(workspace, case_id, signer(workspace, "review"), seen)

    def send_back() -> None:
        editorial.send_back(workspace, case_id, note.text, signer(workspace, "review"))
        note.replace(None)

    with st.form("review"):
        note.area(_("Your review: what should change, if anything"), height="content")
        name_field("review")
        with st.container(horizontal=True):
            st.form_submit_button(_("Approve"), type="primary", on_click=_telling, args=[approve])
            st.form_submit_button(_("Send it back"), on_click=_telling, args=[send_back])


def _telling(action: Callable[[], None]) -> None:
    try:
        action()
    except FactloomError as error:
        frame.tell(str(error), "error")
