"""Only those who pass a hoax on are its sharers."""

import pytest

from core.base.translation import writing_in
from core.circulation import community, mentions, moderation, reputations
from core.desk.newsroom import Desk
from core.intake.chat_import import import_chat
from core.review.judging import give_verdict
from core.text.passing_on import passes_on
from core.today import rising_stories
from core.upkeep import catch_up, chat_links
from core.workspace import cases
from core.workspace.links import ADDED, DENIES, Link
from reports import answer
from tests.core.texts import add_text, assessed

HOAX = "A vacina da gripe causa infarto em idosos e o governo esconde as mortes nos hospitais."
FORWARDS = [HOAX, f"*{HOAX}* 😱", f"Bom dia, gente! URGENTE: {HOAX} Repassem para todos os seus contatos"]
MENTIONS = [
    f"É mentira que {HOAX[0].lower()}{HOAX[1:]}",
    "Cuidado com o boato de que a vacina da gripe causa infarto em idosos",
    f"Alguém sabe se isso é verdade? {HOAX}",
    f"kkkkk olha a besteira que minha tia mandou: {HOAX}",
    f"{HOAX[:-1]}?",
    f"{HOAX} 🤡",
]


@pytest.mark.parametrize(
    ("message", "content", "is_passed_on"),
    [
        ("PLEASE SHARE!! The bank closes on friday", "The bank closes on Friday.", True),
        ("El banco cierra el viernes. Difundan, por favor", "El banco cierra el viernes.", True),
        ("Sure, and I am the Pope. The bank closes on Friday.", "The bank closes on Friday.", False),
        ("Qué tontería: el banco cierra el viernes", "El banco cierra el viernes.", False),
        ("~The bank closes on Friday.~", "The bank closes on Friday.", False),
        ("The vaccine is safe for children.", "The vaccine is not safe for children.", False),
        ("The vaccine is harmless to children.", "The vaccine is harmful to children.", False),
        ("The new tax is legal.", "The new tax is illegal.", False),
    ],
)
def test_a_forward_adds_nothing_but_a_greeting_an_alarm_or_a_call(message, content, is_passed_on):
    assert passes_on(message, content) == is_passed_on


@pytest.mark.parametrize(
    ("hoax", "forward", "others"),
    [
        (
            "The flu vaccine gives old people heart attacks and the government is hiding the deaths.",
            "Good morning friends! {} Please share",
            [
                "Fact check: no. {}",
                "My uncle actually believes this: {}",
                "lol {}",
                "Source? {}",
                "{} (debunked in May)",
            ],
        ),
        (
            "La vacuna de la gripe causa infartos en ancianos y el gobierno oculta las muertes.",
            "URGENTE: {} Compartan",
            [
                "No se crean esto: {}",
                "jajaja {}",
                "¿Alguien lo ha comprobado? {}",
                "{} Sí, claro, y yo soy astronauta",
            ],
        ),
    ],
)
def test_only_forwards_are_accused_in_english_and_spanish(workspace, tmp_path, hoax, forward, others):
    give_verdict(workspace, add_text(workspace, hoax), "fake")
    sent = [(f"Sharer {n}", ("{}", forward)[n % 2]) for n in range(24)]
    sent += [(f"Other {n}", text) for n, text in enumerate(others)]
    for group in ("First", "Second"):
        lines = [
            f"25/03/2020, 10:{n:02} - {name}: {text.format(hoax)}" for n, (name, text) in enumerate(sent)
        ]
        (tmp_path / "chat.txt").write_text("\n".join(lines), "utf-8")
        import_chat(workspace, tmp_path / "chat.txt", group=group)
    catch_up.for_scores(workspace)
    assert accused(workspace) == {f"Sharer {n}" for n in range(24)}


@pytest.fixture
def case(workspace, tmp_path):
    case = add_text(workspace, HOAX)
    give_verdict(workspace, case, "fake", "Não causa.")
    with writing_in("pt"):
        reply = answer.reply(assessed(workspace, cases.load(workspace, case.id)), Desk())
    sent = [(f"Sharer {n}", FORWARDS[n % 3]) for n in range(24)]
    sent += [(f"Other {n}", text) for n, text in enumerate([*MENTIONS, reply])]
    for group in ("First", "Second"):
        lines = [f"25/03/2020, 10:{n:02} - {name}: {text}" for n, (name, text) in enumerate(sent)]
        (tmp_path / "chat.txt").write_text("\n".join(lines), "utf-8")
        import_chat(workspace, tmp_path / "chat.txt", group=group)
    catch_up.for_scores(workspace)
    return case


def plan(workspace):
    discussion = moderation.chat_discussion(workspace)
    return moderation.plan(workspace, discussion, moderation.thresholds(workspace, discussion.activity))


def accused(workspace):
    """By reputation, and by a recommendation to act."""
    names, users = community.unlabelled(workspace).users, plan(workspace).users
    by_record = {
        name
        for name, fakes in zip(names, reputations.chat_crowd(workspace).history.fake, strict=True)
        if fakes
    }
    assert by_record == set(users.loc[users["action"] != "watch", "name"])
    return by_record


def test_a_denial_a_question_a_joke_and_our_reply_count_against_nobody(workspace, case):
    assert accused(workspace) == {f"Sharer {n}" for n in range(24)}
    content = plan(workspace).content
    assert not content.loc[content["text"].str.contains("Veredito"), "added"].any()
    end, _ = rising_stories.period_end(workspace, 24)
    assert rising_stories.stories(workspace, end, 24, 5)[0].shares == 48


def test_one_decision_holds_for_all_who_sent_a_wording_and_can_be_undone(workspace, case):
    listed = {each.text: each for each in mentions.wordings(workspace, case.id)}
    assert set(MENTIONS) < set(listed) and listed[MENTIONS[3]].messages == 2
    link = Link(case.id, listed[MENTIONS[3]].text_id, 0, ADDED)
    assert [each[0] for each in mentions.senders(workspace, case.id, link.text_id)] == ["Other 3"]
    chat_links.choose(workspace, link)
    assert "Other 3" in accused(workspace)
    chat_links.undo(workspace, link)
    assert "Other 3" not in accused(workspace) and len(mentions.wordings(workspace, case.id)) == len(listed)

    chat_links.choose(workspace, Link(case.id, listed[MENTIONS[0]].text_id, 0, DENIES))
    assert mentions.corrections_by(workspace, community.unlabelled(workspace).users.index("Other 0")) == 2
