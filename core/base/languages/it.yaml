# Italian. en.yaml explains each list.
negations: [non]
ratings:
  fake: [bufala, notizia falsa]
  misleading: [fuorviante]
  true: [vero]
labels:
  so: [vero]
  not_so: [falso]
chat_media: [immagine]
chat_omitted: [omesso, omessa, omessi]
chat_attached_ios: [allegato]
chat_attached_android: [file allegato]
chat_location: [posizione]
chat_deleted: [questo messaggio è stato eliminato, hai eliminato questo messaggio]
chat_edited: [questo messaggio è stato modificato]
chat_forwarded: [inoltrato]
chat_poll: [SONDAGGIO]
chat_file_names: [chat whatsapp con]
