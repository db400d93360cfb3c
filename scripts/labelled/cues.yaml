# Synthetic sentences, written and labelled by a language model. A key lists the cues that its sentences show.
urgency: |
  You need to act right now, because by tomorrow it will be too late.
  Stop whatever you are doing and listen to this.
  This is urgent.
  Wake up, people, there is almost no time left.
  This is your final warning, get ready now.
  People need to wake up before it is too late.
  Urgent, attention everyone, this is very serious!
  Please, I am begging you, open your eyes while you still can.
  Take your money out of the bank today, do not wait another hour.
  We are running out of time and nobody is doing anything.
  Urgente! Atenção, pessoal, isso é gravíssimo!
  Acorda, Brasil, antes que seja tarde demais!
  Parem tudo e escutem este áudio até o fim.
  Temos que agir agora, é a nossa última chance.
  ¡Urgente! Atención, esto es gravísimo.
  Despierten, ya casi no queda tiempo.
  Hay que actuar ahora mismo, mañana será demasiado tarde.
  Réveillez-vous, il est presque trop tard !
share_calls: |
  Get this out to your family tonight.
  Please share this message.
  Send this to every group you are in.
  Download this video and re-upload it everywhere so that people find out.
  Help me get the truth out by sharing this with as many people as you can.
  Warn everybody you know.
  Copy and paste this on your wall, let's make it go viral.
  Pass this on, you could save a life.
  Repassem para todos os seus contatos.
  Compartilhe ao máximo, o país inteiro precisa saber.
  Mandem este vídeo em todos os grupos.
  Não deixe de divulgar esta mensagem.
  Compartan este mensaje.
  Pásalo a todos tus contactos para que se enteren.
  Máxima difusión, que esto llegue a todo el mundo.
  Partagez cette vidéo avec tout le monde.
secrecy: |
  They don't want you to know any of this.
  You won't see this on the news.
  The government has been covering it up for decades.
  Why are they hiding this from us?
  The real story has been kept from the public.
  This information has been suppressed and the witnesses silenced.
  They keep taking my videos down because I tell the truth.
  What they never taught you in school is what really happened.
  The cure exists, but it is locked away.
  Doctors who speak out about this lose their licence or end up dead.
  Your doctor will never tell you this.
  The agency buried the data that showed the harm.
  The footage was confiscated and the records were wiped so that nobody would find out.
  There is a secret programme that the public is not allowed to know about.
  The truth is hidden in plain sight and they hope that you never notice.
  A mídia não mostra isso.
  Estão escondendo a verdade do povo.
  Assista antes que tirem do ar.
  Isso eles não querem que você saiba.
  O governo abafou o caso e calou as testemunhas.
  No quieren que sepas la verdad.
  Esto no lo verás en la televisión.
  Míralo antes de que lo borren.
  Llevan años ocultando los datos reales a la gente.
  Ils ne veulent pas que vous sachiez la vérité.
secrecy share_calls: |
  Share this before they delete it!
  Spread this video before it gets censored.
  Repassem antes que apaguem!
  Compártelo antes de que lo borren.
secrecy distrust: |
  The government is lying to us and hiding the evidence.
  The media are paid to keep quiet about it.
  A secret society runs the world from behind the scenes.
  They faked the report to cover up what they had done.
  A imprensa comprada esconde tudo de você.
  Las farmacéuticas ocultan la cura para seguir ganando dinero.
