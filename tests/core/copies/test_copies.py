import zipfile
from pathlib import Path

import cv2
import numpy as np
import pytest
from PIL import Image, ImageDraw

from benchmarks.copies import fingerprint, found_among
from core.base.timed_text import Word
from core.circulation import moderation
from core.containment.thresholds import Thresholds
from core.copies import sound
from core.copies.prints import SOUND_FILE, Prints
from core.intake import copy_search
from core.intake.analyse import analyse_file
from core.intake.chat_import import import_chat
from core.jobs.demo import HOAX, REPORT
from core.media.fingerprint import of_still
from core.media.picture import fingerprint_only
from core.media.reading import FileFacts, Picture, Reading, Speech
from core.review.judging import give_verdict
from core.sources.post import Source
from core.workspace import cases, chats
from reports import origin, prose
from scripts.altered import ALTERATIONS, alter
from tests.core.media.clips import scene, write_clip
from tests.transcript_cases import again


def panning(seed, seconds=6):
    wide = cv2.resize(np.hstack([scene(seed + step) for step in range(4)])[::40, ::40], (640, 120))
    return [np.ascontiguousarray(wide[:, 4 * at : 4 * at + 160]) for at in range(10 * seconds)]


def card(seconds):
    return (
        [cv2.putText(np.full((120, 160, 3), 70, np.uint8), "NEWS", (15, 70), 0, 1.5, (255,) * 3, 4)]
        * 10
        * seconds
    )


def are_copies(first, second):
    return bool(found_among(first, [second]))


def picture_only(request, progress):
    """Reads the fingerprint alone, which spares these tests speech and faces."""
    fingerprint_only(Path(request.path), Path(request.folder), lambda _: None)
    picture = Picture(cuts_s=[], key_frames_s=[], screen_texts=[], face_samples=0, faces=[], crops_s=[])
    return Reading(facts=FileFacts(duration_s=6), picture=picture)


def send(workspace, **sent):
    path = workspace.folder.parent / "WhatsApp Chat with Family.zip"
    with zipfile.ZipFile(path, "w") as archive:
        lines = (
            f"14/03/2026, 10:00 - {name}: {video.name} (file attached)\n" for name, video in sent.items()
        )
        archive.writestr(f"{path.stem}.txt", "".join(lines))
        for video in set(sent.values()):
            archive.write(video, video.name)
    import_chat(workspace, path)
    copy_search.index_attachments(workspace, picture_only)


@pytest.fixture(scope="module")
def clips(tmp_path_factory):
    """A video, a much altered copy of it, and another video, named as WhatsApp names them."""
    paths = [tmp_path_factory.mktemp("clips") / f"VID-20260314-WA000{n}.mp4" for n in range(3)]
    original, other = write_clip(paths[0], panning(0)), write_clip(paths[2], panning(10))
    return original, alter(original, paths[1], ALTERATIONS["all at once"], 6), other


@pytest.fixture(scope="module")
def originals(shared, tmp_path_factory):
    paths = [shared / "data/videos" / name for name in ("vfr_face.mp4", "rotated_face.mov", "h263_amr.3gp")]
    return {path: fingerprint(path, tmp_path_factory.mktemp("print")) for path in paths}


@pytest.mark.parametrize("kind", ALTERATIONS)
def test_an_altered_copy_matches_its_original_and_no_other(originals, tmp_path, kind):
    path, own = next(iter(originals.items()))
    copy = fingerprint(
        alter(path, tmp_path / "copy.mp4", ALTERATIONS[kind], own.layers.shape[1] / 6), tmp_path
    )
    assert [are_copies(copy, each) for each in originals.values()] == [True, False, False]
    assert are_copies(own, copy)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        pytest.param(*[[np.zeros((120, 160, 3), np.uint8)] * 40] * 2, id="blank"),
        pytest.param(card(4), card(5), id="title card"),
        pytest.param(card(3), card(3) + panning(0), id="card and a video that opens with it"),
        pytest.param(card(6) + panning(0, 3), card(6) + panning(10, 3), id="shared card"),
        pytest.param(panning(20, 2) + panning(0), panning(20, 2) + panning(10), id="shared moving titles"),
        pytest.param(panning(20, 3) + [scene(1)] * 200, panning(20, 3) + [scene(2)] * 200, id="then stills"),
    ],
)
def test_blank_frames_and_titles_match_nothing(tmp_path, first, second):
    prints = [fingerprint(write_clip(tmp_path / "clip.mp4", images), tmp_path) for images in (first, second)]
    assert not are_copies(*prints)


