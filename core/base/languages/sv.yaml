# Swedish. en.yaml explains each list.
clock_fillers: [kl]
day_periods:
  am: [fm]
  pm: [em]
