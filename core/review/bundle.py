"""A case as one file that another Factloom imports to the same score."""

import io
import json
import re
import zipfile
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field, ValidationError

from core import models
from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.ratings import COLOUR, VERDICTS
from core.base.vectors import DIMENSIONS, pack, unpack
from core.case import SOURCE_FILE, Case, Content
from core.desk import casework
from core.factchecks.matching import DECISIONS, ClaimMatch
from core.files.archives import MAX_UNPACKED_BYTES, extract, open_zip
from core.files.encoding import MEGABYTE, checked_size, too_deep
from core.glmp.explanation import Measurement
from core.intake import library
from core.intake.kinds import KINDS
from core.measures.catalogue import CIRCULATION, RECORD
from core.media.reading import PREVIEW_FILE
from core.models import ModelVersion
from core.pretrained.catalogue import ENCODER
from core.review.assess import Assessment
from core.sources.evidence import FILE_PREFIX, KeptSource
from core.sources.passage_search import Piece, vectors_of
from core.text.embeddings import embed
from core.workspace import (
    Workspace,
    articles,
    cases,
    claim_matches,
    evidence,
    factchecks,
    files,
    narratives,
    verdicts,
    versions,
    whole_case_verdicts,
)
from core.workspace.articles import Article
from core.workspace.database import now
from core.workspace.narratives import Narrative
from core.workspace.schema import FIRST_ENCODER
from core.workspace.verdicts import Verdict

FORMAT = 4

_MANIFEST, _VECTORS = "case.json", "vectors.f16"
_CASE_FILE = re.compile(
    r"source|preview\.mp4|(thumbnail|frame-\d\d)\.jpg|(faces|fingerprint|footage|sound)\.npy|evidence-[0-9a-f]{64}"
)
_CONNECTED = {measure.id for measure in (*RECORD, *CIRCULATION)}
_MAX_PART_BYTES = 64 * MEGABYTE


class _Source(BaseModel):
    record: KeptSource
    pieces: list[Piece]


class _Manifest(BaseModel):
    format: int
    file: str
    kind: str = ""
    encoder: str = FIRST_ENCODER
    content: Content
    model: dict[str, Any]
    verdicts: list[Verdict]
    narratives: list[Narrative]
    chosen_narrative: Narrative | None
    sources: list[_Source] = []
    decided_matches: list[ClaimMatch] = []
    article: Article = Field(default_factory=Article)
    score: float | None = Field(description="As exported; for people, and never read back.")


def export_bundle(
    workspace: Workspace, assessment: Assessment, with_place: bool = False, with_notes: bool = False
) -> bytes:
    """A note that is neither quoted nor cited is left out unless it is asked for.

    So is a file that tells its place. A copy without its tags stands in.
    """
    sources = evidence.listed(workspace, assessment.case.id) if with_notes else assessment.editorial.sources
    case, version = assessment.case, assessment.version
    reading = case.reading.model_copy(deep=True)
    origin = reading.origin
    if origin is None and not with_place and (case.folder / SOURCE_FILE).is_file():  # an older case
        from core.media.origin import read_origin

        origin = read_origin(case.folder / SOURCE_FILE, reading, "")
    is_withheld = bool(origin and origin.place and not with_place)
    if origin and is_withheld:
        origin.place, reading.facts.playable = None, False
    imported = {
        result.node.measure: Measurement(result.value, evidence=result.evidence)
        for result in assessment.explanation.nodes.values()
        if result.node.measure in _CONNECTED and result.value is not None
    }
    manifest = _Manifest(
        format=FORMAT,
        file=case.file,
        kind=case.kind,
        encoder=case.encoder,
        content=case.content.model_copy(update={"imported": imported, "reading": reading}),
        model=version.model.document | {"cues": version.cues},
        verdicts=verdicts.history(workspace, case.id)[::-1],
        narratives=list(narratives.listed(workspace, case.id).values())[::-1],
        chosen_narrative=narratives.chosen(workspace, case.id),
        score=assessment.explanation.score,
        decided_matches=[each for each in claim_matches.of_case(workspace, case.id) if each.decision],
        sources=[
            _Source(record=each, pieces=evidence.passages(workspace, case.id, each.number)[0])
            for each in sources
        ],
        article=assessment.editorial.article,
    )
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", strict_timestamps=False) as archive:
        archive.writestr(_MANIFEST, manifest.model_dump_json(indent=1), zipfile.ZIP_DEFLATED)
        archive.writestr(_VECTORS, pack(case.vectors))
        for path in sorted(case.folder.glob("*")):
            if path.name.startswith(FILE_PREFIX) and all(path.name not in each.files for each in sources):
                continue
            if path.name != SOURCE_FILE or not is_withheld:
                archive.write(path, path.name)
            elif case.reading.facts.playable:
                from core.media.remux import remux

                with files.scratch(workspace) as folder:
                    remux([path], folder / PREVIEW_FILE, "mp4")
                    archive.write(folder / PREVIEW_FILE, PREVIEW_FILE)
    return buffer.getvalue()


