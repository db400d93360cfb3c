# Greek. en.yaml explains each list.
day_periods:
  am: [π.μ.]
  pm: [μ.μ.]
