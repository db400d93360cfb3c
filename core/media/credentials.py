"""Content Credentials (C2PA), checked without any network request."""

import json
import re
from pathlib import Path
from typing import Any

from core.base.phrasing import shorten
from core.base.translation import N_
from core.media.reading import Origin

GENERATED = ("trainedalgorithmicmedia", "compositesynthetic")
UNBOUND = N_(
    "It holds Content Credentials that are not validly bound to this file, so they vouch for nothing in it."
)
_BOUND = re.compile(r"assertion\.\w+Hash\.match")
_UNBOUND = re.compile(
    r"hardBindings|Hash\.|claimSignature\.missing|assertion\.missing|algorithm\.|claim\.(missing|malformed)"
)
_TYPES = {
    "jpeg": "image/jpeg", "png": "image/png", "webp": "image/webp", "gif": "image/gif",
    "heif": "image/heic", "avif": "image/avif",
    "mov": "video/mp4", "avi": "video/avi", "wav": "audio/wav", "mp3": "audio/mpeg", "flac": "audio/flac",
}  # fmt: skip


def read_credentials(path: Path, container: str, trust: str) -> Origin:
    if container not in _TYPES:
        return Origin()
    import c2pa

    try:
        with path.open("rb") as file, c2pa.Reader(_TYPES[container], file, context=context(trust)) as reader:
            store = json.loads(reader.json())
        active = store["manifests"][store["active_manifest"]]
    except (c2pa.C2paError.ManifestNotFound, c2pa.C2paError.NotSupported):
        return Origin()
    except (c2pa.C2paError, KeyError) as error:
        if "remote" in str(error).lower():
            return Origin(unread=N_("It points to Content Credentials on the web, which are not fetched."))
        with path.open("rb") as file:
            has_any = b"c2pa" in file.read(1 << 22)
        return Origin(unread=N_("It holds Content Credentials that cannot be read.") if has_any else None)
    results = store.get("validation_results", {}).get("activeManifest", {})
    failures = [each["code"] for each in results.get("failure", store.get("validation_status", []))]
    is_broken = any(code.endswith(".mismatch") for code in failures)
    signature, actions = active.get("signature_info", {}), _actions(active)
    generated = [
        action
        for manifest in store["manifests"].values()
        for action in _actions(manifest)
        if str(action.get("digitalSourceType")).lower().endswith(GENERATED)
    ]
    agents = [action.get("softwareAgent") for action in (*generated, *actions)]
    makers = [
        *agents,
        *(active.get("claim_generator_info") or []),
        active.get("claim_generator", "").split(" ")[0],
    ]
    is_bound = _BOUND.search(json.dumps(store.get("validation_results", {}))) and not any(
        map(_UNBOUND.search, failures)
    )
    if not is_broken and not is_bound:
        return Origin(unread=UNBOUND, declared_by=N_("its Content Credentials") if generated else None)
    return Origin(
        signature="broken" if is_broken else "intact",
        signer=_name(signature.get("issuer") or signature.get("common_name")),
        signed=signature.get("time"),
        trusted=bool(trust) and not failures,
        expired="signingCredential.expired" in failures,
        edits=list(
            dict.fromkeys(str(a.get("action")).rpartition(".")[2].replace("_", " ")[:40] for a in actions)
        )[:12],
        declared_by=N_("its Content Credentials") if generated else None,
        tool=next(filter(None, map(_name, makers)), None),
    )


def context(trust: str) -> Any:
    import c2pa

    settings: dict[str, Any] = {"verify": {"remote_manifest_fetch": False, "ocsp_fetch": False}}
    return c2pa.Context(
        c2pa.Settings.from_dict(settings | ({"trust": {"trust_anchors": trust}} if trust else {}))
    )


def _actions(manifest: dict[str, Any]) -> list[dict[str, Any]]:
    listed = (
        each["data"] for each in manifest.get("assertions", []) if each["label"].startswith("c2pa.actions")
    )
    return [action for data in listed if isinstance(data, dict) for action in data.get("actions", [])]


def _name(given: Any) -> str | None:
    name = given.get("name") if isinstance(given, dict) else given
    return shorten(str(name), 120) if name else None
