# Vietnamese. en.yaml explains each list.
chat_deleted: [tin nhắn này đã bị xóa]
day_periods:
  am: [SA]
  pm: [CH]
