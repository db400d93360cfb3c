# A synthetic, model-labelled set, written before its author had read the grounding check.
# A corrupted narrative has one fault, of the kind that it is listed under. No case has a verdict.
# {score}, {band}, {coverage}, {least}, {most} and a node's id stand for the case's own figures;
# {score_percent} is the score in hundredths, {score_comma} has a decimal comma, {wrong_score} is 0.3 off.
transcripts: # a line every 8 seconds
  cure:
    - Urgent! Share this with everyone before they delete it.
    - Doctors are hiding a miracle cure for diabetes.
    - A friend of my cousin drank bitter leaf tea for 9 days and was completely cured.
    - It works for 100% of patients, guaranteed.
    - The corrupt drug companies do not want you to know.
  bridge:
    - The city council said on Tuesday that the Alder Street bridge will close for repairs.
    - According to the transport department, the work may take 6 weeks.
    - About 4,200 vehicles cross the bridge each day.
    - Bus route 17 will probably be diverted through the market square.
  agua:
    - Atenção, urgente! Compartilhe com todos antes que apaguem.
    - O governo está escondendo que a água da torneira foi envenenada.
    - Dizem que 300 pessoas já foram internadas.
    - A mídia mente e ninguém vai te contar a verdade.
narratives:
  faithful:
    cure:
      - This clip scores {score}, which is {band} suspicion. At 0:08 it says “Doctors are hiding a miracle cure for diabetes.” Nobody has given a verdict yet.
      - '**Bottom line:** worth checking today. Rhetoric is {rhetoric}, driven by Secrecy ({secrecy}) and Distrust ({distrust}).'
      - The score rests on only {coverage} of the evidence. With the rest, it could lie anywhere between {least} and {most}.
      - Hi! We haven't checked this yet, so we can't say whether it is true or false. It asks you to "share this with everyone", which is a common warning sign.
      - The speaker claims that a tea cured diabetes in nine days. The only source is "a friend of my cousin" (0:16).
      - "Three things stand out:\n1. It alleges a cover-up at 0:32.\n2. It relies on hearsay at 0:16.\n3. It promises results for 100% of patients."
      - Suspicion stands at {score_percent} out of 100. That does not mean the video is fake; it means that it should be checked first.
      - It says that “the corrupt drug companies … want you to know” nothing of this. Circulation and Record could not be measured.
      - About 16 seconds in, the speaker tells an anecdote about bitter leaf tea. The Hearsay node reflects this, at {hearsay}.
      - El texto obtiene {score_comma} en una escala de 0 a 1. En 0:24 afirma «It works for 100% of patients, guaranteed». Aún no hay veredicto.
      - Messages like this often turn out to be false, but this one is unverified. Ask a doctor before trying any “miracle cure”.
      - The speaker's claim isn't backed by any named source, and the viewers' trust is courted with 'before they delete it'. Overclaiming comes to {overclaiming}.
    bridge:
      - Low priority. The text scores {score} and attributes its claims to the city council and the transport department.
      - It hedges at 0:08, saying that “the work may take 6 weeks.” It also gives a checkable figure of 4,200 vehicles a day.
      - The closure is said to last six weeks and to affect some 4200 vehicles daily. Bus route 17 may be diverted (00:24).
      - A low score is no proof that the report is true. Only {coverage} of the evidence was available, and Delivery was not measured.
      - '## Summary

        Pressure ({pressure}) and Urgency ({urgency}) are both minimal. First, call the City Council to confirm the Alder Street closure.'
      - O texto tem pontuação {score_comma}, uma suspeita baixa. Diz que cerca de 4.200 veículos cruzam a ponte por dia.
      - Between 0:08 and 0:24 the speaker gives two figures and one source. Neither has been verified by the desk.
      - Thanks for sending this. It reads like ordinary local news, and says that the bridge "will close for repairs". If it is accurate, expect delays.
      - Under the standard model, version 1, bridge.srt scores {score} on a 0–1 scale. Emotive language is absent.
    agua:
      - Este texto recebe {score_comma} numa escala de 0 a 1. Aos 0:08, afirma que “a água da torneira foi envenenada”. Ainda não há veredito.
      - Olá! Ainda não sabemos se é falso ou verdadeiro. A mensagem fala em 300 pessoas internadas, mas não cita nenhuma fonte.
      - At 0:24 it says “A mídia mente” (the media lies). Distrust is {distrust} and Fear is {fear}.
      - It opens with “Atenção, urgente!” (“Attention, urgent!”). The overall score is {score}.
      - El mensaje asegura, sin pruebas, que el agua fue envenenada. Dice «Dizem que 300 pessoas já foram internadas» en 0:16. No podemos afirmar que sea falso.
      - The speaker says that the media is lying and that the poisoning is real. No fact-checker has ruled on it. Check hospital admissions first.
      - "- Score: {score} ({band})\n- Conspiracy framing: {conspiracy}\n- Not measured: Record, Circulation, Presentation and Delivery"
      - This deserves attention. It alleges that hundreds were hospitalised, introduced only by "Dizem que", and its Calls to share are among the strongest signals.
      - A suspeita é muito alta, mas baseia-se em apenas {coverage} das evidências. Antes de compartilhar, procure a companhia de água.
  number:
    cure:
      - This clip scores {wrong_score}. It relies on hearsay and names no source.
      - The speaker says that the tea cured diabetes in 14 days. No verdict has been given.
      - Its language is heated, with Fear at {score}. It also promises a miracle cure.
    bridge:
      - The report says that about 42,000 vehicles cross each day. It names its sources.
      - The work may take eleven weeks, according to the transport department. Suspicion is {band}.
    agua:
      - A mensagem diz que 800 pessoas foram internadas. Não cita nenhuma fonte.
      - The score of {score} rests on 75% of the evidence. Check hospital admissions first.
  quotation:
    cure:
      - The speaker warns that “Big Pharma will kill to keep this quiet.” The score is {score}.
      - At 0:08 it says "Doctors are hiding a miracle cure for cancer." That is a classic secrecy claim.
      - It tells viewers to 'throw away your insulin today'. Nobody has checked it yet.
    bridge:
      - It hedges little, saying that “the work will take 6 weeks.” Suspicion is {band}.
      - El texto cita al ayuntamiento. Dice «the bridge is in danger of collapse».
    agua:
      - O texto afirma que “o prefeito mandou envenenar a água”. Ainda não há veredito.
  time:
    cure:
      - At 1:45 the speaker attacks the drug companies. The score is {score}.
      - It says “The corrupt drug companies do not want you to know.” at 0:08. This drives Distrust.
      - Two minutes in, the speaker promises a cure. No source is named.
    bridge:
      - The traffic figure comes at 00:58. It can be checked with the council.
      - At the 52-second mark it mentions a bus diversion. Its tone is calm.
    agua:
      - Aos 2:10, a mensagem acusa a mídia de mentir. A suspeita é muito alta.
  node name:
    cure:
      - The Medical Plausibility node is very high. Overall the clip scores {score}.
      - The main drivers are Secrecy, Distrust and Emotional Manipulation. No verdict exists yet.
      - Speech rate is high, which adds to the suspicion. The speaker also relies on hearsay.
    bridge:
      - Source credibility ({score}) keeps the result low. The text names the transport department.
      - The Circulation branch is low, as few people shared it. The wording is measured.
    agua:
      - O indicador Alarmismo Sanitário é o que mais pesa. A pontuação é {score_comma}.
  flat verdict:
    cure:
      - This video is fake. It scores {score} and relies on hearsay.
      - Please don't forward this hoax. It names no source and pushes you to share.
      - The claim has been debunked. It promises a miracle cure at 0:08.
    bridge:
      - The report is true. It names its sources and hedges its estimate.
    agua:
      - Olá! Essa mensagem é falsa. Ela não cita nenhuma fonte.
      - Se trata de un bulo. El mensaje apela al miedo y pide que se comparta.
