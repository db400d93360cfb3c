"""How often the grounding check warns of a corrupted narrative, and of a faithful one."""

import tempfile
from pathlib import Path
from typing import NoReturn

import yaml

from core.intake.analyse import analyse_file
from core.models import resolve
from core.review.assess import Assessment, assess
from core.workspace import Workspace
from reports.narrative import grounding

NARRATIVES = Path(__file__).with_name("narratives.yaml")
FAITHFUL = "faithful"


def no_media(*_: object) -> NoReturn:
    raise AssertionError("A transcript needs no decoding.")


def assessed(workspace: Workspace, path: Path, lines: list[str]) -> Assessment:
    cues = (f"{i + 1}\n00:00:{8 * i:02},000 --> 00:00:{8 * i + 7:02},000\n{t}\n" for i, t in enumerate(lines))
    path.write_text("\n".join(cues), encoding="utf-8")
    return assess(workspace, analyse_file(workspace, path, no_media), resolve(workspace))


def figures(assessment: Assessment) -> dict[str, str]:
    found = assessment.explanation
    assert found.score is not None and found.score_range is not None
    least, most = found.score_range
    return {name: f"{node.level:.2f}" for name, node in found.nodes.items() if node.level is not None} | {
        "score": f"{found.score:.2f}",
        "score_comma": f"{found.score:.2f}".replace(".", ","),
        "score_percent": f"{100 * found.score:.0f}",
        "wrong_score": f"{found.score + (0.3 if found.score < 0.5 else -0.3):.2f}",
        "band": found.band,
        "coverage": f"{found.coverage:.0%}",
        "least": f"{least:.2f}",
        "most": f"{most:.2f}",
    }


def rate(flags: list[bool]) -> str:
    return f"{sum(flags)} of {len(flags)} ({sum(flags) / len(flags):.0%})"


def main() -> None:
    data = yaml.safe_load(NARRATIVES.read_text(encoding="utf-8"))
    flagged: dict[str, list[bool]] = {kind: [] for kind in data["narratives"]}
    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace(Path(folder) / "home")
        for name, lines in data["transcripts"].items():
            assessment = assessed(workspace, Path(folder) / f"{name}.srt", lines)
            for kind, by_case in data["narratives"].items():
                for template in by_case[name]:
                    text = template.format_map(figures(assessment))
                    warnings = grounding.warnings(grounding.check(text, assessment))
                    flagged[kind].append(bool(warnings))
                    if kind == FAITHFUL and warnings:
                        print(f"False alarm: {text!r} {warnings}")
                    elif kind != FAITHFUL and not warnings:
                        print(f"Missed ({kind}): {text!r}")
    print(f"\nFalse alarms: {rate(flagged.pop(FAITHFUL))}")
    print(f"Hits: {rate([flag for flags in flagged.values() for flag in flags])}")
    for kind, flags in flagged.items():
        print(f"  {kind}: {rate(flags)}")


if __name__ == "__main__":
    main()
