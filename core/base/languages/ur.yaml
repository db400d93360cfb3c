# Urdu. en.yaml explains each list.
ratings:
  fake: [غلط, جھوٹ]
