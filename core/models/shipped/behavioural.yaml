format: 1
name: behavioural
experimental: true
description: >-
  Experimental and unvalidated. It follows the outline of Guerrero-Sosa et al. (arXiv 2502.06893), with our own
  weights. The Big Five traits here are impressions of a performance, and no assessment of a person.
root: suspicion
nodes:
  suspicion:
    labels:
      low: [0, 0, 0.25, 0.35]
      moderate: [0.25, 0.35, 0.45, 0.55]
      high: [0.45, 0.55, 0.7, 0.8]
      very high: [0.7, 0.8, 1, 1]
    sentence: Overall suspicion is {label}, by an experimental and unvalidated model.
    choquet:
      neuroticism: 0.436
      agreeableness: 0.374
      conscientiousness: 0.498
      extraversion: 0.187
      openness: 0.187
      neuroticism+agreeableness: 0.679
      neuroticism+conscientiousness: 0.76
      neuroticism+extraversion: 0.557
      neuroticism+openness: 0.557
      agreeableness+conscientiousness: 0.723
      agreeableness+extraversion: 0.505
      agreeableness+openness: 0.505
      conscientiousness+extraversion: 0.61
      conscientiousness+openness: 0.61
      extraversion+openness: 0.346
      neuroticism+agreeableness+conscientiousness: 0.906
      neuroticism+agreeableness+extraversion: 0.764
      neuroticism+agreeableness+openness: 0.764
      neuroticism+conscientiousness+extraversion: 0.833
      neuroticism+conscientiousness+openness: 0.833
      neuroticism+extraversion+openness: 0.661
      agreeableness+conscientiousness+extraversion: 0.801
      agreeableness+conscientiousness+openness: 0.801
      agreeableness+extraversion+openness: 0.616
      conscientiousness+extraversion+openness: 0.706
      neuroticism+agreeableness+conscientiousness+extraversion: 0.957
      neuroticism+agreeableness+conscientiousness+openness: 0.957
      neuroticism+agreeableness+extraversion+openness: 0.836
      neuroticism+conscientiousness+extraversion+openness: 0.895
      agreeableness+conscientiousness+extraversion+openness: 0.868
      neuroticism+agreeableness+conscientiousness+extraversion+openness: 1

  # A reversed trait raises suspicion when it is low.
  neuroticism:
    sentence: Apparent neuroticism is {label}.
    weights: {alarm: 3, vocal_arousal: 1, facial_tension: 1}
  agreeableness:
    reverse: true
    sentence: Apparent agreeableness is {label}.
    rules:
      - if hostility is high then low
      - if hostility is medium then medium
      - if hostility is low then high
      - if warmth is high then high with 0.5
  conscientiousness:
    reverse: true
    sentence: Apparent conscientiousness is {label}.
    rules:
      - if rigour is high and dogmatism is not high then high
      - if rigour is low and dogmatism is not low then low
      - otherwise medium
  extraversion:
    sentence: Apparent extraversion is {label}.
    weights: {insistence: 3, vocal_arousal: 1, warmth: 1}
  openness:
    reverse: true
    sentence: Apparent openness is {label}.
    rules:
      - if dogmatism is high then low
      - if dogmatism is medium then medium
      - if dogmatism is low then high

  alarm: {weights: {fear: 2, urgency: 1, secrecy: 1}}
  hostility: {weights: {insult: 1, distrust: 1, plot: 1}}
  rigour: {weights: {named_sources: 2, hedging: 1}}
  dogmatism: {weights: {absolutes: 1, miracles: 1, hearsay: 1}}
  insistence: {weights: {share_calls: 2, urgency: 1}}
  vocal_arousal: {weights: {speech_rate: 1, pitch_variation: 1, loudness_variation: 1}}
  facial_tension: {weights: {expression: 2, head_movement: 1}}
  warmth: {weights: {smiling: 2, facing_camera: 1, face_presence: 1}}

  fear: {measure: fear}
  urgency: {measure: urgency}
  secrecy: {measure: secrecy}
  insult: {measure: insult}
  distrust: {measure: distrust}
  plot: {measure: plot}
  named_sources: {measure: named_sources}
  hedging: {measure: hedging}
  absolutes: {measure: absolutes}
  miracles: {measure: miracles}
  hearsay: {measure: hearsay}
  share_calls: {measure: share_calls}
  speech_rate: {measure: speech_rate, range: [120, 280]}
  pitch_variation: {measure: pitch_variation, range: [1, 6]}
  loudness_variation: {measure: loudness_variation, range: [2, 10]}
  head_movement: {measure: head_movement, range: [0, 0.6]}
  expression: {measure: expression, range: [0, 100]}
  smiling: {measure: smiling, range: [0, 100]}
  facing_camera: {measure: facing_camera, range: [0, 100]}
  face_presence: {measure: face_presence, range: [0, 100]}
