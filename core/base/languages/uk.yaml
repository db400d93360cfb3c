# Ukrainian. en.yaml explains each list.
day_periods:
  am: [дп]
  pm: [пп]
