# Russian. en.yaml explains each list.
negations: [не, нет]
ratings:
  fake: [фейк, неправда, ложь]
  true: [правда]
chat_media_omitted: [Без медиафайлов]
chat_attached_android: [файл добавлен]
chat_deleted: [сообщение удалено, данное сообщение удалено]