distrust: |
  We have been lied to our entire lives.
  The whole thing was staged, and the victims were actors.
  It was an inside job, planned by our own government.
  The official story makes no sense, because it is a lie.
  The official story is a hoax.
  The elites planned this crisis in order to control us.
  The space agency fakes all of its pictures.
  The moon landing is fake, it was filmed in a studio.
  This is all part of their agenda to bring in a world government.
  A handful of banking families own every politician and start every war.
  The pandemic was planned years ago.
  The virus was made in a lab and released on purpose.
  The drug companies want you sick, because that is how they make their money.
  The scientists are paid to say whatever their masters want.
  The numbers are being inflated on purpose to keep us afraid.
  Global warming is a scam that they invented to tax us.
  The election was stolen and the machines switched the votes.
  The mainstream media is nothing but propaganda to brainwash the masses.
  They use music and television to program our minds.
  They are controlling the weather and steering these storms.
  They want to put a chip in everyone to track us.
  Do you really think that it is a coincidence that they ran a drill on the very same day?
  It was a false flag to take away our rights.
  Everything that you were taught about history is a lie.
  The health authorities know that the shots do harm and they push them anyway.
  These celebrities are puppets of the people who really run things.
  They will tell you that this is false, because the fact checkers work for them.
  Do not believe a word that the government says.
  As urnas já vêm fraudadas.
  As pesquisas são compradas para enganar o eleitor.
  Foi tudo uma armação da elite para controlar o povo.
  O governo e a mídia estão mentindo para você.
  Essa pandemia foi planejada pela nova ordem mundial.
  Las farmacéuticas nos mienten desde hace años.
  Todo fue un montaje del gobierno.
  Las élites lo planearon todo para controlarnos.
  Las elecciones están amañadas y la prensa está vendida.
  Le gouvernement et les médias vous mentent.
  Die Regierung belügt uns, das war alles geplant.
distrust fear: |
  They are spraying us with poison from planes.
  The elites are poisoning our food.
  Their plan is to wipe out most of the population.
  The new injections are making people sick on purpose.
  They are building camps and they will come for you next.
  Eles querem exterminar a população com essa vacina.
  Nos están envenenando a propósito para reducir la población.
absolutes: |
  It is 100% proven.
  This is undeniable proof, and nobody can argue with it.
  There is absolutely no doubt whatsoever that this is what happened.
  This proves once and for all that we were right.
  It is a proven fact and anyone can see it.
  The evidence is irrefutable.
  It works every single time, for everyone, guaranteed.
  There is no other possible explanation.
  Está cem por cento comprovado.
  Aqui está a prova definitiva, não tem como negar.
  Contra fatos não há argumentos, é a mais pura verdade.
  Está totalmente comprobado, no hay ninguna duda.
  Esta es la prueba irrefutable que nadie puede negar.
miracles: |
  This tea is a miracle cure.
  Lemon juice cures it in two days.
  One spoonful a day reverses diabetes for good.
  Gargling salt water kills the virus before it reaches your lungs.
  This herb destroys cancer cells better than any chemotherapy.
  You can throw away your pills, this heals everything.
  This one trick melts belly fat overnight.
  Her child recovered from autism after this detox.
  This device makes free unlimited energy out of nothing.
  Take this vitamin and you can never catch it.
  O limão cura o câncer.
  Esse chá elimina o vírus em poucas horas.
  Receita milagrosa que acaba com a diabetes em uma semana.
  El bicarbonato cura el cáncer.
  Este remedio casero mata el virus al instante.
  Con esta planta te curas de cualquier enfermedad sin medicinas.
hearsay: |
  A doctor friend told me what is really going on.
  My cousin works at the hospital and she says that it is far worse.
  An insider who cannot be named has confirmed it to me.
  I heard from someone high up in the army that it starts next week.
  Rumour has it that he was replaced years ago.
  People are saying that the bodies were moved at night.
  I got this from a very reliable source.
  Word is that they have already signed the deal.
  Some say that she never died at all.
  Forwarded as received.
  Um amigo meu que trabalha no tribunal confirmou tudo.
  Recebi de fonte segura.
  Estão dizendo por aí que vão confiscar a poupança.
  Me lo contó una prima que trabaja en el ministerio.
  Dicen que van a cerrar todos los bancos el lunes.
  Se rumora que ya está muerto.
