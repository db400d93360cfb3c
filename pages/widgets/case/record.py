"""Have we seen this before? A case's copies."""

from core.review.assess import Assessment
from pages.widgets import frame
from pages.widgets.view import notice, quiet, rating_chip, show, table


def seen_before(assessment: Assessment) -> None:
    around = assessment.connections
    if around.videos:
        rows = [
            (each.file, f"{each.similarity:.0%}", rating_chip(each.verdict, "no verdict"))
            for each in around.videos[:20]
        ]
        picks = [each.case_id for each in around.videos]
        if other := show(
            table(["A copy of this video", "Moments alike", "Verdict"], rows, picks), key="copies"
        ):
            frame.go("Case", id=other)
    else:
        notice("No copy of it is among your cases. That does not make it new.")
    learned = around.measurements["learned_text"]
    if learned.evidence:
        show(quiet(f"The desk's text model puts it at {learned.value:.2f}. {learned.evidence[0].text}."))
