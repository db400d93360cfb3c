# Persian. en.yaml explains each list.
day_periods:
  am: [ق.ظ]
  pm: [ب.ظ]
