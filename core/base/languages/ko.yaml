# Korean. en.yaml explains each list.
ratings:
  fake: [거짓]
day_periods:
  am: [오전]
  pm: [오후]
