"""Pictures as cases, and what a file says of itself."""

import contextlib
import json
import struct
import zlib
from types import SimpleNamespace

import pillow_heif
import pytest
import typst
from packaging.version import Version
from PIL import Image, ImageDraw, PngImagePlugin

from core.base.errors import FactloomError
from core.intake.analyse import analyse_file
from core.media.credentials import read_credentials
from core.media.stills import open_still
from core.text.lookalikes import is_lookalike_line
from reports.case_json import case_json
from tests.support import ROOT
from tests.transcript_cases import again

WORDS = ["SHARE THIS BEFORE THEY DELETE IT", "THE GOVERNMENT IS LYING TO YOU"]


def poster():
    image = Image.new("RGB", (800, 400), "white")
    ImageDraw.Draw(image).multiline_text((30, 120), "\n".join(WORDS), "black", font_size=38, spacing=40)
    return image


def described(workspace, path, reader):
    return case_json(workspace, again(workspace, analyse_file(workspace, path, reader.read)))


@pytest.mark.parametrize("suffix", ["jpg", "png", "webp", "gif"])
def test_a_picture_is_read_upright_and_scored(workspace, reader, tmp_path, suffix):
    exif, path = Image.Exif(), tmp_path / f"poster.{suffix}"
    exif[0x0112] = 6
    if suffix == "gif":
        poster().save(path)
    else:
        poster().rotate(90, expand=True).save(path, exif=exif)
    found = again(workspace, analyse_file(workspace, path, reader.read))
    assert (found.case.kind, found.case.reading.facts.width) == ("image", 800)
    assert "BEFORE THEY DELETE" in " ".join(each.text for each in found.case.content.passages)
    assert found.explanation.score > 0.5


def test_a_picture_with_nothing_to_go_on_has_no_score_and_its_tags_are_read(workspace, reader, tmp_path):
    exif = Image.Exif()
    exif.update({0x010F: "Acme", 0x0110: "Snap 2"})
    exif.get_ifd(0x8769)[0x9003] = "2019:03:14 10:00:00"
    exif.get_ifd(0x8825).update({1: "S", 2: (23.0, 30.0, 0.0), 3: "W", 4: (46.0, 15.0, 0.0)})
    Image.new("RGB", (200, 100), "teal").save(tmp_path / "plain.jpg", exif=exif)
    found = described(workspace, tmp_path / "plain.jpg", reader)
    assert found["score"] is None
    origin = found["provenance"]
    assert (origin["signature"], origin["device"], origin["created"]) == (
        "none",
        "Acme Snap 2",
        "2019-03-14T10:00:00",
    )
    assert origin["place"] == "-23.50000, -46.25000"


def test_a_camera_tag_is_no_generator(workspace, reader, tmp_path):
    tags = PngImagePlugin.PngInfo()
    tags.add_itxt(
        "XML:com.adobe.xmp", '<x:xmpmeta a:DigitalSourceType="digitalsourcetype/digitalCapture"></x:xmpmeta>'
    )
    Image.new("RGB", (50, 50)).save(tmp_path / "a.png", pnginfo=tags)
    assert described(workspace, tmp_path / "a.png", reader)["provenance"]["declared_ai"] is False


def test_too_many_pixels_are_refused_from_the_header(tmp_path):
    header = b"IHDR" + struct.pack(">IIBBBBB", 11_000, 11_000, 8, 2, 0, 0, 0)
    chunk = struct.pack(">I", 13) + header + struct.pack(">I", zlib.crc32(header))
    (tmp_path / "huge.png").write_bytes(b"\x89PNG\r\n\x1a\n" + chunk + b"\0\0\0\0IDAT")
    with pytest.raises(FactloomError, match="120 million pixels"):
        open_still(tmp_path / "huge.png", "huge.png")


@pytest.mark.parametrize(
    ("name", "signature", "declared"),
    [
        ("signed.jpg", "intact", False),
        ("signed_then_altered.jpg", "broken", False),
        ("unsigned.jpg", "none", False),
        ("ai_signed.jpg", "intact", True),
        ("ai_certificate_expired.jpg", "intact", True),
        ("ai_iptc_tag.png", "none", True),
        ("ai_aigc_tag.png", "none", True),
    ],
)
def test_public_files_read_as_their_names_say(workspace, reader, shared, name, signature, declared):
    found = described(workspace, shared / "data/provenance" / name, reader)
    origin = found["provenance"]
    assert (origin["signature"], origin["declared_ai"], bool(origin["trusted"])) == (
        signature,
        declared,
        False,
    )


