"""Generated chats are written as phones write them, and have to come back unchanged."""

from datetime import datetime, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.chats.message import as_time
from core.files.encoding import decode
from core.whatsapp.content import classify
from core.whatsapp.parser import parse_chat

LRM = "\u200e"
DATES = [
    *("{d:02}/{m:02}/{Y}", "{d}/{m}/{y}", "{m}/{d}/{y}", "{m:02}/{d:02}/{Y}", "{d:02}.{m:02}.{y}"),
    *("{d}. {m}. {Y}", "{d:02}.{m:02}.{Y}.", "{d:02}-{m:02}-{Y}", "{Y}-{m:02}-{d:02}", "{Y}/{m}/{d}"),
    *("{Y}. {m}. {d}.", "{Y}年{m}月{d}日", "{d}\u200f/{m}\u200f/{Y}"),
]
PERIODS = [
    *(None, None, None, ("{} AM", "{} PM"), ("{}\u202fam", "{}\u202fpm"), ("{}AM", "{}PM")),
    *(("{} a.\u00a0m.", "{} p.\u00a0m."), ("{} vorm.", "{} nachm."), ("{} ص", "{} م")),
    *(("上午{}", "下午{}"), ("오전 {}", "오후 {}"), ("{} da manhã", "{} da tarde")),
]
DIGITS = ["0123456789", "0123456789", "٠١٢٣٤٥٦٧٨٩", "۰۱۲۳۴۵۶۷۸۹", "०१२३४५६७८९"]
NAMES = [
    "Ana",
    "Ana - Work",
    "Dr. O'Neil (clinic)",
    "Zé 🎉",
    "+55 11 91234-5678",
    "[Bo]",
    "李明",
    "A:B",
    "🙂",
]
LINES = [
    *("hello", "note: bring it", "Olá, coração 💔", "10:30 - lunch", "[1] a footnote", "he added salt"),
    *("see https://example.org/a:b", "مرحبا", "31/31/2020, 10:00 - Bo: no such day", "a <b> c", "Bo: hi"),
    *("12/12/2020, 99:99 - Bo: no such time", "12/12/2020 - agenda", "the image omitted a detail"),
]
WORDING = {
    "en": {
        "omitted": ("<Media omitted>", "image omitted"),
        "attached": ("{} (file attached)", "<attached: {}>"),
        "deleted": "This message was deleted",
        "edited": "<This message was edited>",
        "poll": "POLL:\nWhen?\nOPTION: Now (1 vote)",
        "notices": ["Ana added Bo", "Bo left", "Ana changed the subject to “News: today”"],
    },
    "pt": {
        "omitted": ("<Mídia oculta>", "imagem ocultada"),
        "attached": ("{} (arquivo anexado)", "<anexado: {}>"),
        "deleted": "Mensagem apagada",
        "edited": "<Mensagem editada>",
        "poll": "ENQUETE:\nQuando?\nOPÇÃO: Já (1 voto)",
        "notices": ["Ana adicionou Bo", "Bo saiu", "Ana mudou o nome do grupo para “Notícias: hoje”"],
    },
    "es": {
        "omitted": ("<Multimedia omitido>", "imagen omitida"),
        "attached": ("{} (archivo adjunto)", "<adjunto: {}>"),
        "deleted": "Se eliminó este mensaje.",
        "edited": "<Se editó este mensaje.>",
        "poll": "ENCUESTA:\n¿Cuándo?\nOPCIÓN: Ya (1 voto)",
        "notices": ["Ana añadió a Bo", "Bo salió del grupo", "Ana cambió el asunto a “Noticias: hoy”"],
    },
    "de": {
        "omitted": ("<Medien ausgeschlossen>", "Bild weggelassen"),
        "attached": ("{} (Datei angehängt)", "<Anhang: {}>"),
        "deleted": "Diese Nachricht wurde gelöscht.",
        "edited": "<Diese Nachricht wurde bearbeitet.>",
        "poll": "UMFRAGE:\nWann?\nOPTION: Jetzt (1 Stimme)",
        "notices": ["Ana hat Bo hinzugefügt.", "Ana hat den Betreff zu „Neues: heute“ geändert."],
    },
    "fr": {
        "omitted": ("<Médias omis>", "image absente"),
        "attached": ("{} (fichier joint)", "< pièce jointe\u00a0: {} >"),
        "deleted": "Ce message a été supprimé.",
        "edited": "<Ce message a été modifié>",
        "poll": "SONDAGE\u00a0:\nQuand ?\nOPTION : Oui (1 vote)",
        "notices": ["Ana a ajouté Bo", "Bo est parti", "Ana a changé le sujet en « Infos : ce soir »"],
    },
}


