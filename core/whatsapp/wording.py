"""What WhatsApp itself writes, in English, Portuguese, Spanish, German, French and Italian.

A few more languages stand where a marker has no shape of its own.
"""

import re


def _any(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{pattern})" for pattern in patterns), re.IGNORECASE)


_THINGS = (
    "media|image|photo|video|video note|audio|voice message|sticker|gif|document|contact card|contact|"
    "m[ií]dia|arquivo de mídia|ficheiro|imagem|foto|vídeo|áudio|figurinha|documento|cartão do contato|recado de vídeo|"
    "multimedia|archivo|imagen|tarjeta de contacto|nota de video|medien|bild|videonotiz|dokument|kontaktkarte|"
    "médias?|vidéo|autocollant|fiche contact|note vidéo|immagine"
)
_ABSENT = (
    "omitted|ocult[oa]|ocultad[oa]|omitid[oa]|não revelado|ausgeschlossen|weggelassen|omise?|absente?|"
    "retirée?|manquante?|omess[oai]"
)
OMITTED = _any(
    rf"<(?:[\w ]{{0,20}} )?(?:{_THINGS}) (?:{_ABSENT})>",
    rf"(?:{_THINGS}) (?:{_ABSENT})",
    "<(?:تم استبعاد الوسائط|Без медиафайлов|Media tidak disertakan|Media weggelaten)>",
)
OMITTED_AFTER_CAPTION = _any(
    rf"(?P<caption>.*)(?:\u200e|(?:\.\w{{3,4}}| • \d+ \w+) )(?:{_THINGS}) (?:{_ABSENT})"
)
ENDS_OMITTED = _any(_ABSENT)
ATTACHED_IOS = _any(
    r"< ?(?:attached|anexo|anexado|adjunto|anhang|pièce jointe|allegato|bijlage) ?: ?([^<>\n]{1,255}?) ?>"
)
ATTACHED_ANDROID = _any(
    r"(.{1,255}\.\w{1,5}) \((?:file attached|arquivo anexado|ficheiro anexado|archivo adjunto|"
    r"datei angehängt|fichier joint|file allegato|bestand bijgevoegd|file terlampir|файл добавлен|dosya ekli)\)"
)
LOCATION = _any(
    r"(?:location|localização|ubicación|standort|localisation|position|posizione) ?: https://maps\.\S+",
    r"live location shared|localização em tempo real compartilhada|ubicación en tiempo real compartida",
    r"live-standort wird geteilt\.?|localisation en direct partagée",
)
DELETED = _any(
    r"(?:this message was deleted|you deleted this message)(?: by (?:an )?admin.*| as admin)?\.?",
    r"(?:mensagem apagada|es[st]a mensagem foi (?:apagada|eliminada)|"
    r"você apagou es[st]a mensagem|apagou esta mensagem)\.?",
    r"(?:se eliminó este mensaje|eliminaste este mensaje|este mensaje (?:fue|ha sido) eliminado)\.?",
    r"(?:diese nachricht wurde gelöscht|du hast diese nachricht gelöscht)\.?",
    r"(?:ce message a été supprimé|vous avez supprimé ce message)\.?",
    r"(?:questo messaggio è stato eliminato|hai eliminato questo messaggio)\.?",
    r"(?:dit bericht is verwijderd|pesan ini (?:telah )?dihapus|bu mesaj silindi|tin nhắn này đã bị xóa|"
    r"(?:данное )?сообщение удалено|تم حذف هذه الرسالة)\.?",
)
EDITED = _any(
    r"<(?:this message was edited|mensagem editada|es[st]a mensagem foi editada|se editó este mensaje|"
    r"este mensaje fue editado|diese nachricht wurde bearbeitet|"
    r"ce message a été modifié|questo messaggio è stato modificato)\.?>$"
)
FORWARDED = _any("forwarded(?: many times)?|encaminhad[ao]|reenviad[ao]|weitergeleitet|transféré|inoltrato")
OPENER = _any(
    "aten[cç][aã]o|atenci[oó]n|attention|achtung|urgente?|importante?|alerta?|aviso|warning|breaking(?: news)?|"
    "reminder|lembrete|update|nota|note|obs|fwd?"
)
"""Words that people put before a colon, and that are no part of their name."""
POLL = re.compile(r"(?:POLL|ENQUETE|SONDAGEM|ENCUESTA|UMFRAGE|SONDAGE|SONDAGGIO) ?:")
CALL = _any(
    r"missed (?:group )?(?:voice|video) call|(?:chamada|ligação) de (?:voz|vídeo) perdida",
    r"(?:video)?llamada(?: de voz)? perdida|verpasster (?:sprach|video)anruf|appel (?:vocal|vidéo) manqué",
)
ENCRYPTION = _any(
    r"messages (?:and calls are|to this (?:group|chat)).{0,40}end-to-end",
    r"as mensagens .{0,70}(?:ponta a ponta|ponto a ponto)",
    r"los mensajes .{0,70}extremo a extremo",
    r"nachrichten.{0,90}ende-zu-ende",
    r"les messages .{0,70}bout en bout",
)
# These name a group or a person, so a colon may follow. What stands before that colon is then no author.
NOTICE_BEFORE_COLON = _any(
    r"\b(?:changed (?:the|this) (?:subject|group)|created (?:the )?group|pinned a message)",
    r"\b(?:(?:mudou|alterou) (?:o|a) (?:nome|assunto|descrição)|criou o grupo)",
    r"\b(?:cambi(?:ó|aste) (?:el|la) (?:asunto|nombre|descripción)|cre(?:ó|aste) el grupo)",
    r"\bha(?:t|st) (?:den betreff|den gruppennamen|die gruppe)",
    r"\b(?:a|avez) (?:(?:changé|modifié|remplacé) (?:le|la) (?:sujet|nom|description)|créé le groupe)",
)
NOTICE = _any(
    ENCRYPTION.pattern,
    NOTICE_BEFORE_COLON.pattern,
    r"\b(?:added|removed|left$|left the group|joined|an admin|security code|changed (?:their|this|the|to)|created this|"
    r"deleted this group|disappearing messages|message timer|is a contact|(?:voice|video) call)",
    r"\b(?:adicionou|adicionad[oa]|removeu|removid[oa]|saiu|entrou|um admin|é admin|"
    r"código de segurança|mudou|alterou|criou|mensagens temporárias|fixou)",
    r"\b(?:añadi(?:ó|ste)|elimin(?:ó|aste) a|sali(?:ó|ste)|se unió|te uniste|eres admin|"
    r"código de seguridad|cambi(?:ó|aste)|creó|mensajes temporales|fijó)",
    r"\b(?:hinzugefügt|entfernt|verlassen|beigetreten|jetzt (?:ein )?admin|"
    r"sicherheitsnummer|geändert|erstellt|gewechselt|selbstlöschende)",
    r"\b(?:ajouté|retiré|est partie?|quitté|rejoint|intégré|admin$|"
    r"code de sécurité|a changé|a modifié|a créé|messages éphémères)",
)
GROUP_NAME = re.compile(r"""[“"„«]\s?([^“”"„«»]+?)\s?[”"“»][^“”"„«»]*$""")
FILE_NAME = _any(
    r"^(?:whatsapp[ -]chat (?:with|mit|met|-|–)|conversa d[oe] whatsapp com|conversa no whatsapp com|"
    r"chat de whatsapp con|chat whatsapp con|discussion whatsapp avec) "
)
