"""Every measure, declared once. The studio, the reports and the command line all read this."""

from core.measures import circulation, delivery, provenance, record, rhetoric
from core.measures.declaration import Measure, Measurements, Subject, take_all
from core.text import objections


def _cue(name: str, title: str, what: str) -> Measure:
    description = f"{what}, in speech, on-screen text and the caption. Each sentence is judged alone."
    return Measure(name, title, "", description, rhetoric.wording, version=3)


CUES = (
    _cue("urgency", "Urgency", "Alarms and demands to act at once"),
    _cue("share_calls", "Calls to share", "Requests to forward or spread it"),
    _cue("secrecy", "Secrecy", "Talk of hidden, leaked or censored truths"),
    _cue("distrust", "Distrust", "Claims that institutions lie or cheat"),
    _cue("plot", "Plot", "Claims that a powerful group is carrying out a hidden scheme"),
    _cue("absolutes", "Absolutes", "Claims of proof and certainty"),
    _cue("miracles", "Miracles", "Promises of a cure or an instant fix"),
    _cue("bait", "Bait", "Promises of money or prizes for a click or a forward"),
    _cue("hedging", "Hedging", "Admissions of uncertainty"),
    _cue("hearsay", "Hearsay", "Rumours and unnamed sources"),
    _cue("named_sources", "Named sources", "Statements credited to someone by name"),
    _cue("fear", "Fear", "Threats to life, family or country"),
    _cue("insult", "Insults", "Name-calling and contempt"),
)

RESEMBLANCE = Measure(
    objections.RESEMBLANCE,
    "Resembles known hoaxes",
    "",
    "A classifier's opinion, learned from public sets of hoaxes and other texts. It also hears a text's subject, "
    "so a true text on a favourite subject of hoaxes resembles them too.",
    rhetoric.wording,
)

PRESENTATION = (
    Measure(
        "sensational_text",
        "Sensational text",
        "",
        "Cues in the on-screen text alone.",
        rhetoric.screen_text,
        (0, 5),
        version=3,
        needs="picture",
    ),
    Measure(
        "capitals",
        "Capitals",
        "%",
        "The share of on-screen letters that are capitals.",
        rhetoric.screen_text,
        (0, 100),
        needs="picture",
    ),
    Measure(
        "cut_rate",
        "Pace of cuts",
        "cuts a minute",
        "How often the shot changes.",
        delivery.cuts,
        (0, 30),
        needs="motion",
    ),
)

VOICE = (
    Measure(
        "speech_rate",
        "Speech rate",
        "words a minute",
        "Words a minute of speech, pauses left out.",
        delivery.voice,
        (120, 280),
        needs="sound",
    ),
    Measure(
        "pauses",
        "Pauses",
        "a minute",
        "Silences of 0.4 to 5 seconds between words.",
        delivery.voice,
        (0, 24),
        needs="sound",
    ),
    Measure(
        "pitch_variation",
        "Pitch variation",
        "semitones",
        "The spread of pitch during speech.",
        delivery.voice,
        (1, 6),
        needs="sound",
    ),
    Measure(
        "loudness_variation",
        "Loudness variation",
        "dB",
        "The spread of loudness during speech.",
        delivery.voice,
        (2, 10),
        needs="sound",
    ),
)

FACE = (
    Measure(
        "face_presence",
        "Face presence",
        "%",
        "The share of frames that show a face.",
        delivery.face,
        (0, 100),
        needs="motion",
    ),
    Measure(
        "facing_camera",
        "Facing camera",
        "%",
        "How often the face is seen from the front.",
        delivery.face,
        (0, 100),
        needs="motion",
    ),
    Measure(
        "head_movement",
        "Head movement",
        "face widths a second",
        "How fast the face moves.",
        delivery.face,
        (0, 0.6),
        needs="motion",
    ),
    Measure(
        "smiling",
        "Smiling",
        "%",
        "How often a simple detector finds a smile on the face.",
        delivery.face,
        (0, 100),
        needs="motion",
    ),
    Measure(
        "expression",
        "Tense expression",
        "%",
        "How angry, afraid or disgusted the face looks to DeepFace.",
        delivery.face,
        (0, 100),
        needs="motion",
    ),
)

PROVENANCE = (
    Measure(
        "broken_signature",
        "Broken signature",
        "",
        "1 where the file changed after its Content Credentials were signed.",
        provenance.provenance,
        needs="file",
    ),
    Measure(
        "declared_ai",
        "Declared generator",
        "",
        "1 where the file itself says that a generator made it.",
        provenance.provenance,
        needs="file",
    ),
)
RECORD = (
    Measure(
        "recycled",
        "Recycled footage",
        "",
        "1 where an earlier case shows this footage with other words.",
        record.record,
        reads=record.Known,
        needs="picture",
    ),
    Measure(
        "same_video",
        "Same video",
        "",
        "The verdict on a copy of this video: 1 is fake, 0 is true.",
        record.record,
        reads=record.Known,
        needs="file",
    ),
    Measure(
        "same_claim",
        "Same claim",
        "",
        "The rating of a fact-check that it repeats: 1 is fake, 0 is true.",
        record.record,
        reads=record.Known,
    ),
    Measure(
        "learned_text",
        "Learned from verdicts",
        "",
        "A text model trained on this desk's other verdicts.",
        record.record,
        reads=record.Known,
    ),
)

CIRCULATION = (
    Measure(
        "crowd_signal",
        "Crowd signal",
        "",
        "The chance that it is fake, from what its sharers shared before.",
        circulation.circulation,
        reads=circulation.Sharing,
    ),
    Measure(
        "spreader_share",
        "Known spreaders",
        "%",
        "The share of its sharers flagged as spreaders.",
        circulation.circulation,
        (0, 40),
        reads=circulation.Sharing,
    ),
    Measure(
        "spread_speed",
        "Speed of spread",
        "shares a day",
        "Shares in its busiest 24 hours.",
        circulation.circulation,
        (0, 20),
        reads=circulation.Sharing,
    ),
)

MEASURES = {
    measure.id: measure
    for measure in (*CUES, RESEMBLANCE, *PRESENTATION, *VOICE, *FACE, *PROVENANCE, *RECORD, *CIRCULATION)
}


def take(given: object) -> Measurements:
    """Every measure that reads this type: a `Subject`, `record.Known` or `circulation.Sharing`."""
    return take_all(MEASURES.values(), given)


def own_versions() -> dict[str, int]:
    """Of the measures that depend on nothing but the case."""
    return {measure.id: measure.version for measure in MEASURES.values() if measure.reads is Subject}


def of_words_alone() -> dict[str, Measure]:
    """Those that a bare text has too, such as a row of a table."""
    return {
        name: measure for name, measure in MEASURES.items() if measure.reads is Subject and not measure.needs
    }