def import_bundle(
    workspace: Workspace, path: Path, warn: Callable[[Message], object] = lambda sentence: None
) -> tuple[Case, ModelVersion]:
    """The case, and the model that gives its exported score. A case that is already here is left as it is."""
    checked_size(path, MAX_UNPACKED_BYTES)
    with open_zip(path) as archive, files.scratch(workspace) as folder:
        manifest, vectors = _read(archive, path.name)
        bundled = ModelVersion(models.build(manifest.model, path.name))
        for name in filter(_CASE_FILE.fullmatch, archive.namelist()):
            extract(archive, name, folder / name)
        case_id = manifest.content.case_id
        for kept in (each.record for each in manifest.sources):
            paths = [folder / name for name in kept.files]
            if not all(each.is_file() and each.name == FILE_PREFIX + files.sha256_of(each) for each in paths):
                raise FactloomError(
                    "Source {number} of {file} is not as it was kept; export it again.",
                    number=kept.number,
                    file=path.name,
                )
        passages = [each.text for each in manifest.content.passages]
        own_vectors = unpack(vectors) if manifest.encoder == ENCODER else embed(passages)
        embedded = [vectors_of(each.pieces) for each in manifest.sources]
        with workspace.transaction():
            if cases.exists(workspace, case_id):
                if _brings_more(workspace, case_id, manifest):
                    warn(
                        Message(
                            "This case is here already, so the verdicts and sources in {file} were left out; "
                            "to take them, delete the case and import it again.",
                            file=path.name,
                        )
                    )
            else:
                case = Case(
                    case_id, manifest.file, now(), manifest.content, own_vectors, folder, manifest.kind
                )
                history = manifest.verdicts
                if manifest.format < 4:
                    case, history = whole_case_verdicts.upgraded(case, history)
                cases.add(workspace, case, folder)
                if manifest.article.text:
                    articles.put(workspace, case_id, manifest.article)
                for source, its_vectors in zip(manifest.sources, embedded, strict=True):
                    stored = files.case_folder(workspace, case_id) / source.record.file
                    evidence.add(workspace, case_id, source.record, stored, source.pieces, its_vectors)
                for match in manifest.decided_matches:
                    _decide_again(workspace, case_id, match)
                for each in history:
                    verdicts.add(workspace, case_id, each)
                    casework.follow_verdicts(
                        workspace, case_id, each.author, each.claim_id == case.content.main_claim
                    )
                ids = {each: narratives.add(workspace, case_id, each) for each in manifest.narratives}
                narratives.choose(
                    workspace,
                    case_id,
                    ids.get(manifest.chosen_narrative) if manifest.chosen_narrative else None,
                )
            version = _saved(workspace, bundled, path.name)
    return cases.load(workspace, case_id), version


