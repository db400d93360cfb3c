# Afrikaans. en.yaml explains each list.
day_periods:
  am: [vm]
  pm: [nm]