@pytest.mark.parametrize("order", [1, -1], ids=["original first", "copy first"])
def test_a_copy_takes_the_verdict_of_its_original_while_that_stands(workspace, clips, order):
    added = [again(workspace, analyse_file(workspace, path, picture_only)).case for path in clips[::order]]
    original, copy, other = added[::order]
    assert [each.case_id for each in again(workspace, copy).connections.videos] == [original.id]
    give_verdict(workspace, original, "fake")
    assert again(workspace, copy).explanation.score >= 0.75
    assert again(workspace, original).explanation.score is again(workspace, other).explanation.score is None
    cases.delete(workspace, original.id)
    assert (again(workspace, copy).connections.videos, again(workspace, copy).explanation.score) == ([], None)


@pytest.mark.parametrize("verdict", ["fake", "misleading"])
def test_a_copy_of_a_fake_scores_high_however_calm_its_words_and_reliable_its_sharers(
    sample, tmp_path, verdict
):
    copy = alter(REPORT, tmp_path / "copy.mp4", ALTERATIONS["resized"], 22)
    calm = cases.find(sample, REPORT.name)
    assert again(sample, calm).explanation.score < 0.25
    give_verdict(sample, analyse_file(sample, copy, picture_only), verdict)
    assert again(sample, calm).explanation.score >= 0.75
    assert again(sample, cases.find(sample, HOAX.name)).connections.videos == []


@pytest.mark.parametrize("chat_first", [True, False])
def test_whoever_sent_a_copy_is_a_sharer_whichever_came_first(workspace, clips, chat_first):
    if not chat_first:
        again(workspace, analyse_file(workspace, clips[0], picture_only))
    send(workspace, Ana=clips[0], Bea=clips[1], Caio=clips[2])
    found = again(workspace, analyse_file(workspace, clips[0], picture_only))
    assert {each.name: each.how for each in found.connections.spread.sharers} == {
        "Ana": "video",
        "Bea": "video",
    }
    chats.delete_group(workspace, chats.groups(workspace)[0].id)
    assert again(workspace, found.case).connections.spread.shares == []


def test_wordless_videos_are_not_contained_for_their_file_names(workspace, clips):
    send(workspace, Ana=clips[0], Bea=clips[0], Caio=clips[2], Dani=clips[2])
    fake, _ = (analyse_file(workspace, path, picture_only) for path in clips[::2])
    give_verdict(workspace, fake, "fake")
    plan = moderation.plan(workspace, moderation.chat_discussion(workspace), Thresholds(hot_growth=2))
    assert set(plan.users["name"]) == {"Ana", "Bea"}


def test_a_true_verdict_on_the_old_story_does_not_clear_a_new_one(workspace, clips):
    old = analyse_file(
        workspace,
        clips[0],
        picture_only,
        caption="Firemen practise a rescue on the old bridge.",
        source=Source(url="https://example.org", published="2019-03-14"),
    )
    give_verdict(workspace, old, "true")
    new = analyse_file(
        workspace, clips[1], picture_only, caption="Soldiers have closed the capital this morning."
    )
    found = again(workspace, new).connections
    assert found.videos[0].new_words == "Soldiers have closed the capital this morning."
    assert (found.measurements["same_video"].value, found.measurements["recycled"].value) == (None, 1)
    assert again(workspace, old).connections.measurements["recycled"].value is None


def melody(seed, seconds=10):
    random, moments = np.random.default_rng(seed), np.arange(3200) / 16_000
    notes = [
        np.sin(2 * np.pi * np.outer(random.uniform(300, 3000, 30), moments)).mean(axis=0)
        for _ in range(5 * seconds)
    ]
    return np.concatenate(notes).astype(np.float32)


def sound_print(samples):
    printer = sound.SoundPrinter()
    for block in np.array_split(samples, 7):
        printer.add(block)
    return printer.result()


