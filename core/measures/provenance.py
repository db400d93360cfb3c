"""Measures of what the file says of itself. Platforms strip all of it, so its absence is never reassuring."""

from core.base.messages import Message
from core.glmp.explanation import Evidence, Measurement
from core.measures.common import measured
from core.measures.declaration import Subject, Taken

NOTHING_DECLARED = Message(
    "The file has no broken signature and declares no generator, which proves nothing."
)


def provenance(subject: Subject) -> Taken:
    origin = subject.case.reading.origin
    if origin is None:
        return Measurement(
            missing=Message("There is no file to look at.")
            if subject.case.kind == "text"
            else Message("The file has not been looked at for this yet.")
        )
    nothing = Measurement(missing=NOTHING_DECLARED)
    changed = Evidence(
        None,
        None,
        Message(
            "Signed by {signer}, and changed afterwards", signer=origin.signer or Message("an unnamed signer")
        ),
    )
    declared = Evidence(None, None, Message("Declared in {place}", place=Message(str(origin.declared_by))))
    return {
        "broken_signature": measured(1, [changed]) if origin.signature == "broken" else nothing,
        "declared_ai": measured(1, [declared]) if origin.declared_by else nothing,
    }
