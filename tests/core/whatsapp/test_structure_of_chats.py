"""Markers, notices and names, known by their shape in any language."""

import pytest

from core.intake.chat_formats import read_export
from core.intake.chat_import import import_chat
from core.whatsapp.parser import parse_chat
from core.workspace.chat_corpus import load_corpus
from tests.support import FAULTS

HOAX = "The tap water in Port Elwin has been poisoned, tell everyone"
MIRA, OREN, PIA = "Mira Tosk", "Oren Vale", "Pia Lund"


def android(*bodies):
    return "".join(f"14/03/2026, 09:{minute:02} - {body}\n" for minute, body in enumerate(bodies))


def read(text):
    return [(each.author, each.kind, each.text) for each in parse_chat(text, "chat").messages]


@pytest.mark.parametrize(
    ("name", "authors", "kinds"),
    [
        ("pasted_same_day.txt", [MIRA, OREN, MIRA], "text text text"),
        (
            "web_forwarded.txt",
            [None, MIRA, OREN, PIA, PIA, OREN, MIRA, OREN, None],
            "system text text media media media media text system",
        ),
        ("ios_italian.txt", [MIRA] * 6, "media " * 6),
        ("community_notice.txt", [None, None, None, OREN], "system system system text"),
        ("no_space_after_colon.txt", [MIRA, OREN], "text text"),
    ],
)
def test_reported_faults(tmp_path, name, authors, kinds):
    export = read_export(FAULTS / name, None, tmp_path)
    assert [(m.author, m.kind) for m in export.chats[0].messages] == list(
        zip(authors, kinds.split(), strict=True)
    )
    assert not export.recordings


def test_an_attachment_is_found_among_indonesian_words(shared, tmp_path):
    export = read_export(shared / "data/faults/attached_id.zip", None, tmp_path)
    assert [each.kind for each in export.chats[0].messages] == ["media", "media", "text"]
    assert len(export.recordings) == 1


@pytest.mark.parametrize(
    ("body", "kind", "text"),
    [
        ("<Medya dahil edilmedi>", "media", ""),
        ("<省略多媒体文件>", "media", ""),
        ("<vídeo omitido> Olha o rio", "media", "Olha o rio"),
        ("\u200eVID-20260314-WA0001.mp4 (dosya ekli)\nBak", "media", "Bak"),
        ("IMG-20260314-WA0002.jpg (файл добавлен)", "media", ""),
        ("see report.pdf (the new one)", "text", "see report.pdf (the new one)"),
        ("<b>bold</b>", "text", "<b>bold</b>"),
    ],
)
def test_android_markers(body, kind, text):
    assert read(android(f"Ana: {body}")) == [("Ana", kind, text)]


def test_an_iphones_own_words_are_nobodys_text():
    lines = [
        "Ana: Hej",
        "Bo: \u200eDetta meddelande har raderats.",
        "Bo: Titta \u200e<Meddelandet har redigerats>",
    ]
    text = "".join(f"[14/03/2026, 09:00:00] {line}\n" for line in lines)
    text += "\u200e[14/03/2026, 09:01:00] Ana: Se här \u200ebild utesluten\n"
    assert [(kind, text) for _, kind, text in read(text) if kind != "system"] == [
        ("text", "Hej"),
        ("text", "Titta"),
        ("media", "Se här"),
    ]


def test_a_forwarding_tag_is_dropped_and_a_writers_own_is_not():
    lines = [f"Ana: {HOAX}", f"Bo: [Vidarebefordrat] {HOAX}", "Bo: [Urgent] call me"]
    found = read("".join(f"[14/03/2026, 09:00:00] {line}\n" for line in lines))
    assert [text for *_, text in found] == [HOAX, HOAX, "[Urgent] call me"]


def test_colons_in_names_and_notices():
    chat = android(
        "Work: Ana: hello", "Work: Ana: are you in?", "Bo: Note: bring a coat", "Bo: Note: and a hat", "Bo: yes",
        "Bo telah menambahkan Anda ke grup di komunitas: Tetangga", "Maria da padaria do seu João: bom dia",
    )  # fmt: skip
    assert [who for who, *_ in read(chat)] == ["Work: Ana"] * 2 + ["Bo"] * 3 + [
        None,
        "Maria da padaria do seu João",
    ]


def test_a_changed_clock_is_no_paste():
    times = [("02:50", "Ana"), ("02:05", "Bo"), ("03:10", "Ana")]
    assert len(read("".join(f"25/10/2026, {time} - {who}: hi\n" for time, who in times))) == 3


def test_a_repeated_caption_is_viral(workspace, tmp_path):
    (tmp_path / "chat.txt").write_text(android(*(f"{who}: <Media omitted>\n{HOAX}" for who in ("Ana", "Bo"))))
    import_chat(workspace, tmp_path / "chat.txt")
    assert list(load_corpus(workspace, True).viral_items["copies"]) == [2]


@pytest.mark.parametrize("name", ["Maria mãe do Pedro escola nova", "Ana vizinha do prédio"])
def test_a_contact_saved_with_a_description_is_a_member(name):
    assert read(android("Ana adicionou Rui", "Ana: oi", f"{name}: {HOAX}"))[2] == (name, "text", HOAX)


@pytest.mark.parametrize("opener", ["Atenção", "Boletim"])
def test_a_messages_first_word_is_no_part_of_a_name(opener):
    sent = [f"{OREN}: {opener}: {HOAX}", f"{OREN}: {opener}: it is true", f"{PIA}: {opener}: {HOAX}"]
    assert [author for author, _, _ in read(android(*sent))] == [OREN, OREN, PIA]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (f"{PIA}: halo <Pesan ini diedit>", (PIA, "text", "halo")),
        (f"{PIA}: hoi <Dit bericht is bewerkt>", (PIA, "text", "hoi")),
        (f"{PIA}: fine <rolls her eyes>", (PIA, "text", "fine <rolls her eyes>")),
        (f"{PIA}: <URGENT NEWS> boil it", (PIA, "text", "<URGENT NEWS> boil it")),
        (f"{PIA}: Tin nhắn này đã bị xóa", (PIA, "deleted", "")),
        ("张三 将群组主题更改为“新闻: 今天”", (None, "system", "张三 将群组主题更改为“新闻: 今天”")),
    ],
)
def test_androids_own_words_in_other_languages(body, expected):
    assert read(android(f"{MIRA}: hi", body))[1] == expected
