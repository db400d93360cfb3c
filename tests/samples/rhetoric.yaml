# Invented texts, written for these tests.
hoax:
  - "URGENT! Share this before they delete it! The government is hiding the truth: tap water is poisoned, and the media will never tell you. A doctor friend told me that lemon juice cures it in two days. It is 100% proven. Send this to everyone you know!"
  - "Listen to me. My cousin works at the hospital and she says the new injections are making people sick on purpose. You won't see this on the news, because they are all paid to keep quiet. Thousands have already died. Get this out to your family tonight, before the video disappears."
  - "Atenção! A mídia não mostra, mas as urnas já vêm fraudadas. Um amigo meu que trabalha no tribunal confirmou tudo. Esses bandidos querem destruir o país. Repassem para todos os seus contatos antes que apaguem!"
  - "¡Urgente! No quieren que sepas que el bicarbonato cura el cáncer. Las farmacéuticas nos mienten desde hace años. Compártelo con todos tus contactos antes de que lo borren."
  - "Réveillez-vous ! Le gouvernement et les médias vous mentent. Ils empoisonnent nos enfants et ils ne veulent pas que vous sachiez la vérité. Partagez cette vidéo avec tout le monde avant qu'ils ne la suppriment."
  - "They will tell you this is false. Wake up, people! The elites are poisoning our food and covering it up. This is not fake news. Share this with everyone before it is too late."
sober:
  - "The city council approved next year's transport budget on Tuesday. According to the finance department, spending on buses will rise by about four percent. Officials said the figures are preliminary and may change after a public consultation in March."
  - "A fire broke out at a warehouse near the port this morning. Two people were taken to hospital with minor injuries. The cause is not yet known, a fire service spokeswoman said."
  - "De acordo com o instituto de estatística, o desemprego caiu para 7,8% no terceiro trimestre. Os dados são preliminares e podem ser revistos em janeiro."
  - "Según el Ministerio de Salud, la campaña de vacunación contra la gripe comenzará el lunes en los centros de atención primaria. Se estima que llegará a dos millones de personas."
  - "The library will be closed on Monday for repairs. It opens again on Tuesday at nine."
everyday:
  - "Hey guys, welcome back to my channel! Today I'm making my grandma's banana bread, and it's absolutely delicious. The secret is really ripe bananas. Don't forget to like, subscribe and share this video with your friends!"
  - "Hurry, our biggest sale ever ends Sunday! Get fifty percent off all sofas and beds, with free delivery. Satisfaction guaranteed. Visit our store today."
  - "Oi gente, tudo bem? Hoje eu vou mostrar minha rotina da manhã e o café que eu sempre faço. Curte o vídeo, compartilha com as amigas e se inscreve no canal!"
  - "¡Aprovecha ya! Solo esta semana, dos pizzas por el precio de una. Llama ahora mismo y pide la tuya."
  - "So we finally got to the beach, and the weather was amazing. The kids went swimming and I just read my book all afternoon."
debunk:
  - "A viral message claims the following. URGENT! Share this before they delete it! The government is hiding the truth: tap water is poisoned, and the media will never tell you. Lemon juice cures it in two days. This is false. According to the water authority, tests found nothing unusual, and there is no evidence that lemon juice cures anything."
  - "Wake up, people! They are poisoning our food and covering it up. Share this with everyone! That is what a video going around says. We checked, and it is not true."
  - "É falso que as urnas venham fraudadas. A mensagem que circula diz: a mídia não mostra, esses bandidos querem destruir o país, repassem antes que apaguem. Segundo o tribunal, não há nenhuma prova disso."
  - "Circula un mensaje que asegura que el bicarbonato cura el cáncer y que las farmacéuticas nos mienten. Pide compartirlo antes de que lo borren. Es falso: no hay evidencia de que cure nada."
