# Turkish. en.yaml explains each list.
negations: [degil]
ratings:
  fake: [yanlis]
  true: [dogru]
chat_attached_android: [dosya ekli]
chat_deleted: [bu mesaj silindi]
day_periods:
  am: [ÖÖ]
  pm: [ÖS]