@st.composite
def header_writers(draw, ios):
    date, periods, digits = (draw(st.sampled_from(each)) for each in (DATES, PERIODS, DIGITS))
    colon, between = draw(st.sampled_from(":::.")), draw(st.sampled_from([", ", " ", ",\u00a0", "، "]))
    seconds, mark = draw(st.booleans()), draw(st.sampled_from(["", LRM, "\u200f"]))

    def write(time):
        hour = (time.hour % 12 or 12) if periods else f"{time.hour:02}"
        clock = f"{hour}{colon}{time.minute:02}" + f"{colon}{time.second:02}" * seconds
        stamp = date.format(d=time.day, m=time.month, y=time.year % 100, Y=time.year) + between
        stamp += periods[time.hour >= 12].format(clock) if periods else clock
        stamp = stamp.translate(str.maketrans("0123456789", digits))
        return mark + (f"[{stamp}] " if ios else f"{stamp} - "), time.replace(second=time.second * seconds)

    return write


@st.composite
def bodies(draw, ios, words):
    """What is written after the header, and the author, kind, text and attachment that it stands for."""
    name, mark = draw(st.sampled_from(NAMES)), LRM * ios
    shown = draw(st.sampled_from(["{}", "\u202a{}\u202c", "~\u202f{}"])).format(name)
    text = "\n".join(draw(st.lists(st.sampled_from(LINES), min_size=1, max_size=3)))
    notice, attached = draw(st.sampled_from(words["notices"])), words["attached"][ios].format("VID-1.mp4")
    captioned = f"{text} {mark}{attached}" if ios else f"{attached}\n{text}"
    return draw(
        st.sampled_from(
            [
                (f"{shown}: {text}", name, "text", text, None),
                (f"{shown}: {text} {mark}{words['edited']}", name, "text", text, None),
                (f"{shown}: {mark}{words['omitted'][ios]}", name, "media", "", None),
                (f"{shown}: {mark}{attached}", name, "media", "", "VID-1.mp4"),
                (f"{shown}: {captioned}", name, "media", text, "VID-1.mp4"),
                (f"{shown}: {mark}{words['deleted']}", name, "deleted", "", None),
                (f"{shown}: {mark}{words['poll']}", name, "poll", words["poll"], None),
                (f"{shown}: {LRM}{notice}" if ios else notice, None, "system", notice, None),
            ]
        )
    )


@st.composite
def chats(draw):
    ios, words = draw(st.booleans()), WORDING[draw(st.sampled_from(sorted(WORDING)))]
    header = draw(header_writers(ios))
    # A day past the 12th settles the order, so that no generated chat is ambiguous.
    time = draw(st.datetimes(datetime(2015, 1, 1), datetime(2025, 1, 1)))
    time = time.replace(day=draw(st.integers(13, 28)), microsecond=0)
    written, expected = "", []
    for body, *meaning in [
        ("Bo: hi", "Bo", "text", "hi", None),
        *draw(st.lists(bodies(ios, words), min_size=1, max_size=8)),
    ]:
        start, shown = header(time)
        written += f"{start}{body}\n"
        expected.append((shown, *meaning))
        time += timedelta(seconds=draw(st.sampled_from([0, 59, 3600, 43_200, 100_000, 3_000_000])))
    return written, expected


def read(data):
    return [(as_time(m.seconds), *m[1:5]) for m in parse_chat(decode(data, "chat.txt"), "chat.txt").messages]


@settings(max_examples=400)
@given(
    chats(),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_a_chat_survives_any_dialect(chat, encoding, line_end):
    written, expected = chat
    assert read(written.replace("\n", line_end).encode(encoding)) == expected


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "cp850"])
def test_a_chat_survives_a_legacy_code_page(encoding):
    written = "13/02/2023 10:00 - João: não é coração\n13/02/2023 10:01 - Inês: <Mídia oculta>\n"
    assert [each[1:4] for each in read(written.encode(encoding))] == [
        ("João", "text", "não é coração"),
        ("Inês", "media", ""),
    ]


@pytest.mark.parametrize(
    "body", ["2016-03-04-VIDEO-00000012.mp4 <\u200eattached>", "holiday clip.mp4 <anexado>"]
)
def test_an_old_iphone_names_the_file_before_its_marker(body):
    assert classify(body)[::2] == ("media", body.partition(" <")[0])
