# Hindi. en.yaml explains each list.
negations: [नहीं]
ratings:
  fake: [गलत, ग़लत, झूठ, फर्जी, फ़र्ज़ी]
  misleading: [भ्रामक]
  true: [सच, सही]
day_periods:
  am: [पूर्वाह्न, सुबह]
  pm: [अपराह्न, शाम, दोपहर]
  night: [रात]
