# Arabic. en.yaml explains each list.
negations: [لا, ليس]
ratings:
  fake: [خطأ, زائف, كاذب]
  misleading: [مضلل]
  true: [صحيح]
chat_media_omitted: [تم استبعاد الوسائط]
chat_deleted: [تم حذف هذه الرسالة]
day_periods:
  am: [ص, صباحا]
  pm: [م, مساء]