def test_a_quieter_excerpt_of_a_sound_is_found_at_its_moment():
    excerpt = 0.3 * melody(0)[48_100:130_000] + np.random.default_rng(1).normal(0, 0.003, 81_900)
    known = [Prints(sound=sound_print(melody(seed))) for seed in (5, 0)]
    found = found_among(Prints(sound=sound_print(excerpt)), known)
    assert list(found) == [1]
    assert found[1].other_start_s - found[1].start_s == pytest.approx(3, abs=0.1)


@pytest.mark.parametrize(
    ("spoken", "is_passed_on"), [("", False), ("the bridge fell down this very morning " * 3, True)]
)
def test_shared_sound_passes_on_a_verdict_only_where_it_is_speech(workspace, clips, spoken, is_passed_on):
    def with_sound(request, progress):
        np.save(Path(request.folder) / SOUND_FILE, sound_print(melody(0)))
        words = [
            Word(text=f" {word}", start_s=0.4 * at, end_s=0.4 * at + 0.4)
            for at, word in enumerate(spoken.split())
        ]
        speech = Speech(words=words, language="en")
        return picture_only(request, progress).model_copy(update={"speech": speech})

    give_verdict(workspace, analyse_file(workspace, clips[0], with_sound), "fake")
    found = again(workspace, analyse_file(workspace, clips[2], with_sound)).connections
    assert (found.measurements["same_video"].value is not None) == is_passed_on


def page_of_text(seed):
    page, random = Image.new("L", (480, 640), 255), np.random.default_rng(seed)
    for row in range(14):
        line = " ".join("".join(random.choice(list("aeionrstl"), random.integers(2, 8))) for _ in range(7))
        ImageDraw.Draw(page).text((20, 20 + 42 * row), line, font_size=24)
    return np.asarray(page)


def test_a_page_of_text_matches_its_smaller_copy_and_no_other_page():
    pages = [Prints(of_still(page_of_text(seed))) for seed in range(6)]
    small = cv2.imencode(
        ".jpg", cv2.resize(page_of_text(2), None, fx=0.6, fy=0.6, interpolation=cv2.INTER_AREA), [1, 40]
    )[1]
    assert list(found_among(Prints(of_still(cv2.imdecode(small, 0))), pages)) == [2]


def test_a_screenshot_is_found_at_its_moment(originals):
    known = list(originals.values())
    found = found_among(
        Prints(of_still(cv2.resize(known[0].layers[0, 12], (300, 300), interpolation=cv2.INTER_CUBIC))),
        known,
    )
    assert [(owner, each.how) for owner, each in found.items()] == [(0, "still")]
    assert found[0].other_start_s == pytest.approx(2, abs=0.5)


@pytest.mark.parametrize(
    ("old", "new", "is_new"),
    [
        ("Flooding in the streets of Valencia today", "Flooding in the streets of Chennai today", True),
        ("Protest in Paris, March 2019", "Protest in Paris, March 2025", True),
        ("Police did not shoot the protesters", "Police shot the protesters", True),
        ("Fireworks festival in Algiers", "Gaza bombed tonight", True),
        ("Flooding in the streets of Valencia today", "Flooding in the streets of Valencia!", False),
        ("Fireworks festival in Algiers", "Look at this", False),
    ],
)
def test_one_changed_detail_in_a_caption_is_a_new_story(workspace, clips, old, new, is_new):
    first, second = (
        analyse_file(workspace, path, picture_only, caption=words)
        for path, words in zip(clips, (old, new), strict=False)
    )
    assert copy_search.new_words(second, first) == new * is_new


def test_the_same_file_keeps_every_post_that_it_came_with(workspace, clips):
    analyse_file(workspace, clips[0], picture_only, caption="A drill in 2019.")
    for host, words in [("a", "A fire today."), ("b", "A riot today."), ("b", "A riot today.")]:
        source = Source(url=f"https://{host}.example.org", fetched="2026-03-14T09:00:00+00:00")
        case = analyse_file(workspace, clips[0], picture_only, caption=words, source=source)
    assert (case.content.source.url, case.content.caption) == ("https://a.example.org", "A fire today.")
    assert origin.post_facts(case)["Also posted"].startswith(
        "“A drill in 2019.”; “A riot today.” (https://b.example.org, "
    )
    assert len(case.content.other_posts) == 2 and "other words" in prose.cautions(again(workspace, case))[0]
