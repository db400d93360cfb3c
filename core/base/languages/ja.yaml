# Japanese. en.yaml explains each list.
unspaced_negations: [ない, ません]
ratings:
  fake: [誤り]
day_periods:
  am: [午前]
  pm: [午後]