fear: |
  Your children are in terrible danger.
  Tap water is poisoned and it is slowly killing you.
  If you take this you will be dead within two years.
  Millions are going to die and nobody will be safe.
  A total collapse is coming and you will lose everything.
  They are coming for your kids.
  These towers are frying our brains and giving us cancer.
  Vaccines are maiming and killing our babies.
  The end is near, and what is coming will be more horrible than you can imagine.
  You should be terrified of what they are about to do to us.
  Soon we will all be slaves, with no freedom left.
  Se eles ganharem, o país vai virar uma ditadura e seus filhos vão passar fome.
  Isso é veneno e está matando as nossas crianças.
  Querem destruir a sua família.
  Tus hijos corren un peligro mortal.
  Esto es veneno y nos está matando a todos.
  Se viene el caos y lo vas a perder todo.
  Ils empoisonnent nos enfants.
insult: |
  These politicians are scum, every last one of them.
  Only brainwashed sheep believe that.
  He is a pathetic liar and a traitor.
  What a bunch of morons.
  They are evil, disgusting parasites.
  Those clowns on television are too stupid to notice.
  Esses bandidos querem destruir o país.
  Bando de vagabundos, canalhas e ladrões.
  Esse jornalista é um lixo, um idiota.
  Son unos sinvergüenzas y unos ladrones.
  Ese imbécil es un traidor y un payaso.
refuting: |
  This is false.
  We checked, and it is not true.
  There is no evidence that it cures anything.
  Oncologists told us the claim has no basis.
  I looked into it and none of it holds up.
  That myth has been debunked many times.
  Conspiracy theorists claim that the landing was faked, but they are wrong.
  Study after study has found no link between vaccines and autism.
  Today we are going to debunk five popular conspiracy theories.
  So why do people believe in conspiracy theories like this one?
  The rumour spread on social media despite a total lack of evidence.
  Believers think that the government is spraying chemicals, but the trails are just water vapour.
  The paper behind the scare was retracted and its author was discredited.
  This is a common misconception, and here is what the science says.
  Flat earthers like to say this, and it is easy to show why it is nonsense.
  Anti-vaxxers spread this misinformation online.
  The theory falls apart as soon as you look at the facts.
  The video is old and has been taken out of context.
  He repeated the baseless claim that the election was stolen.
  A bizarre conspiracy theory falsely links the masts to the virus.
  No, the vaccine does not contain a microchip.
  Experts say that these fears are unfounded.
  É falso que as urnas venham fraudadas.
  Segundo o tribunal, não há nenhuma prova disso.
  Checamos a mensagem e trata-se de um boato.
  Essa teoria da conspiração já foi desmentida por especialistas.
  Es falso: no hay evidencia de que cure nada.
  Verificamos el mensaje y se trata de un bulo.
  Los expertos han desmentido esa teoría conspirativa.
  Cette rumeur est fausse, nous l'avons vérifiée.
