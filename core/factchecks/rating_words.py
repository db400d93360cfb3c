"""Publishers' ratings in our four verdicts.

Numbers are never used: some scales run upwards and some downwards, and many are left at a default.
"""

import re

from core.base.words import fold, words

_WORDS = {
    "fake": """fake, false, incorrect, wrong, untrue, not true, hoax, scam, fabricated, fake news, pants on fire,
        really false, totally false, completely false, altered, altered photo, altered video, doctored,
        manipulated, deepfake, ai generated, four pinocchios, debunked, misinformation, disinformation,
        falso, falsa, e falso, es falso, e fake, boato, mentira, errado, montagem, golpe, pimenta na lingua,
        bulo, montaje, incorrecto, manipulado, faux, fausse, intox, infox, falsch, frei erfunden, manipuliert,
        bufala, notizia falsa, onwaar, nep, falsz, yanlis, salah, hoaks, фейк, неправда, ложь,
        錯誤, 错误, 誤り, 거짓, गलत, ग़लत, झूठ, फर्जी, फ़र्ज़ी, خطأ, زائف, كاذب, غلط, جھوٹ""",
    "misleading": """misleading, mostly false, partly false, partially false, half true, partly true,
        partially true, mixture, mixed, missing context, needs context, lacks context, out of context,
        false context, miscaptioned, misattributed, exaggerated, exaggeration, distorted, outdated,
        cherry picks, inaccurate, barely true, two pinocchios, three pinocchios, enganoso, enganosa, enganador,
        distorcido, exagerado, subestimado, impreciso, sem contexto, fora de contexto, falta contexto,
        descontextualizado, nao e bem assim, contraditorio, parcialmente falso, sin contexto, fuera de contexto,
        verdad a medias, trompeur, plutot faux, partiellement faux, contexte manquant, irrefuhrend,
        irrefuhrende, teilweise falsch, grosstenteils falsch, fehlender kontext, fuorviante, misleidend,
        部分錯誤, 部分错误, 誤導, 误导, भ्रामक, مضلل""",
    "true": """true, correct, accurate, real, mostly true, mostly correct, correct attribution, legit, verdadeiro,
        verdadeira, verdade, fato, verdadeiro mas, verdadero, verdadera, verdadero pero, cierto, vrai,
        plutot vrai, richtig, wahr, grosstenteils richtig, vero, waar, prawda, dogru, benar, правда,
        正確, 正确, सच, सही, صحيح""",
    "unproven": """unproven, unverified, unsupported, unsubstantiated, unfounded, no evidence, unverifiable,
        research in progress, insustentavel, sem provas, impossivel provar, ainda e cedo para dizer, discutivel,
        insostenible, sin evidencia, sin pruebas, sin registro, inverificable, infonde, non prouve, unbelegt,
        unbewiesen, 證據不足""",
}
_RATINGS = {" ".join(words(each)): rating for rating, listed in _WORDS.items() for each in listed.split(",")}


def rating_key(written: str) -> str:
    return " ".join(words(written)) or fold(written)


def mapped_rating(written: str) -> str | None:
    """A known phrase, alone or as a label before an explanation: “False. He never said it.”

    A label of true is taken only alone, since “True: he never said it” may be about the correction.
    """
    if rating := _RATINGS.get(rating_key(written)):
        return rating
    label = _RATINGS.get(rating_key(re.split(r"[.:!;–—]| - ", written)[0]))
    return None if label == "true" else label
