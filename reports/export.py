"""Gathers from the workspace what an export needs."""

from core.assess import Assessment
from core.workspace import Workspace
from reports.builtin_narrative import builtin_narrative
from reports.pdf import Extras, render_pdf


def case_pdf(workspace: Workspace, assessment: Assessment) -> bytes:
    return render_pdf(assessment, Extras(builtin_narrative(assessment)))
