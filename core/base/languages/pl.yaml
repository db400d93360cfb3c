# Polish. en.yaml explains each list.
negations: [nie]
ratings:
  fake: [falsz]
  true: [prawda]
