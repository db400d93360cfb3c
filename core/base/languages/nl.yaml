# Dutch. en.yaml explains each list.
negations: [niet, geen]
ratings:
  fake: [onwaar, nep]
  misleading: [misleidend]
  true: [waar]
chat_media_omitted: [Media weggelaten]
chat_attached_ios: [bijlage]
chat_attached_android: [bestand bijgevoegd]
chat_deleted: [dit bericht is verwijderd]
chat_file_names: [whatsapp chat met, whatsapp-chat met]
