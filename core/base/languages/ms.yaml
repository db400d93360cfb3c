# Malay. en.yaml explains each list.
day_periods:
  am: [PG]
  pm: [PTG]
