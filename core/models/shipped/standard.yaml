format: 3
name: standard
description: Puts evidence first. The weights are the Factloom authors' own; retune them for your desk.
root: suspicion
nodes:
  suspicion:
    description: How much this deserves a fact-checker's time. It does not say whether it is true.
    labels:
      low: [0, 0, 0.25, 0.35]
      moderate: [0.25, 0.35, 0.45, 0.55]
      high: [0.45, 0.55, 0.7, 0.8]
      very high: [0.7, 0.8, 1, 1]
    sentence: Overall suspicion is {label}.
    # Record nearly settles it alone. Rhetoric and Circulation reinforce each other.
    choquet:
      record: 0.8
      rhetoric: 0.4
      circulation: 0.35
      presentation: 0.06
      delivery: 0.02
      record+rhetoric: 0.85
      record+circulation: 0.83
      record+presentation: 0.81
      record+delivery: 0.81
      rhetoric+circulation: 0.85
      rhetoric+presentation: 0.46
      rhetoric+delivery: 0.42
      circulation+presentation: 0.41
      circulation+delivery: 0.37
      presentation+delivery: 0.08
      record+rhetoric+circulation: 0.98
      record+rhetoric+presentation: 0.86
      record+rhetoric+delivery: 0.86
      record+circulation+presentation: 0.84
      record+circulation+delivery: 0.84
      record+presentation+delivery: 0.82
      rhetoric+circulation+presentation: 0.91
      rhetoric+circulation+delivery: 0.87
      rhetoric+presentation+delivery: 0.48
      circulation+presentation+delivery: 0.43
      record+rhetoric+circulation+presentation: 0.99
      record+rhetoric+circulation+delivery: 0.99
      record+rhetoric+presentation+delivery: 0.87
      record+circulation+presentation+delivery: 0.85
      rhetoric+circulation+presentation+delivery: 0.93
      record+rhetoric+circulation+presentation+delivery: 1

  record:
    description: What is already known. No match leaves this unmeasured; it is not a sign of truth.
    warns_from: 0.5
    sentence:
      low: What is on record speaks in its favour.
      medium: What is on record leaves it in doubt.
      high: What is on record speaks against it.
    choquet:
      same_video: 1
      same_claim: 0.8
      learned_text: 0.2
      provenance: 0.5
      same_video+same_claim: 1
      same_video+learned_text: 1
      same_video+provenance: 1
      same_claim+learned_text: 0.85
      same_claim+provenance: 0.95
      learned_text+provenance: 0.6
      same_video+same_claim+learned_text: 1
      same_video+same_claim+provenance: 1
      same_video+learned_text+provenance: 1
      same_claim+learned_text+provenance: 0.97
      same_video+same_claim+learned_text+provenance: 1
  provenance:
    description: Signs that the footage is not what it seems. Their absence leaves this unmeasured.
    warns_from: 0.5
    sentence: The footage may not be what it seems.
    # Any one is reason enough to look, and none shows by itself that the story is false.
    choquet:
      broken_signature: 1
      declared_ai: 1
      recycled: 1
      broken_signature+declared_ai: 1
      broken_signature+recycled: 1
      declared_ai+recycled: 1
      broken_signature+declared_ai+recycled: 1
  broken_signature:
    measure: broken_signature
    range: [0, 1.25]
    sentence: The file was changed after it was signed.
  declared_ai:
    measure: declared_ai
    range: [0, 1.25]
    sentence: The file says that a generator made it.
  recycled:
    measure: recycled
    range: [0, 1.4]
    sentence: An earlier case shows the same footage with other words.
  same_video:
    measure: same_video
    warns_from: 0.5
    sentence:
      low: It is a copy of a video judged true.
      medium: It is a copy of a video judged unproven.
      high: It is a copy of a video judged fake or misleading.
  same_claim:
    measure: same_claim
    warns_from: 0.5
    sentence:
      low: It agrees with an earlier fact-check.
      medium: It touches a claim that was checked before.
      high: It appears to repeat a claim that was found fake or misleading.
  learned_text:
    measure: learned_text
    warns_from: 0.5
    sentence:
      low: Its words resemble what this desk found true.
      medium: Its words resemble this desk's true and fake items alike.
      high: Its words resemble what this desk found fake.

  rhetoric:
    description: A strong warning sign gives a high score. Resemblance to hoaxes strengthens a sign, but is not enough alone.
    sentence:
      low: The wording shows few warning signs.
      medium: The wording shows some warning signs.
      high: The wording shows many warning signs.
    choquet: {signs: 0.71, hoax_resemblance: 0.28, signs+hoax_resemblance: 1}
  signs:
    title: Warning signs
    description: Any one strong sign is nearly enough, and a second adds little.
    sentence:
      low: No warning sign is strong.
      medium: A warning sign shows, but not strongly.
      high: At least one warning sign is strong.
    # Each further sign takes its own share of what is left to 1.
    choquet:
      pressure: 0.9
      conspiracy: 0.95
      overclaiming: 0.9
      sourcing: 0.8
      emotive: 0.8
      pressure+conspiracy: 1
      pressure+overclaiming: 0.99
      pressure+sourcing: 0.98
      pressure+emotive: 0.98
      conspiracy+overclaiming: 1
      conspiracy+sourcing: 0.99
      conspiracy+emotive: 0.99
      overclaiming+sourcing: 0.98
      overclaiming+emotive: 0.98
      sourcing+emotive: 0.96
      pressure+conspiracy+overclaiming: 1
      pressure+conspiracy+sourcing: 1
      pressure+conspiracy+emotive: 1
      pressure+overclaiming+sourcing: 1
      pressure+overclaiming+emotive: 1
      pressure+sourcing+emotive: 1
      conspiracy+overclaiming+sourcing: 1
      conspiracy+overclaiming+emotive: 1
      conspiracy+sourcing+emotive: 1
      overclaiming+sourcing+emotive: 1
      pressure+conspiracy+overclaiming+sourcing: 1
      pressure+conspiracy+overclaiming+emotive: 1
      pressure+conspiracy+sourcing+emotive: 1
      pressure+overclaiming+sourcing+emotive: 1
      conspiracy+overclaiming+sourcing+emotive: 1
      pressure+conspiracy+overclaiming+sourcing+emotive: 1
  hoax_resemblance:
    measure: hoax_resemblance
    sentence:
      low: Its wording is little like that of known hoaxes.
      medium: Its wording is somewhat like that of known hoaxes.
      high: Its wording is much like that of known hoaxes.
  pressure:
    description: Whether the audience is pushed to act before thinking.
    sentence:
      low: It puts little pressure on its audience.
      medium: It puts some pressure on its audience.
      high: It presses its audience hard to act or to pass it on.
    choquet: {urgency: 0.6, share_calls: 0.85, urgency+share_calls: 1}
  urgency:
    measure: urgency
    sentence:
      low: It shows little or no urgency.
      medium: It sounds somewhat urgent.
      high: It sounds an alarm, or demands action at once.
  share_calls:
    measure: share_calls
    sentence:
      low: It hardly asks to be passed on.
      medium: It suggests passing it on.
      high: It urges people to pass it on.
  conspiracy:
    title: Conspiracy framing
    description: Whether it tells of hidden truths, lying institutions and plots.
    sentence:
      low: It does not frame events as a conspiracy.
      medium: It hints at a conspiracy.
      high: It frames events as a conspiracy.
    choquet:
      secrecy: 0.76
      distrust: 0.659
      plot: 0.861
      secrecy+distrust: 0.925
      secrecy+plot: 0.975
      distrust+plot: 0.96
      secrecy+distrust+plot: 1
  secrecy:
    measure: secrecy
    sentence:
      low: It says little or nothing of hidden truths.
      medium: It hints that something is being hidden.
      high: It claims that the truth is being hidden.
  distrust:
    measure: distrust
    sentence:
      low: It shows little or no distrust of institutions.
      medium: It casts some doubt on those in power.
      high: It accuses those in power of lying or cheating.
  plot:
    measure: plot
    sentence:
      low: It says little or nothing of a plot.
      medium: It hints at a hidden scheme.
      high: It claims that a hidden scheme is at work.
  overclaiming:
    description: Whether it promises more than careful speech would.
    sentence:
      low: Its claims are measured.
      medium: Some of its claims are sweeping.
      high: It makes sweeping claims without reservation.
    # Each rule for high grows with a sign, and the rule for low fades with one. So more of a sign never lowers it.
    rules:
      - if miracles is not low then high
      - if absolutes is not low and hedging is low then high with 0.6
      - if absolutes is not low then high with 0.3
      - if bait is not low then high
      - if miracles is not high and bait is not high then low
  absolutes:
    measure: absolutes
    sentence:
      low: It seldom or never speaks in absolutes.
      medium: It sometimes speaks in absolutes.
      high: It presents its claims as beyond doubt.
  miracles:
    measure: miracles
    sentence:
      low: It promises no miracles to speak of.
      medium: It comes close to promising a miracle.
      high: It promises a miracle cure or fix.
  bait:
    measure: bait
    sentence:
      low: It dangles no prize to speak of.
      medium: It seems to dangle a prize.
      high: It promises money or a prize for a click or a forward.
  hedging:
    measure: hedging
    reverse: true
    sentence:
      low: It seldom or never admits uncertainty.
      medium: It admits uncertainty only now and then.
      high: There is no such lack, for it is open about what is uncertain.
  sourcing:
    title: Weak sourcing
    description: Whether it rests on hearsay or on sources that can be checked.
    sentence:
      low: It does not rest on hearsay.
      medium: It rests partly on hearsay.
      high: It rests on hearsay.
    # Most short texts name no source, so that counts only beside hearsay.
    choquet: {hearsay: 0.9, named_sources: 0, hearsay+named_sources: 1}
  hearsay:
    measure: hearsay
    sentence:
      low: It relies little or not at all on hearsay.
      medium: It relies partly on hearsay.
      high: It relies on hearsay.
  named_sources:
    measure: named_sources
    reverse: true
    sentence:
      low: It seldom or never names a source for its claims.
      medium: It names a source for only part of what it claims.
      high: There is no such lack, for it names its sources.
  emotive:
    title: Emotive language
    description: Whether it works through fear or contempt.
    sentence:
      low: Its language is calm.
      medium: Its language is somewhat heated.
      high: Its language is meant to frighten or enrage.
    choquet: {fear: 0.85, insult: 0.55, fear+insult: 1}
  fear:
    measure: fear
    sentence:
      low: It makes little or no appeal to fear.
      medium: It makes some appeal to fear.
      high: It plays on fear.
  insult:
    measure: insult
    sentence:
      low: It uses few or no insults.
      medium: It is somewhat insulting.
      high: It is openly insulting.

  circulation:
    description: Who passes it on in the imported chats, and how fast.
    warns_from: 0.5
    sentence:
      low: The way it spreads raises little concern.
      medium: The way it spreads raises some concern.
      high: It spreads as misinformation does.
    weights: {crowd_signal: 5, spreader_share: 3, spread_speed: 2}
  crowd_signal:
    measure: crowd_signal
    warns_from: 0.5
    sentence:
      low: Its sharers have mostly passed on true items before.
      medium: Its sharers have a mixed record.
      high: Its sharers have often passed on fakes before.
  spreader_share:
    measure: spreader_share
    warns_from: 0.5
    range: [0, 40]
    sentence:
      low: Few or none of its sharers are known spreaders ({value}%).
      medium: Some of its sharers are known spreaders ({value}%).
      high: Many of its sharers are known spreaders ({value}%).
  spread_speed:
    measure: spread_speed
    warns_from: 0.5
    range: [0, 20]
    sentence:
      low: It spreads slowly.
      medium: It spreads steadily, with {value} shares in its busiest 24 hours.
      high: It spreads fast, with {value} shares in its busiest 24 hours.

  presentation:
    description: How the picture is dressed up.
    warns_from: 0
    sentence:
      low: The presentation is plain.
      medium: The presentation is somewhat sensational.
      high: The presentation is sensational.
    weights: {sensational_text: 3, capitals: 1, cut_rate: 1}
  sensational_text:
    measure: sensational_text
    range: [0, 5]
    sentence:
      low: The on-screen text is sober.
      medium: The on-screen text is somewhat sensational.
      high: The on-screen text is sensational.
  capitals:
    measure: capitals
    range: [0, 100]
    sentence: The use of capitals on screen is {label} ({value}%).
  cut_rate: {measure: cut_rate, range: [0, 30]}

  delivery:
    description: How the speaker sounds and looks. Demeanour says almost nothing about truth, so it weighs very little.
    warns_from: 0
    sentence:
      low: The delivery is calm.
      medium: The delivery is lively.
      high: The delivery is agitated.
    weights: {voice: 1, face: 1}
  voice:
    sentence:
      low: The voice is calm.
      medium: The voice is lively.
      high: The voice is agitated.
    weights: {speech_rate: 2, pauses: 1, pitch_variation: 1, loudness_variation: 1}
  speech_rate: {measure: speech_rate, range: [120, 280]}
  pauses:
    measure: pauses
    range: [0, 24]
    reverse: true
    sentence: The number of pauses is {label} ({value} {unit}).
  pitch_variation: {measure: pitch_variation, range: [1, 6]}
  loudness_variation: {measure: loudness_variation, range: [2, 10]}
  face:
    sentence:
      low: The face is composed.
      medium: The face is animated.
      high: The face is agitated.
    weights: {expression: 2, facing_camera: 1, head_movement: 1}
  expression: {measure: expression, range: [0, 100]}
  facing_camera: {measure: facing_camera, range: [0, 100], reverse: true}
  head_movement: {measure: head_movement, range: [0, 0.6]}