def _brings_more(workspace: Workspace, case_id: str, manifest: _Manifest) -> bool:
    kept = {each.sha256 for each in evidence.listed(workspace, case_id)}
    has_sources = all(each.record.sha256 in kept for each in manifest.sources)
    given = {(each.verdict, each.note, each.time) for each in verdicts.history(workspace, case_id)}
    has_verdicts = all((each.verdict, each.note, each.time) in given for each in manifest.verdicts)
    has_article = manifest.article.text in ("", articles.of_case(workspace, case_id).text)
    return not (has_sources and has_verdicts and has_article)


def _decide_again(workspace: Workspace, case_id: str, match: ClaimMatch) -> None:
    """Its fact-check joins the library, unless the desk has it or has muted its publisher."""
    if factchecks.key_of(workspace, match.factcheck) is None:
        library.store(workspace, [match.factcheck], match.factcheck.publisher)
    if key := factchecks.key_of(workspace, match.factcheck):
        claim_matches.attach(workspace, case_id, own := replace(match, key=key))
        claim_matches.decide(workspace, case_id, own, match.decision)


def _read(archive: zipfile.ZipFile, name: str) -> tuple[_Manifest, bytes]:
    not_bundle = FactloomError(
        "{name} is not a whole case bundle; export it again from the Report page.", name=name
    )
    try:
        if max(archive.getinfo(part).file_size for part in (_MANIFEST, _VECTORS)) > _MAX_PART_BYTES:
            raise not_bundle
        text, vectors = archive.read(_MANIFEST), archive.read(_VECTORS)
        if json.loads(text)["format"] > FORMAT:
            raise FactloomError(
                "{name} was exported by a later version of Factloom; upgrade to import it.", name=name
            )
        manifest = _Manifest.model_validate_json(text)
        for time in (
            *(each.time for each in manifest.verdicts),
            *(each.created for each in manifest.narratives),
            *filter(None, (each.when for each in manifest.content.kept_claims)),
            manifest.article.written,
        ):
            datetime.fromisoformat(time)
    except RecursionError:
        raise too_deep(name) from None
    except (KeyError, TypeError, ValueError, ValidationError) as error:
        raise not_bundle from error
    if not manifest.kind:  # bundles of the first release do not say
        reading = manifest.content.reading
        manifest.kind = "video" if reading.picture else "audio" if reading.facts.container else "text"
    if (
        manifest.kind not in KINDS
        or (manifest.encoder == ENCODER and len(vectors) != 2 * DIMENSIONS * len(manifest.content.passages))
        or not re.fullmatch("[0-9a-f]{64}", manifest.content.reading.facts.sha256)
        or not re.fullmatch("[0-9a-f]{12}", manifest.content.case_id)
        or not manifest.content.imported.keys() <= _CONNECTED
        or len({each.record.number for each in manifest.sources} - {0}) != len(manifest.sources)
        or any(each.verdict not in (*VERDICTS, None) for each in manifest.verdicts)
        or any(each.colour and not re.fullmatch(COLOUR, each.colour) for each in manifest.verdicts)
        or manifest.content.main_claim not in ("", *(each.id for each in manifest.content.kept_claims))
        or len(manifest.article.text) > articles.MAX_BYTES
        or any(
            each.decision not in DECISIONS or each.factcheck.rating not in (*VERDICTS, None)
            for each in manifest.decided_matches
        )
    ):
        raise not_bundle
    return manifest, vectors


def _saved(workspace: Workspace, bundled: ModelVersion, source: str) -> ModelVersion:
    """A model that the desk lacks is kept under a name of its own, so that it replaces none of theirs."""
    models.ensure_shipped(workspace)
    renamed = ModelVersion(
        models.build(bundled.model.document | {"name": f"{bundled.model.name} (imported)"})
    )
    for row in versions.listed(workspace):
        if (known := models.resolve(workspace, row.reference)).digest == bundled.digest:
            return known
    return models.save(workspace, renamed.model, Message("Came with {source}", source=source))