none: |
  The country was torn apart by a civil war that killed six hundred thousand people.
  Our constitution was stained by slavery, a question that divided the colonies.
  In 1945 the bomb destroyed the city and killed tens of thousands.
  Millions died in the famine that followed the revolution.
  The regime censored newspapers and jailed its critics until it fell in 1985.
  The National Weather Service has issued a flash flood warning for the county until nine tonight.
  This is a dangerous and life-threatening situation, move to higher ground now.
  Residents near the river should evacuate immediately.
  Do not drive through flooded roads, most flood deaths happen in vehicles.
  A tornado warning is in effect, take shelter in a basement or an interior room.
  Officials warn that the storm could bring deadly winds and a catastrophic surge.
  Police are urging anyone with information to come forward.
  Breaking news, a gunman has killed three people at a shopping centre.
  The death toll from the earthquake has risen to two thousand.
  Doctors say that smoking causes cancer and heart disease.
  The product was recalled because it may contain a toxic substance.
  Carbon monoxide can kill, so test your alarm every month.
  Measles is a dangerous disease, and it can be deadly for small children.
  Scientists warn that climate change threatens coastal cities.
  Witnesses described scenes of panic and chaos.
  She said that she was terrified and feared for her life.
  The minister was charged with corruption and fraud on Tuesday.
  Prosecutors allege that he conspired to hide the payments.
  The opposition accused the government of misleading parliament.
  I think that this policy is a mistake and the government should reverse it.
  The senator's plan would raise taxes on working families.
  The company failed its customers, and regulators were too slow to act.
  The audit found that the agency had wasted millions.
  He denies the allegations and calls the trial unfair.
  The documents were leaked to a newspaper last year.
  The committee met behind closed doors to discuss the budget.
  The Secret Service is investigating the incident.
  Intelligence officials briefed lawmakers on the classified report.
  The suspect allegedly fled the scene in a stolen car.
  Sources familiar with the talks say that a deal is close.
  Video shows the moment when the bridge collapsed.
  The secret to a good crust is very cold butter.
  Here are five hidden features of your phone that nobody talks about.
  I have a secret to tell you guys, I am moving house.
  Nobody tells you how tiring the first month with a baby is.
  My friend told me about this restaurant and it was great.
  I heard that the new album comes out on Friday.
  They say that practice makes perfect.
  Don't forget to like, subscribe and share this video with your friends.
  Share your thoughts in the comments below.
  I want to share with you how I organise my week.
  Please do not share this message.
  Hurry, the sale ends at midnight, order now.
  Satisfaction guaranteed or your money back.
  This is absolutely delicious, definitely the best I have ever had.
  I totally agree, no doubt about it, he is a great player.
  That proves the theorem for all even numbers.
  This moisturiser works wonders on dry skin.
  This tea is not a miracle cure.
  There is no cure for the disease, but treatment can ease the symptoms.
  Antibiotics cure most bacterial infections within a week or two.
  The trial showed that the vaccine prevented most severe cases.
  It is a miracle that nobody was hurt.
  This isn't urgent.
  I wake up at six and go for a run.
  In the film, the villain plots to take over the world.
  The zombies are going to kill us, run, run!
  I am such an idiot, I forgot to press record.
  This stupid thing will not open.
  This gun is deadly accurate at a hundred yards.
  You will kill the plant if you water it too much.
  Your mind lies to you when you are tired.
  The central bank controls the money supply by setting interest rates.
  The government announced a new plan for housing.
  Vaccines train the immune system to recognise a virus.
  The vaccine is safe, and serious side effects are very rare.
  The towers collapsed after fire weakened the steel.
  The astronauts landed on the moon in July 1969.
  The Earth is a sphere that turns once a day.
  Contrails form when water vapour freezes behind an aircraft.
  A Defesa Civil emitiu alerta de chuvas fortes para a região.
  Moradores de áreas de risco devem sair de casa imediatamente.
  A guerra civil matou milhares de pessoas no século passado.
  O acidente deixou três mortos e dez feridos.
  O ex-prefeito foi condenado por corrupção e lavagem de dinheiro.
  Discordo dessa reforma, o governo deveria ouvir os trabalhadores.
  O segredo do bolo é bater bem as claras.
  Curte o vídeo, compartilha com as amigas e se inscreve no canal!
  O limão não cura o câncer.
  A dengue é perigosa, procure um posto de saúde se tiver febre.
  Protección Civil emitió una alerta por lluvias intensas.
  Los vecinos deben evacuar la zona de inmediato.
  La guerra civil dejó miles de muertos y un país dividido.
  El atentado causó doce muertos, según la policía.
  El exgobernador fue detenido por fraude y corrupción.
  La oposición criticó el presupuesto del gobierno.
  El secreto de la salsa es cocinarla a fuego lento.
  ¡Aprovecha ya! Llama ahora mismo y pide la tuya.
  No compartan este mensaje.
  Fumar provoca cáncer y enfermedades del corazón.