@pytest.mark.parametrize(
    ("name", "signature"), [("signed.mp4", "intact"), ("signed_then_altered.mp4", "broken")]
)
def test_a_video_has_a_signature_too(shared, name, signature):
    assert read_credentials(shared / "data/provenance" / name, "mov", "").signature == signature


MISREAD = ROOT / "tests/samples/misread"


@pytest.mark.parametrize(
    ("name", "passages"),
    [
        (
            "two_columns.png",
            [
                "The council of Marlow voted on Monday to close the old harbour",
                "Doctors at the county clinic say that",
            ],
        ),
        ("white_on_transparent.png", ["The Marlow dam will open tonight"]),
        ("animated_slides.gif", ["Look what they hide", "The Marlow milk is poisoned", "Tell all"]),
        ("hyphens_at_line_ends.png", ["The government will confiscate every savings account"]),
        ("still.avif", ["The Marlow farm poisoned the lake"]),
        (
            "tall_screenshot.png",
            ["The harbour", "Nobody", "The council", "Forty", "The ferry", "Prices", "The mayor", "Share"],
        ),
    ],
)
def test_a_picture_is_read_whole_and_in_order(workspace, reader, name, passages):
    case = analyse_file(workspace, MISREAD / name, reader.read)
    found = [each.text[: len(start)] for each, start in zip(case.content.passages, passages, strict=True)]
    assert (case.kind, found) == ("image", passages)


@pytest.mark.parametrize(
    "name", ["ai_tag_in_raw_profile.png", "ai_tag_without_wrapper.jpg", "generator_settings.png"]
)
def test_a_generators_tag_is_found_in_any_wrapping(workspace, reader, name):
    assert described(workspace, MISREAD / name, reader)["provenance"]["declared_ai"]


def test_a_generators_settings_are_found_in_a_jpeg(workspace, reader, tmp_path):
    exif = Image.Exif()
    exif.get_ifd(0x8769)[0x9286] = b"UNICODE\0" + "a flood\nSteps: 20, Sampler: Euler, Seed: 7".encode(
        "utf-16-be"
    )
    poster().save(tmp_path / "made.jpg", exif=exif)
    assert described(workspace, tmp_path / "made.jpg", reader)["provenance"]["tool"] == "Stable Diffusion"


def test_a_heic_picture_is_read_by_a_mended_libheif(workspace, reader, tmp_path):
    pillow_heif.from_pillow(poster()).save(tmp_path / "poster.heic")
    assert (
        "BEFORE THEY DELETE" in analyse_file(workspace, tmp_path / "poster.heic", reader.read).on_screen_text
    )
    assert Version(pillow_heif.libheif_version()) > Version("1.23.0")


@pytest.mark.parametrize(
    ("line", "is_lookalike"),
    [
        ("3ABTPA METPO 3AKPOIOT", True),
        ("BCE BPAKM MOCKBA", True),
        ("COME BACK HOME", False),
        ("TAKE THE MONEY", False),
    ],
)
def test_a_line_of_cyrillic_lookalikes_is_known(line, is_lookalike):
    assert is_lookalike_line(line) == is_lookalike


def test_a_credential_that_binds_nothing_is_not_intact(tmp_path, monkeypatch):
    results = {
        "failure": [{"code": "claim.hardBindings.missing"}],
        "success": [{"code": "claimSignature.validated"}],
    }
    store = {
        "active_manifest": "a",
        "manifests": {"a": {}},
        "validation_results": {"activeManifest": results},
    }
    monkeypatch.setattr(
        "c2pa.Reader",
        lambda *_, **__: contextlib.nullcontext(SimpleNamespace(json=lambda: json.dumps(store))),
    )
    poster().save(tmp_path / "a.jpg")
    found = read_credentials(tmp_path / "a.jpg", "jpeg", "")
    assert found.signature == "none" and "not validly bound" in found.unread


def test_a_pdf_is_a_text_case_and_a_scanned_page_is_read(workspace, reader, tmp_path):
    source = b"#set page(width: 7cm)\nThe council of Marlow has voted to close the harbour and to sack 300 workers."
    (tmp_path / "typed.pdf").write_bytes(typst.compile(source))
    poster().save(tmp_path / "scan.pdf")
    typed, scanned = (
        analyse_file(workspace, tmp_path / f"{each}.pdf", reader.read) for each in ("typed", "scan")
    )
    assert (typed.kind, len(typed.content.passages)) == (
        "text",
        1,
    ) and "sack 300 workers" in typed.content.passages[0].text
    assert "BEFORE THEY DELETE" in scanned.transcript
    (tmp_path / "cut.pdf").write_bytes((tmp_path / "typed.pdf").read_bytes()[:300])
    with pytest.raises(FactloomError, match="damaged"):
        analyse_file(workspace, tmp_path / "cut.pdf", reader.read)
