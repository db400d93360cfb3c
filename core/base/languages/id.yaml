# Indonesian. en.yaml explains each list.
negations: [tidak, bukan]
ratings:
  fake: [salah, hoaks]
  true: [benar]
chat_media_omitted: [Media tidak disertakan]
chat_attached_android: [file terlampir]
chat_deleted: [pesan ini dihapus, pesan ini telah dihapus]
