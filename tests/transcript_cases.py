"""Cases made from transcripts, which need no decoding."""

from core.intake.analyse import analyse_file
from core.models import resolve
from core.review.assess import assess
from core.upkeep import catch_up

CURE = (
    "Urgent! Share this with everyone before they delete it.",
    "Doctors are hiding a miracle cure for diabetes.",
    "A friend of my cousin drank bitter leaf tea for 9 days and was completely cured.",
    "The corrupt drug companies do not want you to know.",
)
BRIDGE = (
    "The city council said on Tuesday that the bridge will close for repairs.",
    "According to the transport department, the work may take 6 weeks.",
)


def assessed(workspace, lines=CURE, name="cure.srt"):
    """A line every 8 seconds."""

    def stamp(seconds):
        return f"00:{seconds // 60:02}:{seconds % 60:02},000"

    path = workspace.folder.parent / "transcript.srt"
    cues = (f"{i + 1}\n{stamp(8 * i)} --> {stamp(8 * i + 7)}\n{line}\n" for i, line in enumerate(lines))
    path.write_text("\n".join(cues), encoding="utf-8")
    return again(workspace, analyse_file(workspace, path, read=None, name=name))


def again(workspace, case):
    catch_up.for_scores(workspace)
    return assess(workspace, case, resolve(workspace))


def add_text(workspace, text):
    path = workspace.folder.parent / "text.txt"
    path.write_text(text, encoding="utf-8")
    return analyse_file(workspace, path, read=None)
