# German. en.yaml explains each list.

negations: [nicht, '/keine?[nr]?/']

ratings:
  fake: [falsch, frei erfunden, manipuliert]
  misleading: [irrefuhrend, irrefuhrende, teilweise falsch, grosstenteils falsch, fehlender kontext]
  true: [richtig, wahr, grosstenteils richtig]
  unproven: [unbelegt, unbewiesen]
labels:
  so: [wahr]
  not_so: [falsch]
between_date_and_time: [um]

chat_media: [medien, bild, videonotiz, dokument, kontaktkarte]
chat_omitted: [ausgeschlossen, weggelassen]
chat_attached_ios: [anhang]
chat_attached_android: [datei angehängt]
chat_location: [standort]
chat_live_location: [live-standort wird geteilt, live-standort wird geteilt.]
chat_deleted: [diese nachricht wurde gelöscht, du hast diese nachricht gelöscht]
chat_edited: [diese nachricht wurde bearbeitet]
chat_forwarded: [weitergeleitet]
chat_openers: [achtung]
chat_poll: [UMFRAGE]
chat_missed_call: [verpasster sprachanruf, verpasster videoanruf]
chat_encryption: ['/nachrichten.{0,90}ende-zu-ende/']
chat_naming_notices: ['/ha(?:t|st) (?:den betreff|den gruppennamen|die gruppe)/']
chat_notices: [hinzugefügt, entfernt, verlassen, beigetreten, jetzt admin, jetzt ein admin, sicherheitsnummer,
  geändert, erstellt, gewechselt, selbstlöschende]
chat_file_names: [whatsapp chat mit, whatsapp-chat mit]

clock_fillers: [um, uhr]
day_periods:
  am: [vorm., morgens, vormittags]
  pm: [nachm., abends, nachmittags, mittags]
  night: [nachts]
