"""Cases made from text, which need no decoding."""

from core import models
from core.intake.analyse import analyse_file
from core.review.assess import assess
from core.upkeep import catch_up
from reports.catalogue import EXPORTS, Order

HOAX = "URGENT! The government is hiding the truth about zanzibarite. Share this before they delete it!"
SOBER = "The library will be closed on Monday for repairs. It opens again on Tuesday at nine."


def never_decode(request, progress):
    raise AssertionError(f"{request.name} was decoded")


def add_text(workspace, text, name="talk.txt", **options):
    path = workspace.folder.parent / "upload"
    path.write_text(text, encoding="utf-8")
    return analyse_file(workspace, path, never_decode, name=name, **options)


def assessed(workspace, case, model=None):
    catch_up.for_scores(workspace)
    return assess(workspace, case, models.resolve(workspace, model))


def export_of(workspace, found, flag, language="en", **options):
    """The bytes that `factloom report --FLAG` writes."""
    return EXPORTS[flag].make(Order(workspace, found, language, **options))
